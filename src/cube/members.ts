import { fail, ProblemList } from '../diagnostics/problem.js';
import { abridge, suggest } from '../diagnostics/suggest.js';
import { type AgeInterval, ageLabel, agesAmong, finestCover, isAgeDimension, parseAge } from './ages.js';
import { type Dimension, partLabels, partsOf, positionOf, TOTAL } from './dimension.js';
import { addsOver, isAdditive, type Kind } from './kind.js';
import { checkYearsApart, periodsAmong } from './periods.js';

/** The position that a label names outright, if there is one. */
export function storedPosition(dimension: Dimension, kind: Kind, label: string): number | undefined {
  const exact = positionOf(dimension, label);
  if (exact !== undefined) return exact;
  const coded = dimension.codes && dimension.labels.findIndex((each) => dimension.codes?.[each] === label);
  if (coded !== undefined && coded >= 0) return coded;
  const parts = partsOf(dimension);
  if (label === 'first') return parts[0];
  if (label === 'last') return parts.at(-1);
  // After a change of territory, the year starts from the new territory.
  if (dimension.name === 'year') return positionOf(dimension, `${label}+`);
  if (!isAgeDimension(dimension.name) || isAdditive(kind) || !/^\d+$/.test(label)) return undefined;
  return parts.find((position) => parseAge(dimension.labels[position])?.start === Number(label));
}

/** The positions that add up to a label that is not stored: `total`, a band of ages or a span of years. */
export function memberPositions(dimension: Dimension, kind: Kind, label: string): readonly number[] {
  const { name, labels } = dimension;
  const band = isAgeDimension(name) ? parseAge(label) : undefined;
  const years = name === 'year' ? parseYearSpan(label) : undefined;
  const isSum = label === TOTAL || years !== undefined || (band !== undefined && band.end > band.start + 1);
  if (!isSum) fail(`there is no ${name} "${label}"`, { hint: suggest(label, labels) });
  checkAdds(dimension, kind, label);
  if (band) return tile(dimension, band, label);
  return years ? tileYears(dimension, kind, years, label) : whole(dimension);
}

/** Stored years and periods that make up a span of years exactly. */
function tileYears(dimension: Dimension, kind: Kind, years: readonly string[], span: string): number[] {
  const periods = periodsAmong(dimension.labels);
  const positions: number[] = [];
  for (let index = 0; index < years.length;) {
    const year = years[index];
    const single = storedPosition(dimension, kind, year);
    const period = periods.find(({ first, length }) => first === Number(year) && length > 1);
    const isUnmatched = single === undefined && !period;
    const around =
      isUnmatched && periods.find(({ first, length }) => first < Number(year) && Number(year) < first + length);
    if (around)
      fail(`the years ${span} start inside the period ${around.label}`, {
        hint: `start with ${around.first} or ${around.first + around.length}, or make the years single with the step interpolate`,
      });
    if (single === undefined && period && index + period.length > years.length)
      fail(`the years ${span} end inside the period ${period.label}`, {
        hint: `a span holds both its ends: write [year=${years[0]}-${period.first + period.length - 1}]${index > 0 ? `, or [year=${years[0]}-${period.first - 1}] to stop before that period` : ''}`,
      });
    positions.push(
      single ??
        (period && positionOf(dimension, period.label)) ??
        fail(`the years ${span} cannot be added, since ${year} is missing`, {
          hint: dimension.labels.some((label) => label.includes('/'))
            ? `add a range of the labels, as in sum(x[year=${dimension.labels[0]}..${dimension.labels.at(-1)}] over year)`
            : suggest(year, dimension.labels),
        }),
    );
    index += single === undefined && period ? period.length : 1;
  }
  return positions;
}

/** The years of `2025-2029`, both ends included. */
export function parseYearSpan(label: string): string[] | undefined {
  const [, first, last] = (/^(\d{4})-(\d{4})$/.exec(label) ?? []).map(Number);
  return last >= first ? Array.from({ length: last - first + 1 }, (_, offset) => String(first + offset)) : undefined;
}

