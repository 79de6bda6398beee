import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Cube } from '../../../src/cube/cube.js';
import { CohortpressError, fail } from '../../../src/diagnostics/problem.js';
import { cubes, refusal, result, scope } from '../../support/expressions.js';

test.each([
  ['pop', /each year.*\[year=2030\]/],
  ['runs', /cannot be added up over scenario/],
  ['pop[year=total]', /count cannot be added up over year/],
  ['pop[year=2020] / pop[year=2030]', /sum\(a\) \/ sum\(b\)/],
  ['fertility[age=total]', /rate cannot be added up over age.*mean\(x, weights over age\)/],
  ['sum(ex)', /number cannot be added up/],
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
  ['fives[year=2026-2034]', /start inside the period 2025-2029/],
  ['fives[year=2025-2032]', /end inside the period 2030-2034.*2025-2034/],
  ['ex[year=2020]', /no dimension "year"/],
  ['pop[sexe=male]', /did you mean "sex"/],
  ['pop[sex=femal]', /did you mean "female"/],
  ['pop * fertility', /labels of age do not match/],
  ['merge(pop, births[year=2020] + 0 * pop[year=2020, sex=male])', /would be counted once for each/],
  ['summ(pop)', /did you mean "sum"/],
  ['peak(births)', /write peak\(x over year\)/],
  ['runs[area=Doña Ana]', /goes in quotes/],
  ['1 = 1', /write ==/],
  ['1 < 2 < 3', /a < b and b < c/],
  [`${'('.repeat(5000)}1${')'.repeat(5000)}`, /levels in an expression/],
  [`1${'+1'.repeat(5000)}`, /levels in an expression/],
  ['migrants[year=1..9999 by 0.000001]', /too many labels/],
])('refusal %#', (text, pattern) => expect(refusal(text)).toMatch(pattern));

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
