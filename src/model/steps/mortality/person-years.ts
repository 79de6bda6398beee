import { operate } from '../../../cube/arithmetic.js';
import type { Cube } from '../../../cube/cube.js';
import { warnOfMeanOfPeriod } from '../../../cube/meaning/lengths.js';
import { describeSpan, mayBeYearly, spanOf } from '../../../cube/meaning/spans.js';
import { longPeriodOf, periodsAmong } from '../../../cube/periods.js';
import { fail } from '../../../diagnostics/problem.js';
import { gatheringInto, warn } from '../../../diagnostics/warnings.js';
import { warnOfCohortsOverAges, warnOfOtherPeople } from '../../../cube/meaning/people.js';
import { TOTAL } from '../../../cube/dimension.js';

/** The exposure for as many years as the deaths add up: five years of deaths need five times one year's people. */
export function personYears(deaths: Cube, exposure: Cube): Cube {
  const picked = ['sex', 'area'].filter((name) => !deaths.has(name) || !exposure.has(name));
  warnOfOtherPeople(['deaths', deaths], ['exposure', exposure], picked);
  warnOfOtherYears(deaths, exposure);
  warnOfMeanOfPeriod(deaths.with({ kind: 'flow', meaning: deaths.meaning }), exposure);
  warnOfCohortsOverAges(deaths, exposure.with({ kind: 'count' }));
  const rates = gatheringInto([], () =>
    operate('/', deaths.with({ kind: 'flow', meaning: deaths.meaning }), exposure.with({ kind: 'count' })),
  );
  const span = spanOf(rates);
  if (span === 1) return exposure;
  const { isSpanUnsure, scaling } = rates.meaning;
  if (!isSpanUnsure && !mayBeYearly(rates) && span > 1) return exposure.map((people) => people * span);
  // A yearly mean of deaths, or a multiple of people, that the model has worked out itself.
  if (span < 1 && scaling?.times.some((factor) => Math.abs(factor * span - 1) < 1e-9)) return exposure;
  const message = `deaths are for ${describeSpan(spanOf(deaths))}, and exposure seems to be for ${describeSpan(spanOf(exposure))}`;
  const hint =
    span < 1
      ? `give both for the same years, or divide exposure by ${Number((1 / span).toPrecision(6))}`
      : `if exposure is the people of one year, multiply it by ${spanOf(deaths)}; if it is person-years, write yearly(…) around deaths and divide exposure by ${spanOf(deaths)}`;
  if (longPeriodOf(deaths) && !exposure.has('year') && !scaling) fail(message, { hint });
  warn(message, hint);
  return exposure;
}

/** A year's people may stand for a period that it lies in or ends. */
function warnOfOtherYears(deaths: Cube, exposure: Cube): void {
  const [own, label] = [deaths, exposure].map(({ meaning }) => meaning.picked?.year);
  if (own === undefined || label === undefined || own === label || label === TOTAL) return;
  const [period] = periodsAmong([own]);
  const year = Number(label);
  const length = Math.max(period?.length, spanOf(deaths));
  if (!(length > 1 && year >= period.first && year <= period.first + length))
    warn(`deaths is of year=${own}, and exposure is of year=${label}`, 'pick the same from both');
}
