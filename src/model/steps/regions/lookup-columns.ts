import type { Dimension } from '../../../cube/dimension.js';
import { bareCode } from '../../../cube/meaning/codes.js';
import { fail } from '../../../diagnostics/problem.js';
import type { LabelColumn } from '../../../readers/label-table.js';

export const isCode = (text: string): boolean => /^\d+$/.test(text);

/** The position on the dimension that each row of a column names, by label or by code; or -1. */
function positionsOf({ labels, codes = {} }: Dimension, { values }: LabelColumn): number[] {
  const keys = new Map<string, number>();
  labels.forEach((label, at) => Object.hasOwn(codes, label) && keys.set(bareCode(codes[label]), at));
  labels.forEach((label, at) => keys.set(bareCode(label), at));
  labels.forEach((label, at) => keys.set(label, at));
  return values.map((value) => keys.get(value) ?? keys.get(bareCode(value)) ?? -1);
}

/** A column that gives most areas their own codes shows that a row with another code is of another place. */
function withoutNamesakes({ labels, codes }: Dimension, rows: number[], columns: readonly LabelColumn[]): number[] {
  if (!codes) return rows;
  const named = new Set(rows.filter((at) => at >= 0)).size;
  for (const { values } of columns) {
    const codeOf = (at: number): string | undefined =>
      at >= 0 && Object.hasOwn(codes, labels[at]) ? codes[labels[at]] : undefined;
    const agrees = (at: number, row: number): boolean => bareCode(codeOf(at) ?? '-') === bareCode(values[row]);
    if (new Set(rows.filter(agrees)).size <= named / 2) continue;
    return rows.map((at, row) => (codeOf(at) === undefined || values[row] === '' || agrees(at, row) ? at : -1));
  }
  return rows;
}

/** The column that names the most labels of one of the dimensions and, of two such, the one with fewer repeats. */
export function bestKey(
  dimensions: readonly Dimension[],
  columns: readonly LabelColumn[],
): { over: Dimension; key: LabelColumn; rows: number[] } | undefined {
  const tried = dimensions.flatMap((over) =>
    columns.map((key) => {
      const rows = withoutNamesakes(over, positionsOf(over, key), columns);
      const found = rows.filter((at) => at >= 0);
      return { over, key, rows, named: new Set(found).size, found: found.length };
    }),
  );
  return tried.filter(({ named }) => named > 0).sort((a, b) => b.named - a.named || a.found - b.found)[0];
}

const distinct = (values: readonly string[]): number => new Set(values).size;

export function areAlike(left: LabelColumn, right: LabelColumn): boolean {
  const pairs = distinct(left.values.map((value, row) => `${value}\n${right.values[row]}`));
  return pairs === distinct(left.values) && pairs === distinct(right.values);
}

/** The only other column, once the names and codes of the areas and the codes of the groups are set aside. */
export function groupColumn(
  columns: readonly LabelColumn[],
  key: LabelColumn,
  over: Dimension,
  rows: readonly number[],
): LabelColumn {
  const others = columns.filter((column) => column !== key);
  // Counties of one name get more in their labels, such as their state.
  const namesAreas = (column: LabelColumn): boolean =>
    areAlike(column, key) || rows.every((at, row) => at < 0 || over.labels[at].startsWith(column.values[row]));
  const wider = others.length > 1 ? others.filter((column) => !namesAreas(column)) : others;
  const named = wider.filter(
    (column) =>
      !(column.values.every(isCode) && wider.some((other) => !other.values.every(isCode) && areAlike(column, other))),
  );
  if (named.length === 1) return named[0];
  return fail(
    `the lookup table has ${others.length > 0 ? 'several columns' : 'no column'} beside ${key.name} that could hold the groups`,
    {
      hint:
        others.length > 0
          ? `choose one of ${others.map(({ name }) => name).join(', ')}, as in into: ${(named[0] ?? others[0]).name}`
          : undefined,
    },
  );
}
