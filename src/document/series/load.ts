import { VARIANTS_HINT } from '../../cube/expression/variants.js';
import { VARIANT, warnOfMainInEachVariant } from '../../cube/meaning/variants.js';
import { operate } from '../../cube/arithmetic.js';
import type { Cube } from '../../cube/cube.js';
import { partLabels, sortLabels } from '../../cube/dimension.js';
import { yearsInEach } from '../../cube/periods.js';
import { at, fail, type Place, ProblemList } from '../../diagnostics/problem.js';
import { suggest } from '../../diagnostics/suggest.js';
import { hashOf } from '../../model/graph/cache.js';
import type { Model } from '../../model/model.js';
import type { Display } from './display.js';
import type { Recipe, Series } from './series.js';
import { labelled, shape } from './shape.js';
import { gatheringInto, warn } from '../../diagnostics/warnings.js';
import { noteMeaning } from './findings.js';
import { NO_SPAN } from '../../cube/meaning/spans.js';
import { warnOfYearsTwice } from '../../cube/meaning/lengths.js';
import { conform } from '../../cube/reshape.js';
import { isAdditive } from '../../cube/kind.js';

/** The numbers of one recipe. */
export interface Part {
  /** The position of its series in the block. */
  series: number;
  cube: Cube;
}

/** The dimensions that a block shows, each with the place that names it. */
export type Mentions = ReadonlyMap<string, Place>;

/** A key that changes whenever what a block shows could, but not with the text around it. It loads no numbers. */
export function keyOfBlock(block: object, series: readonly Series[], display: Display, model: Model): string {
  const problems = new ProblemList();
  const keys = series.map(({ recipes, placeOf }) =>
    recipes.map((recipe) => [
      recipe,
      ...(['data', 'history', 'divide_by'] as const).map((setting) => {
        const expression = recipe[setting];
        return expression !== undefined && problems.attempt(() => at(placeOf(setting), () => model.keyOf(expression)));
      }),
    ]),
  );
  problems.throwIfAny();
  const names = series.map(({ label, under, units }) => [label, under, units]);
  return hashOf({ ...block, caption: '', alt: '', notes: [], source: '' }, keys, names, display.key);
}

export function loadParts(series: readonly Series[], mentions: Mentions, model: Model, display: Display): Part[] {
  const parts = gatheringInto(display.findings.warnings, () => partsOf(series, mentions, model, display));
  for (const { cube } of parts) noteMeaning(display.findings, cube);
  return parts;
}

function partsOf(series: readonly Series[], mentions: Mentions, model: Model, display: Display): Part[] {
  const mentioned = [...mentions.keys()];
  const problems = new ProblemList();
  const cubes = new Map<string, Cube>();
  const evaluate = (expression: string): Cube => {
    const cube = cubes.get(expression) ?? model.evaluate(expression);
    cubes.set(expression, cube);
    return cube;
  };
  const available = new Set(
    series.flatMap(({ recipes, placeOf }) =>
      recipes.flatMap(
        (recipe) => problems.attempt(() => at(placeOf('data'), () => namesOf(evaluate(recipe.data), recipe))) ?? [],
      ),
    ),
  );
  problems.throwIfAny();
  for (const [name, place] of mentions) {
    if (available.has(name)) continue;
    const hint =
      name === VARIANT
        ? VARIANTS_HINT
        : `${suggest(name, available)}; if you picked one ${name}, put it in a second pair of brackets to keep showing it, as in [${name}=[…]]`;
    problems.add({ message: `the data has no dimension "${name}"`, place, hint });
  }
  for (const { recipes, placeOf } of series) {
    const { groups, totals, change, difference } = recipes[0];
    const compared = Object.keys(change ?? difference ?? {});
    const stray = (name: string): boolean =>
      !mentioned.includes(name) && (!compared.includes(name) || totals.includes(name));
    for (const name of [...Object.keys(groups), ...totals].filter(stray)) {
      problems.add({
        message: `${name} is grouped or totalled, but is not shown`,
        place: totals.includes(name) ? placeOf('totals') : placeOf('groups', name),
        hint: `${suggest(name, mentioned)}; to select without showing, write [${name}=…] in data`,
      });
    }
  }
  problems.throwIfAny();
  const years = mentioned.includes('year') ? yearsOf(series, evaluate) : [];
  const parts = series.flatMap(({ recipes, placeOf, format }, index) =>
    recipes.flatMap(
      (recipe) =>
        problems.attempt(() => {
          if (mentioned.includes(VARIANT))
            at(placeOf('data'), () =>
              warnOfMainInEachVariant(evaluate(recipe.data), recipe.data, () => evaluate(`variants(${recipe.data})`)),
            );
          const cube = shape(
            recipe,
            mentioned,
            (expression) => inYears(evaluate(expression), years, recipe),
            placeOf,
            display,
          );
          if (format.scale === 'percent' && isAdditive(cube.kind) && cube.values.some((value) => Math.abs(value) > 100))
            at(placeOf('scale'), () =>
              warn(
                'people or events are shown in percent, which multiplies them by 100',
                'give this series a scale of its own, as in scale: 1',
              ),
            );
          if (recipe.measure === undefined) return { series: index, cube };
          if (cube.has('measure') || !mentioned.includes('measure')) {
            fail('the names under "data" are the labels of the dimension measure', {
              place: placeOf('data'),
              hint: cube.has('measure') ? 'pick one measure in each expression' : 'show it, as in columns: [measure]',
            });
          }
          return { series: index, cube: labelled(cube, 'measure', recipe.measure) };
        }) ?? [],
    ),
  );
  problems.throwIfAny();
  return parts;
}

/** The years of all the series that have any. */
function yearsOf(series: readonly Series[], evaluate: (expression: string) => Cube): string[] {
  const cubes = series.flatMap(({ recipes, placeOf }) =>
    recipes.flatMap(({ data, history }) => [
      evaluate(data),
      ...(history === undefined ? [] : [at(placeOf('history'), () => evaluate(history))]),
    ]),
  );
  return [...new Set(cubes.flatMap((cube) => (cube.has('year') ? partLabels(cube.dimension('year')) : [])))];
}

/** A flow that holds for every year is spelt out for the years beside it, so that their periods and total add it up. */
function inYears(cube: Cube, years: readonly string[], { groups, totals, history }: Recipe): Cube {
  const namesOwnYears = history !== undefined || ('year' in groups && !totals.includes('year'));
  if (!cube.timeless || cube.kind !== 'flow' || years.length === 0 || namesOwnYears) return cube;
  const lengths = yearsInEach({ name: 'year', labels: sortLabels('year', years) });
  if (cube.meaning.isAskedYearly)
    return conform(cube, [...lengths.dimensions, ...cube.dimensions]).knowing({ span: 1 });
  for (const length of new Set(lengths.values)) warnOfYearsTwice(cube, length);
  return gatheringInto([], () => operate('*', lengths, cube)).knowing(NO_SPAN);
}

/** The dimensions that a recipe can show. */
function namesOf({ names, timeless }: Cube, { measure, history, groups }: Recipe): string[] {
  return [
    ...names,
    ...(measure === undefined ? [] : ['measure']),
    ...(history === undefined ? [] : ['scenario']),
    ...(timeless && 'year' in groups ? ['year'] : []),
  ];
}
