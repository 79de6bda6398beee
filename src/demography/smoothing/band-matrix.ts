import { band } from '#kernels';
import { type Workspace, workspace } from '../workspace.js';

/** The kernels take this many rows at a time, so a row has as many spare zeros. */
const BLOCK = 4;

interface Kernels {
  factor(): 0 | 1;
  solve(): void;
  invert(): void;
}

/**
 * A symmetric positive definite matrix that is zero beyond `bandwidth` places from the diagonal. Factoring it, and
 * finding the band of its inverse, take time in proportion to size × bandwidth².
 */
export class BandMatrix {
  /** The lower triangle, at `indexOf`. After `factor`, it holds L below the diagonal and D on it. */
  readonly cells: Float64Array;
  /** How far apart the same column of two neighbouring rows lies. */
  readonly stride: number;
  private readonly space: Workspace<'cells' | 'values', Kernels>;

  constructor(
    readonly size: number,
    readonly bandwidth: number,
  ) {
    this.stride = 2 * bandwidth + BLOCK;
    this.space = workspace(band, { size, bandwidth, stride: this.stride });
    this.cells = this.space.arrays.cells;
  }

  indexOf(row: number, column: number): number {
    return row * this.stride + column;
  }

  /** Replaces the matrix by its factors L D L′. False if it is not positive definite. */
  factor(): boolean {
    return this.space.kernels.factor() === 1;
  }

  /** Turns b into the x of A x = b, once the matrix is factored. */
  solve(values: Float64Array): void {
    const { kernels, arrays } = this.space;
    arrays.values.set(values);
    kernels.solve();
    values.set(arrays.values);
  }

  /**
   * Replaces the factors by the band of the inverse, which needs no cell outside the band (Takahashi, Fagan and Chen
   * 1973).
   */
  invert(): void {
    this.space.kernels.invert();
  }

  /** The trace of the product with another symmetric matrix of this shape. */
  traceOfProduct({ cells: other }: BandMatrix): number {
    const { cells, size, bandwidth, stride } = this;
    let trace = 0;
    for (let row = 0; row < size; row++) {
      const diagonal = row * stride + row;
      for (let at = diagonal - Math.min(row, bandwidth); at < diagonal; at++) trace += 2 * cells[at] * other[at];
      trace += cells[diagonal] * other[diagonal];
    }
    return trace;
  }
}
