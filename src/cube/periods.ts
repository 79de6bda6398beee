import { fail } from '../diagnostics/problem.js';
import { Cube } from './cube.js';
import { type Dimension, TOTAL, yearOf } from './dimension.js';
import { remembered } from './remembered.js';
import { changeDimension } from './reshape.js';

/** The calendar years that a label of `year` stands for. */
export interface Period {
  readonly label: string;
  readonly first: number;
  readonly length: number;
}

/** The dimensions that divide a year, each with the number of its labels in a whole one. */
export const PARTS_OF_YEAR: Readonly<Record<string, number>> = {
  half_year: 2,
  quarter: 4,
  month: 12,
  week: 52,
  day: 0,
};

/** The last year that a label names, which may be cut short as in `2020/21`. */
function lastNamed(label: string, first: number): number {
  const ending = /[-/](\d+)$/.exec(label)?.[1];
  if (ending === undefined) return first;
  const base = 10 ** ending.length;
  return first + ((((Number(ending) - first) % base) + base) % base);
}

/**
 * A period holds its last year if the next starts after it, and not if the next starts in it. Where the labels do not
 * tell, `2020-2024` and `2020-2025` are both five years, and `2020/21` is one. `1959-`, which ends the year before on
 * the old territory, is left out.
 */
export const periodsOf: (labels: readonly string[]) => readonly Period[] = remembered(findPeriods);

function findPeriods(labels: readonly string[]): Period[] {
  const named = labels
    .filter((label) => !label.endsWith('-'))
    .map((label) => {
      const first = yearOf(label) ?? fail(`"${label}" is not a year`);
      return { label, first, span: lastNamed(label, first) - first };
    })
    .sort((a, b) => a.first - b.first);
  const spans = named.filter(({ span }) => span > 0);
  const gaps = spans.slice(1).map(({ first }, index) => first - spans[index].first - spans[index].span);
  const allAre = (gap: number): boolean => gaps.length > 0 && gaps.every((each) => each === gap);
  const [shareEnds, followOn] = [allAre(0), allAre(1)];
  return named.map(({ label, first, span }) => {
    const endsBefore = followOn && !label.includes('/') ? false : shareEnds || span === 1 || span % 5 === 0;
    return { label, first, length: span > 0 && endsBefore ? span : span + 1 };
  });
}

export function periodLabel(first: number, length: number): string {
  return length > 1 ? `${first}-${first + length - 1}` : String(first);
}

/** The periods among some labels, passing over `total` and any other that is no year. */
export const periodsAmong: (labels: readonly string[]) => readonly Period[] = remembered((labels) =>
  findPeriods(labels.filter((label) => yearOf(label) !== undefined)),
);

/** How many years each label stands for. */
export function lengthsOf(labels: readonly string[]): Map<string, number> {
  return lengthsByLabel(periodsOf(labels));
}

export function lengthsByLabel(periods: readonly Period[]): Map<string, number> {
  return new Map(periods.map(({ label, length }) => [label, length]));
}

/** How many years each label of a dimension stands for, groups with names of their own included. */
export function lengthsIn({ labels, yearsInNamed = {} }: Dimension): Map<string, number> {
  const lengths = lengthsByLabel(periodsAmong(labels));
  for (const [label, length] of Object.entries(yearsInNamed)) if (labels.includes(label)) lengths.set(label, length);
  return lengths;
}

/** Notes on sums of years how many each holds, where its name does not say. */
export function withNamedLengths(
  sums: Dimension,
  years: Dimension,
  members: readonly (readonly number[])[],
): Dimension {
  const named = [...sums.labels.entries()].filter(([, label]) => label !== TOTAL && yearOf(label) === undefined);
  if (named.length === 0) return sums;
  const lengths = lengthsIn(years);
  const lengthOf = (at: number): number =>
    members[at].reduce((sum, each) => sum + (lengths.get(years.labels[each]) ?? 0), 0);
  return { ...sums, yearsInNamed: Object.fromEntries(named.map(([at, label]) => [label, lengthOf(at) || 1])) };
}

/** The years in each period, as a cube to multiply yearly amounts by. */
export function yearsInEach(year: Dimension): Cube {
  const lengths = lengthsOf(year.labels);
  return Cube.from([year], 'number', (cell) => lengths.get(cell.year) ?? NaN);
}

/** The first period of several years in a cube, if it has one. */
export function longPeriodOf(cube: Cube): Period | undefined {
  return cube.has('year') ? periodsAmong(cube.labels('year')).find(({ length }) => length > 1) : undefined;
}

/** Refuses a summary of years that would count some of them twice. */
export function checkYearsApart({ labels }: Dimension, summary: string): void {
  const periods = periodsAmong(labels);
  const at = periods.findIndex(({ first, length }, index) => first + length > periods[index + 1]?.first);
  if (at >= 0)
    fail(`the years ${periods[at].label} and ${periods[at + 1].label} overlap, so they have no ${summary}`, {
      hint: 'list the years that you mean, or leave one out with [year!=…]',
    });
}

/** Two labels, of a flow or `beside` it, that add up different numbers of years, if there are any. */
export function unequalPeriodsOf(cube: Cube, beside: readonly string[] = []): [string, string] | undefined {
  if (cube.kind !== 'flow' || !cube.has('year')) return undefined;
  const labels = cube.labels('year');
  const others = lengthsByLabel(periodsAmong(beside.filter((label) => !labels.includes(label))));
  const lengths = [...lengthsIn(cube.dimension('year')), ...others];
  const odd = lengths.find(([, length]) => length !== lengths[0][1]);
  return odd && [lengths[0][0], odd[0]];
}

/** Spells the periods of a cube as the `model` does, where one has 2020-2025 for the other's 2020-2024. */
export function withPeriodsOf(model: Cube, cube: Cube): Cube {
  if (!longPeriodOf(model) || !longPeriodOf(cube)) return cube;
  const labels = cube.labels('year');
  const [wanted, own] = [model.labels('year'), labels].map(periodsAmong);
  const spelt = labels.map((label) => {
    const period = own.find((each) => each.label === label);
    const same = wanted.find(({ first, length }) => first === period?.first && length === period.length && length > 1);
    return same && !labels.includes(same.label) && !model.labels('year').includes(label) ? same.label : label;
  });
  return changeDimension(cube, 'year', { labels: spelt });
}
