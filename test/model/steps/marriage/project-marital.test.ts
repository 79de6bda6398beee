import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { singleAgesTo } from '../../../support/mortality.js';
import { expectWithin, type Files, leastOf, problemsOf } from '../../../support/project.js';
import { expectSame, fractions, sex, tinyProjection, warningsOf } from '../../../support/projection.js';
import { range, tidy } from '../../../support/tidy.js';

const age = singleAgesTo(9);
const status = ['single', 'married', 'widowed', 'divorced'];
const surface = (ages: (string | number)[], valueAt: (cell) => number) =>
  tidy({ husband_age: ages, wife_age: ages }, valueAt);
const ADULTS = age.slice(2);

/** By default 1,000 men and 1,000 women, all aged 5, of whom 400 are married; a fifth die each year. */
function marital(files: Files = {}, options = '', projection = 'to: 2021') {
  return tinyProjection(
    `fertility: fertility, ${projection}`,
    {
      'start.csv': tidy({ sex, age }, (cell) => (cell.age === '5' ? 1000 : 0)),
      'q.csv': tidy({ age }, () => 0.2),
      'mix.csv': tidy({ sex, age: ['2+'], status }, (cell) => [0.3, 0.4, 0.1, 0.2][status.indexOf(cell.status)]),
      'pairs.csv': surface(ADULTS, () => 1),
      'marrying.csv': surface(ADULTS, () => 0),
      'parting.csv': surface(ADULTS, () => 0),
      ...files,
    },
    `  m: { step: project-marital, projection: p, start: mix, couples: pairs, marriage_rates: marrying, divorce_rates: parting, ${options} }`,
  );
}
const IMMORTAL = { 'q.csv': tidy({ age }, (cell) => (cell.age === '9+' ? 0.5 : 0)) };
const men = (model, result: string, year = 2020) => [
  ...model.evaluate(`m.${result}[year=${year}, sex=male, age=total]`).values,
];
const expectAll = (actual: number[], expected: number[]) =>
  expected.forEach((value, index) => expectWithin(actual[index], value, 1e-3, status[index]));

describe('a year worked by hand', () => {
  it('widows those who outlive a partner', () => {
    const model = marital();
    expectAll(men(model, 'population', 2021), [240, 400 * 0.8 * 0.8, 80 + 64, 160]);
    expectWithin(model.number('m.widowings[year=2020]'), 2 * 400 * 0.2 * 0.8, 1e-6);
    expectWithin(model.number('m.couples[year=2021, husband_age=6, wife_age=6]'), 256, 1e-6);
    expect(warningsOf(model)).toEqual([]);
  });

  it('shares deaths by the differentials', () => {
    const frail = tidy({ status }, (cell) => (cell.status === 'married' ? 0.01 : 0.02));
    expectAll(men(marital({ 'frail.csv': frail }, 'death_differentials: frail'), 'deaths'), [75, 50, 25, 50]);
  });

  it('marries the unmarried at mid-year, by previous status', () => {
    const keen = 'status,value\nsingle,0.1\nwidowed,0\ndivorced,0.35\n';
    const files = { ...IMMORTAL, 'marrying.csv': surface(ADULTS, () => 0.25), 'keen.csv': keen };
    // M = 0.5 × (600 − M / 2)
    const model = marital(files, 'marriage_level: 2, marriage_differentials: keen');
    expectWithin(model.number('m.marriages[year=2020]'), 240, 1e-3);
    expectAll(men(model, 'newly_married'), [72, 0, 0, 168]);
  });

  it('uses the geometric mean when the sexes are uneven', () => {
    const model = marital({
      ...IMMORTAL,
      'start.csv': tidy({ sex, age }, (cell) => (cell.age !== '5' ? 0 : cell.sex === 'male' ? 400 : 900)),
      'mix.csv': tidy({ sex, age: ['2+'], status }, (cell) => Number(cell.status === 'single')),
      'marrying.csv': surface(ADULTS, () => 0.3),
    });
    const made = model.number('m.marriages[year=2020]');
    expectWithin(made, 0.3 * Math.sqrt((400 - made / 2) * (900 - made / 2)), 1e-3);
  });

  it('divorces the couples at mid-year, among them the newly wed', () => {
    const model = marital({
      ...IMMORTAL,
      'marrying.csv': surface(ADULTS, () => 0.3),
      'parting.csv': surface(ADULTS, () => 0.1),
    });
    const [made, ended] = ['marriages', 'divorces'].map((name) => model.number(`m.${name}[year=2020]`));
    expectWithin(ended, 0.1 * (400 + (made - ended) / 2), 1e-3);
    expectWithin(made, 0.3 * (600 + (ended - made) / 2), 1e-3);
  });

  it.each([
    ['', [30, 40, 10, 20]],
    ['immigrant_statuses: arriving', [80, 20, 0, 0]],
  ])('gives immigrants a status (%s)', (options, expected) => {
    const files = {
      'migrants.csv': tidy({ sex, age: [5] }, () => 100),
      'arriving.csv': 'status,value\nsingle,4\nmarried,1\nwidowed,0\ndivorced,0\n',
    };
    expectAll(men(marital(files, options, 'to: 2021, migration: migrants, migrant_age: start'), 'migration'), expected);
  });
});

