import { ageLabel, isAgeDimension, parseAge } from '../../cube/ages.js';
import type { Cube } from '../../cube/cube.js';
import type { Dimension } from '../../cube/dimension.js';
import { fail } from '../../diagnostics/problem.js';
import { abridge } from '../../diagnostics/suggest.js';
import type { Reading, ReadSettings } from '../reading.js';

/** Groups that stop short of this age, as those of fertility do, are taken to end in a closed one. */
const OLD_AGE = 60;

/** Applies `ages` and `last_age`, for files that write 0, 1, 5 for 0, 1-4, 5-9, or 100 for 100+. */
export function withAgeGroups(cube: Cube, settings: ReadSettings, reading: Reading): Cube {
  const relabel = (dimension: Dimension): Dimension => {
    if (!isAgeDimension(dimension.name)) return dimension;
    if (settings.ages === undefined && (settings.kind ?? 'number') !== 'number' && looksLikeStarts(dimension)) {
      reading.warn({
        message: `the ages ${abridge(dimension.labels, 7)} are read as single years of age, but may be the starts of groups`,
        hint: 'write ages: starts for groups, or ages: single',
      });
    }
    return { ...dimension, labels: groupLabels(dimension.labels, settings) };
  };
  return cube.with({ dimensions: cube.dimensions.map(relabel) });
}

export function looksLikeStarts({ labels }: Dimension): boolean {
  const ages = labels.flatMap((label) => parseAge(label) ?? []);
  const isSingle = ages.every(({ start, end }) => end === start + 1 || end === Infinity);
  return isSingle && ages.length > 3 && ages.slice(3).every(({ start }, index) => start === ages[index + 2].start + 5);
}

function groupLabels(labels: readonly string[], { ages, last_age }: ReadSettings): readonly string[] {
  if (ages !== 'starts' && !last_age) return labels;
  const intervals = labels.map(parseAge);
  const starts = intervals.flatMap((age) => age?.start ?? []);
  const last = Math.max(...starts);
  const grouped = intervals.map((age, position) => {
    if (!age) return labels[position];
    const { start } = age;
    const isStart = ages === 'starts' && age.end === start + 1;
    if (start < last)
      return isStart ? ageLabel({ start, end: starts.find((other) => other > start) as number }) : labels[position];
    if (last_age === 'open' || (isStart && !last_age && last >= OLD_AGE)) return `${start}+`;
    if (!isStart && age.end !== Infinity) return labels[position];
    if (!isStart && !last_age) return labels[position];
    return ageLabel({ start, end: start + (start - (starts.findLast((other) => other < start) ?? start - 1)) });
  });
  const twice = grouped.find((label, position) => grouped.indexOf(label) !== position);
  if (twice) fail(`two ages would both become ${twice}`, { hint: 'remove ages or last_age, and use labels' });
  return grouped;
}
