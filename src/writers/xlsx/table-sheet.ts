import { fail } from '../../diagnostics/problem.js';
import type { TableCell, TableLabel, TableNode } from '../../document/table/table-node.js';
import type { Words } from '../../document/tree.js';
import { notesOf } from '../captions.js';
import { plainText } from '../text.js';
import { Sheet } from './sheet.js';
import type { CellStyle, StyleSheet } from './styles.js';

const MOST_COLUMNS = 16_384;
const HEAD: CellStyle = { font: 'bold', border: 'under', shaded: true, wrap: true };
const LINE_POINTS = 15;

function marksText(marks: string[] = []): string {
  return marks.map((mark) => ` (${mark})`).join('');
}

function labelText({ text, marks }: TableLabel): string {
  return text + marksText(marks);
}

/** A format code under which a spreadsheet shows `plain` as the report prints it, in the reader's own separators. */
function formatOf({ text, plain, marks }: TableCell): string {
  const [, sign = '', prefix = '', body = '', suffix = ''] = /^([+\u2212-]?)(\D*)(\d(?:.*\d)?)(\D*)$/s.exec(text) ?? [];
  const [whole, decimals = ''] = plain.replace('-', '').split('.');
  const ungrouped = whole.length > 3 && body.startsWith(whole);
  const literal = (words: string): string => (words ? `"${words.replaceAll('"', '"\\""')}"` : '');
  const digits = (ungrouped ? '0' : '#,##0') + (decimals ? `.${'0'.repeat(decimals.length)}` : '');
  const code = literal(prefix) + digits + literal(suffix + marksText(marks));
  return sign === '+' ? `+${code};-${code};${code}` : code;
}

function writeHeader(sheet: Sheet, table: TableNode, top: number): void {
  const stubs = table.stubHeads.length;
  table.stubHeads.forEach((head, column) => {
    sheet.merged(top, column, Math.max(1, table.header.length), 1, head, HEAD);
    sheet.widen(column, Math.min(60, head.length + 3));
  });
  for (const cell of table.header.flat()) {
    const width = Math.min(18, Math.ceil(labelText(cell).length / cell.columnSpan) + 3);
    for (let offset = 0; offset < cell.columnSpan; offset++) sheet.widen(stubs + cell.column + offset, width);
  }
  table.header.forEach((cells, level) => {
    let lines = 1;
    for (const cell of cells) {
      const [column, text] = [stubs + cell.column, labelText(cell)];
      const align = cell.columnSpan > 1 ? 'center' : 'right';
      sheet.merged(top + level, column, cell.rowSpan, cell.columnSpan, text, { ...HEAD, align });
      lines = Math.max(lines, Math.ceil(text.length / (cell.columnSpan * (sheet.widths[column] - 3))));
    }
    // Spreadsheets do not fit a row's height to merged cells.
    sheet.heights.set(top + level, Math.min(8, lines) * LINE_POINTS + 3);
  });
}

/** Returns the row after the last. */
function writeBody(sheet: Sheet, table: TableNode, top: number): number {
  const stubs = table.stubHeads.length;
  const lastRow = table.groups.at(-1)?.rows.at(-1);
  let at = top;
  for (const { label, rows } of table.groups) {
    if (label) sheet.text(at++, 0, labelText(label), { font: 'bold' });
    for (const row of rows) {
      const [font, border] = [row.isTotal ? 'bold' : 'plain', row === lastRow ? 'under' : 'none'] as const;
      row.stub.forEach((stub, column) => {
        sheet.text(at, column, labelText(stub), { font, border });
        sheet.widen(column, Math.min(60, labelText(stub).length + 3));
      });
      row.cells.forEach((cell, column) => {
        const style: CellStyle = { font, border, align: 'right' };
        if (cell.plain === '') sheet.text(at, stubs + column, labelText(cell), style);
        else sheet.number(at, stubs + column, cell.plain, { ...style, format: formatOf(cell) });
        sheet.widen(stubs + column, Math.min(60, Math.max(10, labelText(cell).length + 4)));
      });
      at++;
    }
  }
  return at;
}

/** Caption, units, header, body and notes, laid out as in the report. */
export function tableSheet(table: TableNode, words: Words, styles: StyleSheet): Sheet {
  const columns = table.stubHeads.length + table.columns.length;
  if (columns > MOST_COLUMNS) {
    fail(`this table has ${columns} columns, and a spreadsheet holds ${MOST_COLUMNS}`, {
      place: table.place,
      hint: 'move a dimension from columns to rows',
    });
  }
  const sheet = new Sheet(styles);
  sheet.text(0, 0, `${words.table} ${table.number}. ${plainText(table.caption)}`, { font: 'title' });
  if (table.units) sheet.text(1, 0, table.units, { font: 'small' });
  const headerTop = 3;
  const bodyTop = headerTop + Math.max(1, table.header.length);
  const end = writeBody(sheet, table, bodyTop);
  writeHeader(sheet, table, headerTop);
  sheet.frozen = { rows: bodyTop, columns: table.stubHeads.length };
  notesOf(table, words).forEach(({ mark, label, content }, index) => {
    const lead = mark ? `(${mark}) ` : label ? `${label}: ` : '';
    sheet.text(end + 1 + index, 0, lead + plainText(content), { font: 'small' });
  });
  return sheet;
}
