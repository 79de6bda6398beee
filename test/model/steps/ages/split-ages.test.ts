import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ABRIDGED } from '../../../support/mortality.js';
import { expectWithin, modelOf, problemsOf } from '../../../support/project.js';
import { expectSame, fractions, warningsOf } from '../../../support/projection.js';
import { range, tidy } from '../../../support/tidy.js';

const fives = (count: number, first = 0) => range(0, count - 1).map((i) => `${first + 5 * i}-${first + 5 * i + 4}`);
const listed = (age: string[], values: number[]) => tidy({ age }, (cell) => values[age.indexOf(cell.age)]);
const split = (csv: string, options = '', kind = 'count') =>
  modelOf(
    `inputs:
  given: { file: given.csv, kind: ${kind} }
  m: { file: m.csv, kind: rate }
outputs:
  life: { step: life-table, rates: m, separation: constant-force }
  x: { step: split-ages, data: given, ${options} }
  back: { step: regroup, data: x, like: given }`,
    { 'given.csv': csv, 'm.csv': 'age,value\n80-84,0.1\n85+,0.25\n' },
  );
const STEEP = listed(fives(7, 70), [9000, 6000, 3000, 900, 90, 4, 0]);

describe.each(['beers', 'sprague', 'karup-king'])('%s', (method) => {
  it('goes negative on a steep fall, which is mended and reported', () => {
    expect(split(STEEP, `method: ${method}, negatives: keep`).number('min(x)')).toBeLessThan(-0.1);
    const model = split(STEEP, `method: ${method}`);
    expect(model.number('min(x)')).toBe(0);
    expectSame(model, 'back', 'given');
    expect(warningsOf(model)).toEqual([expect.stringContaining('gave negative values')]);
  });

  it('reproduces a polynomial of its degree', () => {
    const bend = method === 'karup-king' ? 0 : 0.2;
    const at = (age: number) => 900 + 8 * age - bend * age * age;
    const csv = tidy({ age: fives(8) }, ({ age }) => range(0, 4).reduce((sum, i) => sum + at(parseInt(age) + i), 0));
    split(csv, `method: ${method}`)
      .evaluate('x')
      .values.forEach((value, age) => expectWithin(value, at(age), 0.01, `age ${age}`));
  });
});

it('follows the thinning of the old to the last closed age', () => {
  const at = (age: number) => 1e5 * Math.exp(-0.0003 * Math.exp(0.095 * (age + 0.5)));
  const csv = tidy({ age: fives(6, 65) }, ({ age }) => range(0, 4).reduce((sum, i) => sum + at(parseInt(age) + i), 0));
  const model = split(csv);
  for (const age of range(80, 94)) expectWithin(model.number(`x[age=${age}]`) / at(age), 1, 0.05, `age ${age}`);
});

it('keeps every total and gives no negative count, by any method', () => {
  const methods = fc.constantFrom('monotone', 'beers', 'sprague', 'karup-king', 'uniform');
  fc.assert(
    fc.property(fractions, methods, (next, method) => {
      const model = split(
        tidy({ age: ABRIDGED }, () => 1e4 * next() ** 4),
        `method: ${method}`,
      );
      expectSame(model, 'back', 'given');
      expect(model.number('min(x)')).toBeGreaterThanOrEqual(0);
      if (method === 'monotone') expect(warningsOf(model)).toEqual([]);
    }),
    { seed: 5, numRuns: 40 },
  );
});

it('keeps the total fertility rate', () => {
  const model = split(listed(fives(7, 15), [0.02, 0.09, 0.12, 0.1, 0.05, 0.01, 0]), '', 'rate');
  expectWithin(model.number('integrate(x over age)'), 1.95, 1e-12);
});

it('keeps the sign of net migrants', () => {
  const model = split(listed(fives(3), [50, -80, 20]), '', 'flow');
  expect(model.number('max(x[age=5..9])')).toBeLessThan(0);
  expectSame(model, 'back', 'given');
});

it('takes single ages from overlapping bands, and counts nobody twice', () => {
  const model = split('age,value\n60-64,500\n65-69,400\n70+,900\n65+,1300\n66+,1210\ntotal,1800\n');
  expectWithin(model.number('x[age=65]'), 90, 1e-9);
  expectWithin(model.number('sum(x)'), 1800, 1e-9);
});

it('spreads the open group as in a life table', () => {
  const model = split('age,value\n80-84,500\n85+,400\n', 'open_age: 90, life_table: life');
  expectWithin(model.number('x[age=90+]'), 400 * Math.exp(-1.25), 1e-9);
});

it('says what to do with groups that a formula cannot take', () => {
  const model = split('age,value\n0-14,5\n15-64,9\n65+,2\n', 'method: beers');
  expect(problemsOf(() => model.evaluate('x'))[0].hint).toContain('method: monotone');
});

it('splits a probability only when told whether it is a share or a chance of dying', () => {
  const csv = listed([...fives(3, 60), '75+'], [0.2, 0.2, 0.2, 1]);
  expect(problemsOf(() => split(csv, '', 'probability').evaluate('x'))[0].hint).toContain('probability: dying');
  expectWithin(split(csv, 'probability: share', 'probability').number('x[age=67]'), 0.2, 1e-12);
  const dying = split(csv, 'probability: dying', 'probability');
  expectWithin(dying.number('x[age=67]'), 1 - 0.8 ** (1 / 5), 1e-12);
  expect(dying.number('x[age=75+]')).toBe(1);
});
