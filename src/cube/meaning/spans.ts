// How many years the values of a flow add up. Spans multiply and divide as the values do, so five years of deaths over
// one year of people is a rate for five years.
import { warn } from '../../diagnostics/warnings.js';
import type { Cube } from '../cube.js';
import { TOTAL } from '../dimension.js';
import { isAdditive } from '../kind.js';
import { lengthsIn, PARTS_OF_YEAR, periodsAmong } from '../periods.js';
import { changeDimension, eachSeries } from '../reshape.js';
import type { Meaning, Scaling } from './meaning.js';
import { PERSON_YEARS } from './units.js';

export type SpanFacts = Pick<Meaning, 'span' | 'pooled' | 'isSpanUnsure' | 'isSpanMixed' | 'isSpanOpen' | 'scaling'>;

export const NO_SPAN: SpanFacts = {
  span: undefined,
  pooled: undefined,
  isSpanUnsure: false,
  isSpanMixed: false,
  isSpanOpen: false,
  scaling: undefined,
};

/** The lengths of the periods that a cube's years stand for, or the one that was picked. */
export function labelLengths(cube: Cube): number[] {
  const years = cube.has('year') ? cube.dimension('year') : { name: 'year', labels: [cube.meaning.picked?.year ?? ''] };
  return [...new Set(lengthsIn(years).values())];
}

/** Whether each value adds up the years of its own label. People by period are taken as person-years. */
export function followsLabels(cube: Cube): boolean {
  return cube.meaning.span === undefined && isAdditive(cube.kind) && cube.has('year');
}

/** The years that each label of such a cube adds up. A running total holds all since its start. */
export function yearsByLabel(cube: Cube): Map<string, number> {
  const { labels, runsFrom } = cube.dimension('year');
  if (runsFrom === undefined || cube.kind !== 'flow') return lengthsIn(cube.dimension('year'));
  return new Map(periodsAmong(labels).map(({ label, first, length }) => [label, first + length - runsFrom]));
}

export function isRunningTotal(cube: Cube): boolean {
  return cube.kind === 'flow' && cube.has('year') && cube.dimension('year').runsFrom !== undefined;
}

/** The years in a value; the most, where periods differ. */
export function spanOf(cube: Cube): number {
  return followsLabels(cube) ? Math.max(1, ...labelLengths(cube)) : (cube.meaning.span ?? 1);
}

export function isSpanUnsure(cube: Cube): boolean {
  if (cube.meaning.isSpanUnsure) return true;
  return followsLabels(cube) && spanOf(cube) > 1 && (cube.kind === 'count' || labelLengths(cube).length > 1);
}

const productOf = (numbers: readonly number[]): number => numbers.reduce((product, each) => product * each, 1);
const isNear = (one: number, other: number): boolean => Math.abs(one / other - 1) < 1e-9;

/** What is left of some factors once `wanted` is taken out, if it is one of them or all together. */
export function without(factors: readonly number[], wanted: number): number[] | undefined {
  const at = factors.findIndex((factor) => isNear(factor, wanted));
  if (at >= 0) return factors.toSpliced(at, 1);
  return factors.length > 0 && isNear(productOf(factors), wanted) ? [] : undefined;
}

/** Whether the model itself multiplied or divided so as to turn `span` years into `wanted`. */
export function wasRescaled(scaling: Scaling | undefined, span: number, wanted: number): boolean {
  if (!scaling) return false;
  return (
    without(wanted > span ? scaling.times : scaling.over, Math.max(span, wanted) / Math.min(span, wanted)) !== undefined
  );
}

/** The dimension, such as `quarter`, whose parts of a year these events are for, unless the model has scaled them up. */
export function partOfYearIn(cube: Cube): string | undefined {
  const { picked = {} } = cube.meaning;
  const isPart = (name: string): boolean => cube.has(name) || (picked[name] ?? TOTAL) !== TOTAL;
  return cube.kind === 'flow' && netScale(cube) < 2 ? Object.keys(PARTS_OF_YEAR).find(isPart) : undefined;
}

export const MIXED_HINT = 'write yearly(…) around each part, before they are put together';

