import { checkLimit } from '../../diagnostics/limits.js';
import { fail, type Place } from '../../diagnostics/problem.js';
import { type AxisSource, type Line, linesOf } from './axis.js';
import type { Layout } from './layout.js';
import type { TableSettings } from './table-schema.js';

/** The numbers of a table on their rows and columns, not yet printed. */
export interface Grid {
  layout: Layout;
  rows: Line[];
  columns: Line[];
  /** The part that has a cell where they cross, if any has. */
  partAt(row: Line, column: Line): number | undefined;
  valueAt(row: Line, column: Line): number;
}

export function gridOf(layout: Layout, source: AxisSource, empty: TableSettings['empty'], place: Place): Grid {
  const { parts } = source;
  const details = { place, hint: 'select fewer labels, or export the whole with cohortpress show --csv' };
  checkLimit(
    'tableCells',
    parts.reduce((cells, { cube }) => cells + cube.values.length, 0),
    details,
  );
  const partAt: Grid['partAt'] = (row, column) =>
    (row.parts.length < column.parts.length ? row : column).parts.find(
      (part) => row.offsets[part] !== undefined && column.offsets[part] !== undefined,
    );
  const valueAt: Grid['valueAt'] = (row, column) => {
    const part = partAt(row, column);
    return part === undefined ? NaN : parts[part].cube.values[row.offsets[part] + column.offsets[part]];
  };
  // History and scenarios cover different years, so most of their combinations are no gap in the data.
  const hidesEmpty = (levels: readonly string[]): boolean =>
    empty === undefined ? levels.includes('scenario') && levels.includes('year') : empty === 'hide';
  let [rows, columns] = [linesOf(layout.rows, source), linesOf(layout.columns, source)];
  checkLimit('tableCells', rows.length * columns.length, details);
  if (hidesEmpty(layout.rows))
    rows = rows.filter((row) => columns.some((column) => !Number.isNaN(valueAt(row, column))));
  if (hidesEmpty(layout.columns))
    columns = columns.filter((column) => rows.some((row) => !Number.isNaN(valueAt(row, column))));
  if (rows.length === 0 || columns.length === 0) {
    fail('every value of this table is missing', { place, hint: 'check the selection with cohortpress show' });
  }
  checkLimit('tableRows', rows.length, details);
  return { layout, rows, columns, partAt, valueAt };
}
