import { PANEL_GAP } from './arrange.js';
import { type Drawable, lifted, type Spec, Variable } from './drawable.js';
import type { Axis, Box, Figure, Marks, Notes, Plot, Stroke } from './figure.js';
import { headerOf } from './legend.js';

import { wrap } from './text-width.js';
import { configured, type Theme } from './theme.js';

/** A field whose values are already pixels, colours or dashes. */
const given = (field: string, type = 'nominal'): Spec => ({ field, type, scale: null, legend: null });
const PIXELS = { x: { ...given('x', 'quantitative'), axis: null }, y: { ...given('y', 'quantitative'), axis: null } };
const ENDS = { x2: { field: 'x2' }, y2: { field: 'y2' } };
const STROKE = { stroke: given('color'), strokeDash: given('dash'), strokeWidth: given('width', 'quantitative') };

/** Writes a figure as a Vega-Lite specification. */
export function toVegaLite(figure: Figure, theme: Theme): Drawable {
  return lifted(figureSpec(figure, theme));
}

function figureSpec(figure: Figure, theme: Theme): Spec {
  const header = headerOf(figure, theme);
  const [first] = figure.plots;
  // Most charts are one plot, and Vega draws it much sooner than a composition.
  if (figure.plots.length === 1 && first.title === undefined) {
    const own = first.marks.notes ?? { texts: [] };
    const rise = header.height + 2 + Math.max(9, ...own.texts.map(({ y }) => 6 - y));
    return plotSpec({ ...first, marks: { ...first.marks, notes: joined(own, header.notes, -rise) } }, theme);
  }
  const plots = figure.plots.map((plot) => plotSpec(plot, theme));
  const body = plots.length === 1 ? plots[0] : { concat: plots, columns: figure.columns, spacing: PANEL_GAP };
  if (header.height <= 0) return body;
  return { vconcat: [{ width: 1, height: header.height, layer: noteLayers(header.notes, theme) }, body], spacing: 2 };
}

function joined(own: Notes, other: Notes, shift: number): Notes {
  const moved = <T extends { y: number; y2?: number }>(items: readonly T[] = []): T[] =>
    items.map((item) => ({ ...item, y: item.y + shift, y2: (item.y2 ?? 0) + shift }));
  return {
    boxes: [...(own.boxes ?? []), ...moved(other.boxes)],
    segments: [...(own.segments ?? []), ...moved(other.segments)],
    texts: [...own.texts, ...moved(other.texts)],
  };
}

function plotSpec({ title, subtitle, width, height, x, y, marks }: Plot, theme: Theme): Spec {
  const size = configured(theme, 'title', 'fontSize', 12);
  const layers = dataLayers(marks, theme);
  // One layer declares the scales and axes, and the others share them.
  const first = layers[0] ?? layer({ type: 'rule' }, [], {});
  const encoding = { ...(first.encoding as Spec), x: position('x', x, width), y: position('y', y, width) };
  return {
    width,
    height,
    ...(title !== undefined && {
      title: {
        text: new Variable([wrap(title, width, size, true)]),
        ...(subtitle && { subtitle: new Variable([wrap(subtitle, width, size)]) }),
        anchor: 'start',
        frame: 'group',
        offset: 6,
      },
    }),
    layer: [{ ...first, encoding }, ...layers.slice(1), ...(marks.notes ? noteLayers(marks.notes, theme) : [])],
  };
}

