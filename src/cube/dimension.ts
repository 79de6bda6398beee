import { finestCover, isAgeDimension, parseAge } from './ages.js';

export interface Dimension {
  readonly name: string;
  readonly labels: readonly string[];
  /** The labels are other versions of the same thing, as scenarios are, and never add up. */
  readonly alternatives?: boolean;
  /** One amount was added to every label, so a total would hold it many times. It is made only when asked outright. */
  readonly repeatsTerm?: boolean;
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

const knownParts = new WeakMap<Dimension, readonly number[]>();

/** The positions of the labels that make up the whole once: no `total`, and no age band that overlaps finer ages. */
export function partsOf(dimension: Dimension): readonly number[] {
  let parts = knownParts.get(dimension);
  if (!parts) knownParts.set(dimension, (parts = findParts(dimension)));
  return parts;
}

function findParts({ name, labels }: Dimension): number[] {
  const positions = labels.flatMap((label, position) => (label === TOTAL && labels.length > 1 ? [] : [position]));
  if (!isAgeDimension(name)) return positions;
  const intervals = labels.map(parseAge);
  // A label such as `unknown` is no interval, but its people are part of the whole.
  return [...finestCover(intervals), ...positions.filter((position) => !intervals[position])];
}

export function partLabels(dimension: Dimension): string[] {
  return partsOf(dimension).map((position) => dimension.labels[position]);
}

const knownPositions = new WeakMap<Dimension, ReadonlyMap<string, number>>();

export function positionOf(dimension: Dimension, label: string): number | undefined {
  let positions = knownPositions.get(dimension);
  if (!positions) {
    positions = new Map(dimension.labels.map((each, position) => [each, position]));
    knownPositions.set(dimension, positions);
  }
  return positions.get(label);
}

/** Years and ages rising, male before female, `total` last; any other labels stay in their order. */
export function sortLabels(name: string, labels: readonly string[]): string[] {
  const LAST = Number.MAX_SAFE_INTEGER;
  const rank = (label: string): number => {
    if (label === TOTAL) return LAST;
    if (name === 'sex') return label === 'male' ? 0 : label === 'female' ? 1 : 2;
    if (name === 'year') return (yearOf(label) ?? LAST / 2) - (label.endsWith('-') ? 0.5 : 0);
    const age = isAgeDimension(name) ? parseAge(label) : undefined;
    return age ? age.start * 10_000 + Math.min(age.end, 9999) : LAST / 2;
  };
  return labels
    .map((label) => ({ label, rank: rank(label) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ label }) => label);
}

const USUAL_ORDER = ['scenario', 'draw', 'area', 'year', 'sex', 'age', 'status', 'cause'];

/** The usual dimensions first, in their usual order; then the user's, as given; then `measure`. */
export function sortDimensions(names: readonly string[]): string[] {
  const others = names.filter((name) => !USUAL_ORDER.includes(name) && name !== 'measure');
  return [...USUAL_ORDER, ...others, 'measure'].filter((name) => names.includes(name));
}
