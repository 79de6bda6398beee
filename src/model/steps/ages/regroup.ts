import * as z from 'zod';
import { ageLabel, agesAmong, consecutiveAges, isAgeDimension, parseAge } from '../../../cube/ages.js';
import { combine, operate } from '../../../cube/arithmetic.js';
import { Cube } from '../../../cube/cube.js';
import { type Dimension, partLabels } from '../../../cube/dimension.js';
import { addsOver, isAdditive } from '../../../cube/kind.js';
import { memberPositions, storedPosition } from '../../../cube/members.js';
import { sumPositions } from '../../../cube/sum-positions.js';
import { withoutTotals } from '../../../cube/reshape.js';
import { keep, markCut } from '../../../cube/select.js';
import { checkWeightsVary, weigh } from '../../../cube/weights.js';
import { groupsOf, widthOf } from '../../../demography/ages/age-grid.js';
import { fail, ProblemList } from '../../../diagnostics/problem.js';
import { cubeOption, fileOption, labelOption } from '../../step-kit/step-options.js';
import { builtInStep } from '../../step-kit/step.js';
import { listedGroups } from '../regions/lookup.js';
import { isChanceOfDying, probabilityOption } from './probability.js';
import { warnOfSumOverYears } from '../../../cube/meaning/picks.js';
import { coverageOf, warnOfLeftOut, warnOfOverlap } from './coverage.js';

/** Groups of one width over the ages of a dimension. */
function evenGroups(dimension: Dimension, width: number, openAge: number | undefined): string[] {
  const ages = consecutiveAges(partLabels(dimension));
  const [first, oldest] = [ages[0].start, ages[ages.length - 1]];
  const open = openAge ?? (oldest.end === Infinity ? oldest.start - ((oldest.start - first) % width) : undefined);
  const end = open ?? oldest.end;
  if (end < first) fail(`open_age is ${end}, but the ages start at ${first}`);
  const closed = groupsOf({ first, width, count: Math.ceil((end - first) / width) + 1 })
    .slice(0, -1)
    .map((group) => ageLabel({ start: group.start, end: Math.min(group.end, end) }));
  return open === undefined ? closed : [...closed, `${open}+`];
}

/** The positions that make up each group. All groups that do not nest are named in one error. */
function membersOf(dimension: Dimension, groups: readonly (readonly string[])[]): number[][] {
  const problems = new ProblemList();
  const positionsOf = (label: string): readonly number[] => {
    const stored = storedPosition(dimension, 'flow', label);
    return stored === undefined
      ? memberPositions({ ...dimension, alternatives: false, role: undefined }, 'flow', label)
      : [stored];
  };
  const members = groups.map((labels) => [
    ...new Set(labels.flatMap((label) => problems.attempt(() => positionsOf(label)) ?? [])),
  ]);
  problems.throwIfAny();
  return members;
}

/** A life table takes the open group's probability to be for as long as the group before it, and so must the result. */
function joinChances(chances: Cube, grouped: Dimension, members: readonly number[][]): Cube {
  const { name } = grouped;
  const yearsIn = (labels: readonly string[]): number[] => {
    const parts = agesAmong(partLabels({ name, labels }));
    return labels.map(parseAge).map((age) => {
      const closed = age?.end === Infinity ? parts.find(({ end }) => end === age.start) : age;
      return closed ? widthOf(closed) : 1;
    });
  };
  const [before, after] = [yearsIn(chances.labels(name)), yearsIn(grouped.labels)];
  const stretch = members.map((positions, group) =>
    parseAge(grouped.labels[group])?.end === Infinity
      ? after[group] / positions.reduce((sum, at) => sum + before[at], 0)
      : 1,
  );
  const logSurvival = sumPositions(
    chances.map((q) => Math.log1p(-q)),
    grouped,
    members,
  );
  const factors = new Cube([grouped], Float64Array.from(stretch), 'number', true);
  return combine(logSurvival, factors, 'probability', (log, factor) => -Math.expm1(log * factor));
}

