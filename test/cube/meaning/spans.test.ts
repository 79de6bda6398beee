import { expect, it } from 'vitest';
import { bySexAndAge, meaningModel, projecting } from '../../support/meaning.js';
import { expectWithin } from '../../support/project.js';
import { table } from '../../support/small-model.js';

const MID_YEAR = '((people + shift(people, -1 over year)) / 2)';

it.each([
  ['migrants', 200],
  ['migrants / 5', 200],
  ['yearly(migrants)', 200],
  ['migrants * 0.3', 60],
  ['recent', 200],
  ['recent * 1', 200],
  ['recent * 1.1', 220],
  ['recent * 0.5', 100],
  ['recent / 5', 200],
  ['recent * (1.1 / 5)', 220],
  ['yearly(recent * 0.2)', 40],
  ['yearly(yearly(recent))', 200],
  ['round(recent)', 200],
  ['-(0 - recent)', 200],
  ['mean(migrants over year)', 200],
  ['migrants[year=2020-2029]', 200],
  ['(migrants[year=first] + migrants[year=last]) / 10', 200],
  ['sum(recent) * share(people[year=2020] over sex, age)', 200],
  ['sum(recent) * (share(people[year=2020] over sex, age) / 5)', 200],
  ['regrouped', 200],
  ["as(0.01 * people, 'flow') + as(0.01 * people, 'flow')", 160],
  ['people[year=2020] * period_rates', 80],
  ['5 * people[year=2020] * period_rates', 80],
  ['people[year=2020] * period_rates * 5', 80],
  ['2 * deaths[year=2020]', 320],
  ['5 * deaths[year=2020]', 800],
])('a projection takes %s as %d migrants a year', (migration, expected) => {
  const { number, warnings } = meaningModel({
    recent: { formula: 'migrants[year=2020-2024]' },
    regrouped: { step: 'regroup', data: 'recent', groups: ['0-2', '3+'] },
    p: projecting({ migration }),
  });
  expectWithin(number('p.migration[year=2020]'), expected, 1e-9);
  expect(warnings()).toBe('');
});

it('uses a total that was shrunk to about a year as it is, and says so', () => {
  const { number, warnings } = meaningModel({ p: projecting({ migration: 'migrants[year=first] * 0.22' }) });
  expectWithin(number('p.migration[year=2020]'), 220, 1e-9);
  expect(warnings()).toMatch(/model.yaml:\d+.*migration is used as the figure for one year, but seems to be for 5/);
});

it.each([
  { deaths: 'deaths[year=2020-2024]', exposure: 'people[year=2022]' },
  { deaths: 'deaths[year=2020-2024]', exposure: '5 * people[year=2022]' },
  { deaths: 'deaths[year=2020-2024] / 5', exposure: 'people[year=2022]' },
  { deaths: 'deaths[year=[2020-2024]]', exposure: 'people[year=2022]' },
  { deaths: 'mean(deaths over year)', exposure: 'people[year=2022]' },
  { deaths: 'deaths[year=2020-2022]', exposure: 'people[year=2020] + people[year=2021] + people[year=2022]' },
  { deaths: 'deaths[year=2020-2021]', exposure: 'people[year=2020] / 2 + people[year=2021] + people[year=2022] / 2' },
  { deaths: 'deaths[year=2020-2022]', exposure: '3 * mean(people over year)' },
  { deaths: 'deaths[year=2020] + deaths[year=2021]', exposure: '2 * people[year=2021]' },
  { deaths: 'deaths[year=2020-2024]', exposure: 'mean(people over year)' },
  { deaths: 'deaths[year=2020-2024]', exposure: '(people[year=2020] + people[year=2025]) / 2' },
  { deaths: 'deaths[year=2020-2024]', exposure: '0.5 * (people[year=2020] + people[year=2025])' },
  { deaths: 'deaths[year=2020-2024]', exposure: `${MID_YEAR}[year=2021]` },
  { deaths: 'deaths[year=2020-2021]', exposure: `${MID_YEAR}[year=2020] + ${MID_YEAR}[year=2021]` },
  { deaths: 'deaths[year=2020-2022]', exposure: '(people + shift(people, -1 over year))[year=2021] * 1.5' },
  { deaths: 'deaths[year=2020] + deaths[year=2021] + deaths[year=2022]', exposure: '3 * people[year=2021]' },
  { rates: 'deaths[year=2020-2024] / people[year=2022]' },
  { rates: 'deaths[year=2020-2024] / people[year=2022] / 5' },
  { rates: 'onward[year=2030]' },
  { rates: 'filled[year=2023]' },
  { rates: 'deaths[year=2020-2024] / (5 * people[year=2022])' },
])('a life table of %j has a death rate of 0.02', (options) => {
  const { number, warnings } = meaningModel({
    pooled: { step: 'life-table', ...options },
    onward: { step: 'path', start: 'deaths[year=2020-2024] / people[year=2022]', from: 2022, to: 2030 },
    filled: { step: 'interpolate', data: 'deaths[year=[2020-2024]] / people[year=2022]', to: 2025, outside: 'hold' },
  });
  expectWithin(number('pooled.ex[sex=male, age=0]'), 50, 1e-6);
  expect(warnings()).toBe('');
});

