// What a product or a quotient means.
import type { Cube } from '../cube.js';
import { isAdditive } from '../kind.js';
import { agreed, agreedPicks, type Meaning, type Scaling } from './meaning.js';
import { movesOfProduct } from './moves.js';
import { mayBeMeanOfPeriod } from './lengths.js';
import { followsLabels, isSpanUnsure, labelLengths, type SpanFacts, spanOf, without } from './spans.js';
import { PERSON_YEARS, unitOfProduct, unitOfQuotient } from './units.js';
import { checkProduct, checkQuotient } from './factors.js';

/** `result` has the values and dimensions, and as yet no meaning. */
export function meaningOfProduct(operator: '*' | '/', left: Cube, right: Cube, result: Cube): Meaning {
  const sides = [left, right];
  if (operator === '/') checkQuotient(left, right);
  else checkProduct(left, right);
  const varying = sides.filter(({ meaning }) => !meaning.isConstant);
  const scaled = varying.length === 1 && (operator === '*' || varying[0] === left) ? varying[0].meaning : {};
  const { isByCell, bentBy, shiftedBy, hasLongSteps, isLifeTableColumn } = scaled;
  const weighing = isAdditive(result.kind) ? [] : sides.filter(({ meaning }) => meaning.sharesOver);
  const amounts = sides.filter(({ kind }) => isAdditive(kind));
  // The people of 2020 times the shares of 2019 are people of 2020.
  const picked = {
    ...agreedPicks(sides.map(({ meaning }) => meaning)),
    ...(amounts.length === 1 && amounts[0].meaning.picked),
  };
  if (amounts.length === 1 && amounts[0].kind === result.kind && !amounts[0].meaning.picked?.year) delete picked.year;
  // A rate is that of the people below the line, whatever the sex of their children.
  if (operator === '/' && result.kind === 'rate' && right.kind === 'count') {
    delete picked.sex;
    if (right.meaning.picked?.sex) picked.sex = right.meaning.picked.sex;
  }
  const { date, years } = timekeeper(sides, result)?.meaning ?? {};
  return {
    picked,
    date,
    years,
    ...spanOfProduct(operator, left, right, result),
    unit: (operator === '*' ? unitOfProduct : unitOfQuotient)(left, right),
    interval: isAdditive(result.kind) ? undefined : agreed(sides.map(({ meaning }) => meaning.interval)),
    isConstant: varying.length === 0,
    sharesOver: operator === '*' && weighing.length === 1 ? weighing[0].meaning.sharesOver : scaled.sharesOver,
    moves: movesOfProduct(left, right),
    isByCell,
    bentBy,
    shiftedBy,
    hasLongSteps,
    isLifeTableColumn,
    isParam: varying.length === 0 && sides.some(({ meaning }) => meaning.isParam),
    changeOver: changeOverOf(scaled, operator === '/' ? right : undefined),
    isAgeReached: result.kind === 'flow' && sides.some(({ meaning }) => meaning.isAgeReached),
  };
}

/** A change that is divided by its years is a change in one year. */
function changeOverOf({ changeOver }: Meaning, divisor?: Cube): number | undefined {
  return changeOver && divisor?.values[0] === changeOver ? 1 : changeOver;
}

/** The side whose dates the result has: the people of a count, and otherwise the events whose years it goes by. */
function timekeeper(sides: readonly Cube[], result: Cube): Cube | undefined {
  if (result.kind === 'count') return sides.find(({ kind }) => kind === 'count');
  const timed = sides.filter(
    (side) => side.kind !== 'count' && !side.meaning.isConstant && side.has('year') === result.has('year'),
  );
  return timed.find(({ kind }) => kind === 'flow') ?? timed.find(({ meaning }) => meaning.date || meaning.years);
}

/** Enough for any formula that a person writes, and a bound for chains of them. */
const MOST_FACTORS = 12;

function scalingOf(operator: '*' | '/', left: Cube, right: Cube): Scaling {
  const [a, b] = [left, right].map(({ meaning: { scaling, isConstant }, values }) => ({
    times: scaling?.times ?? (isConstant && Math.abs(values[0]) !== 1 ? [Math.abs(values[0])] : []),
    over: scaling?.over ?? [],
  }));
  const [times, over] = operator === '*' ? [b.times, b.over] : [b.over, b.times];
  return { times: [...a.times, ...times].slice(-MOST_FACTORS), over: [...a.over, ...over].slice(-MOST_FACTORS) };
}

