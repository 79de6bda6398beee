import type { Table } from 'mdast';
import type { TableLabel, TableNode } from '../../document/table/table-node.js';
import { notesOf } from '../captions.js';
import { digitPadding } from '../digit-alignment.js';
import { plainText } from '../text.js';
import { exhibit } from './exhibit.js';
import type { PdfState } from './state.js';
import { array, dictionary, points } from './syntax.js';
import type { Part } from './table-fit.js';
import { FEWEST_ROWS, fitToPage, roomForNotes, roomToStart } from './table-height.js';
import { LONGEST_WORD, string, words } from './text.js';

/** The characters of a caption and units line that fit over a continued table. */
const CONTINUED_CAPTION = 240;

function labelOf({ text, marks }: TableLabel, state: PdfState): string {
  const parts = text.split(/((?<= )\d{1,4}[-–]\d{1,4})/);
  if (!marks?.length && text.length <= LONGEST_WORD && parts.length === 1) return string(text, state);
  // "Ages 20-64" may wrap at its space, but not inside the range.
  const content = parts.map((part, at) => (at % 2 ? `#box(${string(part, state)})` : words(part, state))).join('');
  return `[${content}${marks?.length ? `#super(${string(marks.join(','), state)})` : ''}]`;
}

function head({ header, stubHeads }: TableNode, { first, end }: Part, state: PdfState): string {
  const depth = Math.max(1, header.length);
  const corner = stubHeads.map((text) => `column-head(${labelOf({ text }, state)},rowspan:${depth},side:left)`);
  const cells = header.flatMap((row, level) =>
    row.flatMap((cell) => {
      const span = Math.min(end, cell.column + cell.columnSpan) - Math.max(first, cell.column);
      if (span <= 0) return [];
      const isSpanner = level + cell.rowSpan < depth && cell.text !== '';
      const options = `colspan:${span},rowspan:${cell.rowSpan},side:${span > 1 ? 'center' : 'right'},spanner:${isSpanner}`;
      return `column-head(${labelOf(cell, state)},${options})`;
    }),
  );
  return `table.header(${[...corner, ...cells].join(',')},head-rule)`;
}

function body(table: TableNode, { first, end, widths }: Part, breakable: boolean, state: PdfState): string[] {
  const padding = digitPadding(table);
  return table.groups.flatMap(({ label, rows }) => {
    const lines = rows.map(({ stub, cells, isTotal }) => {
      const heads = stub.map((text, at) => {
        const options = `${label && at === 0 ? ',grouped:true' : ''}${isTotal ? ',total:true' : ''}`;
        // Any row of a long table may be the first on its page, so there a repeated label is only made faint.
        if (text.repeated) return `row-head(${breakable ? labelOf(text, state) : '""'}${options},repeated:true)`;
        return `row-head(${labelOf(text, state)}${options})`;
      });
      const values = cells.slice(first, end).map((cell, offset) => {
        const pad = padding(cell, first + offset);
        let content = string(cell.text, state);
        if (cell.marks?.length) content = `marked(${content},${string(cell.marks.join(','), state)})`;
        if (pad > 0) content = `padded(${content},${pad})`;
        return isTotal || table.columns[first + offset].isTotal ? `total(${content})` : content;
      });
      return [...(isTotal ? ['total-rule'] : []), ...heads, ...values].join(',');
    });
    return label ? [`group-head(${labelOf(label, state)},${widths.length})`, ...lines] : lines;
  });
}

export function dataTable(table: TableNode, state: PdfState): string {
  const fit = fitToPage(table, state);
  const parts = fit.parts.map((part) => {
    const start = roomToStart(table, fit, part, state);
    const lines = body(table, part, start !== undefined, state);
    // A footer that does not repeat is the one way to keep Typst from breaking between rows.
    if (start !== undefined && (table.groups.at(-1)?.rows.length ?? 0) > FEWEST_ROWS) {
      lines.push(`table.footer(repeat:false,${lines.splice(-FEWEST_ROWS).join(',\n')})`);
    }
    const shape = `stubs:${table.stubHeads.length},depth:${Math.max(1, table.header.length)}`;
    const options = `widths:${array(part.widths.map(points))},${shape},size:${points(fit.size)}`;
    const grid = `data-grid(${options},\n${[head(table, part, state), ...lines].join(',\n')})`;
    const tail = start !== undefined && part === fit.parts.at(-1) ? roomForNotes(table, fit, state) : 0;
    return dictionary({ start: start && points(start), tail: points(tail), grid });
  });
  const caption = [...plainText(table.caption)];
  const room = Math.max(60, CONTINUED_CAPTION - (table.units?.length ?? 0));
  const short = caption.length > room ? `${caption.slice(0, room).join('')}…` : caption.join('');
  const about = exhibit(`tbl-${table.id}`, state.words.table, table, notesOf(table, state.words), state, {
    units: table.units && string(table.units, state),
    short: `[${words(short, state)}]`,
    continued: string(state.words.continued, state),
  });
  return `#data-table(${about},${array(parts)})\n\n`;
}

/** A table that the author typed in Markdown. */
export function typedTable({ children: rows, align }: Table, state: PdfState): string {
  const count = rows[0].children.length;
  const cellsOf = (at: number, inLink: boolean): string[] =>
    Array.from(
      { length: count },
      (_, column) => `[${state.write(rows[at].children[column]?.children ?? [], { ...state, inLink })}]`,
    );
  const sides = Array.from({ length: count }, (_, column) => align?.[column] ?? 'left');
  const before = state.footnotes.length;
  // A repeated header is decoration to a screen reader, and decoration may hold no link.
  const header = array(cellsOf(0, true));
  const repeat = state.footnotes.length === before;
  const cells = rows.slice(1).flatMap((_, at) => cellsOf(at + 1, false));
  const ruler = state.fonts.ruler(state.theme.tableFont, true);
  const texts = sides.map((_, column) => rows.map(({ children }) => plainText(children[column]?.children ?? [])));
  const widest = (pieces: string[]): number => 1.2 + pieces.reduce((most, piece) => Math.max(most, ruler(piece)), 0);
  const needs = texts.map((column) => ({
    least: widest(column.flatMap((text) => text.split(' ')).map((word) => word.slice(0, LONGEST_WORD))),
    whole: widest(column),
  }));
  const room = state.theme.portrait.width - state.indent;
  const [least, whole] = (['least', 'whole'] as const).map((key) => needs.reduce((sum, need) => sum + need[key], 0));
  const size = Math.min(state.theme.tableSize, room / least);
  const share = whole > least ? Math.min(1, (room / size - least) / (whole - least)) : 0;
  const widths = needs.map((need) => `${(need.least + share * (need.whole - need.least)).toFixed(2)}fr`);
  return `#typed-table(widths:${array(widths)},sides:${array(sides)},size:${points(size)},repeat:${repeat},${header},${array(cells)})\n\n`;
}
