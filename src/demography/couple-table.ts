import { type Workspace, workspace } from './workspace.js';

/**
 * A table by the ages of husband and wife, and its sums against vectors that are laid out as its margins. These sums
 * are most of a marital projection. They take four rows at a time, and pass over the zeros at the ends of those rows.
 */
export class CoupleTable {
  /** Row by row, with empty rows up to a multiple of four. */
  readonly cells: Float64Array;
  /** For each four rows, the first column that may not be zero, and the one after the last. */
  private readonly bounds: Float64Array;
  /** The addresses of those two, for kernels. */
  readonly at: number;
  readonly boundsAt: number;

  constructor(
    readonly span: number,
    readonly shared: Workspace<'cells' | 'bounds' | 'vector' | 'sums' | 'otherSums'>,
    index: number,
  ) {
    const rows = paddedRows(span);
    this.cells = shared.arrays.cells.subarray(index * rows * span, (index + 1) * rows * span);
    this.bounds = shared.arrays.bounds.subarray((index * rows) / 2, ((index + 1) * rows) / 2);
    for (let end = 1; end < this.bounds.length; end += 2) this.bounds[end] = span;
    [this.at, this.boundsAt] = [this.cells.byteOffset, this.bounds.byteOffset];
  }

  /** Finds the zeros that can be passed over. Call it again whenever one of them is filled. */
  trim(): void {
    const { cells, span, bounds } = this;
    const isEmpty = (at: number): boolean =>
      cells[at] === 0 && cells[at + span] === 0 && cells[at + 2 * span] === 0 && cells[at + 3 * span] === 0;
    for (let block = 0, start = 0; block < bounds.length; block += 2, start += 4 * span) {
      let from = 0;
      let to = span;
      while (to > 0 && isEmpty(start + to - 1)) to--;
      while (from < to && isEmpty(start + from)) from++;
      bounds[block] = from;
      bounds[block + 1] = to;
    }
  }

  /** The margins that the table would have with each row and column multiplied by its factor. */
  margins(factors: Float64Array, margins: Float64Array): void {
    const { kernels, arrays, addresses } = this.shared;
    arrays.vector.set(factors);
    kernels.margins(this.span, this.at, this.boundsAt, addresses.vector, addresses.sums);
    margins.set(arrays.sums);
  }

  /** Each row times the wives' half of `vector`, in the husbands' half of a list that is valid until the next sum. */
  sumRows(vector: Float64Array): Float64Array {
    const { kernels, arrays, addresses } = this.shared;
    arrays.vector.set(vector);
    kernels.sumRows(this.span, this.at, this.boundsAt, addresses.vector, addresses.sums);
    return arrays.sums;
  }

  /** Likewise each column times the husbands' half of `vector`, in the wives' half. */
  sumColumns(vector: Float64Array): Float64Array {
    const { kernels, arrays, addresses } = this.shared;
    arrays.vector.set(vector);
    kernels.sumColumns(this.span, this.at, this.boundsAt, addresses.vector, addresses.sums);
    return arrays.sums;
  }
}

function paddedRows(span: number): number {
  return 4 * Math.ceil(span / 4);
}

/** Empty tables. Only those that were made together can be used together. */
export function coupleTables(span: number, count: number): CoupleTable[] {
  const rows = count * paddedRows(span);
  const shared = workspace({
    cells: rows * span,
    bounds: rows / 2,
    vector: 2 * span,
    sums: 2 * span,
    otherSums: 2 * span,
  });
  return Array.from({ length: count }, (_, index) => new CoupleTable(span, shared, index));
}
