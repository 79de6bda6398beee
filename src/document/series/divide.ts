import { combine } from '../../cube/arithmetic.js';
import type { Cube } from '../../cube/cube.js';
import { warnOfUnlikeDates } from '../../cube/meaning/dates.js';
import { warnOfCohortsOverAges, warnOfPartOverWhole } from '../../cube/meaning/people.js';
import { warnOfMeanOfPeriod, warnOfShortFlowInPeriods, warnOfUnequalPeriods } from '../../cube/meaning/lengths.js';
import { spanOf, warnOfPooledRate } from '../../cube/meaning/spans.js';
import { checkKeepsQuantiles } from '../../cube/quantiles.js';
import { TOTAL } from '../../cube/dimension.js';

/** A total holds all the years beside it. */
function longestSpanOf(flow: Cube): number {
  const labels = flow.has('year') ? flow.labels('year') : [];
  return Math.max(spanOf(flow), labels.includes(TOTAL) ? labels.length - 1 : 1);
}

/** The quotient of `divide_by` or `share`, with a warning where its sides are not of the same people and time. */
export function divide(numerator: Cube, denominator: Cube): Cube {
  checkKeepsQuantiles('/', numerator, denominator);
  warnOfUnlikeDates(numerator, denominator, ['data', 'divide_by']);
  warnOfMeanOfPeriod(numerator, denominator);
  warnOfShortFlowInPeriods(numerator, denominator);
  warnOfUnequalPeriods(numerator, denominator);
  warnOfCohortsOverAges(numerator, denominator);
  warnOfPartOverWhole(numerator, denominator, ['area', 'sex']);
  const { picked, scaling } = denominator.meaning;
  const isOfOneYear = denominator.kind === 'count' && picked?.year && spanOf(denominator) === 1 && !scaling;
  if (numerator.kind === 'flow' && isOfOneYear)
    warnOfPooledRate(
      numerator.with({ kind: 'rate', meaning: { ...numerator.meaning, span: longestSpanOf(numerator) } }),
    );
  return combine(numerator, denominator, 'number', (above, below) => above / below);
}
