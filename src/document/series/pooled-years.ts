import type { Cube } from '../../cube/cube.js';
import { partLabels, roleOf } from '../../cube/dimension.js';
import { parseYearSpan } from '../../cube/members.js';
import { withoutTotals } from '../../cube/reshape.js';
import { keep, pick } from '../../cube/select.js';
import { sumPositions } from '../../cube/sum-positions.js';
import { merge } from '../../cube/merge.js';
import { periodsAmong } from '../../cube/periods.js';
import { wasRescaled } from '../../cube/meaning/spans.js';

/**
 * The people under some events, as person-years. People do not add over years, but the years that they live do, so the
 * rate of 2020-2024 is five years of deaths over five years of people.
 */
export function inPooledYears(people: Cube, events: Cube): Cube {
  if (events.kind !== 'flow' || people.kind !== 'count' || !people.has('year')) return people;
  // The people of four quarters are not four years of people.
  if (people.dimensions.some((each) => each.name !== 'year' && roleOf(each) === 'time')) return people;
  const years = partLabels(people.dimension('year'));
  if (!years.every((label) => /^\d{4}$/.test(label))) return people;
  const lived = withoutTotals(people, ['year']).with({ kind: 'flow', meaning: { picked: people.meaning.picked } });
  // The model has averaged the people of two years itself, and labelled them with the first.
  const isMeanAlready = people.meaning.span === 1;
  const wanted = events.has('year') ? events.labels('year') : [events.meaning.picked?.year ?? ''];
  const periods = new Map(periodsAmong(wanted).map((period) => [period.label, period]));
  /** The years whose people stand for a period: all of its own, or with five-year steps those at its two ends. */
  const poolOf = (label: string): Cube[] => {
    const { first = 0, length: steps = 1 } = periods.get(label) ?? {};
    const [own, ends] = [parseYearSpan(label) ?? [], [String(first), String(first + (isMeanAlready ? 0 : steps))]];
    const counted = [own, steps > 1 ? ends : []].find(
      (each) => each.length > 1 && each.every((year) => years.includes(year)),
    );
    if (!counted) return [];
    // Events that were made yearly stand over the people of a mean year.
    const span = events.meaning.span === 1 ? 1 : undefined;
    const whole = counted === own ? own.length : steps;
    const length = span ?? (wasRescaled(people.meaning.scaling, 1, whole) ? 1 : whole);
    const year = lived.dimension('year');
    const sum = sumPositions(lived, { ...year, labels: [label] }, [counted.map((each) => year.labels.indexOf(each))]);
    return [sum.map((people) => people * (length / counted.length)).knowing({ span })];
  };
  const pools = wanted.flatMap(poolOf);
  if (!events.has('year')) return pools.length > 0 ? pick(pools[0], 'year', 'first') : people;
  if (pools.length === 0) return wanted.every((label) => /^\d{4}$/.test(label)) ? lived : people;
  const single = wanted.filter((label) => years.includes(label));
  return merge(single.length > 0 ? [keep(lived, 'year', single).knowing(pools[0].meaning), ...pools] : pools);
}
