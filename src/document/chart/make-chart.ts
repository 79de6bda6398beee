import type { Problem } from '../../diagnostics/problem.js';
import { hashOf } from '../../model/graph/cache.js';
import { validate } from '../../model/definition/validate.js';
import type { Located } from '../../model/definition/yaml-source.js';
import type { BlockContext } from '../block.js';
import { inBrandFont } from '../brand/in-charts.js';
import { provenanceOf } from '../provenance/provenance.js';
import { withParams } from '../series/block-params.js';
import { subjectOf } from '../series/block-schema.js';
import { captionsWith, type Findings } from '../series/findings.js';
import { Display } from '../series/display.js';
import { keyOfBlock } from '../series/load.js';
import { checkRanking } from '../series/ranking.js';
import { type Series, seriesOf } from '../series/series.js';
import { checkType } from './channels.js';
import type { ChartNode } from './chart-node.js';
import { chartSchema, type ChartSettings } from './chart-schema.js';
import { findShapes, type ShapesFile } from './map/shapes-file.js';
import { type Theme, themeOf } from './theme.js';

/** All that drawing a chart starts from. */
export interface ChartRequest {
  /** Its `units` is plain text by now. */
  block: ChartSettings;
  source: Located;
  series: Series[];
  display: Display;
  theme: Theme;
  lang: string;
  shapes?: ShapesFile;
  isForScreen: boolean;
  warn(warning: ChartWarning): void;
}

/** It names a setting, not a line, because it is cached and the block may move. */
export type ChartWarning = Pick<Problem, 'message' | 'hint'> & { setting: string };
export type Drawing = Pick<ChartNode, 'svg' | 'width' | 'height' | 'narrow' | 'points' | 'download'>;
type Drawn = { drawing: Drawing; warnings: ChartWarning[]; findings: Findings };

/** Turns a `chart` block into its node. The number is left for the document to fill in. */
export async function makeChart(source: Located, context: BlockContext): Promise<ChartNode> {
  const written = validate(chartSchema, withParams(source, context.model), subjectOf('chart', source));
  checkType(written, source);
  checkRanking(written, source);
  const units = written.units && context.plainText(written.units, source.placeOf(['units']));
  const block = { ...written, units };
  const series = seriesOf(block, source, context);
  const display = new Display(block, source, context);
  const theme = themeOf(context.sources, context.meta.brand);
  const shapes = block.shapes ? findShapes(block.shapes, source.placeOf(['shapes']), context.sources) : undefined;
  const { isForScreen } = context;

  const key = `chart-${hashOf(keyOfBlock(block, series, display, context.model), theme, shapes?.hash)}`;
  let drawn = context.cache.get<Drawn>(`${key}-screen`) ?? (isForScreen ? undefined : context.cache.get<Drawn>(key));
  if (!drawn) {
    // Vega takes longer to load than a warm build takes to run.
    const { drawChart } = await import('./draw-chart.js');
    const warnings: ChartWarning[] = [];
    const warn = (warning: ChartWarning): void => {
      if (!warnings.some(({ setting, hint }) => setting === warning.setting && hint === warning.hint))
        warnings.push(warning);
    };
    const request = { block, source, series, display, theme, lang: context.meta.lang, shapes, isForScreen, warn };
    drawn = { drawing: await drawChart(request, context.model), warnings, findings: display.findings };
    context.onDraw(block.id);
    context.cache.set(isForScreen ? `${key}-screen` : key, drawn);
  }
  for (const { setting, ...warning } of drawn.warnings) context.warn({ ...warning, place: source.placeOf([setting]) });

  const [{ svg, narrow }, { brand }] = [drawn.drawing, context.meta];
  return {
    type: 'chart',
    id: block.id,
    number: '',
    ...captionsWith(drawn.findings, block, source, context),
    alt: context.plainText(block.alt, source.placeOf(['alt'])),
    ...(shapes && { isMap: true }),
    ...drawn.drawing,
    svg: inBrandFont(svg, brand),
    ...(narrow && { narrow: { ...narrow, svg: inBrandFont(narrow.svg, brand) } }),
    provenance: provenanceOf(series, drawn.findings, display, context),
    place: source.placeOf([]),
  };
}
