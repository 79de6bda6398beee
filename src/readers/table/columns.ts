import { isAgeDimension } from '../../cube/ages.js';
import type { Cell } from '../../cube/cube.js';
import { fail } from '../../diagnostics/problem.js';
import { suggest } from '../../diagnostics/suggest.js';
import { type Field, filledFields, placeIn, type Row, textAt } from '../grid/grid.js';
import { listOf, quote, type Reading } from '../reading.js';
import { dimensionHeaded, isAnnotation } from '../spelling/headings.js';
import { usualLabel } from '../spelling/labels.js';
import { isMissingMark, isNumberLike } from '../spelling/numbers.js';
import { nameOf, startsNote } from '../spelling/words.js';
import { readYear } from '../spelling/years.js';
import type { Table } from './header.js';

export type Role =
  | { as: 'ignored' }
  /** `text` takes the label's text from the row, where that is not the field as it stands; undefined skips the row. */
  | { as: 'key'; dimension: string; text?: (row: Row) => string | undefined }
  /** `labels` are those of all its values, if they are known without reading its heading. */
  | { as: 'value'; labels?: Cell };

export interface Column {
  index: number;
  /** Its text in each row of the header. */
  parts: readonly string[];
  heading: string;
  role?: Role;
}

export const IGNORED: Role = { as: 'ignored' };
const ROWS_INSPECTED = 200;

export function columnsOf({ header, body }: Table): Column[] {
  const width = Math.max(0, ...(header.length > 0 ? header : body).map(({ fields }) => fields.length));
  return Array.from({ length: width }, (_, index) => {
    const parts = header.map((row) => textAt(row, index).replace(/\s+/g, ' '));
    return { index, parts, heading: [...new Set(parts)].filter(Boolean).join(' ') };
  });
}

/** The columns that a setting names: by heading as written, then loosely, then by number. */
export function columnsNamed(columns: readonly Column[], name: string): Column[] {
  const tests: ((column: Column) => boolean)[] = [
    ({ heading }) => heading === name,
    ({ heading }) => nameOf(name) !== '' && nameOf(heading) === nameOf(name),
    ({ parts }) => parts.includes(name),
    ({ index }) => String(index + 1) === name,
  ];
  return tests.map((test) => columns.filter(test)).find((found) => found.length > 0) ?? [];
}

export function describeColumn({ heading, index }: Column): string {
  return heading ? `the column ${quote(heading)}` : `column ${index + 1}`;
}

/** Gives each column a role: the one that the model names, or its format's, or else by heading and content. */
export function withRoles(table: Table, known: readonly Column[], reading: Reading): Column[] {
  const columns = known.map((column) => ({ ...column }));
  for (const [name, said] of Object.entries(reading.settings.columns ?? {})) {
    const named = columnsNamed(columns, name);
    if (named.length === 0) {
      fail(`there is no column ${quote(name)}`, {
        place: placeIn(table.grid, table.headerLine),
        hint: suggest(name, columns.map(({ heading }) => heading).filter(Boolean)),
      });
    }
    for (const column of named) column.role = roleSaid(said, column.role);
  }
  const rows = dataRows(table, columns.length);
  const inferred = columns.filter(({ role }) => !role);
  for (const column of inferred) column.role = inferRole(column, columns, rows, table, reading);
  if (!columns.some(({ role }) => role?.as === 'value')) {
    // In `year, retirement_age` or `age, cohort`, the last numbers are the values whatever their heading.
    const last = inferred.findLast(({ index }) =>
      rows.every((row) => !textAt(row, index) || isNumberLike(row.fields[index])),
    );
    if (last?.heading && !/^(year|age|sex)$/.test(dimensionHeaded(last.heading) ?? '')) last.role = { as: 'value' };
  }
  readAsTidy(columns, inferred, rows);
  if (!reading.settings.repeated) findNumberedKey(columns, inferred, rows, reading);
  return columns;
}

/** Beside a column called `value`, other numbers are labels, unless they are plainly more values, as `lower` is. */
function readAsTidy(columns: readonly Column[], inferred: readonly Column[], rows: readonly Row[]): void {
  const value = columns.find(({ heading, role }) => role?.as === 'value' && /^(obs_)?value$/.test(nameOf(heading)));
  if (!value) return;
  const keys = columns.filter(({ role }) => role?.as === 'key');
  const hasMeasure = keys.some(({ role }) => role?.as === 'key' && role.dimension === 'measure');
  const repeats = distinctIn(rows, keys) < rows.length;
  for (const column of inferred) {
    if (column === value || column.role?.as !== 'value') continue;
    const texts = rows.map((row) => textAt(row, column.index));
    const recurs = new Set(texts).size <= rows.length / 2;
    const isKey = column.index < value.index ? recurs || texts.every((text) => /^\d+$/.test(text)) : recurs && repeats;
    if (isKey && !texts.includes('') && /^\D/.test(column.heading))
      column.role = { as: 'key', dimension: nameOf(column.heading) };
    else if (hasMeasure) column.role = IGNORED;
  }
}

function distinctIn(rows: readonly Row[], columns: readonly Column[]): number {
  return new Set(rows.map((row) => columns.map(({ index }) => row.fields[index]).join('\t'))).size;
}

function roleSaid(said: string | Cell, before: Role | undefined): Role {
  if (typeof said !== 'string') return { as: 'value', labels: said };
  if (said === 'ignore') return IGNORED;
  return said === 'value' ? { as: 'value' } : { ...(before?.as === 'key' && before), as: 'key', dimension: said };
}

