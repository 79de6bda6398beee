import { fail } from '../../diagnostics/problem.js';
import { consecutiveAges, isAgeDimension } from '../ages.js';
import { combine, operate } from '../arithmetic.js';
import { Cube } from '../cube.js';
import { TOTAL } from '../dimension.js';
import { addsOver, isAdditive, kindOfSum } from '../kind.js';
import { checkYearsApart, periodsAmong } from '../periods.js';
import { isUncertain } from '../quantiles.js';
import { conform, moveLast, reduceOver, withFailingSums, withoutTotals } from '../reshape.js';
import { keep, pick } from '../select.js';
import { totalUnasked } from '../settle.js';
import { checkWeightsVary, weigh } from '../weights.js';
import type { Call, FunctionDefinition, FunctionTable } from './function.js';
import { checkSearchIsClear } from './ambiguity.js';
import { meaningAcrossYears, warnOfSkippedYears, warnOfSumOverYears } from '../meaning/picks.js';
import { checkComparable } from '../meaning/sums.js';
import { warn } from '../../diagnostics/warnings.js';
import { warnOfPooledRate } from '../meaning/spans.js';
import { notingBend } from '../meaning/by-cell.js';
import { warnOfCohortsAsAges } from '../meaning/people.js';

const add = (run: Float64Array): number => run.reduce((total, value) => total + value, 0);

function sum(cube: Cube, named: readonly string[]): Cube {
  const shared = isAdditive(cube.kind) ? [] : (cube.meaning.sharesOver ?? []);
  const over = named.length > 0 ? named : shared.filter((name) => cube.has(name));
  if (!isAdditive(cube.kind) && over.length > 0 && over.every((name) => cube.meaning.sharesOver?.includes(name))) {
    const sharesOver = cube.meaning.sharesOver?.filter((name) => !over.includes(name));
    return reduceOver(withoutTotals(cube, over), over, add).knowing({ sharesOver, isLifeTableColumn: false });
  }
  const hasPrintedTotal = (name: string): boolean =>
    cube.labels(name).includes(TOTAL) && !cube.dimension(name).sumsFail;
  if (cube.kind === 'number' && over.length > 0 && over.every(hasPrintedTotal)) {
    warn(
      `values of the kind number are not added up, so this takes the total that the data give`,
      `write [${over[0]}=total]; if these are people or events, give their input kind: count or kind: flow`,
    );
  } else if (!isAdditive(cube.kind)) {
    fail(`a ${cube.kind} cannot be added up`, {
      hint: cube.meaning.sharesOver
        ? `name what to add over, as in sum(x over ${cube.meaning.sharesOver.join(', ')})`
        : cube.kind === 'number'
          ? "count where a condition holds with count(x > 0 over area), or average with mean(x, weights over age); only if these are people or events, give their input kind: count or kind: flow, or write as(x, 'flow')"
          : 'average with mean(x, weights over age), or add rates over ages with integrate(x over age)',
    });
  }
  if (over.length > 0) return over.reduce((rest, name) => pick(rest, name, TOTAL), cube);
  const versions = cube.dimensions.filter(({ presumed }) => presumed === 'alternatives');
  return totalUnasked(
    cube.knowing({ isByCell: false, bentBy: undefined }),
    versions.map(({ name }) => name),
  );
}

/** Reduces the dimensions named, or all when none is. A total or band counts only if a selector listed it. */
function summarise(cube: Cube, over: readonly string[], reduce: (run: Float64Array) => number): Cube {
  const names = over.length > 0 ? over : cube.names;
  const unlisted = (isAdditive(cube.kind) ? cube.names : names).filter(
    (name) => !(names.includes(name) && cube.dimension(name).listsSums),
  );
  const summary = reduceOver(withoutTotals(cube, unlisted), names, reduce);
  return names.includes('year') ? summary.with({ meaning: meaningAcrossYears(cube) }) : summary;
}

