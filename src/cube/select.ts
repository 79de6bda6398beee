import { fail } from '../diagnostics/problem.js';
import { type AgeInterval, agesAmong, isAgeDimension, parseAge } from './ages.js';
import { type Cube } from './cube.js';
import { type Dimension, partLabels, partsOf, partsOnly, positionOf, sortLabels, TOTAL, yearOf } from './dimension.js';
import { addsOver, kindAlong } from './kind.js';
import { memberPositions, parseYearSpan, storedPosition, sumsIn } from './members.js';
import { type LabelRange, labelsInRange, steps } from './range.js';
import { sumPositions } from './sum-positions.js';
import { changeDimension, conform, squeeze } from './reshape.js';
import {
  meaningOfPick,
  warnOfSkippedYears,
  warnOfStepPastHorizon,
  warnOfSumOverYears,
  warnOfWholeRunPastHorizon,
} from './meaning/picks.js';
import { warnOfYearsTwice } from './meaning/lengths.js';

/** A stored label, a sum such as `total` or `20-64`, or a range. */
export type Selection = string | LabelRange;

/** One label or sum of a dimension, which is dropped. */
export function pick(cube: Cube, name: string, label: string): Cube {
  const { sums, source, positions } = sumsOf(cube, name, [label]);
  const meaning = meaningOfPick(source, name, sums.labels(name)[0], positions[0]);
  return squeeze(sums, name).with({ meaning, timeless: cube.timeless });
}

/** Some labels, sums and ranges of a dimension, which stays. A stored label wins over a sum. */
export function keep(cube: Cube, name: string, selections: readonly Selection[]): Cube {
  const { sums, positions } = sumsOf(cube, name, selections);
  const kept = sums.dimension(name);
  const listed = partsOf(kept).length < kept.labels.length ? changeDimension(sums, name, { listsSums: true }) : sums;
  return cube.has(name) ? markCut(listed, cube.dimension(name), positions.flat()) : listed;
}

/** Notes on a cube what it lacks of the `whole` dimension, of which it used only some positions. */
export function markCut(cube: Cube, whole: Dimension, used: readonly number[]): Cube {
  const { name, labels } = whole;
  const kept = new Set(used.map((position) => labels[position]));
  if (!addsOver('count', whole) || kept.has(TOTAL)) return cube;
  const bands = isAgeDimension(name) ? agesAmong([...kept]) : [];
  const isInBand = (age?: AgeInterval): boolean =>
    bands.some(({ start, end }) => age && start <= age.start && age.end <= end);
  const lost = partLabels(whole).filter(
    (label) => !kept.has(label) && !(bands.length > 0 && isInBand(parseAge(label))),
  );
  if (lost.length === 0) return cube;
  const oldest = Math.max(...bands.map(({ end }) => end));
  const lacksOldest = isAgeDimension(name) && lost.some((label) => (parseAge(label)?.end ?? 0) > oldest);
  return changeDimension(cube, name, { isCut: true, ...(lacksOldest && { lacksOldest }) });
}

function sumsOf(
  source: Cube,
  name: string,
  selections: readonly Selection[],
): { sums: Cube; source: Cube; positions: (readonly number[])[] } {
  const cube = name === 'year' && source.timeless ? overYears(source, selections) : source;
  const dimension = cube.dimension(name);
  const asked = selections.flatMap((each) =>
    typeof each === 'string' ? [each === dimension.totalAs ? TOTAL : each] : labelsInRange(dimension, cube.kind, each),
  );
  const members = new Map<string, readonly number[]>();
  for (const label of asked) {
    const stored = storedPosition(dimension, cube.kind, label);
    if (stored === undefined) members.set(label, memberPositions(dimension, kindAlong(cube, name), label));
    else members.set(dimension.labels[stored], [stored]);
  }
  const positions = [...members.values()];
  if (name === 'year' && positions.some(({ length }) => length > 1)) warnOfSumOverYears(cube);
  if (name === 'year' && asked.includes(TOTAL) && positionOf(dimension, TOTAL) === undefined) {
    warnOfStepPastHorizon(dimension);
    warnOfSkippedYears(cube);
  }
  if (name === 'year') warnOfWholeRunPastHorizon(dimension, selections);
  const sums = sumByAnyGroups(cube, { ...dimension, labels: [...members.keys()] }, positions);
  return { sums, source: cube, positions };
}

/** Where a series has a wide age group and not its parts, as 85+ in the years before 85-89 and 90+, that group is added. */
function sumByAnyGroups(cube: Cube, result: Dimension, members: readonly (readonly number[])[]): Cube {
  const sums = sumPositions(cube, result, members);
  if (!isAgeDimension(result.name) || members.every(({ length }) => length === 1)) return sums;
  for (const band of sumsIn(cube.dimension(result.name), cube.kind)) {
    if (!sums.values.includes(NaN)) break;
    const wider = members.map((positions) =>
      band.members.every((part) => positions.includes(part))
        ? [...positions.filter((position) => !band.members.includes(position)), band.position]
        : positions,
    );
    const { values } = sumPositions(cube, result, wider);
    sums.values.forEach((sum, cell) => Number.isNaN(sum) && (sums.values[cell] = values[cell]));
  }
  return sums;
}

/** Every part of a dimension but these. Stored totals go too, since they would still hold what was left out. */
export function exclude(cube: Cube, name: string, selections: readonly Selection[]): Cube {
  const dimension = cube.dimension(name);
  const parts = partsOnly(dimension);
  const unwanted = new Set(
    selections.flatMap((each) => {
      if (typeof each !== 'string') return labelsInRange(dimension, cube.kind, each);
      if (each === dimension.totalAs) return [];
      const stored = storedPosition(parts, cube.kind, each);
      if (stored === undefined && each === TOTAL) return [];
      return (stored === undefined ? memberPositions(parts, cube.kind, each) : [stored]).map((at) => parts.labels[at]);
    }),
  );
  const labels = parts.labels.filter((label) => !unwanted.has(label));
  if (labels.length === 0) fail(`no ${name} is left`, { hint: 'leave out fewer' });
  const positions = labels.flatMap((label) => positionOf(dimension, label) ?? []);
  return markCut(
    sumPositions(
      cube,
      { ...dimension, labels },
      positions.map((position) => [position]),
    ),
    dimension,
    positions,
  );
}

/** Spells out, for the years asked, a cube that holds for every year. */
function overYears(cube: Cube, selections: readonly Selection[]): Cube {
  const year = (text: string | undefined): number =>
    yearOf(text ?? '') ??
    fail('these figures have no years of their own, so the years must be named', {
      hint: 'write [year=2030] or [year=2030..2040]',
    });
  const years = selections.flatMap((each) => {
    if (typeof each === 'string') return parseYearSpan(each) ?? [String(year(each))];
    return steps(year(each.from), year(each.to), each.by ?? 1).map(String);
  });
  for (const each of selections) if (typeof each === 'string') warnOfYearsTwice(cube, parseYearSpan(each)?.length ?? 1);
  return conform(cube, [{ name: 'year', labels: sortLabels('year', [...new Set(years)]) }, ...cube.dimensions]);
}
