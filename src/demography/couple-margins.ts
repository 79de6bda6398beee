/** The margins that a table of couples would have with each row and column multiplied by its factor. */
function scaledMargins(couples: Float64Array, span: number, factors: Float64Array, margins: Float64Array): void {
  margins.fill(0);
  for (let husband = 0, cell = 0; husband < span; husband++) {
    const factor = factors[husband];
    let sum = 0;
    for (let wife = span; wife < 2 * span; wife++, cell++) {
      const count = couples[cell];
      sum += count * factors[wife];
      margins[wife] += count * factor;
    }
    margins[husband] = sum;
  }
  for (let margin = 0; margin < 2 * span; margin++) margins[margin] *= factors[margin];
}

/** Writes `seed`, fitted, to `couples`, and gives its margins, which are valid until the next call. */
export type MarginFit = (
  seed: Float64Array,
  targets: Float64Array,
  limits: Float64Array,
  couples: Float64Array,
) => Float64Array;

/**
 * Proportional fitting in which husbands and wives each go half way, so that targets with unequal totals meet at
 * their geometric mean. It stops after `rounds`, or when no margin is off by more than the fraction `tolerance`.
 * No margin ends above its limit.
 */
export function marginFit(span: number, rounds: number, tolerance: number): MarginFit {
  const factors = new Float64Array(2 * span);
  const margins = new Float64Array(2 * span);
  return (seed, targets, limits, couples) => {
    factors.fill(1);
    scaledMargins(seed, span, factors, margins);
    for (let round = 0, worst = Infinity; round < rounds && worst > tolerance; round++) {
      worst = 0;
      for (let margin = 0; margin < 2 * span; margin++) {
        if (!(margins[margin] > NOBODY)) continue;
        const ratio = targets[margin] / margins[margin];
        worst = Math.max(worst, Math.abs(ratio - 1));
        factors[margin] *= Math.sqrt(ratio);
      }
      scaledMargins(seed, span, factors, margins);
    }
    for (let margin = 0; margin < 2 * span; margin++)
      if (margins[margin] > limits[margin]) factors[margin] *= limits[margin] / margins[margin];

    margins.fill(0);
    for (let husband = 0, cell = 0; husband < span; husband++) {
      const factor = factors[husband];
      let sum = 0;
      for (let wife = span; wife < 2 * span; wife++, cell++) {
        const count = seed[cell] * factor * factors[wife];
        couples[cell] = count;
        sum += count;
        margins[wife] += count;
      }
      margins[husband] = sum;
    }
    return margins;
  };
}

/** Dividing by less could overflow. */
const NOBODY = 1e-100;