function extreme(name: 'min' | 'max', word: string): FunctionDefinition {
  const choose = (a: number, b: number): number => Math[name](a, b);
  return {
    usage: `${name}(a, b) or ${name}(x over year)`,
    summary: `The ${word} in each cell, or along dimensions (all of them if none is named)`,
    operands: [1, Infinity],
    over: [0, Infinity],
    takesTotals: true,
    run(call) {
      if (call.count === 1 && call.over.length === 0) checkSearchIsClear(name, call.cube(0));
      const cells = call.cubes.reduce((a, b) => {
        checkComparable(a, b);
        return combine(a, b, kindOfSum(a.kind, b.kind), choose);
      });
      const varying = call.cubes.filter(({ dimensions }) => dimensions.length > 0);
      if (call.count > 1 && call.over.length === 0)
        return varying.length === 1 ? notingBend(name, withoutTotals(varying[0]), cells) : cells;
      // The peaks of the parts do not add up to the peak of the whole.
      const kind = isAdditive(cells.kind) ? 'number' : cells.kind;
      const found = summarise(cells, call.over, (run) => run.reduce(choose));
      return withFailingSums(found.with({ kind, meaning: found.meaning }));
    },
  };
}

function quantifier(name: 'all' | 'any', summary: string): FunctionDefinition {
  const test = (run: Float64Array): number => {
    if (name === 'all' ? run.includes(0) : run.some(Boolean)) return Number(name === 'any');
    return run.includes(NaN) ? NaN : Number(name === 'all');
  };
  return {
    usage: `${name}(condition) or ${name}(condition over year)`,
    summary,
    operands: [1, 1],
    over: [0, Infinity],
    takesTotals: true,
    run: (call) => withFailingSums(summarise(call.cube(0), call.over, test).with({ kind: 'number', meaning: {} })),
  };
}

function mean(call: Call): Cube {
  const cube = call.cube(0);
  // Rates for 2017-2019 and 2018-2020 may be averaged; their flows would repeat events.
  if (call.over.includes('year') && cube.kind === 'flow') checkYearsApart(cube.dimension('year'), 'mean');
  if (!call.over.includes('quantile') && isUncertain(cube))
    fail('a mean of quantiles is not that quantile of the mean', {
      hint: 'write it inside `of` of the step quantiles',
    });
  if (cube.meaning.areAgeStarts && call.count > 1)
    warn(
      'coordinate gives the age at which each group starts, so this is below the mean age',
      'add half the width of a group, as in coordinate(x over age) + 0.5; for age at last birthday, add 0',
    );
  // A total is no part to average, even if a selector listed it.
  const values = withoutTotals(cube, call.over);
  if (call.count === 1) return summarise(values, call.over, (run) => add(run) / run.length);
  const [first] = call.over;
  if (call.over.includes('age')) warnOfCohortsAsAges(call.cube(1));
  checkWeightsVary(call.cube(1), call.over, `give weights by ${first}; in a copy, keep it with [${first}=..]`);
  // People may be counted at more ages than the rates have, or by finer ones.
  const weights = call.over.reduce(
    (rest, name) =>
      isAgeDimension(name) && isAdditive(rest.kind) && rest.has(name) && values.has(name)
        ? keep(rest, name, values.labels(name))
        : withoutTotals(rest, [name]),
    call.cube(1),
  );
  const { weighted, spread } = weigh(values, weights);
  return operate('/', reduceOver(weighted, call.over, add), reduceOver(spread, call.over, add)).with({
    kind: cube.kind,
    meaning: call.over.includes('year') ? meaningAcrossYears(cube) : cube.meaning,
  });
}

