import { marginsOf, untrim } from './couple-sums';
import { couples, factors, limits, margins, people, span, targets } from './space';
import { cohortOf, DIVORCED, MARRIED, SINGLE, unmarriedOf, WIDOWED } from './status';

/** Dividing by less could overflow. */
const NOBODY = 1e-100;

/** Moves each factor half way to its target, and gives the share of the people that was out of place. */
function adjust(): f64 {
  let misplaced: f64 = 0;
  let placed = NOBODY;
  for (let margin = 0; margin < 2 * span; margin++) {
    if (!(margins[margin] > NOBODY)) continue;
    misplaced += abs(targets[margin] - margins[margin]);
    placed += margins[margin];
    factors[margin] *= sqrt(targets[margin] / margins[margin]);
  }
  return misplaced / placed;
}

function resetFactors(): void {
  for (let margin = 0; margin < 2 * span; margin++) factors[margin] = 1;
}

/**
 * Proportional fitting in which husbands and wives each go half way, so that `targets` with unequal totals meet at
 * their geometric mean. It stops after `rounds`, or when no more than the share `tolerance` of the people is out of
 * place. `margins` must start as those of `couples`, and end as those that it has with each row and column multiplied
 * by its one of `factors`. No margin ends above its limit, and each becomes the married among `people`.
 */
export function fitMargins(rounds: i32, tolerance: f64): void {
  resetFactors();
  for (let round = 0, misplaced: f64 = Infinity; round < rounds && misplaced > tolerance; round++) {
    misplaced = adjust();
    marginsOf(couples, factors, margins);
  }
  let isOver = false;
  for (let margin = 0; margin < 2 * span; margin++) {
    if (margins[margin] <= limits[margin]) continue;
    isOver = true;
    factors[margin] *= limits[margin] / margins[margin];
  }
  if (isOver) marginsOf(couples, factors, margins);
  setMarried();
}

/** Scales the other statuses to keep each total at its limit. With no others, the rest are single. */
function setMarried(): void {
  for (let margin = 0; margin < 2 * span; margin++) {
    const cohort = people.from(4 * cohortOf(margin));
    const others = unmarriedOf(cohort);
    const rest = max(limits[margin] - margins[margin], 0);
    if (others > 0) {
      cohort[SINGLE] = (cohort[SINGLE] / others) * rest;
      cohort[WIDOWED] = (cohort[WIDOWED] / others) * rest;
      cohort[DIVORCED] = (cohort[DIVORCED] / others) * rest;
    } else cohort[SINGLE] = rest;
    cohort[MARRIED] = margins[margin];
  }
}

/** Fits the pattern in `couples` to `targets`, at the start of a projection. */
export function pairOff(): void {
  untrim(couples);
  resetFactors();
  marginsOf(couples, factors, margins);
  fitMargins(1000, 1e-6);
  for (let husband = 0, cell = 0; husband < span; husband++)
    for (let wife = span; wife < 2 * span; wife++, cell++) couples[cell] *= factors[husband] * factors[wife];
}
