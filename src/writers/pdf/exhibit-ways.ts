import type { Draft } from './draft.js';
import { DOUBT, heightOf, type Piece, scaleFor, TALLEST, TWO_LINES } from './piece.js';

/** The rows that a broken table has at least on its first page and on its last. */
export const FEWEST_ROWS = 5;
/** The share of a page that a table needs in order to start on it, if it could stand whole on the next. */
const LEAST_START = 0.3;
/** In points: the longest notes that stay with their table. */
const LONGEST_NOTES = 70;

/** An exhibit, with the height of what must stand over it on its page and the space above all that. */
export interface Entry {
  index: number;
  piece: Piece;
  lead: number;
  above: number;
}

const canBreak = ({ size }: Piece): boolean => (size.rows?.count ?? 0) >= 2 * FEWEST_ROWS;
const tailOf = ({ size }: Piece): number => Math.min(size.rows?.notes ?? 0, LONGEST_NOTES);

function whole(before: Draft, { index, piece, lead, above }: Entry, scale: number): Draft {
  const draft = before.copy();
  const { galley } = draft;
  const [height, free, least] = [lead + heightOf(piece.size, scale), galley.free(above), LEAST_START * galley.height];
  // Where the plan may be out, Typst is left to break the table rather than leave a wide gap.
  const isClose = !galley.isEmpty && free >= height && free < height + TWO_LINES;
  const mayBreak = canBreak(piece) && height > least && (galley.isRough || isClose);
  galley.add({ above, below: piece.size.below }, height, Math.min(height, galley.height));
  if (scale < 1) draft.charge('shrunk', (1 - scale) / (1 - piece.smallest));
  draft.write({ index, setting: { scale, ...(mayBreak && { starts: [least], tail: tailOf(piece) }) } });
  return draft;
}

function broken(before: Draft, { index, piece, lead, above }: Entry): Draft {
  const draft = before.copy();
  const [{ galley }, { size }, tail] = [draft, piece, tailOf(piece)];
  const { height: row, notes } = size.rows as NonNullable<typeof size.rows>;
  const gap = LEAST_START * galley.height;
  const starts = size.heights.map((height, part) => {
    const head = Math.min(height - size.scalable + row - (part === size.heights.length - 1 ? notes : 0), gap);
    const least = head + (FEWEST_ROWS + 1) * row + tail;
    const fitsPage = height < galley.height;
    const start =
      fitsPage && (height < gap || !canBreak(piece)) ? height : Math.max(least, piece.prefersTop || fitsPage ? gap : 0);
    const over = part === 0 ? lead : 0;
    const spaces = { above: part === 0 ? above : size.above, below: size.below };
    // The caption is not repeated, and its height serves for the part of a row that a page loses.
    galley.add(spaces, over + height, over + start, head + tail, least - 2 * row);
    galley.isRough = start < height;
    return start === height ? undefined : start;
  });
  draft.charge('brokenTable');
  draft.write({ index, setting: { scale: 1, starts, tail } });
  return draft;
}

/** The ways to set an exhibit next: on this page or the next, smaller so that it or another fits, or broken. */
export function waysToSet(draft: Draft, entry: Entry): Draft[] {
  const [{ galley }, { piece, lead, above }] = [draft, entry];
  const free = galley.free(above) - lead;
  const here = scaleFor(piece, free - (galley.isEmpty ? 1 : galley.isRough ? TWO_LINES : DOUBT));
  const onNext = scaleFor(piece, TALLEST * galley.height - lead);
  const scales = new Set([here, onNext].filter((scale) => scale !== undefined));
  // Charts may differ in size unnoticed, but the type of tables shrinks only for their own sake.
  if (onNext !== undefined && !piece.size.rows) {
    for (const scale of [(1 + piece.smallest) / 2, piece.smallest]) if (scale < onNext) scales.add(scale);
  }
  const ways = [...scales].map((scale) => whole(draft, entry, scale));
  if (piece.size.rows && (ways.length === 0 || (here !== 1 && canBreak(piece)))) ways.push(broken(draft, entry));
  return ways.length > 0 ? ways : [whole(draft, entry, 1)];
}
