import { SERIES } from '../series/series.js';
import type { Axis, Figure, Legend, Marks, Plot } from './figure.js';
import { labelSize, type Placement } from './label-axis.js';
import type { Panel } from './panels.js';
import { extentOf } from './points.js';
import type { PresetChart } from './preset-chart.js';
import { textWidth, widest } from './text-width.js';
import { valueAxis } from './value-axis.js';

export const PANEL_GAP = 14;

/** The marks of a panel, and the values that its axis must hold. */
export interface Sketch {
  marks: Marks;
  values: number[];
}

export interface Arrangement {
  legend: Legend;
  /** The axes of a panel, by its position and the length that each axis has. */
  across(panel: number, length: number): Axis;
  up(panel: number, length: number): Axis;
  marks: Marks[];
  /** Room to keep at the right of each plot. */
  right?: number;
  /** The least height of a plot, unless the author gives one. */
  height?: number;
}

export function hasOwnAxes({ block, channels }: PresetChart): boolean {
  return block.free ?? channels.facet === SERIES;
}

export function gridOf({ block, theme, panels: { length } }: PresetChart): { columns: number; height: number } {
  const columns = Math.min(length, block.facet_columns ?? (length === 4 ? 2 : length > 9 ? 4 : 3));
  const shrink = length > columns ? (columns > 2 ? 0.5 : 0.65) : columns > 2 ? 0.8 : 1;
  return { columns, height: block.height ?? Math.round(theme.height * shrink) };
}

/** The value axis of each panel: the same for all, unless they are free or differ in their units. */
export function valueAxes(
  chart: PresetChart,
  sketches: readonly Sketch[],
  direction: 'across' | 'up',
): Arrangement['up'] {
  const { panels, theme } = chart;
  const extents = sketches.map(({ values }) => extentOf(values));
  const isOwn = hasOwnAxes(chart) || panels.some(({ units }) => units !== panels[0].units);
  return (index, length) => {
    const { format, units }: Panel = panels[index];
    const extent = isOwn ? extents[index] : extentOf(extents.flat().filter(Number.isFinite));
    const size = labelSize(theme);
    for (let intervals = Math.max(3, Math.min(8, Math.floor(length / (size * 2.6)))); ; intervals--) {
      const axis = { ...valueAxis(extent, format, intervals, chart), title: units };
      const needed =
        (widest(
          axis.ticks.flatMap(({ lines }) => lines),
          size,
        ) +
          size) *
        (axis.ticks.length - 1);
      if (direction === 'up' || needed <= length || intervals === 1) return axis;
    }
  };
}

/** The usual plot: labels along one axis and values along the other. */
export function arrangeValues(
  chart: PresetChart,
  placement: Placement,
  sketches: readonly Sketch[],
  options: Pick<Arrangement, 'legend' | 'right' | 'height'>,
): Figure {
  const { horizontal, reference } = chart.block;
  const values = valueAxes(chart, sketches, horizontal ? 'across' : 'up');
  const labels = (_: number, length: number): Axis => placement.axis(length, horizontal ? 'up' : 'across');
  const marks = sketches.map(({ marks, values }) => {
    const [low, high] = extentOf(values);
    const levels = [...new Set([reference, low < 0 && high >= 0 ? 0 : undefined])].filter((at) => at !== undefined);
    const rules = levels.map((at) => ({ [horizontal ? 'x' : 'y']: at, color: chart.theme.ink, dash: [], width: 0.8 }));
    return { ...marks, rules };
  });
  return arrange(chart, { ...options, marks, across: horizontal ? values : labels, up: horizontal ? labels : values });
}

/** Shares the width of the chart among its plots, after what their labels take. */
export function arrange(
  chart: PresetChart,
  { legend, across, up, marks, right = 0, height: least = 0 }: Arrangement,
): Figure {
  const { block, theme, panels } = chart;
  const size = labelSize(theme);
  const grid = gridOf(chart);
  const { columns } = grid;
  const [width, height] = [block.width ?? theme.width, block.height ?? Math.max(least, grid.height)];
  const sides = panels.map((_, index) => up(index, height));
  const isShared = sides.every((axis) => JSON.stringify(axis) === JSON.stringify(sides[0]));
  const hasOneTitle = sides.every(({ title }) => title === sides[0].title);
  const left =
    Math.ceil(
      widest(
        sides.flatMap(({ ticks }) => ticks.flatMap(({ lines }) => lines)),
        size,
      ),
    ) + 9;

  // Labels at the ends of the lower axis reach past the plot.
  const { ticks, role } = across(0, (width - left) / columns - right);
  const overhang = role === 'categories' ? 2 : Math.ceil(textWidth(ticks.at(-1)?.lines[0] ?? '', size) / 2) + 1;
  const inner = (isShared ? overhang : left) + PANEL_GAP;
  const plotWidth = Math.floor((width - 4 - left - (columns - 1) * inner) / columns - Math.max(right, overhang));
  const plots = panels.map(({ title }, index): Plot => {
    const x = across(index, Math.max(30, plotWidth));
    const isLabelled = !isShared || index % columns === 0;
    const y = isLabelled
      ? sides[index]
      : { ...sides[index], ticks: sides[index].ticks.map(({ at }) => ({ at, lines: [] })) };
    const isLowest = index + columns >= panels.length;
    return {
      title,
      subtitle: hasOneTitle ? undefined : y.title,
      width: Math.max(30, plotWidth),
      height,
      x: isLowest || x.title !== across(panels.length - 1, plotWidth).title ? x : { ...x, title: undefined },
      y: { ...y, title: undefined },
      marks: marks[index],
    };
  });
  return { legend, heading: hasOneTitle ? sides[0].title : undefined, plots, columns, width, left };
}
