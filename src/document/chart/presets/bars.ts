import { arrangeValues, type Sketch } from '../arrange.js';
import type { Box, Figure } from '../figure.js';
import { asCategories, heightForNames } from '../label-axis.js';
import { fillsOf } from '../palette.js';
import { gather, isPresent } from '../points.js';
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

  // A label that a whole slot lacks, as history lacks scenarios, keeps its place: a gap says that it is missing.
  const abreast = isStacked ? 1 : Math.max(1, layers.length);
  const sketches = panels.map(({ points }): Sketch => {
    const piles = isStacked ? gather(points, x) : points.filter(isPresent).map((point) => [point]);
    const slices = piles.flatMap((pile) => stack(pile, chart));
    const boxes = slices.map(({ point, layer, from, to }): Box => {
      const start = (placement.positions.get(point.cell[x]) ?? 0) + FILLED * ((isStacked ? 0 : layer) / abreast - 0.5);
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