it.each([3, 4, 5])('gives the same when the tables start at age %i, and nobody is younger', (first) => {
  const from = (ages: (string | number)[]) => {
    const grown = (value: (cell) => number) => (cell) =>
      parseInt(cell.husband_age) < 7 || parseInt(cell.wife_age) < 7 ? 0 : value(cell);
    const files = {
      'start.csv': tidy({ sex, age }, (cell) =>
        parseInt(cell.age) < 7 ? 0 : 100 * parseInt(cell.age) + cell.sex.length,
      ),
      'mix.csv': tidy({ sex, age: ['0-6', '7+'], status }, (cell) =>
        cell.age === '7+' || cell.status === 'single' ? 1 : 0,
      ),
      'pairs.csv': surface(
        ages,
        grown((cell) => parseInt(cell.husband_age) - 6),
      ),
      'marrying.csv': surface(
        ages,
        grown((cell) => parseInt(cell.wife_age) / 50),
      ),
      'parting.csv': surface(
        ages,
        grown((cell) => parseInt(cell.husband_age) / 100),
      ),
    };
    return marital(files, '', 'to: 2023').evaluate('m.population[year=2023, age=7..]').values;
  };
  const expected = from(ADULTS);
  from(age.slice(first)).forEach((value, cell) => expectWithin(value, expected[cell], 1e-6, `cell ${cell}`));
});

it('reads a grouped marriage rate as a rate for the whole group', () => {
  const model = marital({
    ...IMMORTAL,
    'start.csv': tidy({ sex, age: singleAgesTo(40) }, () => 1000),
    'q.csv': tidy({ age: singleAgesTo(40) }, (cell) => (cell.age === '40+' ? 0.5 : 0)),
    'mix.csv': tidy({ sex, age: ['2+'], status }, (cell) => Number(cell.status === 'single')),
    'marrying.csv': surface(['20-24', '25-29'], (cell) => (cell.husband_age === cell.wife_age ? 0.001 : 0)),
  });
  expectWithin(model.number('m.marriages[year=2020]'), 2 * 0.001 * 5000, 0.01);
});

it('makes husbands and wives equal at the start, and says so', () => {
  const married = (cell) => (cell.sex === 'male' ? 0.38 : 0.42);
  const mix = tidy(
    { sex, age: ['2+'], status },
    (cell) => ({ married: married(cell), single: 1 - married(cell) })[cell.status] ?? 0,
  );
  const model = marital({ 'mix.csv': mix });
  expectAll(men(model, 'population'), [600, 400, 0, 0]);
  expect(warningsOf(model)).toEqual([expect.stringContaining('differ by up to 9.5%')]);
});

it.each([
  [{ 'mix.csv': tidy({ sex, age: ['2+'], status: [...status, 'separated'] }, () => 1) }, 'the status "separated"'],
  [{ 'mix.csv': tidy({ sex, age: ['0-1', '2+'], status }, () => 1) }, 'married people under 2'],
  [{ 'parting.csv': surface([2, 3], (cell) => (cell.wife_age === '3' ? NaN : 0)) }, 'husband_age=2, wife_age=3'],
  [{ 'pairs.csv': 'age,value\n2,1\n' }, 'needs the dimension "husband_age"'],
])('refuses bad input %#', (files, message) => {
  expect(problemsOf(() => marital(files).evaluate('m.population'))[0].message).toContain(message);
});

