import * as z from 'zod';
import { cellAt, type Cube, describeCell } from '../../../cube/cube.js';
import { warnOfUnlikeDates } from '../../../cube/meaning/dates.js';
import { withLabels } from '../../../cube/reshape.js';
import { straightLine, summariseErrors } from '../../../demography/regions/forecast-errors.js';
import { fail } from '../../../diagnostics/problem.js';
import { abridge } from '../../../diagnostics/suggest.js';
import { broadcast } from '../../step-kit/broadcast.js';
import { cubeOption } from '../../step-kit/step-options.js';
import { builtInStep } from '../../step-kit/step.js';
import { checkBounds, yearOption, yearsOf } from '../value-checks.js';
import { onLabelsOf, totalsOf } from './groups.js';
import { warnOfOtherPeople } from '../../../cube/meaning/people.js';

const METHOD = { name: 'method', labels: ['projection', 'no change', 'straight line'], alternatives: true };
const MEASURE = { name: 'measure', labels: ['mean absolute', 'median absolute', 'bias'] };

function sizeLabels(limits: readonly number[]): string[] {
  const [first, ...others] = limits.map((limit) => limit.toLocaleString('en'));
  if (!first) return [];
  return [
    `under ${first}`,
    ...[first, ...others].map((from, at) => (others[at] ? `${from} to under ${others[at]}` : `${from} or more`)),
  ];
}

/** The launch, the start of the straight line, and the later years that both sides have. */
function yearsFor(projected: Cube, observed: Cube, given: { from?: number; base?: number }): number[] {
  const [ours, theirs] = [yearsOf('projected', projected), yearsOf('observed', observed)];
  const { from = Math.min(...ours), base = Math.min(...theirs) } = given;
  if (!theirs.includes(from))
    fail(`observed has no values for ${from}, when the projection starts`, { hint: 'set from: YEAR' });
  if (!(base < from && theirs.includes(base)))
    fail(
      `the straight line needs observed values for ${given.base ? `${base}, and that year must be` : 'a year'} before ${from}`,
      {
        hint: 'give observed the years that the projection was based on, too',
      },
    );
  const later = ours.filter((year) => year > from && theirs.includes(year)).sort((a, b) => a - b);
  if (later.length === 0)
    fail(`no year after ${from} is both projected and observed`, {
      hint: 'put the projection on the observed years with the step interpolate',
    });
  return [base, from, ...later];
}

export const backTest = builtInStep({
  name: 'back-test',
  summary: 'Sets a projection of areas against what was later observed, beside no change and a straight line.',
  method:
    'An area’s error is projected / observed − 1, in each year after the launch that both have. No change keeps the observed population of the launch. The straight line carries on the yearly change from `base` to the launch, and stops at zero. The summary gives the mean and median of the absolute errors, and their mean with its sign (the bias), with every area counting alike. An area in which nobody is observed is left out, with a warning.',
  source: 'Smith, Tayman and Swanson (2013), A Practitioner’s Guide to State and Local Population Projections.',
  options: {
    projected: cubeOption({ kinds: ['count'] }).describe('A projection by area and year, made without the later data.'),
    observed: cubeOption({ kinds: ['count'] }).describe(
      'The populations by area and year, before and after the launch.',
    ),
    over: z.string().default('area').describe('The dimension of the areas.'),
    by: z
      .array(z.string())
      .default([])
      .describe('Dimensions to keep, such as `[age]`. All others that add are totalled.'),
    from: yearOption().optional().describe('The year of the launch; by default the first of `projected`.'),
    base: yearOption()
      .optional()
      .describe('The year in which the straight line starts; by default the first of `observed`.'),
    sizes: z
      .array(z.number().positive())
      .default([])
      .describe('The populations at the launch that part the areas into classes, such as `[25000, 100000]`.'),
  },
  results: {
    summary: 'Errors as fractions, by `method`, `horizon` in years, `size` (with `all`) and `measure`',
    errors: 'Each area’s error, by `method` and `horizon`',
    areas: 'How many areas each `size` has',
  },
  run({ over, by, sizes, ...options }, context) {
    const area = context.about('projected', () => options.projected.dimension(over));
    const [base, from, ...later] = yearsFor(options.projected, options.observed, options);
    const onYears = (name: 'projected' | 'observed', years: number[]): Cube =>
      context.about(name, () => {
        for (const kept of by) options[name].dimension(kept);
        const cube = onLabelsOf(name, withLabels(options[name], 'year', years.map(String)), area);
        checkBounds(name, cube, { complete: true });
        return cube;
      });
    warnOfUnlikeDates(options.projected, options.observed, ['projected', 'observed']);
    warnOfOtherPeople(['projected', options.projected], ['observed', options.observed], ['sex', 'age']);
    const observed = onYears('observed', [base, from, ...later]);
    const limits = [...new Set(sizes)].sort((a, b) => a - b);
    const launch = totalsOf(withLabels(observed, 'year', [String(from)]), [over]);
    const classOf = (people: number): number => limits.filter((limit) => people >= limit).length;
    const classes = [...sizeLabels(limits).keys()].filter((each) =>
      launch.values.some((people) => classOf(people) === each),
    );
    const size = { name: 'size', labels: [...classes.map((each) => sizeLabels(limits)[each]), 'all'] };
    const horizon = { name: 'horizon', labels: later.map((year) => String(year - from)) };
    const count = area.labels.length;
    const empty = new Set<string>();

    const results = broadcast(
      {
        projected: { cube: totalsOf(onYears('projected', later), [over, ...by]), on: ['year', over] },
        observed: { cube: totalsOf(observed, [over, ...by]), on: ['year', over] },
        launch: { cube: launch, on: ['year', over] },
      },
      {
        summary: { on: [METHOD, horizon, size, MEASURE], kind: 'number' },
        errors: { on: [METHOD, horizon, area], kind: 'number' },
        areas: { on: [size], kind: 'number' },
      },
      (given, { summary, errors, areas }, where) => {
        const isIn = (column: number, at: number): boolean =>
          column === classes.length || classOf(given.launch[at]) === classes[column];
        areas.set(size.labels.map((_, column) => area.labels.filter((_, at) => isIn(column, at)).length));
        for (let row = 0; row < METHOD.labels.length * later.length; row++) {
          const [method, year] = [Math.floor(row / later.length), row % later.length];
          const own = area.labels.map((_, at) => {
            const [first, launched, actual] = [0, 1, 2 + year].map((date) => given.observed[date * count + at]);
            const line = straightLine(first, launched, from - base, later[year] - from);
            if (actual === 0)
              empty.add(`[${describeCell({ ...where(), ...cellAt([area], at), year: String(later[year]) })}]`);
            return actual > 0 ? [given.projected[year * count + at], launched, line][method] / actual - 1 : NaN;
          });
          errors.set(own, row * count);
          size.labels.forEach((_, column) => {
            const counted = own.filter((error, at) => isIn(column, at) && !Number.isNaN(error));
            summary.set(summariseErrors(counted), (row * size.labels.length + column) * MEASURE.labels.length);
          });
        }
      },
    );
    if (empty.size > 0) context.warn(`nobody is observed for ${abridge([...empty], 6)}, which the errors leave out`);
    return results;
  },
});
