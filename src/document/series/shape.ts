import { sharedDimensions } from '../../cube/align.js';
import { combine } from '../../cube/arithmetic.js';
import type { Cube } from '../../cube/cube.js';
import { positionOf, TOTAL } from '../../cube/dimension.js';
import { addsOver, kindAlong } from '../../cube/kind.js';
import { VARIANT, warnOfMainBesideVariants } from '../../cube/meaning/variants.js';
import { merge } from '../../cube/merge.js';
import { unequalPeriodsOf } from '../../cube/periods.js';
import { checkKeepsQuantiles } from '../../cube/quantiles.js';
import { conform, squeeze, withLabels } from '../../cube/reshape.js';
import { pick } from '../../cube/select.js';
import { settle } from '../../cube/settle.js';
import { amending, at, fail } from '../../diagnostics/problem.js';
import { abridge } from '../../diagnostics/suggest.js';
import type { Group } from './block-schema.js';
import { checkCutAlike, warnOfPickInDataAlone } from './cut-alike.js';
import type { Display } from './display.js';
import { grouped } from './groups.js';
import { inPooledYears } from './pooled-years.js';
import type { Recipe, Series } from './series.js';
import { divide } from './divide.js';
import { warnOfOtherPeople } from '../../cube/meaning/people.js';

/** The scenario that holds observed years. */
export const HISTORY = 'historical';
/** The scenario of data that follows a history and has no scenarios of its own. */
const PROJECTION = 'projected';

type PlaceOf = Series['placeOf'];

/** The numbers of a recipe, on the dimensions that the block mentions. A change need not show the years that it is between. */
export function shape(
  recipe: Recipe,
  mentioned: readonly string[],
  evaluate: (expression: string) => Cube,
  placeOf: PlaceOf,
  display: Display,
): Cube {
  const setting = recipe.change ? 'change' : 'difference';
  const [name, base] = Object.entries(recipe[setting] ?? {})[0] ?? [];
  if (name === 'measure' && recipe.measure !== undefined)
    fail(`each name under "data" is worked out alone, so no ${setting} can be taken between them`, {
      place: placeOf(setting),
      hint: 'join them in the model, with the step stack and over: measure, and give that as data',
    });
  if (name === undefined || mentioned.includes(name)) return shapeShown(recipe, mentioned, evaluate, placeOf, display);
  const place = placeOf(setting);
  if (!at(placeOf('data'), () => evaluate(recipe.data)).has(name))
    fail(`the data has no ${name} to take a ${setting} over`, {
      place,
      hint: `select both ends, as in [${name}=${base}, …]`,
    });
  const changes = shapeShown(recipe, [...mentioned, name], evaluate, placeOf, display);
  const labels = changes.labels(name);
  const start = base === 'first' || base === 'previous' ? labels[0] : base === 'last' ? labels.at(-1) : base;
  const ends = labels.filter((label) => label !== start);
  if (ends.length !== 1) {
    fail(
      `the ${setting} from ${name} ${start} ${ends.length > 0 ? `could be to any of ${abridge(ends, 6)}` : 'has no other end'}`,
      {
        place,
        hint: `select its two ends, as in [${name}=${start}, ${ends.at(-1) ?? '…'}], or show ${name}`,
      },
    );
  }
  return pick(changes, name, ends[0]);
}

