import type { HeaderCell, TableLabel, TableNode } from '../../document/table/table-node.js';
import { digitPadding } from '../digit-alignment.js';
import type { PdfState } from './state.js';
import { LONGEST_WORD } from './text.js';

/** Some of a table's value columns, set with all its stub. Widths are in points, the stub's first. */
export interface Part {
  first: number;
  end: number;
  widths: number[];
}

export interface Fit {
  turned: boolean;
  size: number;
  parts: Part[];
}

/** What a column needs at least, and what it needs for nothing in it to wrap, in ems. */
interface Need {
  least: number;
  whole: number;
}

/** In ems. templates/pdf/exhibits.typ draws with the same figures. */
export const PADDING = 0.9;
const GROUP_INDENT = 0.8;
/** A stub label may wrap once it is wider than this, and a heading is given no more. */
const WRAPPING = { stub: 11, heading: 9 };
/** The type sizes that are tried, as fractions of the theme's. */
const SHRINKING = [1, 0.94, 0.89, 0.83];
const SHRINKING_FURTHER = [0.78, 0.72];
/** A table narrower than this share of the text is not stretched across it. */
const NARROW = 0.45;

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

function needsOf(table: TableNode, { fonts, theme }: PdfState): { stub: Need[]; columns: Need[] } {
  const [regular, bold] = [false, true].map((isBold) => fonts.ruler(theme.tableFont, isBold));
  const marksOf = ({ marks = [] }: TableLabel): number => 0.7 * regular(marks.join(','));
  const longestWord = (text: string): number =>
    Math.max(...text.split(' ').map((word) => bold(word.length > LONGEST_WORD ? word.slice(0, 12) : word)));
  const widen = (need: Need, least: number, whole: number): void => {
    need.least = Math.max(need.least, least + PADDING);
    need.whole = Math.max(need.whole, need.least, whole + PADDING);
  };
  const stub = table.stubHeads.map((text) => ({ least: longestWord(text) + PADDING, whole: bold(text) + PADDING }));
  const columns = table.columns.map(() => ({ least: 0, whole: 0 }));
  const padding = digitPadding(table);
  for (const group of table.groups) {
    for (const row of group.rows) {
      row.stub.forEach((label, at) => {
        const extra = marksOf(label) + (group.label && at === 0 ? GROUP_INDENT : 0) + 0.1;
        const whole = (row.isTotal ? bold : regular)(label.text);
        const least = whole <= WRAPPING.stub ? whole : Math.max(WRAPPING.stub, longestWord(label.text));
        widen(stub[at], least + extra, whole + extra);
      });
      row.cells.forEach((cell, at) => {
        const ruler = row.isTotal || table.columns[at].isTotal ? bold : regular;
        widen(columns[at], ruler(cell.text) + marksOf(cell) + padding(cell, at) / 2 + 0.1, 0);
      });
    }
  }
  for (const cell of table.header.flat().sort((a, b) => a.columnSpan - b.columnSpan)) {
    const under = columns.slice(cell.column, cell.column + cell.columnSpan);
    const whole = bold(cell.text) + marksOf(cell) + 0.1;
    // Four lines at most, where the words allow it.
    const least = Math.max(longestWord(cell.text) + marksOf(cell) + 0.1, Math.min(whole / 3.3, 2 * WRAPPING.heading));
    const lacking = Math.max(0, least + PADDING - sum(under.map((need) => need.least))) / under.length;
    for (const need of under)
      widen(need, need.least + lacking - PADDING, Math.min(WRAPPING.heading, whole / under.length));
  }
  return { stub, columns };
}

/** Raises the smallest widths to one level, as far as `spare` allows. */
function level(widths: number[], spare: number): number[] {
  const sorted = widths.toSorted((a, b) => a - b);
  let [count, total] = [1, sorted[0] + spare];
  while (count < sorted.length && total / count > sorted[count]) total += sorted[count++];
  return widths.map((width) => Math.max(width, total / count));
}

