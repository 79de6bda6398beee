/** Totals that the cells must add up to. */
export interface Margin {
  targets: Float64Array;
  /** For each cell, the position of the target that it counts towards. */
  targetOf: ArrayLike<number>;
}

/** A target that the cells do not reach. */
export interface Shortfall {
  margin: number;
  target: number;
  sum: number;
}

const MOST_ROUNDS = 1000;
const TOLERANCE = 1e-11;

export function marginSums(cells: Float64Array, { targets, targetOf }: Margin): Float64Array {
  const sums = new Float64Array(targets.length);
  for (let cell = 0; cell < cells.length; cell++) sums[targetOf[cell]] += cells[cell];
  return sums;
}

/**
 * Iterative proportional fitting (Deming and Stephan 1940), in place: scales the cells to each margin in turn until all
 * hold. A zero stays zero. Returns a target that is still missed, if the margins cannot all be met.
 */
export function rakeCells(cells: Float64Array, margins: readonly Margin[]): Shortfall | undefined {
  let shortfall: Shortfall | undefined;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const reached = margins.map((margin) => scaleTo(cells, margin));
    // The last margin still stands as it was scaled.
    shortfall = firstShortfall(margins, (at) =>
      at < margins.length - 1 ? marginSums(cells, margins[at]) : reached[at],
    );
    if (!shortfall) break;
  }
  return shortfall;
}

/** Gives the sums that the cells then have. */
function scaleTo(cells: Float64Array, margin: Margin): Float64Array {
  const { targets, targetOf } = margin;
  const sums = marginSums(cells, margin);
  const factors = new Float64Array(sums.length);
  for (let target = 0; target < sums.length; target++) {
    factors[target] = sums[target] > 0 ? targets[target] / sums[target] : 0;
    sums[target] *= factors[target];
  }
  for (let cell = 0; cell < cells.length; cell++) cells[cell] *= factors[targetOf[cell]];
  return sums;
}

function firstShortfall(margins: readonly Margin[], sumsOf: (margin: number) => Float64Array): Shortfall | undefined {
  for (const [margin, { targets }] of margins.entries()) {
    const sums = sumsOf(margin);
    const target = sums.findIndex((sum, index) => Math.abs(sum - targets[index]) > TOLERANCE * targets[index]);
    if (target >= 0) return { margin, target, sum: sums[target] };
  }
  return undefined;
}
