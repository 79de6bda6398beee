import { combine, quotientOf } from '../../cube/arithmetic.js';
import type { Cube } from '../../cube/cube.js';
import { warnOfPartOverWhole } from '../../cube/meaning/people.js';
import { checkQuotient } from '../../cube/meaning/factors.js';
import { isLivedInAnySpan } from '../../cube/meaning/products.js';
import { PERSON_YEARS } from '../../cube/meaning/units.js';
import { spanOf, warnOfPooledRate, wasRescaled } from '../../cube/meaning/spans.js';
import { checkKeepsQuantiles } from '../../cube/quantiles.js';
import { TOTAL } from '../../cube/dimension.js';

/** A total holds all the years beside it. */
function longestSpanOf(flow: Cube): number {
  const labels = flow.has('year') ? flow.labels('year') : [];
  return Math.max(spanOf(flow), labels.includes(TOTAL) ? labels.length - 1 : 1);
}

/** The quotient of `divide_by` or `share`, with a warning where its sides are not of the same people and time. */
export function divide(numerator: Cube, denominator: Cube, isOfPeople = false): Cube {
  checkKeepsQuantiles('/', numerator, denominator);
  // People were taken as a flow so that their years could be pooled.
  const isPooled = isOfPeople && denominator.kind === 'flow';
  const below = isPooled
    ? denominator.with({ kind: 'count', meaning: { ...denominator.meaning, unit: PERSON_YEARS } })
    : denominator;
  checkQuotient(numerator, below, ['data', 'divide_by']);
  warnOfPartOverWhole(numerator, below, ['sex']);
  const span = longestSpanOf(numerator);
  const isOfOneYear =
    denominator.kind === 'count' &&
    spanOf(denominator) === 1 &&
    !isLivedInAnySpan(denominator) &&
    !denominator.meaning.changeOver;
  if (numerator.kind === 'flow' && isOfOneYear && !wasRescaled(denominator.meaning.scaling, 1, span))
    warnOfPooledRate(numerator.with({ kind: 'rate', meaning: { ...numerator.meaning, span } }));
  return combine(numerator, denominator, 'number', quotientOf(numerator, below));
}
