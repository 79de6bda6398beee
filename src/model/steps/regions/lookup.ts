import type { Cube } from '../../../cube/cube.js';
import { type Dimension, partsOnly, TOTAL } from '../../../cube/dimension.js';
import { fail, ProblemList } from '../../../diagnostics/problem.js';
import { abridge, suggest } from '../../../diagnostics/suggest.js';
import { readLabelTable } from '../../../readers/label-table.js';
import type { DataFile } from '../../../readers/reading.js';
import type { StepContext } from '../../step-kit/step.js';
import { areAlike, bestKey, groupColumn, isCode } from './lookup-columns.js';

export interface Lookup {
  /** The dimension whose labels the table lists, and the position among `groups` of each: -1 for none. */
  over: Dimension;
  groupOf: number[];
  /** It is named after its column. */
  groups: Dimension;
}

/** `unused` are the keys of the rows that name nothing in the data. */
function refuseLacking({ name, codes = {} }: Dimension, lacking: string[], group: string, unused: string[]): never {
  const coded = lacking.map((label) =>
    Object.hasOwn(codes, label) && !label.includes(codes[label]) ? `${label} (${codes[label]})` : label,
  );
  const hasNamesake = unused.some((key) => lacking[0].startsWith(`${key} (`));
  fail(`the lookup table has no row for the ${name} ${abridge(coded, 8)}, whose people would be in no ${group}`, {
    hint: hasNamesake
      ? 'several have that name, so give the table a column of codes'
      : unused.length > 0
        ? `add or respell a row: ${suggest(lacking[0], unused)}`
        : 'add a row for each',
  });
}

/**
 * Puts each label of one of the `dimensions` in exactly one group, by a table. The groups are those of the column
 * `into`, or of the column that is most `like` a dimension.
 */
export function groupsByLookup(
  file: DataFile,
  dimensions: readonly Dimension[],
  { into, like, partial }: { into?: string; like?: Dimension; partial?: boolean },
  context: StepContext,
): Lookup {
  const { columns, placeOf } = readLabelTable(file);
  const names = columns.map(({ name }) => name);
  const chosen = like
    ? bestKey([like], columns)?.key
    : columns.find(({ name, heading }) => into === name || into === heading);
  if (into && !chosen) fail(`the lookup table has no column "${into}"`, { hint: suggest(into, names) });
  if (like && !chosen) fail(`no column of the lookup table has the ${like.name} ${abridge(like.labels, 4)}`);
  const { over, key, rows } =
    bestKey(
      dimensions,
      columns.filter((column) => column !== chosen),
    ) ??
    fail(
      `no column of the lookup table names any ${dimensions.map(({ name }) => name).join(' or ') || 'area'} of the data`,
      {
        hint: `its columns are ${names.join(', ')}, and the data have ${abridge(dimensions[0]?.labels ?? [], 4)}`,
      },
    );
  const column = chosen ?? groupColumn(columns, key, over, rows);

  const problems = new ProblemList();
  const rowOf = new Map<number, number>();
  rows.forEach((at, row) => {
    const [group, earlier] = [column.values[row], rowOf.get(at)];
    if (at < 0) return;
    rowOf.set(at, earlier ?? row);
    problems.attempt(() => {
      if (group === '') fail(`${over.labels[at]} has no ${column.name}`, { place: placeOf(row) });
      if (earlier !== undefined && column.values[earlier] !== group)
        fail(
          `${over.labels[at]} is in ${group} here, and in ${column.values[earlier]} on line ${placeOf(earlier).line}`,
          {
            place: placeOf(row),
            hint: 'keep one row; if these are two places with one name, give the data and the table their codes',
          },
        );
    });
  });
  const strangers = [...rows.keys()].filter((row) => rows[row] < 0);
  const lacking = over.labels.filter((_, at) => !rowOf.has(at));
  if (lacking.length > 0 && !partial)
    problems.attempt(() =>
      refuseLacking(
        over,
        lacking,
        column.name,
        strangers.map((row) => key.values[row]),
      ),
    );
  const total = [...rowOf.values()].find((row) => column.values[row] === TOTAL);
  if (total !== undefined && new Set(column.values).size > 1)
    problems.attempt(() =>
      fail(`"total" is the sum of all, so it cannot be one ${column.name} among others`, {
        place: placeOf(total),
        hint: 'give the group another name',
      }),
    );
  problems.throwIfAny();

  const used = [...rowOf.values()];
  const labels = [...new Set(used.map((row) => column.values[row]))];
  const spellings = new Map<string, string>();
  for (const row of used) {
    const group = column.values[row];
    const spelling = group.toLowerCase().replace(/[ .]/g, '');
    const first = spellings.get(spelling) ?? group;
    if (first !== group)
      fail(`the ${column.name} "${group}" is also spelt "${first}"`, { place: placeOf(row), hint: 'spell it one way' });
    spellings.set(spelling, group);
  }
  const absent = strangers.filter((row) => labels.includes(column.values[row]));
  if (absent.length > 0 && !partial)
    context.warn(
      `the data lack ${abridge(
        absent.map((row) => `${key.values[row]} of ${column.values[row]}`),
        6,
      )}, which the lookup table lists`,
      'those groups are incomplete; if that is meant, take the rows out of the table, or write partial: true on regroup',
    );
  const coded = columns.find(
    (other) => other !== column && other !== key && other.values.every(isCode) && areAlike(other, column),
  );
  const codes = coded && Object.fromEntries(used.map((row) => [column.values[row], coded.values[row]]));
  const positions = new Map(labels.map((label, at) => [label, at]));
  return {
    over,
    groupOf: over.labels.map((_, at) => positions.get(column.values[rowOf.get(at) ?? -1]) ?? -1),
    groups: { name: column.name, labels, ...(codes && { codes }) },
  };
}

/** The `lookup` of the step `regroup`, as the members of each group. Unless another is named, it finds the dimension. */
export function listedGroups(
  file: DataFile,
  data: Cube,
  options: { over: string; into?: string; partial?: boolean },
  context: StepContext,
): { over: string; groups: Map<string, string[]>; codes?: Dimension['codes'] } {
  const areas = data.dimensions.filter(({ name }) => !['year', 'sex', 'age'].includes(name));
  const tried = options.over !== 'age' ? [data.dimension(options.over)] : areas.length > 0 ? areas : data.dimensions;
  const { over, groupOf, groups } = groupsByLookup(file, tried.map(partsOnly), options, context);
  const members = new Map(groups.labels.map((label) => [label, [] as string[]]));
  groupOf.forEach((group, at) => members.get(groups.labels[group])?.push(over.labels[at]));
  return { over: over.name, groups: members, codes: groups.codes };
}
