import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Cube } from '../../src/cube/cube.js';
import { evaluate, evaluateNumber } from '../../src/cube/expression/evaluate.js';
import { judge } from '../../src/cube/expression/judge.js';
import { parseExpression } from '../../src/cube/expression/parse.js';
import { roundDecimal } from '../../src/cube/rounding.js';
import { CohortpressError, fail } from '../../src/diagnostics/problem.js';
import { problemsOf } from '../support/project.js';

const cube = (kind, dimensions, values, timeless = false) =>
  new Cube(
    Object.entries(dimensions).map(([name, labels]) => ({ name, labels })),
    Float64Array.from(values),
    kind,
    timeless,
  );
const sex = ['male', 'female'];
const age = ['0-19', '20-64', '65+'];
const cubes = {
  pop: cube('count', { year: ['2020', '2030'], sex, age }, [10, 20, 5, 9, 21, 8, 11, 22, 7, 10, 23, 12]),
  // The printed total and band are off by rounding, so a test can tell whether they were used.
  printed: cube('count', { age: ['0-19', '20-64', '20+', '65+', 'total'] }, [10, 20, 26, 5, 36]),
  risk: cube('probability', { age: [...age, 'total'] }, [0.1, 0.2, 0.5, 0.21], true),
  births: cube('flow', { year: ['2020', '2021', '2022', '2023'] }, [4, 6, 5, 3]),
  fives: cube('flow', { year: ['2025-2029', '2030-2034', '2035-2039'] }, [1, 2, 4]),
  chained: cube('flow', { year: ['2025-2030', '2030-2035', '2035-2040'] }, [1, 2, 4]),
  twos: cube('flow', { year: ['2025-2026', '2027-2028', '2029-2030'] }, [1, 2, 4]),
  migrants: cube('flow', { sex }, [2, -1], true),
  fertility: cube('rate', { age: ['15-19', '20-24', '25'] }, [0.02, 0.1, 0.2], true),
  ex: cube('number', { age: ['0', '1-4', '65-69', '85+'] }, [80, 79.5, 19, 6]),
  runs: cube('count', { scenario: ['low', 'high'], area: ['Doña Ana', "O'Brien"] }, [1, 2, 3, NaN]),
  territory: cube('count', { year: ['1958', '1959-', '1959+', '1960'] }, [1, 2, 3, 4]),
};
const params = { horizon: 2030, old: 65, both: ['low', 'high'], county: 'Doña Ana' };
const scope = {
  cube: (name) => cubes[name] ?? fail(`no ${name}`),
  param: (name) => params[name] ?? fail(`no $${name}`),
};
const result = (text, within = scope) => evaluate(parseExpression(text), within);
const number = (text, within = scope) => evaluateNumber(parseExpression(text), within);
const refusal = (text) => problemsOf(() => number(text)).map(({ message, hint }) => `${message} | ${hint}`)[0];

describe('one number', () => {
  test.each([
    ['1 + 2 * 3 - 4 / 8', 6.5],
    ['-2 ^ 2 + 2 ^ -1', -3.5],
    ['10 - 3 - 2', 5],
    ['1_000 * 1e-3', 1],
    ['pop[year=2020]', 73],
    ['pop[year=$horizon, age=$old+]', 19],
    ['pop[year=($horizon - 10), sex=female, age=0-64]', 30],
    ['pop[year=last][age=20..]', 64],
    ['pop[year=2020, age!=20-64]', 32],
    ['printed', 36],
    ['printed[age=20+]', 26],
    ['printed[age=0..]', 35],
    ['printed[age!=0-19]', 25],
    ['printed * risk', 7.5],
    ['printed / 2', 18],
    ['risk[age=total, year=2050]', 0.21],
    ['births[year=2021-2023]', 14],
    ['births[year=total]', 18],
    ['sum(pop[year=2020]) - sum(migrants)', 72],
    ['(pop[year=2020] + migrants)[age=total]', 76],
    ['0 - pop[year=2020]', -73],
    ['max(pop over year, sex, age)', 23],
    ['max(sum(pop))', 85],
    ['max(abs(pop[year=2030] - pop[year=2020]))', 4],
    ['fives[year=2025-2034]', 3],
    ['chained[year=2030-2039]', 6],
    ['twos[year=2025-2030]', 7],
    ['migrants[year=2020-2024]', 5],
    ['(migrants * 2)[year=1999]', 2],
    ['ex[age=65]', 19],
    ['ex[age=85]', 6],
    ["runs[scenario=low, area='O''Brien']", 2],
    ['runs[scenario=high, area=$county]', 3],
    ['territory[year=1959]', 3],
    ['territory[year=1959-]', 2],
    ['sum(pop[year=2030]) / sum(pop[year=2020])', 85 / 73],
    ['share(pop[year=2020, sex=male] over age)[age=65+]', 1 / 7],
    ['mean(risk, pop[year=2020, sex=male] over age)', 7.5 / 35],
    ['mean(births over year)', 4.5],
    ['integrate(fertility over age)', 0.8],
    ['cumulative(births over year)[year=2022]', 15],
    ['max(births over year) + min(1, 2)', 7],
    ['peak(births over year)', 2021],
    ['trough(births over year)', 2023],
    ['crossing(births[year=2021..], 4 over year)', 2023],
    ['(births - shift(births, 1 over year))[year=2021]', 2],
    ['if(births > 4, births, 0)[year=total]', 11],
    ['merge(runs, 0 * as(coordinate(births over year)[year=2020], "number"))[scenario=high]', 3],
    ["label(births, 'past' over scenario)[scenario=past, year=2020]", 4],
    ["relabel(rename(migrants, 'side' over sex), 'male', 'a' over side)[side=a]", 2],
    ['round(1.005, 2) + floor(1.9) + ceil(0.1) + abs(-1) + sqrt(4) + log(exp(1))', 7.01],
    ['all(births > 2) + any(births > 6) + (not 1 > 2) + (0.1 + 0.2 == 0.3)', 3],
  ])('%s', (text, expected) => expect(Math.abs(number(text) - expected)).toBeLessThan(1e-12));

  test.each([
    'runs[scenario=high]',
    '1 / 0',
    'log(0)',
    'crossing(births, 100 over year)',
    'max(runs over scenario, area)',
  ])('%s is missing', (text) => expect(number(text)).toBeNaN());
});

