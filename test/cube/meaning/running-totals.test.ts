import { expect, it } from 'vitest';
import { meaningModel, projecting } from '../../support/meaning.js';
import { expectWithin } from '../../support/project.js';

it.each([
  ['yearly(cumulative(migrants over year)[year=last])', 200],
  ['yearly(cumulative(migrants over year))[year=last]', 200],
  ['yearly(cumulative(deaths over year)[year=2022] * 1)', 160],
  ['yearly(cumulative(deaths over year)[year=2022..2024])[year=2023]', 160],
  ['yearly(yearly(cumulative(deaths over year))[year=2023])', 160],
  ['cumulative(deaths over year)[year=2022]', 480],
])('%s is %d', (expression, expected) => {
  const { number, warnings } = meaningModel();
  expectWithin(number(expression), expected, 1e-9);
  expect(warnings()).toBe('');
});

it('warns when a step takes a running total for the events of each period', () => {
  const { number, warnings } = meaningModel({
    spread: { step: 'interpolate', data: 'cumulative(migrants over year)' },
  });
  number('spread[year=2025]');
  expect(warnings()).toContain('data is a running total');
});

it.each([
  'cumulative(p.births over year)[year=last]',
  'cumulative(p.births over year)[year=2022]',
  'p.births[year=2020-2022]',
])('warns that %s takes in the year after the horizon', (expression) => {
  const { number, warnings } = meaningModel({ p: projecting({}) });
  expectWithin(number('cumulative(p.births over year)[year=2021]'), 400, 1e-9);
  expectWithin(number('p.births[year=2021-2022]'), 400, 1e-9);
  expect(warnings()).toBe('');
  number(expression);
  expect(warnings()).toContain('takes in 2022, which starts where the projection ends');
});
