import { HISTORY } from '../../series/shape.js';
import { arrangeValues, type Sketch } from '../arrange.js';
import type { Box, Figure } from '../figure.js';
import { asCategories, heightForNames } from '../label-axis.js';
import { fillsOf } from '../palette.js';
import { gather, isPresent, type Point } from '../points.js';
import type { PresetChart } from '../preset-chart.js';
import { stack } from '../stack.js';

/** The part of each slot that its bars fill. */
const FILLED = 0.76;

/** Bars side by side, or stacked. */
export function bars(chart: PresetChart): Figure {
  const { block, channels, panels, labels } = chart;
  const x = channels.x as string;
  const placement = asCategories(x, chart);
  const [fills, legend] = fillsOf(chart);
  const isStacked = block.type === 'stacked-bar';
  const layers = (channels.color && labels.get(channels.color)) || [];

  // A missing bar keeps its place, except that a year of history has one bar and needs no room for the scenarios.
  const isPast = ({ cell }: Point): boolean => cell.scenario === HISTORY;
  const hasLoneHistory =
    channels.color === 'scenario' &&
    layers.length > 1 &&
    layers.includes(HISTORY) &&
    gather(chart.points.filter(isPresent), x).every((slot) => slot.every(isPast) || !slot.some(isPast));
  const places = isStacked ? [] : layers.filter((label) => !hasLoneHistory || label !== HISTORY);
  const abreast = Math.max(1, places.length);
  const sketches = panels.map(({ points }): Sketch => {
    const piles = isStacked ? gather(points, x) : points.filter(isPresent).map((point) => [point]);
    const slices = piles.flatMap((pile) => stack(pile, chart));
    const boxes = slices.map(({ point, layer, from, to }): Box => {
      const place = places.includes(layers[layer]) ? places.indexOf(layers[layer]) : (abreast - 1) / 2;
      const start = (placement.positions.get(point.cell[x]) ?? 0) + FILLED * (place / abreast - 0.5);
      const end = start + FILLED / abreast;
      const corners = block.horizontal
        ? { x: from, x2: to, y: start, y2: end }
        : { x: start, x2: end, y: from, y2: to };
      return { ...corners, color: fills[layer] };
    });
    return { marks: { boxes }, values: [0, ...slices.map(({ to }) => to)] };
  });
  const height = block.horizontal ? heightForNames(x, chart, abreast * 9) : 0;
  return arrangeValues(chart, placement, sketches, { legend, height });
}