it('warns where the people under pooled deaths may or may not be person-years', () => {
  const { number, warnings } = meaningModel({
    exposed: table('count', ['sex', 'age'], bySexAndAge(1000)),
    pooled: { step: 'life-table', deaths: 'deaths[year=2020-2024]', exposure: 'exposed' },
  });
  number('pooled.ex[sex=male, age=0]');
  expect(warnings()).toMatch(/deaths are for 5 years, and exposure seems to be for one year/);
});

it.each([
  ['(people[year=2020] * period_rates)[year=2020-2024]', 80, /events of one year/],
  ['(people[year=2020] * period_rates)[year=total]', 160, /events of one year/],
  ['yearly(migrants)[year=total]', 400, /one year of each period/],
  ['migrants[year=first] - sum(deaths)[year=2020] * share(born over sex)[sex=male] * 0', 1000, /^$/],
  ['sum(migrants[year=first]) + sum(born)', 1200, /one side is for one year, and the other for 5/],
  ['sum(migrants[year=2020..2025] over year)', 2000, /takes in all of the period 2025-2029/],
  ['sum(migrants[year=2020..2029] over year)', 2000, /^$/],
  ['(5 * people[year=2020] * period_rates)[year=total]', 800, /^$/],
  ['yearly(people[year=2020] * period_rates)[year=2020-2024]', 80, /^$/],
  ['(sum(migrants) + 5 * sum(born))[year=first]', 2000, /^$/],
])('%s is %d, with the warning %s', (expression, expected, warning) => {
  const { number, warnings } = meaningModel();
  expectWithin(number(expression), expected, 1e-9);
  expect(warnings()).toMatch(warning);
});

it('interpolates yearly events that are labelled with periods without dividing them', () => {
  const { number } = meaningModel({ out: { step: 'interpolate', data: 'people[year=2020] * period_rates' } });
  expectWithin(number('out[year=2024]'), 80, 1e-9);
});

it.each([
  ['short[year=first] > short[year=last]', /adds up 5 years, and the other 2 years/],
  ['short[year=last] / short[year=first]', /adds up 2 years, and the other 5 years/],
  ['short[year=last] - short[year=first]', /adds up 2 years/],
  ['trough(short over year)', /2020-2024 and 2025-2026 add up different/],
  ['mean(short over year)', /add up different/],
  ['yearly(short)[year=last] / yearly(short)[year=first]', /^$/],
  ['trough(yearly(short) over year)', /^$/],
  ['sum(deaths)[year=2020] / sum(deaths)[year=2020-2024]', /one side adds up one year, and the other 5 years/],
  ['sum(migrants)[year=2020-2029] - sum(migrants)[year=first]', /adds up 10 years, and the other 5/],
  ['sum(deaths[year=2020, 2024])[year=total]', /has nothing for 2021/],
  ['sum(deaths[year=2020-2024]) / sum(people[year=2022])', /5 times the yearly rate/],
  ['integrate((deaths[year=2020-2024] / people[year=2022])[sex=female, age=1..2] over age)', /5 times the yearly rate/],
  ['sum(yearly(deaths[year=2020-2024])) / sum(people[year=2022])', /^$/],
  ['p.births[year=total]', /takes in 2022-2023, which starts where the projection ends/],
  ['p.births[year!=2022-2023][year=total]', /^$/],
])('%s warns %s', (expression, warning) => {
  const { number, warnings } = meaningModel({
    short: table('flow', 'year', { '2020-2024': 500, '2025-2026': 300 }),
    p: projecting({ interval: 2 }),
  });
  number(expression);
  expect(warnings()).toMatch(warning);
});