function checkAdds(dimension: Dimension, kind: Kind, label: string): void {
  if (addsOver(kind, dimension, true)) return;
  const { name, labels } = dimension;
  const pick = `pick one, as in [${name}=${labels[0]}]`;
  const keep = label === TOTAL ? '' : `, keep a range with [${name}=${label.replace(/[-+]/, '..')}]`;
  const chain =
    kind === 'probability' && isAgeDimension(name)
      ? '; chances of dying are joined by the step regroup, with probability: dying'
      : '';
  const average = isAdditive(kind) ? `mean(x over ${name})` : `mean(x, weights over ${name})`;
  const asEvents =
    kind === 'count' && name === 'year' ? "; changes and person-years add up once written as(x, 'flow')" : '';
  fail(`a ${kind} cannot be added up over ${name}, so [${name}=${label}] has no value`, {
    hint: `${pick}${keep}, or average with ${average}${asEvents}${chain}`,
  });
}

function whole(dimension: Dimension): readonly number[] {
  if (dimension.name === 'year') checkYearsApart(dimension, 'total');
  if (isAgeDimension(dimension.name)) {
    const parts = agesAmong(partLabels(dimension));
    const overlap = (a: AgeInterval, b: AgeInterval): number =>
      Math.max(0, Math.min(a.end, b.end, 1000) - Math.max(a.start, b.start));
    const stray = dimension.labels.find((label) => {
      const band = parseAge(label);
      // An open band beside closed parts that reach past its start is their subtotal.
      if (!band || (band.end === Infinity && parts.some(({ start }) => start === band.start))) return false;
      return parts.reduce((covered, part) => covered + overlap(part, band), 0) < overlap(band, band);
    });
    if (stray)
      fail(`${dimension.name} ${stray} partly overlaps other groups, so they have no total`, {
        hint: `leave it out, as in [${dimension.name}!='${stray}']`,
      });
  }
  return partsOf(dimension);
}

/** Stored intervals that make up a band exactly. An open band runs to the oldest age stored. */
function tile(dimension: Dimension, band: AgeInterval, label: string): number[] {
  const intervals = dimension.labels.map(parseAge);
  const end = Math.min(band.end, Math.max(...intervals.map((age) => age?.end ?? 0)));
  if (band.end === Infinity && end < Infinity && dimension.lacksOldest)
    fail(`${dimension.name} ${label} cannot be made, since the ages from ${end} were left out`, {
      hint: `keep the oldest ages, or close the band, as in ${ageLabel({ start: Math.min(band.start, end - 1), end })}`,
    });
  const positions = finestCover(
    intervals.map((age) => (age && age.start >= band.start && age.end <= end ? age : undefined)),
  );
  const reached = positions.reduce(
    (age, position) => (intervals[position]?.start === age ? intervals[position].end : NaN),
    positions.length > 0 && dimension.labels[positions[0]] === dimension.holdsYounger
      ? (intervals[positions[0]]?.start ?? NaN)
      : band.start,
  );
  if (positions.length === 0 || reached !== (band.end === Infinity ? end : band.end)) {
    fail(`${dimension.name} ${label} cannot be made from the groups ${abridge(partLabels(dimension), 24)}`, {
      hint: 'choose a band that starts and ends where groups do, or split the groups with the step split-ages',
    });
  }
  return positions;
}

/** The labels that are sums of others, with the positions of those. */
export function sumsIn(dimension: Dimension, kind: Kind): { position: number; members: number[] }[] {
  const positions = partsOf(dimension);
  if (positions.length === dimension.labels.length) return [];
  const parts = { name: dimension.name, labels: partLabels(dimension) };
  const isPart = new Set(positions);
  return dimension.labels.flatMap((label, position) => {
    if (isPart.has(position)) return [];
    // A band such as 18-24 cannot be made from five-year groups, and so cannot be checked.
    const members = new ProblemList().attempt(() => memberPositions(parts, kind, label));
    return members ? [{ position, members: members.map((member) => positions[member]) }] : [];
  });
}
