import { describe, expect, it } from 'vitest';
import { ABRIDGED, humanRate, singleAgesTo } from '../../../support/mortality.js';
import { expectWithin, modelOf } from '../../../support/project.js';
import { range, tidy } from '../../../support/tidy.js';

const MODEL = `
params:
  horizon: 2050
inputs:
  start:       { file: start.csv,    kind: count, scale: 1000 }
  death_rates: { file: deaths.csv,   kind: rate, per: 100000 }
  birth_rates: { file: births.csv,   kind: rate, per: 1000 }
  migrants:    { file: migrants.csv, kind: flow }
outputs:
  life:
    step: life-table
    rates: death_rates
  projection:
    step: project
    start: start
    life_table: life
    fertility: birth_rates
    migration: migrants
    sex_ratio_at_birth: 1.05
    to: $horizon
  aged_ratio:
    formula: projection.population[sex=total, age=65+] / projection.population[sex=total, age=20-64]
`;
const sex = ['male', 'female'];

/** The mean over a group, so that both layouts describe one population. */
function meanOver(label: string, valueAt: (age: number) => number) {
  const [first, last = first] = label.replace('+', '').split('-').map(Number);
  const ages = range(first, last);
  return { width: ages.length, mean: ages.reduce((sum, age) => sum + valueAt(age), 0) / ages.length };
}
const total = (label: string, valueAt: (age: number) => number) => {
  const { width, mean } = meanOver(label, valueAt);
  return width * mean;
};

function example(age: string[], mothers: (string | number)[]) {
  return modelOf(MODEL, {
    'start.csv': tidy({ year: [2025], sex, age }, (cell) => total(cell.age, (x) => 60 - x / 2)),
    'deaths.csv': tidy({ sex, age }, (cell) => 1e5 * meanOver(cell.age, (x) => humanRate(x === 85 ? 91 : x)).mean),
    'births.csv': tidy({ age: mothers }, () => 55),
    'migrants.csv': tidy({ sex, age }, (cell) => total(cell.age, (x) => (x < 50 ? 100 : 0))),
  });
}
const single = () => example(singleAgesTo(85), range(15, 49));
const grouped = () => example(ABRIDGED, ABRIDGED.slice(4, 11));

describe.each([
  ['single ages', single],
  ['five-year groups', grouped],
])('a small model by %s', (_, open) => {
  it('starts from the given people and balances every year', () => {
    const model = open();
    const people = (year) => model.number(`projection.population[year=${year}]`);
    expectWithin(people(2025), 2000 * (60 * 86 - (85 * 86) / 4), 1e-6);
    for (const year of range(2025, 2049)) {
      const change = model.number(`projection.births[year=${year}]`) - model.number(`projection.deaths[year=${year}]`);
      expectWithin(people(year + 1), people(year) + change + 10_000, 1e-6, String(year));
    }
    expect(model.evaluate('aged_ratio').names).toEqual(['year']);
    expect(model.evaluate('projection.births').labels('year').at(-1)).toBe('2050');
  });
});

it('gives nearly the same future from either layout', () => {
  const [a, b] = [single(), grouped()];
  const both = (expression) => [a.number(expression), b.number(expression)] as const;
  expectWithin(...both('projection.population[year=2050]'), 10_000);
  expectWithin(...both('aged_ratio[year=2050]'), 0.003);
});
