import { finestCover, isAgeDimension, parseAge } from './ages.js';
import { remembered } from './remembered.js';

export const ROLES = ['parts', 'alternatives', 'time', 'quantiles'] as const;

/** What the labels of a dimension are to each other. Only parts add up unasked. */
export type Role = (typeof ROLES)[number];

export interface Dimension {
  readonly name: string;
  readonly labels: readonly string[];
  /** The official code of each label that has one, such as a county's FIPS code, with its leading zeros. */
  readonly codes?: Readonly<Record<string, string>>;
  /** The file's own word for its total, such as `Ukupno`, which selectors take for `total`. */
  readonly totalAs?: string;
  /** The role, where the model, a file or a step has said it. Read it with `roleOf`. */
  readonly role?: Role;
  /** The dimension whose things the labels name, where the model has declared it: `area`, for `county`. */
  readonly domain?: string;
  /** Of `year`: the day of each count, where they differ. */
  readonly dates?: Readonly<Record<string, string>>;
  /** Only a factor or rate had this dimension, so each label holds the same people. This is the likelier role. */
  readonly presumed?: 'parts' | 'alternatives';
  /** A stored total is a ratio, a condition or the like of the whole, and so not the sum of its parts. */
  readonly sumsFail?: boolean;
  /** The labels are other versions of the same thing, as scenarios are, and never add up. */
  readonly alternatives?: boolean;
  /** One amount was added to every label, so a total would hold it many times. It is made only when asked outright. */
  readonly repeatsTerm?: boolean;
  /** That amount was a number of people or events, and so hardly meant for every label. */
  readonly repeatsAmount?: boolean;
  /** A selector left out some of its parts. */
  readonly isCut?: boolean;
  /** A selector listed a total or band beside some of its parts, so a search looks at it too. */
  readonly listsSums?: boolean;
  /** A selector or filter left out the oldest ages, so no open band can be made. */
  readonly lacksOldest?: boolean;
  /** The age group that holds all younger ages too, as 12 does in the Human Fertility Database. */
  readonly holdsYounger?: string;
  /** The ages are those that cohorts reach by the end of a step, and not those at the event. */
  readonly isReached?: boolean;
  /** The year or period that starts where a projection ends. */
  readonly pastHorizon?: string;
  /** Of `year`: how many years each group holds that has a name of the user's own. */
  readonly yearsInNamed?: Readonly<Record<string, number>>;
  /** Each year holds a running total, which starts with this one. */
  readonly runsFrom?: number;
  /** Only the weights of a mean had this dimension. */
  readonly isOfWeights?: boolean;
  /** The years are those of birth. */
  readonly ofBirth?: boolean;
}

const USUAL_ROLES = new Map<string, Role>([
  ['year', 'time'],
  ['quantile', 'quantiles'],
  ['scenario', 'alternatives'],
  ['draw', 'alternatives'],
  ['measure', 'alternatives'],
]);

export function roleOf({ name, role, alternatives }: Dimension): Role {
  return alternatives ? 'alternatives' : (role ?? USUAL_ROLES.get(name) ?? 'parts');
}

export const TOTAL = 'total';
export const SEXES = ['male', 'female'] as const;

/** The year of `2020`, of a period such as `2020-2025`, or of `1959-` and `1959+` (a change of territory). */
export function yearOf(label: string): number | undefined {
  const match = /^(\d{1,4})(?:[+-]|[-/]\d{1,4})?$/.exec(label);
  return match ? Number(match[1]) : undefined;
}

export function yearDimension(first: number, last: number, step = 1): Dimension {
  const length = Math.max(0, Math.floor((last - first) / step) + 1);
  return { name: 'year', labels: Array.from({ length }, (_, index) => String(first + index * step)) };
}

/** Where a label lies on a number line: a year, the start of an age interval, or the number that it spells. */
export function coordinateOf(dimension: string, label: string): number | undefined {
  if (dimension === 'year') return yearOf(label);
  if (isAgeDimension(dimension)) return parseAge(label)?.start;
  return /^-?\d+(\.\d+)?$/.test(label) ? Number(label) : undefined;
}

/** The positions of the labels that make up the whole once: no `total`, and no age band that overlaps finer ages. */
export const partsOf: (dimension: Dimension) => readonly number[] = remembered(findParts);

function findParts({ name, labels }: Dimension): number[] {
  const positions = [...labels.keys()];
  if (labels.length > 1 && labels.includes(TOTAL)) positions.splice(labels.indexOf(TOTAL), 1);
  if (!isAgeDimension(name)) return positions;
  const intervals = labels.map(parseAge);
  // A label such as `unknown` is no interval, but its people are part of the whole.
  return [...finestCover(intervals), ...positions.filter((position) => !intervals[position])];
}

export function partLabels(dimension: Dimension): string[] {
  return partsOf(dimension).map((position) => dimension.labels[position]);
}

function isOwnIndex(position: number, index: number): boolean {
  return position === index;
}

/** The dimension without stored totals and overlapping age bands. */
export const partsOnly: (dimension: Dimension) => Dimension = remembered((dimension) => {
  const isWhole = partsOf(dimension).every(isOwnIndex) && partsOf(dimension).length === dimension.labels.length;
  return isWhole ? dimension : { ...dimension, labels: partLabels(dimension) };
});

export function sameLabels(left: readonly string[], right: readonly string[]): boolean {
  if (left === right) return true;
  if (left.length !== right.length) return false;
  for (let index = 0; index < left.length; index++) if (left[index] !== right[index]) return false;
  return true;
}

const positionsAmong = remembered((labels: readonly string[]) => {
  const positions = new Map<string, number>();
  for (let position = 0; position < labels.length; position++) positions.set(labels[position], position);
  return positions;
});

export function positionOf(dimension: Dimension, label: string): number | undefined {
  return positionsAmong(dimension.labels).get(label);
}

const LAST = Number.MAX_SAFE_INTEGER;

function rankOf(name: string, label: string): number {
  if (label === TOTAL) return LAST;
  if (name === 'sex') return label === 'male' ? 0 : label === 'female' ? 1 : 2;
  if (name === 'year') return (yearOf(label) ?? LAST / 2) - (label.endsWith('-') ? 0.5 : 0);
  const age = isAgeDimension(name) ? parseAge(label) : undefined;
  return age ? age.start * 10_000 + Math.min(age.end, 9999) : LAST / 2;
}

/** Years and ages rising, male before female, `total` last; any other labels stay in their order. */
export function sortLabels(name: string, labels: readonly string[]): string[] {
  let sorted = 1;
  while (sorted < labels.length && rankOf(name, labels[sorted - 1]) <= rankOf(name, labels[sorted])) sorted++;
  if (sorted >= labels.length) return [...labels];
  return labels
    .map((label) => ({ label, rank: rankOf(name, label) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ label }) => label);
}

const USUAL_ORDER = ['scenario', 'draw', 'area', 'year', 'sex', 'age', 'status', 'cause'];

/** The usual dimensions first, in their usual order; then the user's, as given; then `measure`. */
export function sortDimensions(names: readonly string[]): string[] {
  const others = names.filter((name) => !USUAL_ORDER.includes(name) && name !== 'measure');
  return [...USUAL_ORDER, ...others, 'measure'].filter((name) => names.includes(name));
}
