import { type AgeInterval, ageLabel, agesAmong, finestCover, isAgeDimension, parseAge } from '../../cube/ages.js';
import { type Cell, cellAt } from '../../cube/cube.js';
import { partsOf, TOTAL, yearOf } from '../../cube/dimension.js';
import { eachSeries } from '../../cube/reshape.js';
import type { Draft } from './assemble.js';

/** Labels that a series skips. */
export interface Gap {
  dimension: string;
  labels: string[];
  /** The series, unless all have the same labels. */
  cell?: Cell;
}

/** The gaps inside runs of years or ages, one for each different pattern. Series may start and end where they like. */
export function gapsOf({ cube, present }: Draft, name: string): Gap[] {
  if (name !== 'year' && !isAgeDimension(name)) return [];
  const labels = cube.labels(name);
  const skippedIn = name === 'year' ? skippedYears : skippedAges;
  if (!present.includes(0))
    return [{ dimension: name, labels: skippedIn(labels) }].filter((gap) => gap.labels.length > 0);
  const gaps: Gap[] = [];
  const patterns = new Set<string>();
  const pattern = Buffer.alloc(labels.length);
  eachSeries(cube, name, (start, stride) => {
    for (let position = 0; position < labels.length; position++) pattern[position] = present[start + position * stride];
    const key = pattern.toString('latin1');
    if (patterns.has(key)) return;
    patterns.add(key);
    const skipped = skippedIn(labels.filter((_, position) => pattern[position]));
    if (skipped.length === 0) return;
    const cell = Object.fromEntries(Object.entries(cellAt(cube.dimensions, start)).filter(([other]) => other !== name));
    gaps.push({ dimension: name, labels: skipped, cell });
  });
  return gaps;
}

/**
 * Years that break a regular run. A table may thin out towards either end, as 1950, 1960, 1970, 1971, 1972 does, so
 * a longer step is a gap only between two runs of the shortest step, or at an end where it skips a single year.
 */
function skippedYears(labels: readonly string[]): string[] {
  const years = [...new Set(labels.flatMap((label) => yearOf(label) ?? []))];
  const steps = years.slice(1).map((year, index) => year - years[index]);
  const step = Math.min(...steps);
  const regular = steps.filter((each) => each === step).length;
  if (regular < steps.length / 2) return [];
  const [first, last] = [steps.indexOf(step), steps.lastIndexOf(step)];
  return steps.flatMap((length, index) => {
    const isAtEnd = (index === 0 && first === 1) || (index === steps.length - 1 && last === index - 1);
    const isGap = (index > first && index < last) || (isAtEnd && step === 1 && length === 2);
    if (!isGap || length % step !== 0) return [];
    const end = /^\d{4}-(\d{4})$/.exec(labels.find((label) => yearOf(label) === years[index]) ?? '')?.[1];
    return Array.from({ length: length / step - 1 }, (_, count) => {
      const shift = (count + 1) * step;
      return end ? `${years[index] + shift}-${Number(end) + shift}` : String(years[index] + shift);
    });
  });
}

/** Every age between the youngest and the oldest that no label holds, in groups as wide as their neighbours. */
export function unlistedAges(labels: readonly string[]): string[] {
  const ages = agesAmong(labels);
  return holesIn(finestCover(ages).map((position) => ages[position])).flatMap(groupsIn);
}

/** The youngest or oldest age, where a single series lacks it and nothing else, which is a lost row and no choice. */
export function lostEnd({ cube, present }: Draft, name: string): Gap | undefined {
  const dimension = cube.dimension(name);
  const parts = partsOf(dimension).filter((position) => parseAge(dimension.labels[position]));
  if (!isAgeDimension(name) || parts.length < 5 || !present.includes(0)) return undefined;
  const lost: { start: number; absent: number[] }[] = [];
  eachSeries(cube, name, (start, stride) => {
    if (lost.length > 1) return;
    const absent = parts.filter((position) => !present[start + position * stride]);
    if (absent.length > 0 && absent.length < parts.length) lost.push({ start, absent });
  });
  if (lost.length !== 1 || lost[0].absent.length !== 1) return undefined;
  const cell = Object.entries(cellAt(cube.dimensions, lost[0].start)).filter(([other]) => other !== name);
  // A total that is not printed is worked out.
  if (cell.some(([, label]) => label === TOTAL)) return undefined;
  return { dimension: name, labels: [dimension.labels[lost[0].absent[0]]], cell: Object.fromEntries(cell) };
}

interface Hole extends AgeInterval {
  before: AgeInterval;
  after: AgeInterval;
}

const widthOf = ({ start, end }: AgeInterval): number => end - start;

function holesIn(run: readonly AgeInterval[]): Hole[] {
  return run.slice(1).flatMap((after, index) => {
    const before = run[index];
    return after.start > before.end ? [{ start: before.end, end: after.start, before, after }] : [];
  });
}

function groupsIn(hole: Hole): string[] {
  const widths = [hole.before, hole.after].map(widthOf).sort((a, b) => b - a);
  const width = widths.find((each) => widthOf(hole) % each === 0) ?? widthOf(hole);
  return Array.from({ length: widthOf(hole) / width }, (_, count) =>
    ageLabel({ start: hole.start + count * width, end: hole.start + (count + 1) * width }),
  );
}

/** Ages that break a schedule. Selected ages, such as 0, 1 and 65, have more holes than joins and are no schedule. */
function skippedAges(labels: readonly string[]): string[] {
  const ages = agesAmong(labels);
  const cover = finestCover(ages).map((position) => ages[position]);
  const open = holesIn(cover);
  const joins = cover.length - 1 - open.length;
  const isSlip = (hole: Hole): boolean => widthOf(hole) === widthOf(hole.before);
  const isSchedule = joins > open.length || (joins > 0 && joins === open.length && open.every(isSlip));
  // A subtotal such as 20-64 must not hide that 35-39 has no row.
  const finest = ages.filter(
    (age) => !ages.some((other) => other !== age && other.start >= age.start && other.end <= age.end),
  );
  const hidden = holesIn(finest).filter(
    (hole) => isSlip(hole) && widthOf(hole.after) === widthOf(hole) && finest.length > 2 * holesIn(finest).length + 1,
  );
  return [...new Set([...(isSchedule ? open : []), ...hidden].flatMap(groupsIn))];
}
