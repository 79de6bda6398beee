import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ABRIDGED, humanRate, singleAgesTo } from '../../../support/mortality.js';
import { expectWithin, leastOf, modelOf, problemsOf } from '../../../support/project.js';
import { AGES, expectSame, fractions, sex, tinyProjection, warningsOf } from '../../../support/projection.js';
import { range, tidy } from '../../../support/tidy.js';

const BASIC = 'to: 2021, fertility: fertility, sex_ratio_at_birth: 1.5';
const women = (model, year = 2021) => [...model.evaluate(`p.population[year=${year}, sex=female]`).values];
const expectAll = (actual: number[], expected: number[]) => {
  expect(actual).toHaveLength(expected.length);
  expected.forEach((value, index) => expectWithin(actual[index], value, 1e-9, `cell ${index}`));
};
const migrantsAged = (age: number, count: number) => ({ 'migrants.csv': tidy({ sex, age: [age] }, () => count) });
const errorOf = (model) => problemsOf(() => model.evaluate('p.population'))[0];

describe('a year worked by hand', () => {
  it('needs no migration', () => {
    const model = tinyProjection(BASIC);
    // 0.5 × (200 + 80) / 2 = 70 births, of which 28 are girls.
    expectAll(women(model), [28 * 0.9, 80, 160, 560]);
    expectAll([...model.evaluate('p.births[year=2020]').values], [42, 28]);
    expectAll([...model.evaluate('p.deaths[year=2020, sex=female]').values], [2.8, 20, 40, 140]);
    expect(warningsOf(model)).toEqual([]);
  });

  it.each([
    ['start', 100],
    ['end', 40],
  ])('exposes the women at the %s to birth', (exposure, births) => {
    expectWithin(tinyProjection(`${BASIC}, birth_exposure: ${exposure}`).number('p.births[year=2020]'), births, 1e-9);
  });

  it.each([
    ['migrant_timing: start', [80, 168]],
    ['migrant_timing: end', [90, 160]],
    ['migrant_timing: half', [85, 164]],
    ['migrant_timing: end, migrant_age: start', [80, 170]],
  ])('places migrants with %s', (options, expected) => {
    expectAll(
      women(tinyProjection(`${BASIC}, migration: migrants, ${options}`, migrantsAged(1, 10))).slice(1, 3),
      expected,
    );
  });

  it('applies migration rates to survivors', () => {
    const model = tinyProjection(`${BASIC}, migration_rates: moving`, { 'moving.csv': 'age,value\n2,-0.25\n' });
    expectAll(women(model).slice(1), [80, 120, 560]);
  });

  it('takes entrants in place of births', () => {
    const model = tinyProjection('to: 2022, entrants: entrants', {
      'entrants.csv': tidy({ year: [2021, 2022], sex }, ({ year }) => Number(year) - 2010),
    });
    expectAll(women(model, 2022), [12, 8.8, 64, 576]);
  });
});

it('empties a cohort that too many leave, and names the cell and the shortfall', () => {
  const model = tinyProjection(`${BASIC}, migration: migrants, migrant_timing: end`, migrantsAged(2, -200));
  expect(women(model)[2]).toBe(0);
  expectWithin(model.number('p.migration[year=2020, sex=female]'), -160, 1e-9);
  expect(warningsOf(model)).toEqual([expect.stringContaining('40 at year=2020, sex=male, age=2')]);
});

it('gives the events of the last year only where every input covers it', () => {
  const eventYears = (last: number) =>
    tinyProjection('to: 2022, fertility: fertility', {
      'fertility.csv': tidy({ year: range(2020, last), age: [1] }, () => 0.5),
    })
      .evaluate('p.births')
      .labels('year');
  expect(eventYears(2022)).toEqual(['2020', '2021', '2022']);
  expect(eventYears(2021)).toEqual(['2020', '2021']);
});

it('gives each area and scenario what it would get alone', () => {
  const files = {
    'start.csv': tidy({ area: ['a', 'b'], sex, age: AGES }, ({ area, age }) => (area === 'a' ? 50 : 9 * parseInt(age))),
    'q.csv': tidy({ area: ['b', 'a'], age: AGES }, ({ area }) => (area === 'a' ? 0.1 : 0.3)),
    'fertility.csv': tidy({ scenario: ['low', 'high'], age: [1] }, ({ scenario }) => (scenario === 'low' ? 0.2 : 0.9)),
  };
  const alone = (area, scenario) =>
    `  ${area}_${scenario}: { step: project, start: 'start[area=${area}]', from: 2020, to: 2025, life_table: 'life[area=${area}]', fertility: 'fertility[scenario=${scenario}]' }`;
  const cases = ['a', 'b'].flatMap((area) => ['low', 'high'].map((scenario) => [area, scenario]));
  const model = tinyProjection('to: 2025, fertility: fertility', files, cases.map(([a, s]) => alone(a, s)).join('\n'));
  for (const [area, scenario] of cases)
    expectSame(model, `p.population[area=${area}, scenario=${scenario}]`, `${area}_${scenario}.population`, 0);
});

