import { rows as kernels } from '#kernels';
import { type Workspace, workspace } from './workspace.js';

/** So many sums and the rows that are added to them stay in the processor's fastest cache. */
const CAPACITY = 2048;

interface Kernels {
  addRows(count: number, width: number, stride: number, skipped: number): void;
}

let shared: Workspace<'given' | 'sums' | 'picks' | 'factors', Kernels> | undefined;

/**
 * Several products of a vector and a matrix at once, each worked out as a sum of the matrix's rows times their factors.
 * All instances work in one memory, so finish with one before the next begins.
 */
export class RowSums {
  /** How many sums there is room for. */
  readonly most: number;
  private readonly stride: number;
  private readonly space: NonNullable<typeof shared>;
  private count = 0;
  private firstRow = 0;
  private rows = 0;

  constructor(private readonly width: number) {
    this.stride = 4 * Math.ceil(width / 4);
    const capacity = Math.max(CAPACITY, this.stride);
    if (!shared || shared.arrays.sums.length < capacity) shared = workspace(kernels, { capacity });
    this.space = shared;
    this.most = Math.floor(capacity / this.stride);
  }

  /** Starts a sum for each of `picks`: the row of a block that it takes, or -1 for none. They rise by 0 or 1. */
  begin(picks: Int32Array): void {
    const { arrays } = this.space;
    this.count = picks.length;
    this.firstRow = this.rows = 0;
    for (let at = 0; at < picks.length; at++) {
      if (picks[at] >= 0 && this.rows === 0) this.firstRow = picks[at];
      if (picks[at] >= 0) this.rows = picks[at] - this.firstRow + 1;
      arrays.picks[at] = picks[at] < 0 ? -1 : picks[at] - this.firstRow;
    }
    arrays.sums.fill(0, 0, this.count * this.stride);
  }

  /** Adds to each sum its row of the `block`, times its factor from `first` on. The column `skipped` is not read. */
  add(block: Float64Array, factors: Float64Array, first: number, skipped: number): void {
    const { arrays, kernels } = this.space;
    arrays.given.set(block.subarray(this.firstRow * this.width, (this.firstRow + this.rows) * this.width));
    for (let at = 0; at < this.count; at++) arrays.factors[at] = factors[first + at];
    kernels.addRows(this.count, this.width, this.stride, skipped);
  }

  /** Adds one column of every sum to `result`, from `first` on. */
  addColumnTo(result: Float64Array, first: number, column: number): void {
    const { count, stride } = this;
    const { sums } = this.space.arrays;
    for (let at = 0; at < count; at++) result[first + at] += sums[at * stride + column];
  }
}
