import { arrangeValues, type Sketch } from '../arrange.js';
import type { Figure } from '../figure.js';
import { onNumberLine } from '../label-axis.js';
import { fillsOf } from '../palette.js';
import { gather } from '../points.js';
import type { PresetChart } from '../preset-chart.js';
import { stack } from '../stack.js';
import { runsOf } from './lines.js';

/** Parts of a whole over years or ages. Gains and losses are separate areas, so a part may change its sign. */
export function stackedArea(chart: PresetChart): Figure {
  const x = chart.channels.x as string;
  const placement = onNumberLine(x, chart);
  const [fills, legend] = fillsOf(chart);
  const sketches = chart.panels.map(({ points }): Sketch => {
    const piles = gather(
      points.filter(({ cell }) => placement.positions.has(cell[x])),
      x,
    )
      .map((own) => ({ at: placement.positions.get(own[0].cell[x]) ?? 0, slices: stack(own, chart) }))
      .sort((a, b) => a.at - b.at);
    const areas = [1, -1].flatMap((sign) =>
      fills.flatMap((color, layer) => {
        const band = piles.map(({ at, slices }): [number, number, number] => {
          const side = slices.filter(({ point }) => point.value * sign > 0);
          const edge = (last: number): number => side.findLast((slice) => slice.layer <= last)?.to ?? 0;
          return slices.length === 0 ? [at, NaN, NaN] : [at, edge(layer - 1), edge(layer)];
        });
        return runsOf(band)
          .filter((vertices) => vertices.some(([, from, to]) => from !== to))
          .map((vertices) => ({ color, vertices }));
      }),
    );
    return { marks: { areas }, values: [0, ...piles.flatMap(({ slices }) => slices.map(({ to }) => to))] };
  });
  return arrangeValues(chart, placement, sketches, { legend });
}
