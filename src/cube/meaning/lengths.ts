// Whether figures that meet are for the same number of years.
import { warn } from '../../diagnostics/warnings.js';
import type { Cube } from '../cube.js';
import { unequalPeriodsOf, periodsAmong } from '../periods.js';
import {
  describeSpan,
  followsLabels,
  isSpanUnsure,
  labelLengths,
  mayBeYearly,
  spanOf,
  wasRescaled,
  without,
} from './spans.js';
import { PERSON_YEARS } from './units.js';

const UNEQUAL_HINT =
  "write yearly(…) around them, to set one year against one year; if it is meant, write as(…, 'number') around one";

/** The first and the last year of the period that was picked from a flow. */
function pickedYears(cube: Cube): [number, number] | undefined {
  const [period] = cube.kind === 'flow' && !isSpanUnsure(cube) ? periodsAmong([cube.meaning.picked?.year ?? '']) : [];
  return period && [period.first, period.first + Math.max(period.length, spanOf(cube)) - 1];
}

/** Whether the model's own numbers turn the years of one side into those of the other. A factor of 100 does not. */
function wereMadeAlike(left: Cube, right: Cube, spans = [spanOf(left), spanOf(right)]): boolean {
  return [left, right].some(
    ({ meaning: { scaling } }, at) =>
      wasRescaled(scaling, spans[at], spans[1 - at]) || without(scaling?.times ?? [], spans[1 - at] / spans[at]),
  );
}

/** Two years of births are fewer than five. */
export function warnOfUnequalPeriods(left: Cube, right: Cube): void {
  const sides = [left, right];
  const arePicked = sides.every((side) => pickedYears(side) && side.values.some(Boolean));
  const isOneYearly =
    sides.every((side) => side.kind === 'flow' && side.has('year') && !isSpanUnsure(side)) &&
    followsLabels(left) !== followsLabels(right);
  if ((arePicked || isOneYearly) && spanOf(left) !== spanOf(right) && !wereMadeAlike(left, right))
    warn(`one side adds up ${describeSpan(spanOf(left))}, and the other ${describeSpan(spanOf(right))}`, UNEQUAL_HINT);
}

/** The change from 2025 to 2050 is made by the events of 2025-2049. */
export function warnOfChangeInOtherYears(left: Cube, right: Cube): void {
  const [events, change] = left.kind === 'flow' ? [left, right] : [right, left];
  const [span, { changeOver }] = [spanOf(events), change.meaning];
  if (events.kind === 'flow' && changeOver && changeOver !== span && !wereMadeAlike(events, change, [span, changeOver]))
    warn(
      `the events are for ${describeSpan(span)}, and the change in people is over ${describeSpan(changeOver)}`,
      'take the events from the first of its years to the one before the last',
    );
}

/** The years of two flows can be pooled only if no year is in both. */
export function shareAYear(left: Cube, right: Cube): boolean {
  const [one, other] = [pickedYears(left), pickedYears(right)];
  return one !== undefined && other !== undefined && one[0] <= other[1] && other[0] <= one[1];
}

/** People by period may be the mean of its years or their sum, unless their unit or the model's arithmetic says which. */
export function mayBeMeanOfPeriod(people: Cube): boolean {
  const { unit, scaling, span } = people.meaning;
  const length = Math.max(1, ...labelLengths(people));
  const isSaid = unit === PERSON_YEARS || wasRescaled(scaling, 1, length);
  return people.kind === 'count' && length > 1 && (span ?? length) === length && !isSaid;
}

export function warnOfMeanOfPeriod(events: Cube, people: Cube): void {
  if (events.kind !== 'flow' || wereMadeAlike(events, people, [spanOf(people), 1])) return;
  if (events.meaning.span === 1 && people.meaning.unit === PERSON_YEARS && spanOf(people) > 1)
    warn(
      `the events are for one year, and the person-years for ${spanOf(people)}`,
      'divide the events of the whole period',
    );
  if (spanOf(events) > 1 && mayBeMeanOfPeriod(people))
    warn(
      `the people are labelled with periods, and are taken as the person-years of all ${spanOf(people)} years`,
      `if they are, write unit: ${PERSON_YEARS} on their input; if they are the mean population, write yearly(…) around the events`,
    );
}

/** Before the years of a flow are searched, ranked or averaged. */
export function warnOfUnequalYears(cube: Cube): void {
  const unequal = followsLabels(cube) && unequalPeriodsOf(cube);
  if (unequal) warn(`${unequal.join(' and ')} add up different numbers of years`, UNEQUAL_HINT);
}

/** A flow with no years of its own is repeated for each period of the other side, and then reads as that period's total. */
export function warnOfShortFlowInPeriods(...sides: [Cube, Cube]): void {
  const [flow, periods] = sides[0].has('year') ? sides.toReversed() : sides;
  if (flow.kind !== 'flow' || flow.has('year') || !periods.has('year') || periods.kind === 'count') return;
  const span = spanOf(flow);
  const length = periods.meaning.span ?? Math.max(1, ...labelLengths(periods));
  const isMadeAlike =
    wasRescaled(flow.meaning.scaling, span, length) || wasRescaled(periods.meaning.scaling, span, length);
  if (span >= length || labelLengths(periods).every((each) => each === 1) || isMadeAlike) return;
  warn(
    `the side with no years is for ${describeSpan(span)}, and is taken as the total of each period of ${length} years`,
    `in this expression, write ${Number((length / span).toPrecision(3))} * in front of it${periods.kind === 'flow' ? ', or yearly(…) around the other' : ''}; if it is such a total, give it its period, as in label(x, '${periods.labels('year')[0]}' over year)[year=first]`,
  );
}

/** An assumption that is a plain number has no span, but one for a single year, or a param, is hardly for several. */
export function warnOfYearlyNumber(left: Cube, right: Cube, { params }: { params: boolean }): void {
  const [events, number] = left.kind === 'flow' ? [left, right] : [right, left];
  if (events.kind !== 'flow' || number.kind !== 'number' || spanOf(events) <= 1 || mayBeYearly(events)) return;
  const { isParam, picked, span, scaling } = number.meaning;
  const isOfOneYear = picked?.year !== undefined && labelLengths(number).join() === '1' && span === undefined;
  if (!(isOfOneYear || (params && isParam)) || !number.values.some(Boolean)) return;
  const years = spanOf(events);
  if (!wasRescaled(scaling, 1, years))
    warn(
      `one side adds up ${describeSpan(years)}, and the other ${isOfOneYear ? 'is' : 'may be'} a figure for one year`,
      `write yearly(…) around the events, or multiply the other by ${years}; if it is meant, write as(EVENTS, 'number')`,
    );
}

/** Dividing by 5 does not make yearly a last period that the horizon cut short. */
export function warnOfOneDivisor(flow: Cube, divisor: Cube): void {
  const unequal = divisor.meaning.isConstant && followsLabels(flow) && unequalPeriodsOf(flow);
  if (unequal && divisor.values[0] === spanOf(flow))
    warn(
      `${unequal.join(' and ')} add up different numbers of years, and both are divided by ${spanOf(flow)}`,
      'write yearly(…) instead',
    );
}

/** Before a flow that holds for every year is counted for each of the `years` in a period or a step. */
export function warnOfYearsTwice(flow: Cube, years: number): void {
  if (flow.kind === 'flow' && years > 1 && spanOf(flow) === 1 && wasRescaled(flow.meaning.scaling, 1, years))
    warn(
      `this is taken as the figure for each of ${years} years, but it has been multiplied by ${years} already`,
      `leave that factor out; if it is meant, write yearly(…) around the product`,
    );
}
