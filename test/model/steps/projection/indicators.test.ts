import { expect, it } from 'vitest';
import { expectWithin, modelOf, problemsOf } from '../../../support/project.js';
import { range, tidy } from '../../../support/tidy.js';

const stepOn = (people: string, step: string) =>
  modelOf(
    `inputs:\n  people: { file: people.csv, kind: count }\noutputs:\n  x: { population: people, step: ${step} }`,
    {
      'people.csv': people,
    },
  );
const EVEN = tidy({ age: [...range(0, 79), '80+'] }, ({ age }) => (age === '80+' ? 0 : 10));
const GROUPED = 'age,value\n0-19,30\n20-64,50\n65+,20\n';

it('finds the median inside a group', () => {
  expectWithin(stepOn(GROUPED, 'median-age').number('x'), 20 + (45 * 20) / 50, 1e-12);
  expectWithin(stepOn(EVEN, 'median-age, share: 0.25').number('x'), 20, 1e-12);
});

it('refuses a median inside the open group', () => {
  const model = stepOn(GROUPED, 'median-age, share: 0.9');
  expect(problemsOf(() => model.number('x'))[0].message).toContain('inside the open group 65+');
});

it('gives dependency ratios', () => {
  const model = stepOn(GROUPED, 'dependency-ratios');
  expect(['aged', 'young', 'total'].map((name) => model.number(`x.${name}`))).toEqual([0.4, 0.6, 1]);
  expect([...stepOn(EVEN, 'dependency-ratios, retirement_age: [60, 70]').evaluate('x.aged').values]).toEqual([
    0.5, 0.2,
  ]);
});

it.each([
  ['0.2', 70],
  ['0.21', 70],
  ['0.19', 71],
  ['0.6, exact: true', 57.5],
])('finds the retirement age for a ratio of %s', (ratio, age) => {
  expectWithin(stepOn(EVEN, `retirement-age, ratio: ${ratio}`).number('x'), age, 1e-9);
});

it('finds dependency ratios from a stored band that the finest groups cut across', () => {
  const model = modelOf(
    'inputs:\n  x: { file: x.csv, kind: count }\noutputs:\n  d: { step: dependency-ratios, population: x, working_age: 18 }',
    { 'x.csv': 'age,value\n0-14,15\n15-19,5\n20-24,5\n25-64,40\n65+,94\n0-17,18\n18-24,7\n' },
  );
  expectWithin(model.number('d.aged'), 2, 1e-12);
});
