import type { PhrasingContent } from 'mdast';
import type { TableLabel, TableNode, TableRow } from '../../document/table/table-node.js';
import { notesOf } from '../captions.js';
import { GROUP_INDENT, LONGEST_WORD, PADDING } from '../column-needs.js';
import { digitPadding } from '../digit-alignment.js';
import { type Fit, fitTable, type Part } from '../table-fit.js';
import { plainText } from '../text.js';
import { exhibit } from './exhibit.js';
import { FEWEST_ROWS } from './exhibit-ways.js';
import { type PdfState, roomOf } from './state.js';
import { array, dictionary, points } from './syntax.js';
import { string, words } from './text.js';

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

/** Gives a test of whether a row may take more than one line. It errs on the side of saying so. */
export function wrapping(
  table: TableNode,
  { widths }: Part,
  size: number,
  state: PdfState,
): (row: TableRow) => boolean {
  const { bold } = roomOf(state);
  const indent = table.groups.some(({ label }) => label) ? GROUP_INDENT : 0;
  const canBreak = (text: string): boolean => /[^\d,.%\u2212\u00A0\u202F]/.test(text);
  return ({ stub, cells }) =>
    cells.some(({ text, marks }) => marks?.length || canBreak(text)) ||
    stub.some(
      ({ text, marks }, at) =>
        marks?.length || (canBreak(text) && 1.05 * bold(text) + indent > widths[at] / size - PADDING),
    );
}

/** Typst sets a row twice unless it is told its height, and that is nearly half of all its work. */
function rowHeights(table: TableNode, part: Part, size: number, state: PdfState): string {
  const ems = state.setting?.rowHeight;
  if (ems === undefined) return '';
  const mayWrap = wrapping(table, part, size, state);
  const heights = table.groups.flatMap(({ label, rows }) => [
    ...(label ? ['auto'] : []),
    ...rows.map((row) => (mayWrap(row) ? 'auto' : `${(ems * size).toFixed(4)}pt`)),
  ]);
  return `,rows:${array([...Array<string>(Math.max(1, table.header.length)).fill('auto'), ...heights])}`;
}

function grid(table: TableNode, part: Part, size: number, breakable: boolean, state: PdfState): string {
  const lines = body(table, part, breakable, state);
  const depth = Math.max(1, table.header.length);
  state.tables.push({ rows: depth + lines.length, stubs: table.stubHeads.length });
  // A footer that does not repeat is the one way to keep Typst from breaking between rows.
  const last = Math.min(FEWEST_ROWS, (table.groups.at(-1)?.rows.length ?? 0) - 1);
  if (breakable && last > 1) {
    lines.push(`table.footer(repeat:false,${lines.splice(-last).join(',\n')})`);
  }
  const options = `widths:${array(part.widths.map(points))},stubs:${table.stubHeads.length},depth:${depth},size:${points(size)}${rowHeights(table, part, size, state)}`;
  return `data-grid(${options},\n${[head(table, part, state), ...lines].join(',\n')})`;
}

type Captioned = Parameters<typeof notesOf>[0] & { caption: PhrasingContent[]; number?: string; units?: string };

function aboutTable(anchor: string | undefined, table: Captioned, state: PdfState): string {
  const caption = [...plainText(table.caption)];
  const room = Math.max(60, CONTINUED_CAPTION - (table.units?.length ?? 0));
  const short = caption.length > room ? `${caption.slice(0, room).join('')}…` : caption.join('');
  return exhibit(anchor, state.words.table, table, notesOf(table, state.words), state, {
    units: table.units && string(table.units, state),
    short: `[${words(short, state)}]`,
    continued: string(state.words.continued, state),
  });
}

/** A table under its caption, with a grid for each part. The grids come last, so that footnotes are met in order. */
export function inParts(anchor: string | undefined, table: Captioned, grids: () => string[], state: PdfState): string {
  const about = aboutTable(anchor, table, state);
  const { starts = [], tail = 0 } = state.setting ?? {};
  const parts = grids().map((grid, at, { length }) => {
    const start = starts[at] === undefined ? undefined : points(starts[at]);
    return dictionary({ start, tail: points(start && at === length - 1 ? tail : 0), grid });
  });
  return `#data-table(${about},${array(parts)})\n\n`;
}

/** Each part as a table of its own, to be measured. Only the last has the notes. */
export function dataTableParts(table: TableNode, { parts, size }: Fit, state: PdfState): string[] {
  return parts.map((part) => {
    const captioned = part === parts.at(-1) ? table : { ...table, footnotes: [], notes: [], source: undefined };
    return inParts(undefined, captioned, () => [grid(table, part, size, false, state)], state);
  });
}

export function dataTable(table: TableNode, state: PdfState): string {
  const { parts, size } = fitTable(table, roomOf(state));
  // Inside a list, a callout or a column a table is not planned, and a long one breaks where it must.
  const isLong = table.groups.reduce((count, { rows }) => count + rows.length, 0) > 3 * FEWEST_ROWS;
  const setting = state.setting ?? { scale: 1, starts: parts.map(() => (isLong ? 2 * FEWEST_ROWS * size : undefined)) };
  const grids = (): string[] =>
    parts.map((part, at) => grid(table, part, size * setting.scale, setting.starts?.[at] !== undefined, state));
  return inParts(`tbl-${table.id}`, table, grids, { ...state, setting });
}