/** People with no year at all may be those of one year, or the person-years of several. */
function isOfUnknownTime(cube: Cube): boolean {
  return isAdditive(cube.kind) && !cube.has('year') && !cube.meaning.picked?.year && cube.meaning.span === undefined;
}

/** Person-years with no year are those of the events above them. */
export function isLivedInAnySpan(people: Cube): boolean {
  return people.meaning.unit === PERSON_YEARS && isOfUnknownTime(people);
}

/** The factors that are left once a division by `divisor` is taken out, however it was written. */
function withoutDivisor({ times, over }: Scaling, divisor: number): Scaling | undefined {
  const [lessOver, lessTimes] = [without(over, divisor), without(times, 1 / divisor)];
  return lessOver ? { times, over: lessOver } : lessTimes && { times: lessTimes, over };
}

function spanOfProduct(operator: '*' | '/', left: Cube, right: Cube, result: Cube): SpanFacts {
  const sides = [left, right];
  let { times, over } = scalingOf(operator, left, right);
  let span = operator === '*' ? spanOf(left) * spanOf(right) : spanOf(left) / spanOf(right);
  // Events that were made yearly say that the people of their period are a mean.
  if (operator === '/' && left.meaning.span === 1 && mayBeMeanOfPeriod(right)) span = 1;
  // Events over a change in people are a share of that change.
  if (operator === '/' && (isLivedInAnySpan(right) || right.meaning.changeOver)) span = 1;
  let isUnsure = span !== 1 && (sides.some(isSpanUnsure) || (operator === '/' && sides.some(isOfUnknownTime)));
  const [above, below] = sides.map(({ meaning }) => meaning.pooled ?? 1);
  let pooled = operator === '*' ? above * below : above / below;
  const ofMean = pooled === 1 ? undefined : withoutDivisor({ times, over }, pooled);
  // (a + b) / 2 is for as many years as a is, and 2 * events / (P1 + P2) for as many as the events.
  const isMean = ofMean !== undefined && !(span > 1 && span !== pooled && without(over, span));
  if (isMean) [{ times, over }, span, pooled, isUnsure] = [ofMean, span / pooled, 1, false];
  const lengths = labelLengths(
    result.has('year') ? result : (sides.find((side) => labelLengths(side)[0] > 1) ?? result),
  );
  const length = Math.max(1, ...lengths);
  const isExposed = sides.some(({ kind }) => kind === 'count') && result.kind === 'flow' && span === 1;
  const rates = sides.find(({ kind }) => kind === 'rate');
  let isOpen =
    sides.some(({ meaning }) => meaning.isSpanOpen) ||
    (isExposed && length > 1 && rates?.meaning.span === undefined && result.has('year'));
  let isYearly = isOpen || (isMean && span === 1) || sides.some(({ meaning }) => meaning.span === 1);

  // A period's flow divided by its length is a yearly flow, and a yearly amount times the length is the period's.
  const divided = span > 1 && lengths.length <= 1 ? without(over, span) : undefined;
  // Half of the people of two years is their mean.
  const averaged = result.kind === 'count' && span > 1 && !divided ? without(times, 1 / span) : undefined;
  const multiplied = span === 1 && isYearly && lengths.length === 1 && length > 1 ? without(times, length) : undefined;
  if (divided) [span, over, isYearly, isUnsure] = [1, divided, true, false];
  else if (averaged) [span, times, isYearly, isUnsure] = [1, averaged, true, false];
  else if (multiplied && isAdditive(result.kind))
    [span, times, isOpen, isUnsure] = [length, multiplied, false, !result.has('year')];

  const scaling = times.length + over.length > 0 ? { times, over } : undefined;
  const byLabels = followsLabels(result) && (span === length || (span === 1 && !isYearly));
  if (byLabels) return { scaling };
  return {
    span: span !== 1 || (isYearly && (length > 1 || result.kind === 'count')) ? span : undefined,
    pooled: pooled === 1 || divided ? undefined : pooled,
    isSpanUnsure: isUnsure,
    isSpanMixed: span !== 1 && sides.some(({ meaning }) => meaning.isSpanMixed),
    isSpanOpen: isOpen && result.kind === 'flow',
    scaling,
  };
}
