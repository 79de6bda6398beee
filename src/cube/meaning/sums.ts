// What values mean that are added, subtracted, or chosen among cell by cell.
import { fail } from '../../diagnostics/problem.js';
import { warn } from '../../diagnostics/warnings.js';
import type { Cube } from '../cube.js';
import { isAdditive, type Kind } from '../kind.js';
import { sharedDate, warnOfUnlikeDates, warnOfUnlikeYears } from './dates.js';
import { agreed, agreedPicks, type Meaning, type Scaling } from './meaning.js';
import { addedMoves, negatedMoves } from './moves.js';
import {
  shareAYear,
  warnOfChangeInOtherYears,
  warnOfYearlyNumber,
  warnOfUnequalPeriods,
  warnOfShortFlowInPeriods,
} from './lengths.js';
import { describeSpan, followsLabels, labelLengths, netScale, type SpanFacts, spanOf, wasRescaled } from './spans.js';
import { sameUnit } from './units.js';

/** Checks that two sides are for the same time and in the same unit. `what` is done to them: `added`. */
export function checkAlike(left: Cube, right: Cube, what: string): void {
  sameUnit([left, right], what);
  warnOfUnlikeDates(left, right);
  warnOfUnlikeYears(left, right);
}

export function checkComparable(left: Cube, right: Cube): void {
  checkAlike(left, right, 'compared');
  warnOfUnequalPeriods(left, right);
  warnOfChangeInOtherYears(left, right);
  warnOfShortFlowInPeriods(left, right);
  warnOfYearlyNumber(left, right, { params: false });
}

/** The meaning of a result of this kind, each of whose cells is like a cell of the `terms`. */
export function sharedMeaning(terms: readonly Cube[], kind: Kind): Meaning {
  const varying = terms.filter(({ meaning }) => !meaning.isConstant);
  if (varying.length === 0)
    return { isConstant: kind === 'number', isParam: terms.some(({ meaning }) => meaning.isParam) };
  const alike = varying.filter((term) => term.kind === kind);
  const meanings = alike.map(({ meaning }) => meaning);
  const picked = agreedPicks(varying.map(({ meaning }) => meaning));
  const years = new Set(alike.map(({ meaning }) => meaning.picked?.year).filter(Boolean));
  // People of different years, or people and the events after them, are for no one day.
  const hasMoved = kind === 'count' && (years.size > 1 || varying.some((term) => term.kind === 'flow'));
  if (hasMoved || years.size !== 1) delete picked.year;
  return {
    picked,
    date: hasMoved ? '' : sharedDate(meanings.map(({ date }) => date)),
    years: agreed(meanings.map((meaning) => meaning.years)),
    ...sharedSpan(alike),
    interval: Math.max(0, ...meanings.map(({ interval }) => interval ?? 0)) || undefined,
    unit: agreed(varying.map(({ meaning }) => meaning.unit)),
    moves: addedMoves(meanings.map(({ moves }) => moves)),
    isByCell: alike.length > 0 && meanings.every(({ isByCell }) => isByCell),
    hasLongSteps: meanings.some(({ hasLongSteps }) => hasLongSteps),
    isAgeReached: meanings.some(({ isAgeReached }) => isAgeReached),
    isLifeTableColumn: alike.length > 0 && meanings.every(({ isLifeTableColumn }) => isLifeTableColumn),
  };
}

function sharedScaling([first, ...others]: readonly Cube[]): Scaling | undefined {
  const shared = (side: keyof Scaling): number[] =>
    (first?.meaning.scaling?.[side] ?? []).filter((factor) =>
      others.every(({ meaning }) => meaning.scaling?.[side].includes(factor)),
    );
  const scaling = { times: shared('times'), over: shared('over') };
  return scaling.times.length + scaling.over.length > 0 ? scaling : undefined;
}

function sharedSpan(terms: readonly Cube[]): SpanFacts {
  const scaling = sharedScaling(terms);
  const longest = terms.reduce<Cube | undefined>(
    (most, term) => (most && spanOf(most) >= spanOf(term) ? most : term),
    undefined,
  );
  if (!longest) return {};
  const isMixed = terms.some((term) => spanOf(term) !== spanOf(longest));
  if (terms.some((term) => followsLabels(term) && spanOf(term) === spanOf(longest) && (isMixed || spanOf(term) > 1)))
    return { scaling };
  return {
    span: longest.meaning.span ?? agreed(terms.map(({ meaning }) => meaning.span)),
    isSpanUnsure: isMixed || terms.some(({ meaning }) => meaning.isSpanUnsure),
    isSpanMixed: isMixed || terms.some(({ meaning }) => meaning.isSpanMixed),
    pooled: agreed(terms.map(({ meaning }) => meaning.pooled)),
    isSpanOpen: terms.some(({ meaning }) => meaning.isSpanOpen),
    scaling,
  };
}

