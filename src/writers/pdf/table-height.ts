import type { TableNode } from '../../document/table/table-node.js';
import { notesOf } from '../captions.js';
import { plainText } from '../text.js';
import { CAPTION, NOTE } from './block-height.js';
import type { PdfState } from './state.js';
import { fitTable, PADDING, type Fit, type Part } from './table-fit.js';

/** In ems of the table's type, as templates/pdf/exhibits.typ draws them. */
const HEIGHTS = { row: 1.36, group: 1.56, heading: 1.66, furtherLine: 1.11 };
/** A table up to this share of a page is never broken, though it may leave as much of a page empty. */
const KEPT_WHOLE = 0.6;
/** The same for a table that can float, and so leaves no gap. */
export const TALLEST_FLOAT = 0.97;
/** The smallest type, as a fraction of the theme's, that saves a table from running a few rows on to a second page. */
const SQUEEZED = 0.83;
/** The share of a page that must be free for a long table of an appendix to start on it. */
const FRESH_PAGE = 0.7;
/** In points. Longer notes may run on to the next page. */
const LONGEST_NOTES = 70;
/** The rows that a broken table has at least on its first page and on its last. */
export const FEWEST_ROWS = 5;

/** In points, a little more than Typst will find: what stands above the rows, the whole, and its notes. */
function heightsOf(
  table: TableNode,
  fit: Fit,
  { first, end, widths }: Part,
  state: PdfState,
): [number, number, number] {
  const ruler = state.fonts.ruler(state.theme.tableFont, true);
  const linesOf = (text: string, ems: number): number =>
    ruler(text) <= ems ? 1 : Math.ceil((1.2 * ruler(text)) / ems);
  const further = (text: string, from: number, count: number): number => {
    const width = widths.slice(from, from + count).reduce((sum, each) => sum + each, 0);
    return /[ -]|.{29}/.test(text) ? (linesOf(text, width / fit.size - PADDING + 0.3) - 1) * HEIGHTS.furtherLine : 0;
  };
  const page = (fit.turned ? state.theme.landscape : state.theme.portrait).width - state.indent;
  const prose = (text: string, [size, line]: readonly [number, number]): number => linesOf(text, page / size) * line;

  let head = 0;
  for (const cells of table.header) {
    const shown = cells.filter(({ column }) => column >= first && column < end);
    const from = (column: number): number => table.stubHeads.length + column - first;
    head +=
      HEIGHTS.heading + Math.max(0, ...shown.map((cell) => further(cell.text, from(cell.column), cell.columnSpan)));
  }
  let body = 0;
  for (const { label, rows } of table.groups) {
    if (label) body += HEIGHTS.group + further(label.text, 0, widths.length);
    for (const { stub } of rows) body += HEIGHTS.row + Math.max(0, ...stub.map(({ text }, at) => further(text, at, 1)));
  }
  const caption =
    prose(`Table A-10. ${plainText(table.caption)}`, CAPTION) + (table.units ? prose(table.units, CAPTION) : 0);
  const notes = notesOf(table, state.words).reduce(
    (sum, { content }) => sum + prose(`Source: ${plainText(content)}`, NOTE),
    0,
  );
  const above = caption + head * fit.size + 4;
  return [above, above + body * fit.size + notes, notes];
}

/** In points. A table in parts counts them all. */
export function tableHeight(table: TableNode, state: PdfState): number {
  const fit = fitToPage(table, state);
  const height = fit.parts.reduce((sum, part) => sum + heightsOf(table, fit, part, state)[1], 0);
  return fit.parts.length > 1 ? Math.max(height, state.theme.portrait.height) : height;
}

/** The table's fit, in smaller type if that brings it on to one page. */
export function fitToPage(table: TableNode, state: PdfState): Fit {
  const fit = fitTable(table, state);
  const { height } = fit.turned ? state.theme.landscape : state.theme.portrait;
  const room = Math.min(TALLEST_FLOAT * height, height - (state.inAppendix ? state.lead : 0));
  const rows = table.groups.reduce((sum, group) => sum + group.rows.length, 0);
  const smallest = SQUEEZED * state.theme.tableSize;
  if (fit.parts.length > 1 || rows * HEIGHTS.row * smallest > room) return fit;
  if (!fit.turned && !state.inAppendix && !state.isMovable) return fit;
  for (let size = fit.size; size >= smallest; size -= 0.1) {
    if (heightsOf(table, { ...fit, size }, fit.parts[0], state)[1] <= room) return { ...fit, size };
  }
  return fit;
}

/** The points kept free under each page of a broken table, so that its notes do not start a page of their own. */
export function roomForNotes(table: TableNode, fit: Fit, state: PdfState): number {
  const notes = heightsOf(table, fit, fit.parts[0], state)[2];
  return notes > 0 ? Math.min(notes + 3, LONGEST_NOTES) : 0;
}

/** For a part that may break between pages, the room in points that it needs in order to start on one. */
export function roomToStart(table: TableNode, fit: Fit, part: Part, state: PdfState): number | undefined {
  const { height } = fit.turned ? state.theme.landscape : state.theme.portrait;
  const [above, whole] = heightsOf(table, fit, part, state);
  const { first } = part;
  if (state.isMovable) return undefined;
  // Where tables follow one another there is no text to interrupt, and each does better on a page of its own.
  const share = fit.turned || state.inAppendix ? 1 : KEPT_WHOLE;
  if (whole <= Math.min(share * height, height - (first === 0 ? state.lead : 0))) return undefined;
  if (state.inAppendix && state.lead === 0) return FRESH_PAGE * height;
  return Math.min(height / 2, above + (FEWEST_ROWS * HEIGHTS.row + HEIGHTS.group) * fit.size);
}
