/** A matrix whose rows are zero but for one short run each, as those of a B-spline basis are. */
export class RunMatrix {
  readonly height: number;
  /** The column at which each run starts. */
  private readonly starts: Int32Array;
  /** Where each run lies in `values`. */
  private readonly bounds: Int32Array;
  private readonly values: Float64Array;

  constructor(
    rows: readonly (readonly number[])[],
    readonly width: number,
  ) {
    const starts = rows.map((row) => Math.max(0, row.findIndex(Boolean)));
    const runs = rows.map((row, index) => row.slice(starts[index], row.findLastIndex(Boolean) + 1));
    this.height = rows.length;
    this.starts = Int32Array.from(starts);
    this.values = Float64Array.from(runs.flat());
    this.bounds = new Int32Array(rows.length + 1);
    runs.forEach((run, index) => (this.bounds[index + 1] = this.bounds[index] + run.length));
  }

  /**
   * result = M × grid′: applies the matrix along the rows of `grid` and swaps the axes, so that a second call does the
   * other axis. It is the rotated H-transform of Currie, Durban and Eilers (2006).
   */
  rotate(grid: Float64Array, result: Float64Array): void {
    const { height, width, starts, bounds, values } = this;
    const count = (grid.length / width) | 0;
    // Four lines at a time, since sums that do not wait on each other are faster; the last line may be done again.
    for (let line0 = 0; line0 < count; line0 += 4) {
      const line1 = Math.min(line0 + 1, count - 1);
      const line2 = Math.min(line0 + 2, count - 1);
      const line3 = Math.min(line0 + 3, count - 1);
      const offset1 = (line1 - line0) * width;
      const offset2 = (line2 - line0) * width;
      const offset3 = (line3 - line0) * width;
      for (let row = 0; row < height; row++) {
        let sum0 = 0;
        let sum1 = 0;
        let sum2 = 0;
        let sum3 = 0;
        for (let k = bounds[row], end = bounds[row + 1], at = line0 * width + starts[row]; k < end; k++, at++) {
          const factor = values[k];
          sum0 += factor * grid[at];
          sum1 += factor * grid[(at + offset1) | 0];
          sum2 += factor * grid[(at + offset2) | 0];
          sum3 += factor * grid[(at + offset3) | 0];
        }
        const to = row * count;
        result[to + line0] = sum0;
        result[to + line1] = sum1;
        result[to + line2] = sum2;
        result[to + line3] = sum3;
      }
    }
  }
}
