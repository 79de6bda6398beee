import type { Node, PhrasingContent } from 'mdast';
import type { Place } from '../../diagnostics/problem.js';

export interface ChartNode extends Node {
  type: 'chart';
  /** The anchor is `fig-ID`. */
  id: string;
  /** `3` or `A-1`. */
  number: string;
  caption: PhrasingContent[];
  alt: string;
  /** Static, with no script or outside reference, and with element ids that no other chart has. */
  svg: string;
  /** In CSS pixels. */
  width: number;
  height: number;
  /** What is drawn, for the reader to download: labels are strings, values are numbers, NaN is missing. */
  points: { columns: string[]; rows: (string | number)[][] };
  notes: PhrasingContent[][];
  source?: PhrasingContent[];
  place: Place;
}
