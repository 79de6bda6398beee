import { allocate, cellCount, type Cube } from './cube.js';
import type { Dimension } from './dimension.js';
import { joinedMoves } from './meaning/moves.js';
import { withNamedLengths } from './periods.js';

type Members = readonly (readonly number[])[];

/** Replaces one dimension by new labels, each the sum of some old positions. */
export function sumPositions(cube: Cube, result: Dimension, members: Members): Cube {
  const axis = cube.axisOf(result.name);
  const size = cube.dimensions[axis].labels.length;
  const inner = cellCount(cube.dimensions.slice(axis + 1));
  const dimensions = cube.dimensions.with(
    axis,
    result.name === 'year' ? withNamedLengths(result, cube.dimensions[axis], members) : result,
  );
  const values = allocate(dimensions);
  addUp(cube.values, size, inner, members, values);
  const sums = cube.with({ dimensions, values });
  return cube.meaning.moves ? sums.knowing({ moves: joinedMoves(cube, result.name, members) }) : sums;
}

/** Adds to `sums`, along a dimension of `size` labels that lie `inner` cells apart. */
function addUp(source: Float64Array, size: number, inner: number, members: Members, sums: Float64Array): void {
  for (let start = 0, to = 0; to < sums.length; start += size * inner) {
    for (const positions of members) {
      if (inner === 1) sums[to] = sumAt(source, start, positions);
      else if (positions.length === 2)
        addTwo(source, start + positions[0] * inner, start + positions[1] * inner, sums, to, inner);
      else for (const position of positions) addRun(source, start + position * inner, sums, to, inner);
      to += inner;
    }
  }
}

function sumAt(source: Float64Array, start: number, positions: readonly number[]): number {
  let sum = 0;
  for (let index = 0; index < positions.length; index++) sum += source[start + positions[index]];
  return sum;
}

/** The two sexes, mostly. */
function addTwo(
  source: Float64Array,
  first: number,
  second: number,
  sums: Float64Array,
  to: number,
  length: number,
): void {
  for (let offset = 0; offset < length; offset++)
    sums[to + offset] = 0 + source[first + offset] + source[second + offset];
}

function addRun(source: Float64Array, from: number, sums: Float64Array, to: number, length: number): void {
  for (let offset = 0; offset < length; offset++) sums[to + offset] += source[from + offset];
}
