import { withLabels } from '../../cube/reshape.js';
import type { Draft } from './assemble.js';

/** The draft on other labels of one dimension. New labels have no cells. */
export function draftOn({ cube, present }: Draft, name: string, labels: readonly string[]): Draft {
  const marks = withLabels(cube.with({ values: Float64Array.from(present) }), name, labels, 0);
  return { cube: withLabels(cube, name, labels), present: Uint8Array.from(marks.values) };
}
