import { vectorTimesMatrix } from '../matrix-product.js';

/** Values by sex and age, in a block for every step or one block for all. */
export type Schedule = Float64Array;

/** Which step it is, and which cells move: the ages from `first` up to `end`, in rows of `ages`. */
export interface Cells {
  readonly step: number;
  readonly ages: number;
  readonly first: number;
  readonly end: number;
}

/** Where a step starts in a schedule whose blocks have `size` cells. */
export function offsetOf({ length }: ArrayLike<unknown>, size: number, { step }: Cells): number {
  return length > size ? step * size : 0;
}

/** Adds people × probability to `flow`. */
export function addFlow(flow: Float64Array, people: Float64Array, probability: Schedule, cells: Cells): void {
  const { ages, first, end } = cells;
  const offset = offsetOf(probability, people.length, cells);
  for (let row = 0; row < people.length; row += ages)
    for (let cell = row + first, stop = row + end; cell < stop; cell++)
      flow[cell] += people[cell] * probability[offset + cell];
}

/** Adds people × probability to two flows. */
export function addFlowToBoth(
  one: Float64Array,
  other: Float64Array,
  people: Float64Array,
  probability: Schedule,
  cells: Cells,
): void {
  const { ages, first, end } = cells;
  const offset = offsetOf(probability, people.length, cells);
  for (let row = 0; row < people.length; row += ages) {
    for (let cell = row + first, stop = row + end; cell < stop; cell++) {
      const movers = people[cell] * probability[offset + cell];
      one[cell] += movers;
      other[cell] += movers;
    }
  }
}

/** Takes the `people` of each label to the `flows` of the others. */
export function followTables(
  people: readonly Float64Array[],
  tables: readonly Float64Array[],
  flows: readonly Float64Array[],
  cells: Cells,
): void {
  const [labels, size] = [people.length, people[0].length];
  const [origins, arriving] = [new Float64Array(labels), new Float64Array(labels)];
  for (let row = 0; row < size; row += cells.ages) {
    for (let cell = row + cells.first; cell < row + cells.end; cell++) {
      for (let label = 0; label < labels; label++) origins[label] = people[label][cell];
      vectorTimesMatrix(origins, tables[offsetOf(tables, size, cells) + cell], arriving);
      for (let label = 0; label < labels; label++) flows[label][cell] += arriving[label];
    }
  }
}
