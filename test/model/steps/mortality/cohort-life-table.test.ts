import { expect, it } from 'vitest';
import { lifeTableOf } from '../../../support/mortality.js';
import { expectWithin, problemsOf } from '../../../support/project.js';

/** Each probability spells its own year and age: 0.31 is 2003, age 61. */
function cohorts(options, years = [2001, 2002, 2003, 2004]) {
  const rows = years.flatMap((year) => ['60', '61', '62+'].map((age, x) => `${year},${age},0.${year - 2000}${x}`));
  const cohort = `  cohort: { step: cohort-life-table, period: life, ${options} }`;
  return lifeTableOf('probabilities', `year,age,value\n${rows.join('\n')}\n`, '', cohort);
}

it('follows the diagonals, for the cohorts that the tables cover', () => {
  const model = cohorts('');
  expect(model.evaluate('cohort.qx').labels('year')).toEqual(['1941', '1942']);
  expect([...model.evaluate('cohort.qx[year=1942]').values]).toEqual([0.2, 0.31, 1]);
  expectWithin(model.number('cohort.ex[year=1942, age=60]'), 0.9 + 0.8 * (0.845 + 0.69 * (1 / 0.42 - 0.5)), 1e-12);
});

it('holds the last year only when asked', () => {
  const model = cohorts('after_last_year: constant');
  expect(model.evaluate('cohort.ex[year=last]').values).toEqual(model.evaluate('life.ex[year=2004]').values);
  expect(model.number('cohort.qx[year=1943, age=61]')).toBe(0.41);
});

it('averages two years for a cohort born at mid-year', () => {
  expectWithin(cohorts('born: mid-year').number('cohort.qx[year=1941, age=61]'), 0.26, 1e-12);
});

it.each([
  ['to: 1943', undefined, /born in 1943 need period tables up to 2005/],
  ['', [2001, 2002], /need period tables up to 2003/],
  ['from: 1940', undefined, /too late for people born in 1940/],
  ['', [2001, 2003, 2004], /year 2002 is missing/],
])('refuses %j on the years %j', (options, years, message) => {
  expect(problemsOf(() => cohorts(options, years).evaluate('cohort.ex'))[0].message).toMatch(message);
});
