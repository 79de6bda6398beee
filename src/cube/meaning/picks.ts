// What values mean once a dimension is picked from, added up or averaged away.
import { warn } from '../../diagnostics/warnings.js';
import type { Cube } from '../cube.js';
import { isAdditive } from '../kind.js';
import { periodsAmong } from '../periods.js';
import { dateOf } from './dates.js';
import type { Meaning } from './meaning.js';
import { warnOfUnequalYears } from './lengths.js';
import { followsLabels, isSpanUnsure, labelLengths, netScale, spanOf, warnOfOpenSpan, yearsByLabel } from './spans.js';
import { type Dimension, TOTAL } from '../dimension.js';
import { joinedMoves } from './moves.js';
import { ALL_AGES, labelOfWhole } from './people.js';

/** Picking the label that adds up these `positions` of a dimension. */
export function meaningOfPick(cube: Cube, name: string, label: string, positions: readonly number[]): Meaning {
  const isSummed = label === TOTAL && !cube.labels(name).includes(TOTAL);
  const picked = { ...cube.meaning.picked, [name]: isSummed ? labelOfWhole(cube.dimension(name)) : label };
  const isAgeReached =
    name === 'age' ? cube.dimension(name).isReached && !ALL_AGES.includes(picked.age) : cube.meaning.isAgeReached;
  if (name !== 'year') return { ...cube.meaning, picked, isAgeReached, moves: joinedMoves(cube, name, [positions]) };
  const labels = cube.labels(name);
  const meaning = { ...cube.meaning, picked, date: dateOf(cube, label) ?? cube.meaning.date };
  if (!followsLabels(cube)) {
    const { span } = cube.meaning;
    return { ...meaning, span: span && span * positions.length };
  }
  const lengths = yearsByLabel(cube);
  const parts = lengths.has(labels[positions[0]]) ? positions.map((position) => labels[position]) : [...lengths.keys()];
  const span = parts.reduce((sum, part) => sum + (lengths.get(part) ?? 0), 0);
  return span > 1 ? { ...meaning, span, isSpanUnsure: cube.kind === 'count' } : meaning;
}

/** Yearly figures that stand for periods do not add up to the events of those periods. */
export function warnOfSumOverYears(cube: Cube): void {
  if (cube.meaning.isAskedYearly)
    warn(
      'these figures were yearly already, and are now added up over years',
      'write yearly(…) around their total; for the total itself, leave yearly out',
    );
  if (followsLabels(cube) || !isAdditive(cube.kind)) return;
  const length = Math.max(...labelLengths(cube));
  if (cube.meaning.isSpanOpen) warnOfOpenSpan(cube);
  else if (spanOf(cube) === 1 && length > 1)
    warn(
      `these are yearly figures for periods of ${length} years, so their sum holds one year of each period`,
      `for the events of all the years, multiply by ${length} before adding`,
    );
}

/** A mean, a search or any other summary of the years. */
export function meaningAcrossYears(cube: Cube): Meaning {
  warnOfUnequalYears(cube);
  if (labelLengths(cube).some((length) => length > 1)) warnOfStepPastHorizon(cube.dimension('year'));
  const span = followsLabels(cube) && (spanOf(cube) > 1 || cube.kind === 'count') ? spanOf(cube) : cube.meaning.span;
  const date = cube.kind === 'count' && cube.meaning.date ? '' : cube.meaning.date;
  return { ...cube.meaning, span, date, isSpanUnsure: isSpanUnsure(cube) };
}

/** Years that the user labels anew stand for what the new labels say. */
export function meaningInNewYears({ meaning }: Cube): Meaning {
  return { ...meaning, span: undefined, isSpanUnsure: false, isSpanOpen: false, years: undefined };
}

export function warnOfStepPastHorizon({ labels, pastHorizon }: Dimension): void {
  if (pastHorizon !== undefined && labels.length > 1 && labels.includes(pastHorizon))
    warn(
      `this takes in ${pastHorizon}, which starts where the projection ends`,
      `leave it out with [year!=${pastHorizon}], or name the years, as in [year=${parseInt(labels[0])}-${parseInt(pastHorizon) - 1}]`,
    );
}

/** "From 2025 to 2050" is 25 years of a projection, and `2025-2050` is 26. A span that starts later is just its years. */
export function warnOfWholeRunPastHorizon(years: Dimension, selections: readonly unknown[]): void {
  const { labels, pastHorizon, runsFrom } = years;
  const [last] = periodsAmong([pastHorizon ?? '']);
  if (!last) return;
  const whole =
    runsFrom === undefined ? [`${parseInt(labels[0])}-${last.first + last.length - 1}`] : ['last', pastHorizon];
  if (whole.some((label) => selections.includes(label))) warnOfStepPastHorizon(years);
}

/** The events of 2020, 2025 and 2030 are not those of 2020 to 2030. */
export function warnOfSkippedYears(cube: Cube): void {
  if (cube.kind !== 'flow' || cube.meaning.isSpanUnsure) return;
  const periods = periodsAmong(cube.labels('year'));
  const span = cube.meaning.span ?? netScale(cube);
  // The figure of every fifth year, times 5, stands for the years between.
  const before = periods.find(
    ({ first, length }, at) =>
      ![length, span].includes(periods[at + 1]?.first - first) && first + length < periods[at + 1]?.first,
  );
  if (before)
    warn(
      `this total over years has nothing for ${before.first + before.length}, so it is not that of the whole time`,
      'fill in the years with the step interpolate; for these years alone, pick each and add them with +',
    );
}
