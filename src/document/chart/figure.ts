/** The normal form of every preset: plots with settled axes, and marks in the units of those axes. */
export interface Figure {
  legend: Legend;
  /** The title of the vertical axis, where all plots share it. It is set level, above them. */
  heading?: string;
  plots: Plot[];
  columns: number;
  width: number;
  /** The room that the first plot's labels take at its left. */
  left: number;
}

export interface Plot {
  title?: string;
  subtitle?: string;
  width: number;
  height: number;
  x: Axis;
  y: Axis;
  marks: Marks;
}

export interface Axis {
  /** From left to right, or from bottom to top. */
  domain: [number, number];
  ticks: { at: number; lines: string[] }[];
  /** A value axis has grid lines; a scale of years or ages has tick marks; categories have neither. */
  role: 'value' | 'scale' | 'categories';
  title?: string;
  log?: boolean;
  isSlanted?: boolean;
}

export interface Stroke {
  color: string;
  dash: readonly number[];
  width?: number;
}

export type Vertex = [x: number, y: number];

/** Drawn in this order. */
export interface Marks {
  areas?: { color: string; vertices: [x: number, low: number, high: number][] }[];
  boxes?: Box[];
  rules?: (Stroke & { x?: number; y?: number })[];
  lines?: (Stroke & { vertices: Vertex[] })[];
  dots?: { color: string; x: number; y: number }[];
  /** In pixels from the top left corner of the plot. */
  notes?: Notes;
}

export interface Box {
  color: string;
  x: number;
  x2: number;
  y: number;
  y2: number;
  /** A hairline that parts it from its neighbours or, in its own colour, closes the seams between them. */
  edge?: string;
}

/** Text and keys, placed in pixels. */
export interface Notes {
  boxes?: Box[];
  segments?: (Stroke & { x: number; x2: number; y: number; y2: number })[];
  texts: { x: number; y: number; text: string; color?: string; align?: 'center' | 'right' }[];
}

export interface Legend {
  entries: ({ text: string } & ({ fill: string } | { stroke: Stroke }))[];
  /** Classes of colour side by side, with the limits between them. */
  ramp?: { title: string; colors: string[]; limits: string[] };
}
