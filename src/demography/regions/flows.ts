import { RowSums } from '../row-sums.js';

/** Values by sex and age, in a block for every step or one block for all. */
export type Schedule = Float64Array;

/** The probabilities of moving from each label of a dimension to each other. What stands for staying is never read. */
export interface Table {
  /** For each origin, rows of probabilities by destination. */
  readonly origins: readonly Float64Array[];
  /** Which row each cell of a schedule has, or -1 where nobody moves. The ages of one group share a row. */
  readonly rowOf: Int32Array;
}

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

/** Takes the `people` of each label to the `flows` of the others: flow(to) = Σ people(from) × probability(from, to). */
export function followTable(
  people: readonly Float64Array[],
  { origins, rowOf }: Table,
  flows: readonly Float64Array[],
  cells: Cells,
): void {
  const [labels, size] = [people.length, people[0].length];
  const offset = offsetOf(rowOf, size, cells);
  const sums = new RowSums(labels);
  for (let row = 0; row < size; row += cells.ages) {
    for (let cell = row + cells.first, stop = row + cells.end; cell < stop; cell += sums.most) {
      sums.begin(rowOf.subarray(offset + cell, offset + Math.min(cell + sums.most, stop)));
      for (let from = 0; from < labels; from++) sums.add(origins[from], people[from], cell, from);
      for (let to = 0; to < labels; to++) sums.addColumnTo(flows[to], cell, to);
    }
  }
}
