/** Fills `singles` with a value for each year of age, from the totals of consecutive closed groups. */
export type Splitter = (totals: ArrayLike<number>, singles: Float64Array) => void;

/**
 * Differences a cubic spline through the cumulated totals, with slopes limited by the filter of Hyman (1983).
 * Each single age therefore has the sign of its group, and groups may have any widths.
 */
export function monotoneSplitter(widths: readonly number[]): Splitter {
  const count = widths.length;
  const means = new Float64Array(count);
  const slopes = new Float64Array(count + 1);
  const pivots = new Float64Array(count + 1);
  return (totals, singles) => {
    for (let group = 0; group < count; group++) means[group] = totals[group] / widths[group];
    if (count > 1) splineSlopes(widths, means, slopes, pivots);
    else slopes.fill(means[0]);
    for (let edge = 0; edge <= count; edge++) {
      const before = means[Math.max(edge - 1, 0)];
      const after = means[Math.min(edge, count - 1)];
      const sign = before * after > 0 ? Math.sign(after) : 0;
      const most = 3 * Math.min(Math.abs(before), Math.abs(after));
      slopes[edge] = sign * Math.min(Math.max(sign * slopes[edge], 0), most);
    }
    for (let group = 0, age = 0; group < count; group++) {
      const width = widths[group];
      for (let part = 1, reached = 0; part <= width; part++) {
        const t = part / width;
        const bend = width * t * (1 - t) * (slopes[group] * (1 - t) - slopes[group + 1] * t);
        const cumulated = totals[group] * t * t * (3 - 2 * t) + bend;
        singles[age++] = cumulated - reached;
        reached = cumulated;
      }
    }
  };
}

/** The slopes at the edges of a spline whose first and last pieces are parabolas, by the Thomas algorithm. */
function splineSlopes(
  widths: readonly number[],
  means: Float64Array,
  slopes: Float64Array,
  pivots: Float64Array,
): void {
  const count = widths.length;
  pivots[0] = 1;
  slopes[0] = 2 * means[0];
  for (let edge = 1; edge < count; edge++) {
    const before = widths[edge - 1];
    const after = widths[edge];
    const diagonal = 2 * (before + after) - after * pivots[edge - 1];
    pivots[edge] = before / diagonal;
    slopes[edge] = (3 * (after * means[edge - 1] + before * means[edge]) - after * slopes[edge - 1]) / diagonal;
  }
  slopes[count] = (2 * means[count - 1] - slopes[count - 1]) / (1 - pivots[count - 1]);
  for (let edge = count - 1; edge >= 0; edge--) slopes[edge] -= pivots[edge] * slopes[edge + 1];
}