export const summaryFunctions: FunctionTable = {
  sum: {
    usage: 'sum(x) or sum(x over age, sex)',
    summary:
      'Adds up people or events: over age and sex, or with no `over`, over all parts of the whole, but never years or scenarios',
    operands: [1, 1],
    over: [0, Infinity],
    takesTotals: true,
    run: (call) => sum(call.cube(0), call.over),
  },
  share: {
    usage: 'share(x over age)',
    summary: 'Each cell as a fraction of the total over those dimensions',
    operands: [1, 1],
    over: [1, Infinity],
    takesTotals: true,
    run: (call) => operate('/', call.cube(0), sum(call.cube(0), call.over)),
  },
  mean: {
    usage: 'mean(x over year) or mean(x, weights over age)',
    summary: 'The plain or weighted average',
    operands: [1, 2],
    over: [1, Infinity],
    takesTotals: true,
    run: mean,
  },
  integrate: {
    usage: 'integrate(x over age)',
    summary: 'The sum of each value times the width of its age group; of birth rates, the total fertility rate',
    operands: [1, 1],
    over: [1, 1],
    run(call) {
      const [name] = call.over;
      if (!isAgeDimension(name))
        fail('integrate works only over ages', {
          hint:
            name === 'year' && call.cube(0).kind === 'count'
              ? "for person-years, give people for every year, with the step interpolate if need be, and write sum(as(x, 'flow') over year)"
              : `write sum(x over ${name})${name === 'year' ? ', after the step interpolate if some years are left out' : ''}`,
        });
      if (isAdditive(call.cube(0).kind))
        fail('integrate is for rates, and these are people or events', { hint: `write sum(x over ${name})` });
      warnOfPooledRate(call.cube(0));
      const cube = withoutTotals(call.cube(0), [name]);
      const widths = Float64Array.from(consecutiveAges(cube.labels(name)), ({ start, end }) => end - start);
      if (widths.includes(Infinity))
        fail('the last age group is open, so it has no width to multiply its rate by', {
          hint: `write last_age: closed on its input, which keeps that group and makes it as wide as the one before; picking ages, as in [${name}=15..49], drops the births at all others`,
        });
      if (cube.meaning.sharesOver?.includes(name) && widths.some((width) => width > 1))
        warn(
          'shares and L(x) hold the width of their age group already, so integrate counts it twice',
          `write sum(x over ${name})`,
        );
      const [youngest] = cube.labels(name);
      // Offices divide the births under 20 by the women of 15-19, so that label is not the width of its rate.
      const mayBeOpenBelow = cube.kind === 'rate' && /^0-1[4-9]$/.test(youngest) && widths[1] <= 5;
      if (mayBeOpenBelow && pick(cube, name, youngest).values.some((rate) => rate > 0)) {
        fail(`the group ${youngest} may stand for fewer ages, as "Under 20" does in birth rates`, {
          hint: `give its true ages, as in relabel(x, '0-19', '15-19' over ${name}); if it is that wide, write as(x, 'number')`,
        });
      }
      const weighted = operate('*', cube, new Cube([cube.dimension(name)], widths, 'number', true));
      return reduceOver(weighted, [name], add).with({ kind: 'number' });
    },
  },
  cumulative: {
    usage: 'cumulative(x over year)',
    summary: 'The running total, such as all births so far',
    operands: [1, 1],
    over: [1, 1],
    takesTotals: true,
    run(call) {
      const [name] = call.over;
      const source = withoutTotals(call.cube(0), [name]);
      const dimension = source.dimension(name);
      if (!addsOver(source.kind, dimension, true))
        fail(`a ${source.kind} cannot be added up over ${name}`, {
          hint: 'a running total is for events over years, or for people over ages',
        });
      if (name === 'year') {
        checkYearsApart(dimension, 'running total');
        warnOfSumOverYears(source);
        warnOfSkippedYears(source);
      }
      const moved = moveLast(source, [name]);
      const values = moved.values.slice();
      for (let index = 0; index < values.length; index++)
        if (index % dimension.labels.length > 0) values[index] += values[index - 1];
      const start = name === 'year' && { runsFrom: periodsAmong(dimension.labels)[0]?.first };
      const running = source.dimensions.map((each) =>
        each === dimension ? { ...each, alternatives: true, ...start } : each,
      );
      return conform(moved.with({ values }), running).knowing({ isSpanOpen: false });
    },
  },
  min: extreme('min', 'least'),
  max: extreme('max', 'greatest'),
  all: quantifier(
    'all',
    'Whether the condition holds in every cell. In a claim, `all(births > deaths over year)` sets each year’s totals against each other',
  ),
  count: {
    usage: 'count(condition over area)',
    summary: 'For how many labels the condition holds, as in `count(growth > 0 over area)`',
    operands: [1, 1],
    over: [1, Infinity],
    run(call) {
      const condition = withoutTotals(call.cube(0), call.over);
      if (condition.kind !== 'number' || condition.values.some((value) => value && value !== 1))
        fail('count needs a condition', { hint: 'compare, as in count(x > 0 over area); to add up, write sum(x)' });
      return withFailingSums(reduceOver(condition, call.over, add).with({ meaning: {} }));
    },
  },
  any: quantifier('any', 'Whether the condition holds in some cell'),
};