it('keeps a stationary population as it is, from an abridged table too', () => {
  const model = modelOf(
    `inputs:
  m: { file: m.csv, kind: rate }
outputs:
  life: { step: life-table, rates: m, sex: female }
  start: { formula: "label(as(life.Lx, 'count'), 'female' over sex)" }
  p: { step: project, start: start, from: 2020, to: 2070, interval: 5, life_table: life, entrants: 'start[age=0-4]' }`,
    { 'm.csv': tidy({ age: ABRIDGED }, ({ age }) => humanRate(parseInt(age))) },
  );
  expectSame(model, 'p.population[year=2070]', 'p.population[year=2020]', 1e-6);
  expect(model.evaluate('p.deaths').labels('year')[0]).toBe('2020-2024');
});

it('takes the person-years of a printed life table', () => {
  const from = (scale: number) =>
    tinyProjection(
      BASIC,
      {},
      `  r: { step: project, start: start, from: 2020, person_years: life.Lx * ${scale}, ${BASIC} }`,
    );
  expectSame(from(1), 'r.population', 'p.population');
  expect(problemsOf(() => from(1e-5).evaluate('r.population'))[0].hint).toContain('100,000');
});

describe('bad input', () => {
  it.each([
    ['a gap in years', { 'fertility.csv': 'year,age,value\n2020,1,0.5\n2022,1,0.5\n' }, 'no values for the year 2021'],
    ['a missing age', { 'start.csv': tidy({ sex, age: [0, 1, '3+'] }, () => 1) }, 'age 2 is missing'],
    ['a blank', { 'start.csv': tidy({ sex, age: AGES }, ({ age }) => (age === '1' ? NaN : 1)) }, 'sex=male, age=1'],
    ['negative people', { 'start.csv': tidy({ sex, age: AGES }, () => -1) }, 'cannot be negative'],
  ])('names %s', (_, files, message) => {
    expect(errorOf(tinyProjection('to: 2023, fertility: fertility', files)).message).toContain(message);
  });

  it('suggests per for birth rates in thousands', () => {
    expect(errorOf(tinyProjection(BASIC, { 'fertility.csv': 'age,value\n1,95\n' })).hint).toContain('per: 1000');
  });

  it('does not give each sex all the migrants', () => {
    const model = tinyProjection(`${BASIC}, migration: migrants`, { 'migrants.csv': 'age,value\n1,5\n' });
    expect(errorOf(model).message).toContain('not given by sex');
  });
});

it('balances every cohort and leaves nobody negative, whatever the inputs and conventions', () => {
  const conventions = fc.record({
    migrant_timing: fc.constantFrom('start', 'half', 'end'),
    migrant_age: fc.constantFrom('arrival', 'start'),
    birth_exposure: fc.constantFrom('start', 'mean', 'end', 'mean-with-migrants'),
  });
  const layouts = fc.constantFrom(singleAgesTo(10), ['0', '1-4', '5-9', '10+']);
  fc.assert(
    fc.property(fractions, conventions, layouts, (next, chosen, age) => {
      const year = range(2020, 2024);
      const options = Object.entries(chosen).map((entry) => entry.join(': '));
      const model = tinyProjection(
        `to: 2025, fertility: fertility, migration: migrants, migration_rates: moving, ${options}`,
        {
          'start.csv': tidy({ sex, age }, () => 100 * next()),
          'q.csv': tidy({ year, sex, age: singleAgesTo(12) }, () => 0.01 + 0.8 * next()),
          'fertility.csv': tidy({ year, age: range(2, 6) }, next),
          'migrants.csv': tidy({ year, sex, age }, () => 80 * next() - 40),
          'moving.csv': tidy({ sex, age }, () => next() - 0.5),
        },
      );
      const end = 'shift(p.population, -1 over year)';
      const start = `merge(label(as(p.births, 'count'), '0' over age), shift(p.population[age=0..8], 1 over age), label(p.population[age=9+], '10+' over age))`;
      expectSame(model, `${start} - p.deaths + p.migration`, end);
      expectSame(model, 'sum(p.population) + sum(p.births) - sum(p.deaths) + sum(p.migration)', `sum(${end})`);
      expectSame(model, 'sum(p.population[year=2020])', 'sum(start)');
      for (const result of ['population', 'births', 'deaths'])
        expect(leastOf(model, `p.${result}`)).toBeGreaterThanOrEqual(0);
    }),
    { seed: 112, numRuns: 40 },
  );
});

it.each(['start', 'half', 'end'])(
  'applies birth rates to the mean of the women whom it gives, with migrants at the %s',
  (timing) => {
    const files = { 'migrants.csv': tidy({ sex, age: AGES }, () => 40) };
    const model = tinyProjection(
      `to: 2021, fertility: fertility, migration: migrants, migrant_timing: ${timing}`,
      files,
    );
    const women = model.number('mean(p.population[sex=female, age=1] over year)');
    expectWithin(model.number('p.births[year=2020]'), 0.5 * women, 1e-9);
  },
);

it('gives back the later population from the migrants that net-migration finds over five years', () => {
  const start = tidy({ sex, age: ['0-4', '5-9', '10+'] }, () => 500);
  const common = 'interval: 5, to: 2025, fertility: fertility, migrant_timing: end, migrant_age: end';
  const outputs = `  found: { step: net-migration, population: p.population, life_table: life, fertility: fertility }
  back: { step: project, start: start, from: 2020, life_table: life, migration: found.migrants, ${common} }`;
  const files = {
    'start.csv': start,
    'migrants.csv': start.replaceAll('500', '8'),
    'fertility.csv': 'age,value\n5-9,0.1\n',
  };
  expectSame(tinyProjection(`${common}, migration: migrants`, files, outputs), 'back.population', 'p.population');
});