describe('shapes and kinds', () => {
  test('a pick or a sum drops its dimension; a range or a list keeps it', () => {
    expect(result('pop[year=2020, sex=total]').names).toEqual(['age']);
    expect(
      result('pop[year=[2020], sex=female, male, age=0-64, total]').dimensions.map(({ labels }) => labels),
    ).toEqual([['2020'], ['female', 'male'], ['0-64', 'total']]);
    expect(result('births[year=2020..2023 by 2]').labels('year')).toEqual(['2020', '2022']);
    expect(result('runs[scenario=$both]').labels('scenario')).toEqual(['low', 'high']);
    expect([...result('migrants[year=2020..2021]').values]).toEqual([2, -1, 2, -1]);
  });

  test('arithmetic matches labels by name, whatever their order', () => {
    expect([...result('migrants - migrants[sex=female, male]').values]).toEqual([0, 0]);
  });

  test.each([
    ['pop * risk', 'count'],
    ['pop / pop', 'number'],
    ['births / pop', 'rate'],
    ['pop + births', 'count'],
    ['1 - risk', 'probability'],
    ['pop * fertility[age=25]', 'flow'],
  ])('%s is a %s', (text, kind) => expect(result(text).kind).toBe(kind));

  test('a focus narrows every name that does not mention the dimension', () => {
    const focused = { ...scope, focus: { sex: 'male' } };
    expect(number('pop[year=2020]', focused)).toBe(35);
    expect(number('sum(pop[year=2020]) / sum(pop[year=2020, sex=total])', focused)).toBe(35 / 73);
  });
});

test.each([
  ['pop', /each year.*\[year=2030\]/],
  ['runs', /not added over scenario/],
  ['pop[year=total]', /count does not add over year/],
  ['pop[year=2020] / pop[year=2030]', /sum\(a\) \/ sum\(b\)/],
  ['fertility[age=total]', /rate does not add over age.*mean\(x, weights over age\)/],
  ['sum(ex)', /number does not add/],
  ['pop[year=2020] - migrants', /has no age.*once for each age.*sum\(a\) - sum\(b\)/],
  ['sum(2 * (migrants - pop[year=2020]) + pop[year=2030])', /has no age/],
  ['pop[year=2030] + (pop[year=2020] - 70)', /has no sex or age/],
  ['max(pop)', /about totals or about each cell by year, sex, age/],
  ['pop + risk', /count and a probability cannot be added/],
  ['pop[age=20-59]', /cannot be made from the groups/],
  ['pop[age=65]', /no age "65"/],
  ['pop[age=70+]', /cannot be made from the groups/],
  ['pop[age=0..20]', /does not start and end where/],
  ['ex[age=67]', /no age "67"/],
  ['pop[year=2020..2040]', /reaches past the data/],
  ['pop[year=2020..2030 by 5]', /no year 2025/],
  ['births[year=2020-2024]', /2024 is missing/],
  ['fives[year=2026-2034]', /2026 is missing/],
  ['fives[year=2025-2032]', /end inside the period 2030-2034.*2025-2034/],
  ['ex[year=2020]', /no dimension "year"/],
  ['pop[sexe=male]', /did you mean "sex"/],
  ['pop[sex=femal]', /did you mean "female"/],
  ['pop * fertility', /labels of age do not match/],
  ['merge(pop, births[year=2020] + 0 * pop[year=2020, sex=male])', /cannot be repeated/],
  ['summ(pop)', /did you mean "sum"/],
  ['peak(births)', /write peak\(x over year\)/],
  ['runs[area=Doña Ana]', /goes in quotes/],
  ['1 = 1', /write ==/],
  ['1 < 2 < 3', /a < b and b < c/],
  [`${'('.repeat(5000)}1${')'.repeat(5000)}`, /levels in an expression/],
  [`1${'+1'.repeat(5000)}`, /levels in an expression/],
  ['migrants[year=1..9999 by 0.000001]', /too many labels/],
])('refusal %#', (text, pattern) => expect(refusal(text)).toMatch(pattern));

