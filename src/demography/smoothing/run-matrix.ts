import { runs as kernels } from '#kernels';
import { type Workspace, workspace } from '../workspace.js';

/** A matrix whose rows are zero but for one short run each, as those of a B-spline basis are. */
export class RunMatrix {
  /** Fill this before `rotate`: `lines` lines, each as long as a row of the matrix. */
  readonly grid: Float64Array;
  private readonly result: Float64Array;
  private readonly space: Workspace<'runs' | 'grid' | 'result', { rotate(): void }>;

  constructor(rows: readonly (readonly number[])[], lines: number) {
    const runs = rows.flatMap((row) => {
      const start = Math.max(0, row.findIndex(Boolean));
      const run = row.slice(start, row.findLastIndex(Boolean) + 1);
      return [start, run.length, ...run];
    });
    const [height, width] = [rows.length, rows[0].length];
    this.space = workspace(kernels, { height, width, lines, runsLength: runs.length });
    this.space.arrays.runs.set(runs);
    this.grid = this.space.arrays.grid.subarray(0, lines * width);
    this.result = this.space.arrays.result.subarray(0, height * lines);
  }

  /**
   * result = M × grid′: applies the matrix along the lines of the grid and swaps the axes, so that a second matrix does
   * the other axis. It is the rotated H-transform of Currie, Durban and Eilers (2006).
   */
  rotate(result: Float64Array): void {
    this.space.kernels.rotate();
    result.set(this.result);
  }
}