function position(field: 'x' | 'y', { domain, ticks, role, title, log, isSlanted }: Axis, width: number): Spec {
  const values = ticks.map(({ at }) => at);
  const texts = ticks.map(({ lines }) => (lines.length > 1 ? lines : (lines[0] ?? '')));
  const lookUp = (list: string, keys: string): string => `${list}[indexof(${keys}, datum.value)]`;
  const offsets = ticks.map(({ lines }) => -7 * (lines.length - 1));
  const isWrappedBeside = field === 'y' && ticks.some(({ lines }) => lines.length > 1);
  return {
    field,
    type: 'quantitative',
    stack: null,
    scale: {
      type: log ? 'log' : 'linear',
      domain: new Variable([domain]),
      nice: false,
      padding: 0,
      ...(!log && { zero: false }),
    },
    axis: {
      values: new Variable([values]),
      // Vega would otherwise thin the ticks that it is given.
      tickCount: 1000,
      labelExpr: new Variable([texts, values], lookUp),
      labelOverlap: false,
      labelFlush: false,
      labelLimit: 0,
      title: title ? new Variable([wrap(title, width, 12)]) : null,
      grid: role === 'value',
      ticks: role === 'scale',
      domain: role !== 'value',
      ...(role !== 'scale' && { labelPadding: 6 }),
      ...(isSlanted && { labelAngle: -60, labelAlign: 'right', labelBaseline: 'middle' }),
      ...(isWrappedBeside && {
        labelOffset: new Variable([offsets, values], (list, keys) => ({ expr: lookUp(list, keys) })),
      }),
    },
  };
}

function layer(mark: Spec, values: readonly object[], encoding: Spec): Spec {
  return { data: { values }, mark: { ...mark, invalid: null }, encoding };
}

function dataLayers({ areas = [], boxes = [], rules = [], lines = [], dots = [] }: Marks, theme: Theme): Spec[] {
  const [x, y] = ['x', 'y'].map((field) => ({ field, type: 'quantitative', stack: null }));
  const path = { x, y, detail: { field: 'path', type: 'nominal' } };
  const areaRows = areas.flatMap(({ color, vertices }, path) =>
    vertices.map(([x, y, y2]) => ({ path, color, x, y, y2 })),
  );
  const lineRows = lines.flatMap(({ vertices, ...stroke }, path) => {
    const style = styled(stroke, theme);
    return vertices.map(([x, y]) => ({ path, x, y, ...style }));
  });
  const ruleRows = rules.map((rule) => styled(rule, theme));
  const along = (axis: 'x' | 'y'): object[] => ruleRows.filter((rule) => axis in rule);
  return withData([
    layer({ type: 'area', orient: 'vertical' }, areaRows, { ...path, y2: ENDS.y2, fill: given('color') }),
    boxLayer(boxes, { x, y }),
    layer({ type: 'rule' }, along('x'), { x, ...STROKE }),
    layer({ type: 'rule' }, along('y'), { y, ...STROKE }),
    layer({ type: 'line', order: false }, lineRows, { ...path, ...STROKE }),
    layer({ type: 'circle', size: 28, opacity: 1 }, dots, { x, y, fill: given('color') }),
  ]);
}

function noteLayers({ boxes = [], segments = [], texts }: Notes, theme: Theme): Spec[] {
  const ink = configured(theme, 'text', 'color', theme.ink);
  const textRows = texts.map(({ color = ink, align = 'left', ...text }) => ({ ...text, color, align }));
  const textMark = { type: 'text', baseline: 'middle', align: { expr: 'datum.align' } };
  return withData([
    boxLayer(boxes, PIXELS),
    layer(
      { type: 'rule' },
      segments.map((segment) => styled(segment, theme)),
      { ...PIXELS, ...ENDS, ...STROKE },
    ),
    layer(textMark, textRows, { ...PIXELS, text: { field: 'text', type: 'nominal' }, fill: given('color') }),
  ]);
}

function boxLayer(boxes: readonly Box[], place: Spec): Spec {
  const edges = boxes.some(({ edge }) => edge) && { stroke: given('edge') };
  return layer({ type: 'rect', strokeWidth: 0.8 }, boxes, { ...place, ...ENDS, fill: given('color'), ...edges });
}

function styled<T extends Stroke>(stroke: T, theme: Theme): T {
  return { ...stroke, width: stroke.width ?? configured(theme, 'line', 'strokeWidth', 2) };
}

function withData(layers: Spec[]): Spec[] {
  return layers.filter(({ data }) => (data as { values: unknown[] }).values.length > 0);
}
