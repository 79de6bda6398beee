import { at, fail, type Place } from '../../diagnostics/problem.js';
import { validate } from '../../model/definition/validate.js';
import type { Located } from '../../model/definition/yaml-source.js';
import type { BlockContext } from '../block.js';
import { naturalDecimals, type NumberFormat, scaled } from '../number-format.js';
import { provenanceOf } from '../provenance/provenance.js';
import { withParams } from '../series/block-params.js';
import { subjectOf } from '../series/block-schema.js';
import { impliedName } from '../series/captions.js';
import { Display } from '../series/display.js';
import { keyOfBlock, loadParts, type Part } from '../series/load.js';
import { checkRanking } from '../series/ranking.js';
import { expressionsOf, SERIES, type Series, seriesOf } from '../series/series.js';
import { bodyOf } from './body.js';
import { COUNTED, expandComparisons } from './comparisons.js';
import { roundParts } from './controlled-rounding.js';
import { gridOf } from './grid.js';
import { headerOf } from './header.js';
import { fitParts, layoutOf, UNDER } from './layout.js';
import { sortRows } from './sort-rows.js';
import type { TableNode } from './table-node.js';
import { tableSchema, type TableSettings } from './table-schema.js';
import { Marks, type Match, matchOf } from './targets.js';
import { unitsOf } from './units.js';
import { captionsWith, type Findings } from '../series/findings.js';

/** All of a table but the text around it. */
type Contents = Pick<
  TableNode,
  'units' | 'keyHeads' | 'stubHeads' | 'groupHead' | 'unitHead' | 'header' | 'columns' | 'groups'
>;

/** Turns a `table` block into its node. The number is left for the document to fill in. */
export function makeTable(written: Located, context: BlockContext): TableNode {
  const settings = validate(tableSchema, withParams(written, context.model), subjectOf('table', written));
  const [expanded, source] = expandComparisons(settings, written, context.model, context.meta.words);
  checkRanking(expanded, source);
  const block = { ...expanded, units: expanded.units && context.plainText(expanded.units, source.placeOf(['units'])) };
  const series = seriesOf(block, source, context);
  const display = new Display(block, source, context);

  const targets = block.footnotes.map(({ at }) => at);
  const key = `table-${keyOfBlock({ ...block, footnotes: targets }, series, display, context.model)}`;
  let made = context.cache.get<{ contents: Contents; findings: Findings }>(key);
  if (!made) {
    made = { contents: contentsOf(block, series, display, source, context), findings: display.findings };
    context.cache.set(key, made);
  }
  return {
    type: 'dataTable',
    id: block.id,
    number: '',
    ...captionsWith(made.findings, block, source, context),
    ...made.contents,
    series: series.flatMap(expressionsOf),
    footnotes: block.footnotes.map(({ text }, index) => ({
      mark: Marks.nth(index),
      content: context.inline(text, source.placeOf(['footnotes', index, 'text'])),
    })),
    fit: block.fit,
    provenance: provenanceOf(series, made.findings, display, context),
    place: source.placeOf([]),
  };
}

function contentsOf(
  block: TableSettings,
  series: Series[],
  display: Display,
  source: Located,
  context: BlockContext,
): Contents {
  const place = source.placeOf([]);
  const layout = layoutOf(block, series, source);
  const parts = fitParts(loadParts(series, layout.mentions, context.model, display), layout, series, (problem) =>
    display.findings.warnings.push(problem),
  );
  const units = unitsOf(series, block.units, display);
  const axes = { parts, series, seriesTexts: units.seriesTexts, display };
  const whole = gridOf(layout, axes, block.empty, place);
  const { rows, remarks } = sortRows(whole, block, source, context);
  const formats = formatsOf(parts, series, block.comparisons ? COUNTED : []);
  const grid = { ...whole, rows };
  if (block.rounding === 'controlled') {
    const rounded = at(source.placeOf(['rounding']), () => roundParts(parts, formats, series, block));
    grid.valueAt = gridOf(layout, { ...axes, parts: rounded }, block.empty, place).valueAt;
    remarks.push(context.meta.words.roundedToAdd);
  }
  display.findings.remarks.push(...remarks);
  const find = (setting: 'footnotes' | 'formats', index: number): Match =>
    matchOf(block[setting][index].at, grid, source.placeOf([setting, index, 'at']));
  const marks = new Marks(block.footnotes.map((_, index) => find('footnotes', index)));
  const { columns, groups } = bodyOf(grid, {
    formats,
    fullUnits: parts.map((part, at) =>
      display.fullUnit({ ...series[part.series], format: formats[at] }, part.cube.meaning.unit),
    ),
    overrides: block.formats.map((format, index) => ({ match: find('formats', index), format })),
    marks,
    missing: block.missing,
    lang: context.meta.lang,
  });
  if (series.length > 1) {
    checkDistinct('columns', columns, place);
    checkDistinct(
      'rows',
      groups.flatMap(({ rows }) => rows),
      place,
    );
  }

  const spanned = layout.columns.filter((name) => display.headsColumns(name));
  const headings = layout.rows.map((level) => display.heading(level === UNDER ? 'group' : level));
  const spanners = new Map(spanned.map((name) => [name, display.heading(name)]));
  return {
    ...(units.line !== undefined && { units: units.line }),
    keyHeads: layout.rows.map((level) => (level === UNDER ? 'group' : level)),
    stubHeads: headings.slice(layout.groupDepth),
    ...(layout.groupDepth > 0 && { groupHead: headings.slice(0, layout.groupDepth).join(', ') }),
    unitHead: display.words.unit,
    header: headerOf(
      grid,
      marks,
      spanners,
      (!layout.rows.includes(SERIES) && impliedName(series[0])) || display.words.value,
    ),
    columns,
    groups,
  };
}

/**
 * The format of each part. All the numbers of a series have the same decimals, so that their digits line up, unless
 * that would leave one of its measures with hardly a digit.
 */
function formatsOf(
  parts: readonly Part[],
  series: readonly Series[],
  countedMeasures: readonly string[],
): NumberFormat[] {
  const isCount = ({ cube }: Part): boolean =>
    cube.has('measure') && countedMeasures.includes(cube.labels('measure')[0]);
  function* shownValues(some: readonly Part[]): Generator<number> {
    for (const part of some) yield* part.cube.values.map((value) => scaled(value, series[part.series].format));
  }
  const shared = series.map(
    ({ format }, index) =>
      format.decimals ?? naturalDecimals(shownValues(parts.filter((part) => part.series === index && !isCount(part)))),
  );
  return parts.map((part) => {
    if (isCount(part)) return { decimals: 0 };
    const { format, recipes } = series[part.series];
    const own = format.decimals === undefined && recipes.length > 1 ? naturalDecimals(shownValues([part])) : -Infinity;
    return { ...format, decimals: own > shared[part.series] + 1 ? own : shared[part.series] };
  });
}

/** `diff` and the exports know a cell by the keys of its row and column. */
function checkDistinct(axis: 'rows' | 'columns', lines: readonly { key: string[] }[], place: Place): void {
  const seen = new Set<string>();
  for (const { key } of lines) {
    const id = JSON.stringify(key);
    if (seen.has(id)) {
      fail(`two ${axis} are both called "${key.filter(Boolean).join(' / ')}"`, {
        place,
        hint: 'give each series a label of its own',
      });
    }
    seen.add(id);
  }
}