export const regroup = builtInStep({
  name: 'regroup',
  summary: 'Joins ages, or the labels of any dimension, into wider groups.',
  method:
    'Counts and flows are added. Other kinds are averaged: Σ value × weight / Σ weight, which is missing for a group with no weight. Chances of dying at successive ages give 1 − Π(1 − q). A group that does not start and end where the given ones do is an error; split those first with `split-ages`.',
  options: {
    data: cubeOption({ keepTotals: true }).describe('The values.'),
    over: z.string().default('age').describe('The dimension to regroup. With `lookup`, it is found from the table.'),
    groups: z
      .union([z.array(labelOption()).min(1), z.record(z.string(), z.array(labelOption()).min(1))])
      .optional()
      .describe('Bands such as `[0-19, 20-64, 65+]`, or the members of each group: `{ north: [a, b], south: [c] }`.'),
    width: z.int().positive().optional().describe('Instead of `groups`: age groups of this width.'),
    open_age: z.int().min(0).max(150).optional().describe('With `width`: where the open group starts.'),
    like: cubeOption().optional().describe('Instead of `groups`: the groups that this has.'),
    lookup: fileOption()
      .optional()
      .describe(
        'Instead of `groups`: a file with a row for each label, such as a county, and its group, such as a region.',
      ),
    into: z.string().optional().describe('With `lookup`: the column of the groups, if it has several.'),
    weights: cubeOption().optional().describe('What rates are averaged with, by the same groups as `data` or finer.'),
    probability: probabilityOption,
    partial: z.boolean().optional().describe('`true` if some labels are meant to be in no group.'),
    overlapping: z.boolean().optional().describe('`true` if some labels are meant to be in several groups.'),
  },
  run({ data: given, lookup, into, width, open_age: openAge, like, weights, probability, ...meant }, context): Cube {
    if ([meant.groups, width, like, lookup].filter((option) => option !== undefined).length !== 1)
      fail('regroup needs exactly one of groups, width, like and lookup', {
        hint: 'write one, as in groups: [0-19, 20-64, 65+] or width: 5',
      });
    if (into && !lookup) fail('into goes with lookup', { hint: 'add lookup: FILE, or remove into' });
    const listed = lookup && context.about('lookup', () => listedGroups(lookup, given, { ...meant, into }, context));
    const { over, groups } = listed ?? meant;
    if (openAge !== undefined && width === undefined) fail('open_age goes with width', { hint: 'add width: 1' });
    const data = weights || probability ? withoutTotals(given, [over]) : given;
    const dimension = data.dimension(over);
    if (width !== undefined && !isAgeDimension(over))
      fail(`width is for ages, not for ${over}`, {
        hint: 'name the groups, as in groups: { north: [a, b], south: [c] }',
      });
    const wanted = groups ?? like?.labels(over) ?? evenGroups(dimension, width ?? 1, openAge);
    const named: [string, readonly string[]][] = Array.isArray(wanted)
      ? [...new Set<string>(wanted)].map((label) => [label, [label]])
      : wanted instanceof Map
        ? [...wanted]
        : Object.entries(wanted);
    const members = context.about(groups ? 'groups' : like ? 'like' : 'width', () =>
      membersOf(
        dimension,
        named.map(([, labels]) => labels),
      ),
    );
    // Bands of ages and a total are known not to be parts; any other groups that share a member must never be added.
    const labels = named.map(([label]) => label);
    const { used, leftOut, inSeveral } = coverageOf(dimension, labels, members);
    const overlap = inSeveral.length > 0 && !(isAgeDimension(over) && Array.isArray(wanted));
    if (addsOver(data.kind, dimension, true) && !meant.partial) warnOfLeftOut(over, leftOut, context);
    if (overlap && !meant.overlapping) warnOfOverlap(over, inSeveral, context);
    if (over === 'year') warnOfSumOverYears(data);
    const grouped = { ...dimension, labels, codes: listed?.codes, ...(overlap && { alternatives: true }) };
    const add = (cube: Cube): Cube => markCut(sumPositions(cube, grouped, members), dimension, used);

    const widens = isAgeDimension(over) && members.some(({ length }) => length > 1);
    if (isChanceOfDying(data, probability, widens) && isAgeDimension(over)) {
      if (weights)
        fail('chances of dying follow one another over ages, so they take no weights', { hint: 'remove weights' });
      return joinChances(data, grouped, members);
    }
    if (data.meaning.sharesOver?.includes(over)) {
      if (!weights) return add(data);
      context.warn(`these are shares over ${over}, which add up, and weights make them an average`, 'remove weights');
    }
    if (addsOver(data.kind, dimension, true)) {
      if (weights) fail(`a ${data.kind} is added, so it takes no weights`, { hint: 'remove weights' });
      return add(data);
    }
    if (!weights)
      fail(`a ${data.kind} cannot be added up over ${over}`, {
        hint: 'give the people to average with, as in weights: population',
      });
    return context.about('weights', () => {
      if (weights.values.some((weight) => weight < 0))
        fail('a weight is negative', { hint: 'give people or person-years, as in weights: population' });
      checkWeightsVary(weights, [over]);
      const matched = weights.names
        .filter((name) => name === over || (isAgeDimension(name) && data.has(name) && isAdditive(weights.kind)))
        .reduce((cube, name) => keep(cube, name, data.labels(name)), weights);
      const inOrder = (cube: Cube): Cube => keep(cube, over, dimension.labels);
      const { weighted, spread } = weigh(data, matched);
      return operate('/', add(inOrder(weighted)), add(inOrder(spread))).with({ kind: data.kind });
    });
  },
});
