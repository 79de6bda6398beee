import { fail } from '../diagnostics/problem.js';
import { allTimeless, type Cube } from './cube.js';
import { type Dimension, positionOf, roleOf, sameLabels, sortLabels } from './dimension.js';
import { addsOver, hasPartsToAdd } from './kind.js';
import { sumsIn } from './members.js';
import { conform, eachSeries } from './reshape.js';
import { dateOf, warnOfUnlikeYears } from './meaning/dates.js';
import { underDomainNames } from './meaning/domains.js';
import { checkSameSpan, sharedMeaning } from './meaning/sums.js';
import { sameUnit } from './meaning/units.js';
import { warnOfShortFlowInPeriods } from './meaning/lengths.js';

/** One cube from several, on all their labels. The first that has a value for a cell gives it. */
export function merge(given: readonly Cube[]): Cube {
  const isOneShape = given.every(({ names }) => names.every((name) => given[0].has(name)));
  const cubes = isOneShape ? given : given.map(underDomainNames);
  const kinds = [...new Set(cubes.map(({ kind }) => kind).filter((kind) => kind !== 'number'))];
  if (kinds.length > 1)
    fail(`a ${kinds[0]} and a ${kinds[1]} cannot be joined`, {
      hint: `check the kind of each input, or write as(x, '${kinds[0]}') around the other`,
    });
  const united = new Map<string, Dimension>();
  for (const dimension of cubes.flatMap((cube) => cube.dimensions)) {
    const earlier = united.get(dimension.name);
    const labels = sortLabels(dimension.name, [...new Set([...(earlier?.labels ?? []), ...dimension.labels])]);
    const codes = earlier?.codes && { codes: { ...dimension.codes, ...earlier.codes } };
    united.set(dimension.name, {
      ...earlier,
      ...dimension,
      labels,
      ...codes,
      ...(earlier && mendedCuts(earlier, dimension)),
    });
  }
  const kind = kinds[0] ?? 'number';
  const meaning = sharedMeaning(cubes, kind);
  const timed = cubes.filter((cube) => cube.has('year') && cube.meaning.years === 'ending');
  for (const cube of cubes) if (timed.length > 0 && cube.has('year')) warnOfUnlikeYears(timed[0], cube);
  const year = united.get('year');
  if (year && kind === 'count' && meaning.date === '') united.set('year', { ...year, dates: datesOf(cubes) });
  // Measures and scenarios that are set side by side need not be alike.
  if (
    ![...united.values()].some(
      (each) =>
        roleOf(each) === 'alternatives' &&
        cubes.some((cube) => cube.has(each.name) && cube.labels(each.name).length < each.labels.length),
    )
  ) {
    sameUnit(cubes, 'joined');
    for (const cube of cubes.slice(1)) if (cube.kind === cubes[0].kind) checkSameSpan(cubes[0], cube);
  }
  const byYear = cubes.find((cube) => cube.has('year'));
  for (const cube of cubes) if (byYear) warnOfShortFlowInPeriods(cube, byYear);
  const dimensions = [...united.values()];
  for (const cube of cubes) {
    const lacking = dimensions.find((each) => !cube.has(each.name) && hasPartsToAdd(cube.kind, each));
    if (lacking) {
      fail(
        `only some of the parts are by ${lacking.name}, and the others would be counted once for each ${lacking.name}`,
        {
          hint: `total the first, as in [${lacking.name}=total], or for the others write label(x, 'total' over ${lacking.name})`,
        },
      );
    }
  }
  const whole = conform(cubes[0], dimensions);
  const values = whole.values.slice();
  const givers = new Int32Array(values.length);
  cubes.slice(1).forEach((cube, index) => {
    const further = conform(cube, dimensions).values;
    for (let cell = 0; cell < values.length; cell++) {
      if (!Number.isNaN(values[cell])) continue;
      values[cell] = further[cell];
      givers[cell] = index + 1;
    }
  });
  const merged = whole.with({ values, kind, meaning, timeless: allTimeless(cubes) });
  for (const dimension of dimensions) if (addsOver(merged.kind, dimension)) renewSums(merged, dimension, cubes, givers);
  return merged;
}

/** A census among estimates keeps its own day. */
function datesOf(cubes: readonly Cube[]): Record<string, string> {
  const dated = (cube: Cube): [string, string][] =>
    cube.has('year') ? cube.labels('year').map((year) => [year, dateOf(cube, year) ?? '']) : [];
  return Object.fromEntries(cubes.toReversed().flatMap(dated));
}

/** Pieces with different labels may make up the whole again. */
function mendedCuts(a: Dimension, b: Dimension): Partial<Dimension> {
  if (!a.isCut && !b.isCut) return {};
  return { isCut: a.isCut && b.isCut && sameLabels(a.labels, b.labels), lacksOldest: a.lacksOldest && b.lacksOldest };
}

/** Stands for the giver of a sum that was worked out anew. */
const RENEWED = -1;

/**
 * A stored total or band is that of its own cube's parts. It is worked out anew where another cube gave one of them,
 * and where the parts came without it.
 */
function renewSums(merged: Cube, dimension: Dimension, cubes: readonly Cube[], givers: Int32Array): void {
  const { values } = merged;
  const { name, labels } = dimension;
  const having = (positions: readonly number[]): boolean[] =>
    cubes.map(
      (cube) => cube.has(name) && positions.some((at) => positionOf(cube.dimension(name), labels[at]) !== undefined),
    );
  for (const { position, members } of sumsIn(dimension, merged.kind)) {
    const [hasSum, hasParts] = [having([position]), having(members)];
    eachSeries(merged, name, (start, stride) => {
      const cell = start + position * stride;
      const parts = members.map((member) => start + member * stride);
      const given = parts.filter((part) => !Number.isNaN(values[part]));
      const isOutdated = Number.isNaN(values[cell])
        ? given.some((part) => !hasSum[givers[part]])
        : (givers[cell] === RENEWED || hasParts[givers[cell]]) && given.some((part) => givers[part] !== givers[cell]);
      if (!isOutdated) return;
      values[cell] = parts.reduce((sum, part) => sum + values[part], 0);
      givers[cell] = RENEWED;
    });
  }
}
