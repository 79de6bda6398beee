import { expect, it } from 'vitest';
import { modelOf, problemsOf } from '../support/project.js';

const model = () =>
  modelOf(
    `inputs:
  people: { file: people.csv, kind: count }
  aged: { file: aged.csv, kind: count }
outputs:
  mixed: { step: values, kind: flow, over: year, values: { 2020: 1, 2021: 1, 2020-2024: 5, 2025-2029: 5 } }
  range: { step: values, over: quantile, values: { 0.1: 70, 0.9: 80 } }
`,
    { 'people.csv': 'area,value\na,20\nb,60\nc,10\ntotal,90\n', 'aged.csv': 'age,value\n0-64,7\n65-79,2\n80-99,1\n' },
  );

it.each([
  ['any(people > 80 over area)', 0],
  ['all(people < 80 over area)', 1],
  ["sum(as(people > 15, 'count'))", 2],
  ['aged[age=65..][age=65+]', 3],
  ['aged[age=0..79][age=total]', 9],
  ['merge(aged[age=0..79], aged[age=80..])[age=65+]', 3],
  ['shift(mixed[year=2020-2024, 2025-2029], 5 over year)[year=2030-2034]', 5],
  ['range[quantile=0.9] - range[quantile=0.1]', 10],
])('%s is %d', (expression, value) => expect(model().number(expression)).toBe(value));

it.each([
  ['aged[age=0..79][age=65+]', /left out the ages from 80/],
  ['(2 * aged[age!=80-99])[age=65+]', /left out the ages from 80/],
  ['cumulative(mixed over year)', /2020 and 2020-2024 overlap/],
  ['mean(mixed over year)', /2020 and 2020-2024 overlap/],
  ['range - range / 2', /two sets of quantiles/],
])('%s is refused', (expression, message) => {
  expect(problemsOf(() => model().evaluate(expression))[0].message).toMatch(message);
});
