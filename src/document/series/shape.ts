import { combine } from '../../cube/arithmetic.js';
import type { Cube } from '../../cube/cube.js';
import { positionOf, TOTAL } from '../../cube/dimension.js';
import { addsOver } from '../../cube/kind.js';
import { merge } from '../../cube/merge.js';
import { conform, squeeze, withLabels } from '../../cube/reshape.js';
import { pick, settle } from '../../cube/select.js';
import { amending, at, fail } from '../../diagnostics/problem.js';
import type { Group } from './block-schema.js';
import { grouped } from './groups.js';
import type { Recipe, Series } from './series.js';

/** The scenario that holds observed years. */
export const HISTORY = 'historical';
/** The scenario of data that follows a history and has no scenarios of its own. */
const PROJECTION = 'projected';

type PlaceOf = Series['placeOf'];

/** The numbers of a recipe, on the dimensions that the block mentions: grouped, then divided, then set against a base. */
export function shape(
  recipe: Recipe,
  mentioned: readonly string[],
  evaluate: (expression: string) => Cube,
  placeOf: PlaceOf,
): Cube {
  const load = (setting: 'data' | 'history' | 'divide_by', names = mentioned): Cube | undefined => {
    const expression = recipe[setting];
    return expression === undefined ? undefined : at(placeOf(setting), () => settle(evaluate(expression), names));
  };
  const data = load('data') as Cube;
  const history = load('history');
  const divisor = load('divide_by', data.names);

  const valuesOn = (groups: Recipe['groups']): Cube => {
    // History and projection may differ in their ages, so each is grouped before they are joined; years, after.
    const assemble = (prepare: (cube: Cube) => Cube, main = data): Cube => {
      const regroup = (cube: Cube, name: string): Cube => group(cube, name, groups, recipe.totals, placeOf);
      const [own, past] = [main, history].map(
        (cube) =>
          cube && cube.names.filter((name) => name !== 'year' && name !== 'scenario').reduce(regroup, prepare(cube)),
      ) as [Cube, Cube?];
      const whole = past ? at(placeOf('history'), () => afterHistory(own, past, mentioned)) : own;
      return ['scenario', 'year'].reduce(regroup, whole);
    };
    const values = assemble((cube) => cube);
    const { share } = recipe;
    if (divisor)
      return at(placeOf('divide_by'), () =>
        divide(
          values,
          assemble((cube) => cube, divisor),
        ),
      );
    if (!share) return values;
    const whole = assemble((cube) => at(placeOf('share'), () => share.reduce(wholeOver, cube)));
    return divide(values, whole);
  };

  const values = valuesOn(recipe.groups);
  const setting = recipe.change ? 'change' : 'difference';
  const [name, label] = Object.entries(recipe[setting] ?? {})[0] ?? [];
  if (name === undefined) return values;
  return at(placeOf(setting), () => {
    values.dimension(name);
    const base = label === 'previous' ? previous(values, name) : baseAt(name, label, values, recipe, valuesOn);
    return combine(values, name === 'year' ? backedByHistory(base) : base, 'number', (value, from) =>
      recipe.change ? (value - from) / Math.abs(from) : value - from,
    );
  });
}

function group(cube: Cube, name: string, groups: Recipe['groups'], totals: string[], placeOf: PlaceOf): Cube {
  const listed: Group[] | undefined = Object.hasOwn(groups, name) ? groups[name] : undefined;
  const withTotal = totals.includes(name);
  if (!(cube.has(name) ? listed || withTotal : listed && name === 'year' && cube.timeless)) return cube;
  if (withTotal && cube.has(name) && positionOf(cube.dimension(name), TOTAL) === undefined) {
    if (!addsOver(cube.kind, cube.dimension(name), true)) {
      fail(`a ${cube.kind} does not add over ${name}, so it has no total`, {
        place: placeOf('totals'),
        hint: 'for a rate, give its numerator as data and its denominator as divide_by; `totals: []` in a series leaves its total out',
      });
    }
  }
  const labels = listed ?? cube.labels(name).filter((label) => label !== TOTAL);
  return at(listed ? placeOf('groups', name) : placeOf('totals'), () =>
    grouped(cube, name, withTotal ? [...labels, TOTAL] : labels),
  );
}

function wholeOver(cube: Cube, name: string): Cube {
  const hint = `a share is of a count or flow, over a dimension that is shown; for another, write share(x over ${name}) in data`;
  if (!cube.has(name) || !addsOver(cube.kind, cube.dimension(name), true)) {
    fail(
      cube.has(name) ? `a ${cube.kind} does not add over ${name}, so it has no shares` : `${name} is not shown here`,
      { hint },
    );
  }
  return pick(cube, name, TOTAL);
}

function divide(numerator: Cube, denominator: Cube): Cube {
  return combine(numerator, denominator, 'number', (above, below) => above / below);
}

/** Gives a cube a dimension with one label. */
export function labelled(cube: Cube, name: string, label: string): Cube {
  return conform(cube, [{ name, labels: [label] }, ...cube.dimensions]);
}

function afterHistory(data: Cube, history: Cube, mentioned: readonly string[]): Cube {
  const inScenario = (cube: Cube, label: string): Cube =>
    cube.has('scenario') || !mentioned.includes('scenario') ? cube : labelled(cube, 'scenario', label);
  const parts = [inScenario(history, HISTORY), inScenario(data, PROJECTION)];
  const odd = parts.flatMap((part) => part.names).find((name) => !parts.every((part) => part.has(name)));
  if (odd)
    fail(`only one of history and data has the dimension ${odd}`, { hint: 'both need every dimension that is shown' });
  const joined = merge(parts);
  // Merging sorts labels, which would undo the order of `groups`.
  return data.dimensions.reduce(
    (cube, { name, labels }) =>
      name !== 'year' && labels.length === cube.labels(name).length ? withLabels(cube, name, labels) : cube,
    joined,
  );
}

/** The base need not be among the labels that are shown. */
function baseAt(
  name: string,
  label: string,
  values: Cube,
  recipe: Recipe,
  valuesOn: (groups: Recipe['groups']) => Cube,
): Cube {
  if (label === 'first' || label === 'last' || positionOf(values.dimension(name), label) !== undefined) {
    return pick(values, name, label);
  }
  const base = amending(
    () => valuesOn({ ...recipe.groups, [name]: [label] }),
    (problem) => ({ ...problem, place: undefined }),
  );
  return squeeze(withLabels(base, name, base.labels(name).slice(0, 1)), name);
}

/** Each label gets the value of the one before it. The first and the total have none. */
function previous(cube: Cube, name: string): Cube {
  const labels = cube.labels(name);
  const earlier = labels.map((label, index) =>
    index === 0 || label === TOTAL || labels[index - 1] === TOTAL ? '' : labels[index - 1],
  );
  return withLabels(cube, name, earlier).with({ dimensions: cube.dimensions });
}

/** A scenario that starts after the base year is set against what was observed then. */
function backedByHistory(base: Cube): Cube {
  if (!base.has('scenario') || !base.labels('scenario').includes(HISTORY)) return base;
  return merge([base, pick(base, 'scenario', HISTORY)]);
}