/** The rows of the sample that are surely data. */
function dataRows({ body }: Table, width: number): Row[] {
  const rows = body.filter((row) => filledFields(row).length >= Math.min(2, width) && !startsNote(textAt(row, 0)));
  const numbered = rows.filter(({ fields }) =>
    fields.some((field, at) => (at > 0 || width === 1) && isNumberLike(field)),
  );
  return numbered.length > 0 ? numbered : rows;
}

function inferRole(
  column: Column,
  columns: readonly Column[],
  rows: readonly Row[],
  table: Table,
  reading: Reading,
): Role {
  const { index, heading, parts } = column;
  const { settings } = reading;
  const stride = Math.ceil(rows.length / ROWS_INSPECTED);
  const all = rows.map(({ fields }) => fields[index] ?? '');
  const filled = all.filter((field) => field !== '');
  const fields = filled.filter((_, at) => at % stride === 0 || filled.length < ROWS_INSPECTED);
  const isTaken = (dimension: string): boolean =>
    columns.some(({ role }) => role?.as === 'key' && role.dimension === dimension);
  const spells = (dimension: string): boolean =>
    [...new Set(fields)].every((field) => usualLabel(dimension, String(field)) !== undefined);
  const key = (dimension: string): Role => ({
    as: 'key',
    dimension: isTaken(dimension) ? `${nameOf(heading)}_${index + 1}` : dimension,
  });
  const isAfterValues = columns.some((other) => other.index < index && other.role?.as === 'value');

  if (listOf(settings.value).includes(heading)) return { as: 'value' };
  if (filled.length === 0 && (heading === '' || isAnnotation(heading))) return IGNORED;
  const isMissing = (field: Field): boolean =>
    typeof field === 'string' && (isMissingMark(field) || Object.hasOwn(settings.cells ?? {}, field));
  const numbers = fields.filter(isNumberLike).length;
  const isNumeric = numbers >= fields.filter((field) => !isMissing(field)).length / 2;
  const isSparse = isAfterValues && filled.length < all.length;
  if (isAnnotation(heading) || (isSparse && !isNumeric && !/^(year|age|sex)$/.test(dimensionHeaded(heading) ?? ''))) {
    reading.remarks.add(`${describeColumn(column)} holds notes, and is left out`);
    return IGNORED;
  }
  const headed = parts
    .toReversed()
    .flatMap((part) => (part ? (dimensionHeaded(part.split(/ ?[\\/] ?/)[0]) ?? []) : []))[0];
  // Under `Age` or `Year` written over the values, the lowest heading is a label.
  const isSpanned =
    parts.length > 1 && parts.at(-1) !== '' && !dimensionHeaded(parts.at(-1) ?? '') && index > 0 && isNumeric;
  // `years` and `time` can also head a length of life.
  const isLength =
    headed === 'year' && /^(years|time)\b/i.test(heading) && !fields.some((each) => readYear(String(each)));
  if (headed && !isSpanned && !isLength && filled.length > 0) return key(headed);
  const name = nameOf(heading);
  if (isAgeDimension(name) && !/^(mean|median|average|modal)_/.test(name) && spells(name)) return key(name);
  const areYears = fields.length > 1 && fields.every((field) => readYear(String(field)) !== undefined);
  if (heading === '' && !isAfterValues && (table.header.length > 0 || !isNumeric)) {
    const isRowNumber =
      all.every((field, at) => Number(field) === at + 1) && columns.some((each) => dimensionHeaded(each.heading));
    if (isRowNumber) return IGNORED;
    return key(
      (areYears ? 'year' : undefined) ?? ['sex', 'age'].find((each) => !isTaken(each) && spells(each)) ?? 'label',
    );
  }
  if (isNumeric) return { as: 'value' };
  return key(name === '' || /^\d/.test(name) ? `column_${index + 1}` : name);
}

/**
 * Where rows repeat, a column of numbers that recur is a dimension if it tells them apart, as `survival` does in
 * `year, survival, value`. So is one that stands before years written across the columns.
 */
function findNumberedKey(columns: Column[], inferred: readonly Column[], rows: readonly Row[], reading: Reading): void {
  const values = columns.filter(({ role }) => role?.as === 'value');
  const candidates = values
    .slice(0, -1)
    .filter((column) => inferred.includes(column) && /^\D/.test(column.heading) && !usualLabel('sex', column.heading));
  if (candidates.length === 0) return;
  const promote = (column: Column): void => {
    column.role = { as: 'key', dimension: nameOf(column.heading) };
    reading.remarks.add(`${describeColumn(column)} is read as labels`);
  };
  const firstYear = values.findIndex(({ heading }) => /^\d{4}/.test(heading) && readYear(heading));
  const keys = columns.filter(({ role }) => role?.as === 'key');
  const distinct = (some: readonly Column[]): number => distinctIn(rows, some);
  const isCode = ({ index }: Column): boolean => rows.every((row) => /^\d+$/.test(textAt(row, index)));
  if (firstYear === 1 && candidates[0] === values[0] && isCode(values[0]) && values[0].index === 0)
    return promote(values[0]);
  if (distinct(keys) > rows.length / 2) return;
  const found = candidates.find(
    (column) =>
      !listOf(reading.settings.value).includes(column.heading) &&
      distinct([column]) <= rows.length / 2 &&
      distinct([...keys, column]) === rows.length,
  );
  if (found) promote(found);
}
