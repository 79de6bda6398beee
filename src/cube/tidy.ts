import type { Cube } from './cube.js';
import { sortDimensions } from './dimension.js';
import { isAdditive } from './kind.js';
import { warnOfInnerMoves } from './meaning/moves.js';
import { warnOfOpenSpan } from './meaning/spans.js';
import { moveLast, withoutTotals } from './reshape.js';

/** In the usual order, and without the stored totals of counts unless the expression lists them, so that rows add up. */
export function tidyCube(cube: Cube): Cube {
  warnOfOpenSpan(cube);
  warnOfInnerMoves(cube);
  const unlisted = cube.names.filter((name) => !cube.dimension(name).listsSums);
  const parts = isAdditive(cube.kind) ? withoutTotals(cube, unlisted) : cube;
  return moveLast(parts, sortDimensions(parts.names));
}