describe('claims', () => {
  const verdict = (text) => judge(parseExpression(text), scope);

  test('each side is totalled on its own, and quoted', () => {
    expect(verdict('pop[year=2030] > 1.2 * pop[year=2020]')).toMatchObject({
      holds: false,
      sides: [{ expression: 'pop[year=2030]', value: 85 }, {}],
    });
    expect(verdict('pop[year=2030] > 80 and not pop[year=2020] > 80').holds).toBe(true);
    expect(verdict("$county == 'Doña Ana'").holds).toBe(true);
  });

  test.each([
    ['all(pop > 70 over year)', true],
    ['all(pop < 80 over year)', false],
    ['any(pop > 80 and pop < 90 over year)', true],
    ['all(pop < 80 over year, sex)', true],
    ['all(any(pop > 44 over year) over sex)', false],
    ['all(any(pop > 39 over year) over sex)', true],
    ['all(sum(pop) > 70)', true],
  ])('%s totals what it does not run over', (text, holds) => {
    expect(verdict(text).holds).toBe(holds);
  });

  test('all must say whether it is about totals or cells', () => {
    expect(problemsOf(() => verdict('all(pop < 30)'))[0].hint).toContain('over year, sex, age');
  });

  test.each([
    ['not missing(sum(runs[scenario=high])) and runs[scenario=high] > 1', false],
    ['runs[scenario=low] > 1 or runs[scenario=high] > 1', true],
    ['any(runs > 1 over scenario)', true],
    ['all(runs > 5 over scenario)', false],
  ])('%s is decided without its missing value', (text, holds) => {
    expect(verdict(text)).toMatchObject({ holds, isDecided: true });
  });

  test('a claim on a missing value is false, and so is its negation', () => {
    expect([verdict('runs[scenario=high] > 0').holds, verdict('not runs[scenario=high] > 0').holds]).toEqual([
      false,
      false,
    ]);
  });
});

test.each([
  [1.005, 2, 1.01],
  [2.5, 0, 3],
  [-2.5, 0, -3],
  [-0.04, 1, 0],
  [1250, -2, 1300],
  [1e-7, 8, 1e-7],
])('%d to %d decimals is %d', (value, decimals, expected) => expect(roundDecimal(value, decimals)).toBe(expected));

test('any text ends in a value or a problem', () => {
  const words = [
    ...Object.keys(cubes),
    ...'( ) [ ] , = != .. by over + - * / ^ < == and not \' " $ $horizon $both year age sex total last 2020 65+ 0-19 0 1e400 . sum mean peak merge shift label if round max constructor __proto__'.split(
      ' ',
    ),
  ];
  const soup = fc.array(fc.constantFrom(...words), { maxLength: 12 }).map((parts) => parts.join(' '));
  const name = fc.constantFrom(...Object.keys(cubes), '2', "'a'", '$both');
  const dimension = fc.constantFrom('year', 'age', 'sex', 'area');
  const label = fc.constantFrom(
    'total',
    'first',
    '2020',
    '20+',
    '0-64',
    '..',
    '..2021',
    '0..85 by 5',
    '2021..2020',
    'male',
    '(0 / 0)',
  );
  const functions = fc.constantFrom(
    'sum',
    'share',
    'mean',
    'integrate',
    'cumulative',
    'max',
    'all',
    'peak',
    'crossing',
    'shift',
    'merge',
    'label',
    'rename',
    'round',
    'if',
    'as',
  );
  const { grammatical } = fc.letrec((tie) => ({
    grammatical: fc.oneof(
      { maxDepth: 3 },
      name,
      fc
        .tuple(tie('grammatical'), dimension, fc.constantFrom('=', '!='), label)
        .map(([from, ...rest]) => `(${from})[${rest.join('')}]`),
      fc
        .tuple(tie('grammatical'), fc.constantFrom('+', '*', '/', '^', '>'), tie('grammatical'))
        .map((parts) => `(${parts.join(' ')})`),
      fc
        .tuple(functions, fc.array(tie('grammatical'), { minLength: 1, maxLength: 3 }), fc.option(dimension))
        .map(([call, operands, over]) => `${call}(${operands.join(', ')}${over ? ` over ${over}` : ''})`),
    ),
  }));
  const known = { ...scope, cube: (each) => (Object.hasOwn(cubes, each) ? cubes[each] : fail('unknown')) };
  fc.assert(
    fc.property(fc.oneof(soup, grammatical, fc.string({ unit: 'binary' })), (text) => {
      let outcome;
      try {
        outcome = result(text, known);
      } catch (error) {
        outcome = error;
      }
      expect(outcome instanceof Cube || outcome instanceof CohortpressError, String(outcome)).toBe(true);
    }),
    { seed: 112, numRuns: 6000 },
  );
});
