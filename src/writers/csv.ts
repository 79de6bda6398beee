import { memoiseGrid } from './table-memo.js';

const NUMBER = /^-?\d+(\.\d+)?(e[+-]?\d+)?$/;

/** One field. Text that a spreadsheet would run as a formula gets a leading apostrophe. */
export function csvField(field: string | number): string {
  if (typeof field === 'number') return Number.isNaN(field) ? '' : String(field);
  const text = /^'*[=+\-@\t\r]/.test(field) && !NUMBER.test(field) ? `'${field}` : field;
  return /[",\r\n]|^\s|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export function csvLine(fields: readonly (string | number)[]): string {
  return `${fields.map(csvField).join(',')}\n`;
}

export function columnHeading(key: readonly string[]): string {
  return key.join(' / ');
}

/** A table as printed, one row a line: the row's labels, then its numbers. */
export const tableCsv = memoiseGrid((table) => {
  const header = [...table.keyHeads, ...table.columns.map(({ key }) => columnHeading(key))];
  const rows = table.groups
    .flatMap((group) => group.rows)
    .map(({ key, cells }) => [...key, ...cells.map(({ plain }) => plain)]);
  return [header, ...rows].map(csvLine).join('');
});