/** Grouped, then divided, then set against a base. */
function shapeShown(
  recipe: Recipe,
  mentioned: readonly string[],
  evaluate: (expression: string) => Cube,
  placeOf: PlaceOf,
  display: Display,
): Cube {
  const load = (setting: 'data' | 'history'): Cube | undefined => {
    const expression = recipe[setting];
    return expression === undefined ? undefined : at(placeOf(setting), () => settle(evaluate(expression), mentioned));
  };
  const given = load('data') as Cube;
  const history = load('history');
  if (history)
    at(placeOf('history'), () =>
      warnOfOtherPeople(
        ['history', history],
        ['data', given],
        ['sex', 'age', 'area'].filter((name) => !mentioned.includes(name)),
      ),
    );
  const { divide_by: below } = recipe;
  if (below !== undefined)
    at(placeOf('divide_by'), () => {
      checkCutAlike(evaluate(recipe.data), evaluate(below), recipe, mentioned);
      warnOfPickInDataAlone(evaluate(recipe.data), evaluate(below), recipe, mentioned);
      warnOfMainBesideVariants(evaluate(recipe.data), evaluate(below), below, () => evaluate(`variants(${below})`));
    });
  const [data, divisor] = at(placeOf('divide_by'), (): [Cube, Cube?] => {
    if (below === undefined) return [given];
    return inCommonYears(given, settle(inPooledYears(evaluate(below), given), given.names));
  });

  const valuesOn = (groups: Recipe['groups']): Cube => {
    // History and projection may differ in their ages, so each is grouped before they are joined; years, after.
    const assemble = (prepare: (cube: Cube) => Cube, main = data): Cube => {
      const regroup = (cube: Cube, name: string): Cube => group(cube, name, groups, recipe.totals, placeOf);
      const [own, past] = [main, history].map(
        (cube) =>
          cube && cube.names.filter((name) => name !== 'year' && name !== 'scenario').reduce(regroup, prepare(cube)),
      ) as [Cube, Cube?];
      // Each scenario has years of its own to total.
      const totalled = (cube: Cube): Cube =>
        mentioned.includes('scenario') ? group(cube, 'year', {}, recipe.totals, placeOf) : cube;
      const whole = past ? at(placeOf('history'), () => afterHistory(totalled(own), totalled(past), mentioned)) : own;
      return ['scenario', 'year'].reduce(regroup, whole);
    };
    const values = assemble((cube) => cube);
    const { share } = recipe;
    if (divisor)
      return at(placeOf('divide_by'), () =>
        divide(
          values,
          assemble((cube) => cube, divisor),
          evaluate(below as string).kind === 'count',
        ),
      );
    if (!share) return values;
    const whole = assemble((cube) => at(placeOf('share'), () => share.reduce(wholeOver, cube)));
    return divide(values, whole);
  };

  const setting = recipe.change ? 'change' : 'difference';
  const [name, label] = Object.entries(recipe[setting] ?? {})[0] ?? [];
  if (name === undefined) return valuesOn(recipe.groups);
  // The history may give the base year without being shown, so scenarios are chosen last.
  const groups = Object.fromEntries(
    Object.entries(recipe.groups).filter(([each]) => name !== 'year' || each !== 'scenario'),
  );
  const values = valuesOn(groups);
  const changes = at(placeOf(setting), () => {
    const unequal = name === 'year' && unequalPeriodsOf(values, [label]);
    if (unequal)
      fail(`${unequal.join(' and ')} add up different numbers of years, so their totals cannot be compared`, {
        hint: 'make them alike with groups, or yearly with the step interpolate',
      });
    const shown = display.order(name, [values.labels(name)], Object.hasOwn(groups, name));
    const base = label === 'previous' ? previous(values, name, shown) : baseAt(name, label, values, groups, valuesOn);
    checkKeepsQuantiles('-', values, base);
    return combine(values, name === 'year' ? backedByHistory(base) : base, 'number', (value, from) =>
      recipe.change ? (value - from) / Math.abs(from) : value - from,
    );
  });
  return name === 'year' ? group(changes, 'scenario', recipe.groups, [], placeOf) : changes;
}

/** A total over years must hold the same years above and below the line. */
function inCommonYears(data: Cube, divisor?: Cube): [Cube, Cube?] {
  if (!data.has('year') || !divisor?.has('year')) return [data, divisor];
  const [{ labels }] = sharedDimensions([[data.dimension('year')], [divisor.dimension('year')]]);
  return [withLabels(data, 'year', labels), withLabels(divisor, 'year', labels)];
}