it('keeps its identities, whatever the inputs', () => {
  const layouts = fc.constantFrom(ADULTS, ['2-4', '5-7', '8+'], ['3-5', '6-14']);
  const options = fc.subarray([
    'death_differentials: frail',
    'marriage_differentials: keen',
    'immigrant_statuses: keen',
  ]);
  const timing = fc.constantFrom('start', 'half', 'end');
  fc.assert(
    fc.property(fractions, layouts, options, timing, fc.boolean(), (next, groups, chosen, when, coversLast) => {
      const year = range(2020, coversLast ? 2026 : 2025);
      const files = {
        'start.csv': tidy({ sex, age }, () => 100 * next()),
        'q.csv': tidy({ year, sex, age }, () => 0.01 + 0.7 * next()),
        'migrants.csv': tidy({ year, sex, age }, () => 60 * next() - 25),
        'mix.csv': tidy({ sex, age: ['3-5', '6+'], status }, next),
        'pairs.csv': surface(groups, next),
        'marrying.csv': tidy({ year, husband_age: groups, wife_age: groups }, () => 2 * next() ** 3),
        'parting.csv': surface(groups, () => next() ** 2),
        'frail.csv': tidy({ sex, age: ['3-5', '6+'], status }, next),
        'keen.csv': tidy({ sex, status }, next),
      };
      const model = marital(files, chosen.join(', '), `to: 2026, migration: migrants, migrant_timing: ${when}`);
      const all = (result: string, rest = '') => `m.${result}[age=total${rest}]`;

      for (const name of ['population', 'deaths', 'migration'])
        expectSame(model, `m.${name}[status=total]`, `p.${name}`);
      expectSame(
        model,
        all('population', ', sex=male, status=married'),
        all('population', ', sex=female, status=married'),
      );
      for (const [who, own, other] of [
        ['male', 'husband', 'wife'],
        ['female', 'wife', 'husband'],
      ])
        expectSame(
          model,
          `rename(m.couples[${other}_age=total, ${own}_age=3..], 'age' over ${own}_age)`,
          `m.population[sex=${who}, status=married, age=3..]`,
        );
      for (const name of [
        'population',
        'couples',
        'deaths',
        'marriages',
        'divorces',
        'widowings',
        'newly_married',
        'newly_divorced',
      ])
        expect(leastOf(model, `m.${name}`), name).toBeGreaterThanOrEqual(0);
      expectSame(model, all('newly_married', ', status=total'), 'm.marriages');
      expectSame(model, all('newly_divorced'), 'm.divorces');

      const gains = {
        single: 'm.births',
        married: `m.marriages - m.divorces - ${all('widowings')}`,
        widowed: all('widowings'),
        divorced: 'm.divorces',
      };
      for (const [name, gain] of Object.entries(gains)) {
        const [people, deaths, migration, wed] = ['population', 'deaths', 'migration', 'newly_married'].map((each) =>
          all(each, `, status=${name}`),
        );
        expectSame(model, `${people} - ${deaths} + ${migration} - ${wed} + ${gain}`, `shift(${people}, -1 over year)`);
      }
    }),
    { seed: 1997, numRuns: 60 },
  );
});

it('warns of a start that leaves out ages at which there are couples', () => {
  const model = marital({ 'mix.csv': tidy({ sex, age: ['5+'], status }, () => 0.25) });
  model.evaluate('m.population');
  expect(warningsOf(model).join()).toMatch(/start begins at age 5/);
});

it('is not spoilt by an earlier projection that overflowed', () => {
  const withPeople = (count: number) => {
    const table = surface(age.slice(3), () => 0.1);
    const files = { 'pairs.csv': table, 'marrying.csv': table, 'parting.csv': table };
    return marital({ ...files, 'start.csv': tidy({ sex, age }, () => count) }, '', 'to: 2025').number(
      'm.marriages[year=2024]',
    );
  };
  const before = withPeople(1000);
  problemsOf(() => withPeople(1e306));
  expect(withPeople(1000)).toBe(before);
});
