import { expect, it } from 'vitest';
import { byYear, meaningModel } from '../../support/meaning.js';
import { expectWithin } from '../../support/project.js';
import { table } from '../../support/small-model.js';

const FIVE = 'sum(migrants[year=2020-2024])';
const ONE = 'sum(deaths[year=2020])';
const START = 'sum(people[year=2020])';

it.each([
  [`${FIVE} + ${ONE}`, 'one side adds up 5 years, and the other one year'],
  [`${FIVE} - ${ONE}`, 'one side adds up 5 years, and the other one year'],
  [`100 * ${ONE} / ${FIVE}`, 'one side adds up one year, and the other 5 years'],
  [`${ONE} / ${FIVE}`, 'one side adds up one year, and the other 5 years'],
  [`${START} + ${FIVE} - ${ONE}`, 'one side adds up 5 years, and the other one year'],
  [`${FIVE} + ${START} + sum(born)`, 'one side is for one year, and the other for 5 years'],
  ['round(people[year=2020], -3)', 'round was applied to each sex and age'],
  ['abs(people[year=2020] - people[year=2021]) / 1000', 'abs was applied to each sex and age'],
])('%s warns', (expression, message) => {
  const { number, warnings } = meaningModel();
  number(expression);
  expect(warnings()).toContain(message);
});

it.each([
  [`${START} + ${FIVE} - sum(deaths[year=2020-2024])`, 8200],
  [`${START} + ${FIVE} - 5 * ${ONE}`, 8200],
  [`${START} - ${ONE} - sum(deaths[year=2021-2022]) - sum(deaths[year=2023])`, 7360],
  [`5 * ${ONE} / ${FIVE}`, 0.8],
  [`${ONE} / (0.2 * ${FIVE})`, 0.8],
  ['round(sum(people[year=2020]), -3)', 8000],
  ['sum(round(people[year=2020], -3))', 8000],
  ['round(people[year=2020])', 8000],
  ['share(people[year=2020, sex=male] over age)[age=2+]', 0.5],
  ['count(sum(people[year=2020] over sex) > 1500 over age)', 4],
])('%s is %d, with no warning', (expression, expected) => {
  const { number, warnings } = meaningModel();
  expectWithin(number(expression), expected, 1e-9);
  expect(warnings()).toBe('');
});

it('counts only conditions', () => {
  expect(meaningModel().refusal('count(people[year=2020] over sex, age)')).toContain('count needs a condition');
});

it('asks whether people by period are a mean or person-years', () => {
  const byPeriod = (kind: string, value: number) =>
    table(
      kind,
      'year',
      byYear(['2022-2024'], () => value),
    );
  const outputs = {
    died: byPeriod('flow', 60),
    mean: byPeriod('count', 1000),
    lived: { ...byPeriod('count', 3000), unit: 'person-years' },
  };
  const { number, warnings } = meaningModel(outputs);
  for (const rate of ['died / lived', 'yearly(died) / mean', 'died / (3 * mean)', 'yearly(yearly(died) / mean)'])
    expectWithin(number(rate), 0.02, 1e-12);
  expect(warnings()).toBe('');
  number('1000 * died / mean');
  expect(warnings()).toContain('taken as the person-years of all 3 years');
});

it('warns of a country stacked among its regions', () => {
  const parts = { North: `0.25 * ${START}`, South: `0.75 * ${START}`, Country: START };
  const { number, warnings } = meaningModel({ all: { step: 'stack', over: 'area', parts } });
  number('all');
  expect(warnings()).toContain('the part "Country" equals the sum of the others');
});

it('warns when some areas are raked to the total of all', () => {
  const outputs = (totals: number) => ({
    areas: table('count', 'area', { North: 100, South: 100, East: 100 }),
    raked: { step: 'rake', population: 'areas[area=North, South]', totals: `as(${totals}, 'count')` },
  });
  const [whole, region] = [meaningModel(outputs(300)), meaningModel(outputs(205))];
  for (const { number } of [whole, region]) number('raked.population');
  expect(whole.warnings()).toContain('only some of area, and totals is 1.5 times as large');
  expect(region.warnings()).toBe('');
});

it.each([
  ['ceil(people[year=2020] / 300)', 'ceil was applied to each sex and age'],
  ['round(people[year=2020] / 300)', 'round was applied to each sex and age'],
  ['min(people[year=2020], 500)', 'min was applied to each sex and age'],
  ['round(people[year=2020] * 1.0001)', ''],
  ['max(people[year=2020], 0)', ''],
  ['capped', ''],
  ['sum(ceil(people[year=2020] / 300))', ''],
])('adding up %s warns of "%s"', (expression, message) => {
  const { number, warnings } = meaningModel({ capped: { formula: 'min(people[year=2020], 500)' } });
  number(expression);
  expect(warnings()).toMatch(message || /^$/);
});

it('adds shares over two dimensions once one of them is picked', () => {
  const { number, refusal } = meaningModel();
  expectWithin(number('share(people[year=2020] over sex, age)[age=1+]'), 0.75, 1e-12);
  expect(refusal('share(people[year=2020] over sex, age)')).toContain('cannot be added up');
  expect(refusal('max(share(people[year=2020] over sex, age) over age)')).toContain('cannot be added up');
});

it('says to add up weights that brought a dimension of their own', () => {
  expect(meaningModel().refusal('mean(life.ex[age=0], people[year=2020] over sex)')).toContain('sum(weights over age)');
});
