/** Dividing by less could overflow. */
const NOBODY = 1e-100;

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

/** Moves each factor half way to its target, and gives the share of the people that was out of place. */
function adjust(factors: Float64Array, margins: Float64Array, targets: Float64Array): number {
  let misplaced = 0;
  let people = NOBODY;
  for (let margin = 0; margin < margins.length; margin++) {
    if (!(margins[margin] > NOBODY)) continue;
    misplaced += Math.abs(targets[margin] - margins[margin]);
    people += margins[margin];
    factors[margin] *= Math.sqrt(targets[margin] / margins[margin]);
  }
  return misplaced / people;
}

function scale(
  seed: Float64Array,
  span: number,
  factors: Float64Array,
  couples: Float64Array,
  margins: Float64Array,
): void {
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
 * their geometric mean. It stops after `rounds`, or when no more than the share `tolerance` of the people is out of
 * place. No margin ends above its limit.
 */
export function marginFit(span: number, rounds: number, tolerance: number): MarginFit {
  const factors = new Float64Array(2 * span);
  const margins = new Float64Array(2 * span);
  return (seed, targets, limits, couples) => {
    factors.fill(1);
    for (let round = 0; round < rounds; round++) {
      scaledMargins(seed, span, factors, margins);
      if (adjust(factors, margins, targets) <= tolerance) break;
    }
    scale(seed, span, factors, couples, margins);
    let isOver = false;
    for (let margin = 0; margin < 2 * span; margin++) {
      isOver ||= margins[margin] > limits[margin];
      factors[margin] = margins[margin] > limits[margin] ? limits[margin] / margins[margin] : 1;
    }
    if (isOver) scale(couples, span, factors, couples, margins);
    return margins;
  };
}
