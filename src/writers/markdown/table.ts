import type { TableLabel, TableNode } from '../../document/table/table-node.js';
import { columnHeading } from '../csv.js';
import { memoiseGrid } from '../table-memo.js';
import { printable } from '../text.js';

/** Plain text as Markdown, escaping no more than it must, so that numbers and ages such as `<1` stay readable. */
export function escapeMarkdown(text: string): string {
  if (/^[\d.,%+\u2212-]*$/.test(text)) return text;
  return printable(text).replace(/[\\`*_[\]|]|(?<=\S)~|\$(?!\d)|<(?=[a-z/!?]|\S*@)|&(?=#?\w+;)/gi, '\\$&');
}

export function footnoteMark(mark: string): string {
  return `(${mark})`;
}

function labelText({ text, marks = [] }: TableLabel): string {
  return escapeMarkdown([text, ...marks.map(footnoteMark)].join(' '));
}

/** Markdown has one header row, so each column is headed by all the labels above it. */
function columnHeads({ header, columns }: TableNode): string[] {
  const above = columns.map((): string[] => []);
  for (const cell of header.flat()) {
    if (cell.text === '') continue;
    for (let offset = 0; offset < cell.columnSpan; offset++) above[cell.column + offset].push(labelText(cell));
  }
  return above.map(columnHeading);
}

/** One row a line, with no padding: a changed cell changes one line. */
export const markdownTable = memoiseGrid((table) => {
  const line = (cells: string[]): string => `| ${cells.join(' | ')} |`;
  const heads = [...table.stubHeads.map(escapeMarkdown), ...columnHeads(table)];
  const lines = [line(heads), line([...table.stubHeads.map(() => ':--'), ...table.columns.map(() => '--:')])];
  for (const { label, rows } of table.groups) {
    if (label?.text.trim()) lines.push(`| **${labelText(label).trim()}** |${' |'.repeat(heads.length - 1)}`);
    for (const { stub, cells } of rows) lines.push(line([...stub, ...cells].map(labelText)));
  }
  return lines.join('\n');
});
