import { PARTS_OF_YEAR } from '../../cube/periods.js';
import { type Row, textAt, textsIn } from '../grid/grid.js';
import { listOf, type ReadSettings } from '../reading.js';
import { readPartOfYear, yearSplitOf } from '../spelling/parts-of-year.js';
import { nameOf } from '../spelling/words.js';
import { readYear } from '../spelling/years.js';
import type { Column } from './columns.js';
import type { Table } from './header.js';
import type { ValueColumn } from './value-headings.js';

/** Whether the model itself says what to do with several dates in a year: add them, keep one, or pick by date. */
function handlesDates({ repeated = 'error', kind, where = {}, except = {}, labels, names }: ReadSettings): boolean {
  const textsOf = (filters: typeof where): string[] => Object.values(filters).flatMap((wanted) => listOf(wanted));
  return (
    names === 'earlier' ||
    (repeated !== 'error' && !(repeated === 'sum' && kind === 'count')) ||
    textsOf(where).some(readPartOfYear) ||
    textsOf(except).some((text) => readPartOfYear(text) && readYear(text)) ||
    Object.keys(labels?.year ?? {}).some((text) => readPartOfYear(text))
  );
}

/** Parts a column of times such as `2024Q2` into the year and the quarter, month or the like. */
export function withPartsOfYear(table: Table, columns: readonly Column[], settings: ReadSettings): readonly Column[] {
  const dimensions = columns.map(({ role }) => (role?.as === 'key' ? role.dimension : ''));
  const said = Object.keys({ ...settings.where, ...settings.except, ...settings.labels }).map(nameOf);
  const textOf = ({ role, index }: Column, row: Row): string | undefined =>
    role?.as === 'key' && role.text ? role.text(row) : textAt(row, index);
  const isTime = (column: Column): boolean => {
    const texts = [...new Set(table.body.map((row) => textOf(column, row) ?? ''))].filter((text) => /\d/.test(text));
    const parts = texts.filter((text) => readPartOfYear(text)).length;
    return parts > (dimensions.includes('year') ? 0 : texts.length / 2);
  };
  const column = columns.find((each, at) =>
    dimensions.includes('year')
      ? dimensions[at] === 'year' && isTime(each)
      : TIME_HEADING.test(dimensions[at]) &&
        !said.includes(dimensions[at]) &&
        !Object.values(settings.columns ?? {}).includes(dimensions[at]) &&
        isTime(each),
  );
  if (!column || handlesDates(settings)) return columns;
  const split = yearSplitOf(textsIn(table.grid, table.headerLine, (row) => textOf(column, row)));
  if (!split || columns.some((other, at) => other !== column && dimensions[at] === split.dimension)) return columns;
  const key = (dimension: string, labelOf: (text: string) => string): Column => ({
    ...column,
    splitsOff: split.dimension,
    role: { as: 'key', dimension, text: (row) => labelOf(textOf(column, row) ?? '') },
  });
  return columns.flatMap((each) =>
    each === column ? [key('year', split.year), key(split.dimension, split.part)] : [each],
  );
}

const TIME_HEADING =
  /^label$|^column_\d+$|period|quarter|month|week|trimest|k[vw]arta|quartal|maaned|manad|monat|^mois|^mes$|datum|fecha/;

/** The same for times that head the columns. */
export function withPartsOfYearAcross(
  columns: ValueColumn[],
  taken: readonly string[],
  settings: ReadSettings,
): ValueColumn[] {
  const split = handlesDates(settings) ? undefined : yearSplitOf(columns.flatMap(({ labels }) => labels.year ?? []));
  if (!split || taken.includes(split.dimension)) return columns;
  return columns.map(({ labels, ...column }) => ({
    ...column,
    splitsOff: split.dimension,
    labels:
      'year' in labels
        ? { ...labels, year: split.year(labels.year), [split.dimension]: split.part(labels.year) }
        : labels,
  }));
}

export function isPartOfYear(dimension: string): boolean {
  return Object.hasOwn(PARTS_OF_YEAR, dimension);
}