/** Spare room goes to unwrapping labels, then to making the value columns equal. */
function widthsOf(stub: Need[], columns: Need[], room: number): number[] {
  const needs = [...stub, ...columns];
  const [least, whole] = [sum(needs.map((need) => need.least)), sum(needs.map((need) => need.whole))];
  if (whole >= room) {
    const share = whole > least ? Math.max(0, room - least) / (whole - least) : 0;
    return needs.map((need) => need.least + share * (need.whole - need.least));
  }
  const spare = (whole < NARROW * room && columns.length < 4 ? Math.max(0.6 * room, 1.5 * whole) : room) - whole;
  const forStub = Math.min(2, spare / needs.length);
  const values = level(
    columns.map((need) => need.whole),
    spare - forStub * stub.length,
  );
  return [...stub.map((need) => need.whole + forStub), ...values];
}

/** Where parts end: between the outermost headings that fit, and with the parts about equally wide. */
function partEnds(columns: Need[], header: HeaderCell[][], room: number): number[] {
  const widthOf = (first: number, end: number): number => sum(columns.slice(first, end).map(({ least }) => least));
  const joined = new Set<number>();
  for (const { column, columnSpan } of header.flat()) {
    if (widthOf(column, column + columnSpan) > room) continue;
    for (let at = 1; at < columnSpan; at++) joined.add(column + at);
  }
  const breaks = columns.map((_, at) => at + 1).filter((end) => !joined.has(end));
  const fill = (limit: number): number[] => {
    const ends: number[] = [];
    breaks.forEach((end, at) => {
      if (at === breaks.length - 1 || widthOf(ends.at(-1) ?? 0, breaks[at + 1]) > limit) ends.push(end);
    });
    return ends;
  };
  let ends = fill(room);
  for (let share = 0.95; share > 0.5 && fill(share * room).length === ends.length; share -= 0.05)
    ends = fill(share * room);
  return ends;
}

/** Smaller type is tried first, then a turned page, then parts. */
export function fitTable(table: TableNode, state: PdfState): Fit {
  const { portrait, landscape, tableSize } = state.theme;
  const { stub, columns } = needsOf(table, state);
  const leastOf = (needs: Need[]): number => sum(needs.map(({ least }) => least));
  const roomOf = (turned: boolean): number => (turned ? landscape : portrait).width - state.indent;
  const fitOf = (turned: boolean, size: number, ends: number[]): Fit => {
    const parts = ends.map((end, at) => {
      const first = ends[at - 1] ?? 0;
      const widths = widthsOf(stub, columns.slice(first, end), roomOf(turned) / size);
      return { first, end, widths: widths.map((width) => width * size) };
    });
    return { turned, size, parts };
  };
  // A page cannot turn inside a list or a quotation.
  const wish = state.indent > 0 && table.fit !== 'split' ? 'portrait' : table.fit;
  const tries = {
    auto: [
      ...[...SHRINKING, SHRINKING_FURTHER[0]].map((scale) => [false, scale] as const),
      ...SHRINKING.map((scale) => [true, scale] as const),
    ],
    portrait: [...SHRINKING, ...SHRINKING_FURTHER].map((scale) => [false, scale] as const),
    landscape: [...SHRINKING, ...SHRINKING_FURTHER].map((scale) => [true, scale] as const),
    split: [[false, 1] as const],
  }[wish];
  for (const [turned, scale] of tries) {
    const size = tableSize * scale;
    if (leastOf([...stub, ...columns]) * size <= roomOf(turned)) return fitOf(turned, size, [columns.length]);
  }
  const turned = wish === 'landscape' || (wish === 'auto' && leastOf(stub) * tableSize > portrait.width / 2);
  const widestColumn = columns.reduce((most, { least }) => Math.max(most, least), 0);
  const size = Math.min(tableSize * SHRINKING[1], roomOf(turned) / (leastOf(stub) + widestColumn));
  return fitOf(turned, size, partEnds(columns, table.header, roomOf(turned) / size - leastOf(stub)));
}
