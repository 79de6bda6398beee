import { cellCount, type Cube } from '../../cube/cube.js';
import { withLabels } from '../../cube/reshape.js';
import type { Draft } from './assemble.js';

/** Visits each run of cells along one dimension: its first cell, and the distance from one cell to the next. */
export function eachSeries(cube: Cube, name: string, visit: (start: number, stride: number) => void): void {
  const axis = cube.axisOf(name);
  const stride = cellCount(cube.dimensions.slice(axis + 1));
  const length = stride * cube.labels(name).length;
  for (let block = 0; block < cube.values.length; block += length) {
    for (let start = block; start < block + stride; start++) visit(start, stride);
  }
}

/** The draft on other labels of one dimension. New labels have no cells. */
export function draftOn({ cube, present }: Draft, name: string, labels: readonly string[]): Draft {
  const marks = withLabels(cube.with({ values: Float64Array.from(present) }), name, labels, 0);
  return { cube: withLabels(cube, name, labels), present: Uint8Array.from(marks.values) };
}
