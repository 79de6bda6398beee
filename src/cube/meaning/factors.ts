// Whether two figures may be multiplied or divided: are they of the same people, and for the same time?
import type { Cube } from '../cube.js';
import { warnOfUnlikeDates, warnOfUnlikeYears } from './dates.js';
import {
  warnOfChangeInOtherYears,
  warnOfMeanOfPeriod,
  warnOfOneDivisor,
  warnOfYearlyNumber,
  warnOfUnequalPeriods,
  warnOfShortFlowInPeriods,
} from './lengths.js';
import {
  isByAgeReached,
  warnOfCohortsAsAges,
  warnOfCohortsOverAges,
  warnOfExactAges,
  warnOfOtherSex,
  warnOfPartOverWhole,
  warnOfWholeOverParts,
} from './people.js';

/** A table's `divide_by` is checked as `/` is. */
export function checkQuotient(above: Cube, below: Cube, names?: string[]): void {
  warnOfUnlikeDates(above, below, names);
  warnOfUnlikeYears(above, below);
  warnOfUnequalPeriods(above, below);
  warnOfChangeInOtherYears(above, below);
  warnOfMeanOfPeriod(above, below);
  warnOfOneDivisor(above, below);
  if (below.kind === 'flow') warnOfYearlyNumber(above, below, { params: true });
  warnOfWholeOverParts(above, below);
  warnOfShortFlowInPeriods(above, below);
  warnOfCohortsOverAges(above, below);
  if (below.kind === 'flow' && !isByAgeReached(below)) warnOfCohortsAsAges(above);
  warnOfPartOverWhole(above, below, ['area']);
}

export function checkProduct(left: Cube, right: Cube): void {
  for (const [people, rates] of [
    [left, right],
    [right, left],
  ]) {
    warnOfOtherSex(people, rates);
    warnOfExactAges(people, rates);
  }
  warnOfUnlikeYears(left, right);
  warnOfShortFlowInPeriods(left, right);
}
