import type { Node, PhrasingContent } from 'mdast';
import type { Place } from '../../diagnostics/problem.js';
import type { Provenance } from '../provenance/provenance.js';

/** A drawing. */
export interface Sized {
  /** Static, with no script or outside reference, and with element ids that no other drawing has. */
  svg: string;
  /** In CSS pixels. */
  width: number;
  height: number;
}

export interface ChartNode extends Node, Sized {
  type: 'chart';
  /** The anchor is `fig-ID`. */
  id: string;
  /** `3` or `A-1`. */
  number: string;
  caption: PhrasingContent[];
  alt: string;
  isMap?: boolean;
  /** The same, laid out for a phone. Only a web page asks for it. */
  narrow?: Sized;
  /** What is drawn, for the reader to download: labels are strings, values are numbers, NaN is missing. */
  points: { columns: string[]; rows: (string | number)[][] };
  /** What makes `points` plain to a reader. */
  download?: {
    heads: string[];
    /** For each column of labels, their display names. */
    names: [label: string, name: string][][];
    /** The unit of each run of rows, and the row after it. */
    units?: { texts: string[]; ends: number[] };
  };
  notes: PhrasingContent[][];
  source?: PhrasingContent[];
  /** For downloads and for links from the text. */
  provenance?: Provenance;
  place: Place;
}