/** The same flow or rate for one year. */
export function yearly(cube: Cube): Cube {
  const meaning = { ...NO_SPAN, span: labelLengths(cube).some((length) => length > 1) ? 1 : undefined };
  const span = spanOf(cube);
  if (span === 1 && !isRunningTotal(cube)) return cube.knowing(meaning);
  if (!followsLabels(cube)) return cube.map((value) => value / span).knowing(meaning);
  const labels = cube.labels('year');
  const lengths = yearsByLabel(cube);
  const values = cube.values.slice();
  eachSeries(cube, 'year', (start, stride) =>
    labels.forEach((label, at) => (values[start + at * stride] /= lengths.get(label) ?? NaN)),
  );
  return changeDimension(cube.with({ values }), 'year', { runsFrom: undefined }).knowing(meaning);
}

/** A factor within about a third of 1 / 5 may have been meant to make five years one. */
const NEARLY_ONE_YEAR = 0.3;

/**
 * For a step that wants yearly values. They are converted where that is surely right. Where the model has already
 * shrunk them, perhaps to that end, they are used as they are, with a warning.
 */
export function yearlyFor(option: string, cube: Cube): Cube {
  const span = spanOf(cube);
  const part = partOfYearIn(cube);
  if (part)
    warn(`${option} is for one ${part}, and is used as the figure for a year`, `add them up with [${part}=total]`);
  if (span > 1 && followsLabels(cube) && Math.abs(Math.log(netScale(cube) * span)) < NEARLY_ONE_YEAR)
    warn(
      `${option} is taken as the total of each period and divided by ${span}, but it may have been made yearly already`,
      `for a yearly figure, divide by ${span}; for a share of each period, write yearly(…) around it`,
    );
  if (span === 1 || followsLabels(cube)) return yearly(cube);
  if (span > 1 && !mayBeYearly(cube) && !cube.meaning.isSpanUnsure) return yearly(cube);
  if (!wasRescaled(cube.meaning.scaling, span, 1))
    warn(
      `${option} is used as the figure for one year, but seems to be for ${describeSpan(span)}`,
      cube.meaning.isSpanMixed
        ? MIXED_HINT
        : span > 1
          ? `if it is for ${span} years, write yearly(…) around it; if it is for one, make it so by dividing by ${span}`
          : 'put yearly(…) around each total of several years that it is made from',
    );
  return yearly(cube.knowing({ span: 1 }));
}

export function describeSpan(span: number): string {
  return span === 1 ? 'one year' : `${Number(span.toPrecision(3))} years`;
}

/** Before numbers are printed or added over years, it must be clear whether they are for a year or a period. */
export function warnOfOpenSpan(cube: Cube): void {
  warnOfPooledRate(cube);
  if (!cube.meaning.isSpanOpen) return;
  const length = Math.max(...labelLengths(cube), 1) / (cube.meaning.span ?? 1);
  warn(
    'people times yearly rates give the events of one year, but these are labelled with periods of several',
    `write ${length > 1 ? length : 5} * people * rates for the events of the whole period, or yearly(people * rates) for those of a year`,
  );
}

/** All that the model's own numbers have multiplied the values by. */
export function netScale(cube: Cube): number {
  const { times = [], over = [] } = cube.meaning.scaling ?? {};
  return productOf(times) / productOf(over);
}

/** Whether the model has multiplied values by so little that they may already be for one year. */
export function mayBeYearly(cube: Cube): boolean {
  const { times = [], over = [] } = cube.meaning.scaling ?? {};
  // Dividing by 1,000 changes the unit, and not the years.
  const inSameUnit = (factors: readonly number[]): number =>
    productOf(factors.filter((factor) => factor < 1000 || !Number.isInteger(Math.log10(factor))));
  return inSameUnit(times) / inSameUnit(over) < 1 / Math.sqrt(spanOf(cube));
}

/** A reader takes a rate for that of a year. */
export function warnOfPooledRate(cube: Cube): void {
  const span = spanOf(cube);
  if (cube.kind !== 'rate' || span <= 1 || mayBeYearly(cube) || cube.meaning.isSpanMixed) return;
  const ifPersonYears = isSpanUnsure(cube)
    ? `; if the people are person-years, write unit: ${PERSON_YEARS} on their input`
    : '';
  warn(
    `${span} years of events over the people of one year are ${span} times the yearly rate`,
    `write yearly(…) around the events${ifPersonYears}; if the figure for all the years is meant, write as(EVENTS, 'number')`,
  );
}