function group(cube: Cube, name: string, groups: Recipe['groups'], totals: string[], placeOf: PlaceOf): Cube {
  const listed: Group[] | undefined = Object.hasOwn(groups, name) ? groups[name] : undefined;
  const withTotal = totals.includes(name);
  if (!(cube.has(name) ? listed || withTotal : listed && name === 'year' && cube.timeless)) return cube;
  if (withTotal && cube.has(name) && positionOf(cube.dimension(name), TOTAL) === undefined) {
    if (!addsOver(kindAlong(cube, name), cube.dimension(name), true)) {
      fail(`a ${cube.kind} cannot be added up over ${name}, so it has no total`, {
        place: placeOf('totals'),
        hint: 'for a rate, give its numerator as data and its denominator as divide_by, both of the kind count or flow; `totals: []` in a series leaves its total out',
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
      cube.has(name)
        ? `a ${cube.kind} cannot be added up over ${name}, so it has no shares`
        : `${name} is not shown here`,
      { hint },
    );
  }
  return pick(cube, name, TOTAL);
}

/** Gives a cube a dimension with one label. */
export function labelled(cube: Cube, name: string, label: string): Cube {
  return conform(cube, [{ name, labels: [label] }, ...cube.dimensions]);
}

function afterHistory(data: Cube, history: Cube, mentioned: readonly string[]): Cube {
  const inScenario = (cube: Cube, label: string): Cube =>
    cube.has('scenario') || !mentioned.includes('scenario') ? cube : labelled(cube, 'scenario', label);
  // What was observed is the past of every variant.
  const isShared = data.has(VARIANT) && !history.has(VARIANT);
  const past = isShared ? conform(history, [data.dimension(VARIANT), ...history.dimensions]) : history;
  const parts = [inScenario(past, HISTORY), inScenario(data, PROJECTION)];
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
  groups: Recipe['groups'],
  valuesOn: (groups: Recipe['groups']) => Cube,
): Cube {
  if (label === 'first' || label === 'last' || positionOf(values.dimension(name), label) !== undefined) {
    return pick(values, name, label);
  }
  const base = amending(
    () => valuesOn({ ...groups, [name]: [label] }),
    (problem) => ({ ...problem, place: undefined }),
  );
  return squeeze(withLabels(base, name, base.labels(name).slice(0, 1)), name);
}

/** Each label gets the value of the one shown before it. The first and the total have none. */
function previous(cube: Cube, name: string, shown: readonly string[]): Cube {
  if (name !== 'year' || !cube.has('scenario') || !cube.labels('scenario').includes(HISTORY))
    return movedOn(cube, name, shown);
  // Once a scenario has begun, the years that only the history has are not shown for it.
  const hasValues = (scenario: string, year: string): boolean =>
    pick(pick(cube, 'year', year), 'scenario', scenario).values.some((value) => !Number.isNaN(value));
  const moved = cube.labels('scenario').map((scenario) => {
    const first = shown.findIndex((year) => hasValues(scenario, year));
    const own = shown.filter((year, at) => at <= first || hasValues(scenario, year) || !hasValues(HISTORY, year));
    return movedOn(withLabels(cube, 'scenario', [scenario]), name, own);
  });
  return merge(moved.map((each) => each.with({ kind: 'number' })));
}

function movedOn(cube: Cube, name: string, shown: readonly string[]): Cube {
  const before = new Map(shown.map((label, index) => [label, shown[index - 1]]));
  const earlier = cube.labels(name).map((label) => {
    const other = before.get(label);
    return other === undefined || label === TOTAL || other === TOTAL ? '' : other;
  });
  return withLabels(cube, name, earlier).with({ dimensions: cube.dimensions });
}

/** A scenario that starts after the base year is set against what was observed then. */
function backedByHistory(base: Cube): Cube {
  if (!base.has('scenario') || !base.labels('scenario').includes(HISTORY)) return base;
  return merge([base, pick(base, 'scenario', HISTORY)]);
}
