import type { Legend } from './figure.js';
import type { PresetChart } from './preset-chart.js';
import type { Theme } from './theme.js';
import { interpolateColors } from './vega-extras.js';

/** Colours at even steps along a ramp, from the fraction `from` of its length to `to`. */
export function ramp(colors: readonly string[], count: number, from = 0, to = 1): string[] {
  const colorAt = interpolateColors([...colors]);
  return Array.from({ length: count }, (_, index) =>
    colorAt(count === 1 ? to : from + ((to - from) * index) / (count - 1)),
  );
}

/** A colour for each label. When a palette runs out, a ramp keeps them all different. */
export function colorsOf(theme: Theme, palette: 'lines' | 'fills', count: number): string[] {
  return count <= theme[palette].length
    ? theme[palette]
    : ramp(theme.sequential, count, palette === 'lines' ? 0.35 : 0.1);
}

/** The fill of each label of `color`, and the legend that names them. */
export function fillsOf({ channels: { color }, labels, display, theme }: PresetChart): [string[], Legend] {
  const order = (color && labels.get(color)) || [];
  const fills = colorsOf(theme, 'fills', order.length);
  const entries = order.map((label, index) => ({ text: display.standalone(color ?? '', label), fill: fills[index] }));
  return [fills, { entries }];
}
