import type { Cube } from '../../cube/cube.js';
import { partLabels } from '../../cube/dimension.js';
import { parseYearSpan } from '../../cube/members.js';
import { changeDimension, withoutTotals } from '../../cube/reshape.js';
import { keep, pick } from '../../cube/select.js';
import { combine } from '../../cube/arithmetic.js';
import { merge } from '../../cube/merge.js';
import { periodsAmong } from '../../cube/periods.js';

/**
 * The people under some events, as person-years. People do not add over years, but the years that they live do, so the
 * rate of 2020-2024 is five years of deaths over five years of people.
 */
export function inPooledYears(people: Cube, events: Cube): Cube {
  if (events.kind !== 'flow' || people.kind !== 'count' || !people.has('year')) return people;
  const years = partLabels(people.dimension('year'));
  if (!years.every((label) => /^\d{4}$/.test(label))) return people;
  const lived = withoutTotals(people, ['year']).with({ kind: 'flow', meaning: { picked: people.meaning.picked } });
  const wanted = events.has('year') ? events.labels('year') : [events.meaning.picked?.year ?? ''];
  const periods = new Map(periodsAmong(wanted).map((period) => [period.label, period]));
  const livedIn = (label: string): Cube | undefined => {
    const span = parseYearSpan(label) ?? [];
    if (span.length > 1 && span.every((year) => years.includes(year))) return keep(lived, 'year', [label]);
    const { first = 0, length = 1 } = periods.get(label) ?? {};
    const ends = [String(first), String(first + length)];
    if (length === 1 || !ends.every((year) => years.includes(year))) return undefined;
    // With five-year steps, people are known only at the two ends of a period.
    const [start, end] = ends.map((year) => changeDimension(keep(lived, 'year', [year]), 'year', { labels: [label] }));
    return combine(start, end, 'flow', (before, after) => (length * (before + after)) / 2);
  };
  const pools = wanted.flatMap((label) => livedIn(label) ?? []);
  if (!events.has('year')) return pools.length > 0 ? pick(pools[0], 'year', 'first') : people;
  if (pools.length === 0) return wanted.every((label) => /^\d{4}$/.test(label)) ? lived : people;
  const single = wanted.filter((label) => years.includes(label));
  return merge(single.length > 0 ? [keep(lived, 'year', single), ...pools] : pools);
}
