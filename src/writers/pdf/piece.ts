import type { Size } from './measure.js';
import type { Setting } from './state.js';

/** A block of the report, as the plan of the pages needs to know it. */
export interface Piece {
  size: Size;
  kind: 'text' | 'whole' | 'exhibit';
  /** The height of the page that it is on. */
  page: number;
  opensPage: boolean;
  /** No page should end between it and the next. */
  isKept: boolean;
  /** Of a heading: 0 for that of a section, 1 for that of a subsection. */
  level?: number;
  /** How many sections have started. */
  section: number;
  /** An exhibit that the text may pass. */
  isMovable: boolean;
  /** No exhibit may float past it. */
  isBarrier: boolean;
  /** A long table had better start a page, as where tables follow one another. */
  prefersTop: boolean;
  /** The least scale that it may be given. */
  smallest: number;
}

/** The piece at `index`, in the order in which the pieces are written out. */
export interface Step {
  index: number;
  setting?: Setting;
  /** No page may end after it. */
  isKept?: boolean;
  /** Its height, if it goes to the top of the next page. */
  float?: number;
}

/** The share of a page that an exhibit may take. */
export const TALLEST = 0.985;
/** In points: what the plan may be out by, since it does not know where each line ends. */
export const DOUBT = 8;
/** In points: the lines of a paragraph that stay together. */
export const TWO_LINES = 24;

export const heightOf = ({ heights, scalable }: Size, scale = 1): number => heights[0] - scalable * (1 - scale);

/** The largest scale at which a piece takes no more than `room`, if there is one. */
export function scaleFor({ size, smallest }: Piece, room: number): number | undefined {
  if (size.heights.length > 1) return undefined;
  const scale = heightOf(size) <= room ? 1 : 1 - (heightOf(size) - room) / size.scalable;
  return scale >= smallest ? Math.floor(scale * 200) / 200 : undefined;
}
