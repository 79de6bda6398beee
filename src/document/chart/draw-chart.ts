import { at, fail } from '../../diagnostics/problem.js';
import type { Model } from '../../model/model.js';
import { unitOf } from '../number-format.js';
import { SERIES } from '../series/series.js';
import type { ChartType } from './chart-schema.js';
import { customSpec } from './custom-spec.js';
import type { Figure } from './figure.js';
import type { ChartRequest, Drawing } from './make-chart.js';
import type { Point } from './points.js';
import { type PresetChart, presetChartOf } from './preset-chart.js';
import { bars } from './presets/bars.js';
import { fan } from './presets/fan.js';
import { heatmap } from './presets/heatmap.js';
import { lines } from './presets/lines.js';
import { pyramid } from './presets/pyramid.js';
import { stackedArea } from './presets/stacked-area.js';
import { renderSvg } from './render-svg.js';
import { toVegaLite } from './to-vega-lite.js';

const PRESETS: Record<ChartType, (chart: PresetChart) => Figure> = {
  line: lines,
  survival: lines,
  fan,
  'stacked-area': stackedArea,
  'stacked-bar': bars,
  bar: bars,
  pyramid,
  heatmap,
};

/** Loads the numbers of a chart, writes its Vega-Lite specification, and renders that. */
export async function drawChart(request: ChartRequest, model: Model): Promise<Drawing> {
  const { type } = request.block;
  checkSeriesLabels(request);
  const { points, labels, ...drawable } = at(request.source.placeOf([]), () => {
    if (!type) return customSpec(request, model);
    const chart = presetChartOf(type, request, model);
    return { points: chart.points, labels: chart.labels, ...toVegaLite(PRESETS[type](chart), request.theme) };
  });
  return { ...(await renderSvg(drawable, request)), points: downloadOf(points, [...labels.keys()], request) };
}

function checkSeriesLabels({ series }: ChartRequest): void {
  if (series.length === 1) return;
  series.forEach(({ label, placeOf }, index) => {
    if (label && series.findIndex((other) => other.label === label) === index) return;
    fail(label ? `two series are both called "${label}"` : 'this series has no label', {
      place: placeOf(),
      hint: `give each of the ${SERIES} a label of its own`,
    });
  });
}

function downloadOf(points: readonly Point[], names: string[], { series }: ChartRequest): Drawing['points'] {
  const units = series.map(({ format }) => unitOf(format) ?? '');
  const hasUnit = units.some(Boolean);
  return {
    columns: [...names, 'value', ...(hasUnit ? ['unit'] : [])],
    rows: points.map(({ cell, value, series: index }) => [
      ...names.map((name) => cell[name] ?? ''),
      Number(value.toPrecision(12)),
      ...(hasUnit ? [units[index]] : []),
    ]),
  };
}
