import { expect, it } from 'vitest';
import { modelOf, problemsOf } from '../support/project.js';

const model = () =>
  modelOf(
    `inputs:
  people: { file: people.csv, kind: count }
  aged: { file: aged.csv, kind: count }
  young: { file: aged.csv, kind: count, where: { age: 0..79 } }
outputs:
  shares: { step: values, over: age, values: { 0-64: 0.1, 65-79: 0.2 } }
  single: { step: split-ages, data: 'aged[age=0..79]' }
  mixed: { step: values, kind: flow, over: year, values: { 2020: 1, 2021: 1, 2020-2024: 5, 2025-2029: 5 } }
  printed: { step: values, over: area, values: { a: 10, b: 20, total: 100 } }
  fifths: { step: values, over: quantile, values: { 1: 5, 2: 6 } }
  range: { step: values, over: quantile, values: { 0.1: 70, 0.9: 80 } }
`,
    { 'people.csv': 'area,value\na,20\nb,60\nc,10\ntotal,90\n', 'aged.csv': 'age,value\n0-64,7\n65-79,2\n80-99,1\n' },
  );

it.each([
  ['any(people > 80 over area)', 0],
  ['all(people < 80 over area)', 1],
  ["sum(as(people > 15, 'count'))", 2],
  ['any(people[area=a, total] > 80)', 1],
  ['mean(people[area=a, b, total] over area)', 40],
  ['max(aged[age=[65+, 80-99]])', 3],
  ["as(printed, 'count')[area=total]", 100],
  ['(fifths / fifths)[quantile=2]', 1],
  ['(range / (0 * range + 10))[quantile=0.9]', 8],
  ['aged[age=65..][age=65+]', 3],
  ['aged[age=0..79][age=total]', 9],
  ['merge(aged[age=0..79], aged[age=80..])[age=65+]', 3],
  ['shift(mixed[year=2020-2024, 2025-2029], 5 over year)[year=2030-2034]', 5],
  ['range[quantile=0.9] - range[quantile=0.1]', 10],
])('%s is %d', (expression, value) => expect(model().number(expression)).toBe(value));

it.each([
  ['aged[age=0..79][age=65+]', /from 80 were left out/],
  ['(2 * aged[age!=80-99])[age=65+]', /from 80 were left out/],
  ['(shares * aged[age=0..79])[age=65+]', /from 80 were left out/],
  ['young[age=65+]', /from 80 were left out/],
  ['single[age=65+]', /from 80 were left out/],
  ['100 - range', /arithmetic on quantiles/],
  ['-range', /arithmetic on quantiles/],
  ['cumulative(mixed over year)', /2020 and 2020-2024 overlap/],
  ['mean(mixed over year)', /2020 and 2020-2024 overlap/],
  ['range - range / 2', /arithmetic on quantiles/],
])('%s is refused', (expression, message) => {
  expect(problemsOf(() => model().evaluate(expression))[0].message).toMatch(message);
});
