import { VARIANT } from '../../../cube/meaning/variants.js';
import { periodsAmong } from '../../../cube/periods.js';
import { fail } from '../../../diagnostics/problem.js';
import { HISTORY } from '../../series/shape.js';
import { arrangeValues, type Sketch } from '../arrange.js';
import type { Figure, Stroke, Vertex } from '../figure.js';
import { onNumberLine, type Placement } from '../label-axis.js';
import { gather, isPresent, type Point } from '../points.js';
import type { PresetChart } from '../preset-chart.js';
import { endLabels, endLabelRoom } from './end-labels.js';
import { type LineStyles, lineStyles } from './line-styles.js';

/** One line. A vertex whose y is NaN is a gap. */
export interface Trace {
  cell: Point['cell'];
  vertices: Vertex[];
}

/** Lines named at their ends where that can be done clearly, and otherwise in a legend. */
export function lines(chart: PresetChart): Figure {
  const { block, channels, panels, source } = chart;
  if (block.last_observed !== undefined && channels.dash !== undefined) {
    fail('"last_observed" and "dash" would both decide the dashes', {
      place: source.placeOf(['last_observed']),
      hint: `leave one out, or write facet: ${channels.dash}`,
    });
  }
  const placement = onNumberLine(channels.x as string, chart);
  const traces = panels.map(({ points }) => tracesOf(points, placement, chart));
  const draw = (styles: LineStyles, right?: number): Figure =>
    arrangeValues(
      chart,
      placement,
      traces.map((own) => sketchOf(own, styles, placement, chart)),
      { legend: styles.legend, right },
    );

  if (panels.length === 1 && block.type === 'line') {
    const styles = lineStyles(chart, true);
    const named = traces[0].filter(({ cell }) => styles.nameOf(cell) !== '');
    const figure = named.length > 0 && draw(styles, endLabelRoom(named, styles, chart));
    const notes = figure && endLabels(named, styles, figure.plots[0], chart);
    if (figure && notes) {
      figure.plots[0].marks.notes = notes;
      return figure;
    }
  }
  return draw(lineStyles(chart, false));
}

function tracesOf(points: readonly Point[], { positions }: Placement, { channels }: PresetChart): Trace[] {
  const { x = '', color, dash, facet } = channels;
  const names = [color, dash, facet === 'scenario' ? facet : undefined];
  const traces = gather(
    points.filter(({ cell }) => positions.has(cell[x])),
    ...names,
  )
    .filter((own) => own.some(isPresent))
    .map((own): Trace => {
      const all = own
        .map(({ cell, value }): Vertex => [positions.get(cell[x]) ?? 0, value])
        .sort((a, b) => a[0] - b[0]);
      const isDrawn = ([, y]: Vertex): boolean => !Number.isNaN(y);
      return { cell: own[0].cell, vertices: all.slice(all.findIndex(isDrawn), all.findLastIndex(isDrawn) + 1) };
    });
  const pasts = traces.filter(({ cell }) => cell.scenario === HISTORY && x === 'year');
  const others = names.filter((name) => name !== undefined && name !== 'scenario') as string[];
  const futures = traces
    .filter((trace) => !pasts.includes(trace))
    .map(({ cell, vertices }) => {
      const past = pasts.find((each) => others.every((name) => each.cell[name] === cell[name]));
      const last = cell.scenario === undefined ? undefined : past?.vertices.at(-1);
      // A year that only the history has is no gap in a scenario.
      const observed = new Set(past?.vertices.flatMap(([at, y]) => (Number.isNaN(y) ? [] : [at])));
      const own = vertices.filter(([at, y]) => !Number.isNaN(y) || !observed.has(at));
      return { cell, vertices: last && last[0] < own[0][0] ? [last, ...own] : own };
    });
  return [...futures, ...sharedOnce(pasts)];
}

/** A past that several variants share is one line, which belongs to none of them. */
function sharedOnce(pasts: readonly Trace[]): Trace[] {
  const alike = new Map<string, Trace>();
  for (const trace of pasts) {
    const cell = Object.fromEntries(Object.entries(trace.cell).filter(([name]) => name !== VARIANT));
    const key = JSON.stringify([cell, trace.vertices]);
    alike.set(key, alike.has(key) ? { ...trace, cell } : trace);
  }
  return [...alike.values()];
}

/** Where the observed part of a line ends. Among periods, that is the last one to be over by then. */
function boundaryAt(lastObserved: number, positions: Placement['positions']): number {
  const periods = periodsAmong([...positions.keys()].filter((label) => /^\d{4}/.test(label)));
  if (!periods.some(({ label }) => /[-/]\d/.test(label))) return positions.get(String(lastObserved)) ?? lastObserved;
  const last = periods.findLast(({ first, length }) => first + length - 1 <= lastObserved);
  return (last && positions.get(last.label)) ?? -Infinity;
}

function sketchOf(traces: readonly Trace[], styles: LineStyles, { positions }: Placement, chart: PresetChart): Sketch {
  const { block, theme } = chart;
  const sketch = {
    lines: [] as (Stroke & { vertices: Vertex[] })[],
    dots: [] as { color: string; x: number; y: number }[],
  };
  const values = block.type === 'survival' && !block.log && block.min === undefined ? [0] : [];
  const boundary = block.last_observed === undefined ? undefined : boundaryAt(block.last_observed, positions);
  for (const { cell, vertices } of traces) {
    const stroke = styles.strokeOf(cell);
    for (const run of runsOf(vertices, block.missing === 'join')) {
      for (const [x, y] of run) {
        values.push(y);
        if (block.points || run.length === 1) sketch.dots.push({ color: stroke.color, x, y });
      }
      const turn = boundary === undefined ? run.length - 1 : run.findLastIndex(([x]) => x <= boundary);
      const [seen, foreseen] = [run.slice(0, turn + 1), run.slice(Math.max(0, turn))];
      if (seen.length > 1) sketch.lines.push({ ...stroke, vertices: seen });
      if (foreseen.length > 1) sketch.lines.push({ ...stroke, dash: theme.dashes[1], vertices: foreseen });
    }
  }
  return { marks: sketch, values };
}

/** The stretches of a line between its missing values. */
export function runsOf<V extends number[]>(vertices: readonly V[], joinsGaps = false): V[][] {
  const runs: V[][] = [[]];
  for (const vertex of vertices) {
    if (!vertex.some(Number.isNaN)) runs[runs.length - 1].push(vertex);
    else if (!joinsGaps) runs.push([]);
  }
  return runs.filter(({ length }) => length > 0);
}
