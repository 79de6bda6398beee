import { expect, it } from 'vitest';
import { expectWithin, modelOf, problemsOf } from '../../../support/project.js';
import { sex, warningsOf } from '../../../support/projection.js';
import { range, tidy } from '../../../support/tidy.js';

const age = [...range(0, 9).map((group) => `${5 * group}-${5 * group + 4}`), '50+'];

/** The town has 100 in every group at first, and later 100 + its age; the children are 60 and 30. */
function projecting(options: string, later = 2005, hamlet: (cell) => number = () => 100) {
  const town = (cell) =>
    cell.year === '2000' ? 100 : ({ '0-4': 60, '5-9': 30 }[cell.age] ?? 100 + parseInt(cell.age));
  return modelOf(
    `inputs:
  people: { file: people.csv, kind: count }
  state: { file: state.csv, kind: count }
outputs:
  p: { step: hamilton-perry, population: people, ${options} }`,
    {
      'people.csv': tidy({ area: ['town', 'hamlet'], year: [2000, later], sex, age }, (cell) =>
        cell.area === 'town' ? town(cell) : hamlet(cell),
      ),
      'state.csv': tidy({ year: [2010, 2015], sex, age }, () => 300),
    },
  );
}
const town = (model, year: number, group: string) =>
  model.number(`p.population[area=town, sex=male, year=${year}, age=${group}]`);
const womenOf = (model, year: number, band = '15-44') =>
  model.number(`p.population[area=town, sex=female, year=${year}, age=${band}]`);

it('repeats each cohort’s change, and keeps children in proportion to women aged 15-44', () => {
  const model = projecting('to: 2015');
  expect(model.evaluate('p.population').labels('year')).toEqual(['2005', '2010', '2015']);
  expectWithin(town(model, 2010, '20-24'), 115 * 1.2, 1e-9);
  expectWithin(town(model, 2015, '25-29'), 115 * 1.2 * 1.25, 1e-9);
  expectWithin(town(model, 2010, '50+'), (145 + 150) * 0.75, 1e-9);
  expectWithin(town(model, 2010, '0-4'), (60 / 765) * womenOf(model, 2010), 1e-9);
  expect(warningsOf(model)).toEqual([]);
});

it('keeps five-year groups between censuses ten years apart', () => {
  const model = projecting('to: 2020, mothers: [15-44, 20-49]', 2010);
  expectWithin(town(model, 2020, '25-29'), 115 * 1.25, 1e-9);
  expectWithin(town(model, 2020, '50+'), (140 + 145 + 150) * 0.5, 1e-9);
  expectWithin(town(model, 2020, '5-9'), (30 / 795) * womenOf(model, 2020, '20-49'), 1e-9);
});

it('holds ratios and growth to their limits', () => {
  expectWithin(town(projecting('to: 2010, ratio_limits: [0.5, 1.1]'), 2010, '20-24'), 115 * 1.1, 1e-9);
  const capped = projecting('to: 2010, growth_limits: [-0.01, 0.01]');
  expectWithin(
    capped.number('p.population[area=town, year=2010]'),
    capped.number('people[area=town, year=2005]') * 1.01 ** 5,
    1e-9,
  );
});

it('limits no ratio of children to women', () => {
  expectWithin(
    projecting('to: 2010, ratio_limits: [0.5, 1.1]').number('p.ratios[area=town, sex=male, age=0-4]'),
    60 / 765,
    1e-12,
  );
});

it('compounds the lowest growth over the years of a step', () => {
  const model = projecting('to: 2010, growth_limits: [-0.01, 0.01]', 2005, (cell) => (cell.year === '2000' ? 100 : 50));
  expectWithin(model.number('p.population[area=hamlet, year=2010]'), 22 * 50 * 0.99 ** 5, 1e-9);
});

it('meets controls at every step', () => {
  const model = projecting('to: 2015, controls: state');
  expectWithin(model.number('max(abs(p.population[area=total] - state))'), 0, 1e-9);
  // Town and hamlet have 115 * 1.2 and 100, and their ratios are 1.25 and 1.
  expectWithin(town(model, 2015, '25-29'), (300 * 138 * 1.25) / (138 * 1.25 + 100), 1e-9);
});

it('reaches a horizon inside a step', () => {
  expectWithin(town(projecting('to: 2007'), 2007, '20-24'), 0.6 * 120 + 0.4 * 138, 1e-9);
});

it('borrows a ratio that has nobody below it, and says so', () => {
  const model = projecting('to: 2010', 2005, (cell) => (cell.year === '2000' && cell.age === '15-19' ? 0 : 10));
  expectWithin(model.number('p.ratios[area=hamlet, sex=male, age=20-24]'), 1.3, 1e-12);
  expect(warningsOf(model).join()).toMatch(/\[area=hamlet, sex=male, age=20-24\]/);
});

it('refuses dates that cut through the age groups', () => {
  expect(problemsOf(() => projecting('to: 2010', 2003).resultsOf('p'))[0].message).toMatch(
    /whole number of age groups/,
  );
});