export function meaningOfSum(operator: '+' | '-', left: Cube, right: Cube, kind: Kind): Meaning {
  checkAlike(left, right, 'added or subtracted');
  const moves = addedMoves([left.meaning.moves, operator === '-' ? negatedMoves(right) : right.meaning.moves]);
  const meaning = {
    ...sharedMeaning([left, right], kind),
    unit: left.meaning.unit ?? right.meaning.unit,
    moves,
    isSpanMixed: left.meaning.isSpanMixed ?? right.meaning.isSpanMixed,
  };
  warnOfYearlyNumber(left, right, { params: true });
  if (operator === '-') warnOfChangeInOtherYears(left, right);
  if (left.kind !== right.kind)
    return {
      ...meaning,
      movedBy: eventsIn(operator, left, right),
      changeOver: left.meaning.changeOver ?? right.meaning.changeOver,
    };
  const terms = [left, right];
  const [one, other] = terms.map((term) => term.meaning.picked?.year);
  const areOfSetYears = terms.every(
    ({ meaning: { picked, span, isSpanUnsure } }) => picked?.year ?? (isSpanUnsure && span),
  );
  if (!areOfSetYears) checkSameSpan(left, right);
  if (areOfSetYears && (operator === '-' || shareAYear(left, right))) warnOfUnequalPeriods(left, right);
  const isShifted = kind === 'count' && (left.meaning.date === '') !== (right.meaning.date === '');
  const areOfOtherYears = areOfSetYears
    ? one !== other || one === undefined
    : isShifted && terms.every((term) => term.has('year'));
  const changeOver = kind === 'count' && operator === '-' ? yearsBetween(left, right) : undefined;
  if (operator === '-' || !isAdditive(kind) || !areOfOtherYears)
    return changeOver ? { ...meaning, changeOver } : meaning;
  // The figures of several years may have been added to pool them.
  const picked = Object.fromEntries(Object.entries(meaning.picked ?? {}).filter(([name]) => name !== 'year'));
  if (kind === 'flow' && terms.some((term) => term.meaning.scaling)) return { ...meaning, picked };
  // Half of the first year's people and half of the last's are one year of people.
  const span = Number((spanOf(left) * netScale(left) + spanOf(right) * netScale(right)).toPrecision(12));
  const isWeighted = terms.some((term) => term.meaning.scaling);
  const pooled = isWeighted ? undefined : (left.meaning.pooled ?? 1) + (right.meaning.pooled ?? 1);
  return { ...meaning, picked, span, pooled, scaling: undefined, isSpanUnsure: true };
}

/** How many years lie between the people of two counts; NaN if that is not known. */
function yearsBetween(...sides: [Cube, Cube]): number {
  const [one, other] = sides.map(
    (side) => (side.has('year') ? 0 : Number(side.meaning.picked?.year)) - (side.meaning.shiftedBy ?? 0),
  );
  const between = sides[0].has('year') === sides[1].has('year') ? Math.abs(one - other) : NaN;
  // People with the events of some years added are those at the other end of those years.
  const moved = sides.flatMap(({ meaning: { movedBy } }) => movedBy ?? []);
  return Number.isNaN(between) && moved.length === 1 ? (moved[0].span ?? NaN) : between;
}

/** `people + births - deaths` is checked as `births - deaths` is. */
function eventsIn(operator: '+' | '-', left: Cube, right: Cube): Meaning | undefined {
  const [people, events] = left.kind === 'flow' ? [right, left] : [left, right];
  const { movedBy } = people.meaning;
  if (people.kind !== 'count' || events.kind !== 'flow') return movedBy;
  if (!movedBy) return { ...events.meaning, unit: undefined };
  // Stepping back through earlier years takes events away, and is no difference between them.
  const earlier = people.with({ kind: 'flow', meaning: movedBy });
  return meaningOfSum(shareAYear(earlier, events) ? operator : '+', earlier, events, 'flow');
}

export function checkSameSpan(left: Cube, right: Cube): void {
  if (left.kind !== 'flow' && left.kind !== 'rate') return;
  const [short, long] = [left, right].sort((a, b) => spanOf(a) - spanOf(b));
  const [shorter, longer] = [spanOf(short), spanOf(long)];
  const isPlain = (side: Cube): boolean =>
    followsLabels(side) || (side.has('year') && spanOf(side) === 1 && labelLengths(side).join() === '1');
  if (shorter === longer || [left, right].every(isPlain) || wasRescaled(short.meaning.scaling, shorter, longer)) return;
  const message = `one side is for ${describeSpan(shorter)}, and the other for ${describeSpan(longer)}`;
  const hint = `write yearly(…) around the longer one, or multiply the shorter by ${Number((longer / shorter).toPrecision(3))}`;
  if (short.timeless && followsLabels(long) && labelLengths(long).length > 0) fail(message, { hint });
  warn(message, hint);
}
