import type { CoupleTable } from './couple-table.js';

/** Dividing by less could overflow. */
const NOBODY = 1e-100;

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

/**
 * Proportional fitting in which husbands and wives each go half way, so that targets with unequal totals meet at
 * their geometric mean. It stops after `rounds`, or when no more than the share `tolerance` of the people is out of
 * place. `margins` must start as those of `seed`, and end as those that it has with each row and column multiplied by
 * its one of `factors`. No margin ends above its limit.
 */
export function fitMargins(
  seed: CoupleTable,
  targets: Float64Array,
  limits: Float64Array,
  { rounds, tolerance }: { rounds: number; tolerance: number },
  factors: Float64Array,
  margins: Float64Array,
): void {
  factors.fill(1);
  for (let round = 0, misplaced = Infinity; round < rounds && misplaced > tolerance; round++) {
    misplaced = adjust(factors, margins, targets);
    seed.margins(factors, margins);
  }
  let isOver = false;
  for (let margin = 0; margin < margins.length; margin++) {
    if (margins[margin] <= limits[margin]) continue;
    isOver = true;
    factors[margin] *= limits[margin] / margins[margin];
  }
  if (isOver) seed.margins(factors, margins);
}
