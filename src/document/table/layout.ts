import { TOTAL } from '../../cube/dimension.js';
import { VARIANT } from '../../cube/meaning/variants.js';
import { conform } from '../../cube/reshape.js';
import { fail, type Place, type Problem } from '../../diagnostics/problem.js';
import type { Located } from '../../model/definition/yaml-source.js';
import type { Mentions, Part } from '../series/load.js';
import { SERIES, type Series } from '../series/series.js';
import type { TableSettings } from './table-schema.js';
import { Cube } from '../../cube/cube.js';
import { pick } from '../../cube/select.js';
import { HISTORY } from '../series/shape.js';
import { isAdditive } from '../../cube/kind.js';

/** The level that holds the heading over some series. The space keeps it apart from any dimension. */
export const UNDER = 'series group';

/** The levels of each axis, outermost first: dimensions, `SERIES` and `UNDER`. */
export interface Layout {
  rows: string[];
  /** How many of the first levels of `rows` head groups of rows. */
  groupDepth: number;
  columns: string[];
  /** The dimensions among the levels. */
  mentions: Mentions;
}

const AXES = ['row_groups', 'rows', 'columns'] as const;

export function layoutOf(block: TableSettings, series: readonly Series[], source: Located): Layout {
  const places = new Map<string, Place>();
  for (const axis of AXES) {
    block[axis].forEach((name, index) => {
      const place = source.placeOf([axis, index]);
      if (places.has(name))
        fail(`${name} is placed twice`, { place, hint: 'name it once in row_groups, rows and columns' });
      places.set(name, place);
    });
  }
  if (block.rows.length === 0) {
    fail('the table needs "rows"', { place: source.placeOf(['rows']), hint: 'add rows: [year], or rows: [series]' });
  }
  const hasUnder = series.some(({ under }) => under);
  const spelt = (names: readonly string[]): string[] =>
    names.flatMap((name) => (name === SERIES && hasUnder ? [UNDER, SERIES] : [name]));
  const rows = spelt([...block.row_groups, ...block.rows]);
  return {
    rows,
    groupDepth: rows[0] === UNDER && block.row_groups.length === 0 ? 1 : spelt(block.row_groups).length,
    columns: spelt(places.has(SERIES) ? block.columns : [SERIES, ...block.columns]),
    mentions: new Map([...places].filter(([name]) => name !== SERIES)),
  };
}

/**
 * Gives every part the dimensions of the axis that does not hold the series. One without scenarios or variants holds for all,
 * as a timeless one does for all years; one that lacks another dimension stands in its total.
 */
export function fitParts(
  parts: readonly Part[],
  layout: Layout,
  series: readonly Series[],
  warn: (problem: Problem) => void,
): Part[] {
  const across = layout.rows.includes(SERIES) ? layout.columns : layout.rows;
  return parts.map(({ series: index, cube }) => {
    const added = across
      .filter((name) => !cube.has(name))
      .map((name) => {
        const all = [...new Set(parts.flatMap((part) => (part.cube.has(name) ? part.cube.labels(name) : [])))];
        if (name === 'scenario' || name === VARIANT || (name === 'year' && cube.timeless)) return { name, labels: all };
        if (all.includes(TOTAL) && isOfOnePart(cube, name, all))
          warn({
            message: `this series is of ${name}=${cube.meaning.picked?.[name]}, but stands in the total`,
            place: series[index].placeOf('data'),
            hint: `keep the dimension, as in [${name}=[${cube.meaning.picked?.[name]}]]`,
          });
        if (all.includes(TOTAL)) return { name, labels: [TOTAL] };
        return fail(`this series has no ${name}, so there is no place for its numbers`, {
          place: series[index].placeOf('data'),
          hint: `keep the dimension, as in [${name}=[${all[0]}]], or put ${name} on the same axis as series`,
        });
      });
    const spread = conform(cube, [...added, ...cube.dimensions]);
    const isUnderHistory =
      cube.has('year') && added.some(({ name, labels }) => name === 'scenario' && labels.includes(HISTORY));
    return { series: index, cube: isUnderHistory ? withoutFuturePast(spread, parts) : spread };
  });
}

/** Birth rates are those of women, and stand for everyone. An age that was picked is mostly that of a life expectancy. */
function isOfOnePart({ kind, meaning }: Cube, name: string, labels: readonly string[]): boolean {
  const label = meaning.picked?.[name] ?? TOTAL;
  const mayBeFertility = label === 'female' && !isAdditive(kind) && !meaning.isLifeTableColumn;
  return ['sex', 'area'].includes(name) && label !== TOTAL && labels.includes(label) && !mayBeFertility;
}

/** Figures of projected years must not be repeated under the heading of the observed ones. */
function withoutFuturePast(cube: Cube, parts: readonly Part[]): Cube {
  const pasts = parts.flatMap(({ cube: other }) =>
    other.has('year') && other.has('scenario') && other.labels('scenario').includes(HISTORY)
      ? [pick(other, 'scenario', HISTORY)]
      : [],
  );
  const isObserved = (year: string): boolean =>
    pasts.some(
      (past) =>
        past.labels('year').includes(year) && pick(past, 'year', year).values.some((value) => !Number.isNaN(value)),
    );
  const shown = Cube.from([cube.dimension('scenario'), cube.dimension('year')], 'number', ({ scenario, year }) =>
    scenario !== HISTORY || pasts.length === 0 || isObserved(year) ? 1 : NaN,
  );
  const { values } = conform(shown, cube.dimensions);
  return cube.with({ values: cube.values.map((value, cell) => value * values[cell]) });
}
