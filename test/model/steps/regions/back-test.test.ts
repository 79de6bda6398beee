import { expect, it } from 'vitest';
import { smallModel, table } from '../../../support/small-model.js';

const testing = (options: object = {}, last = 2000) =>
  smallModel({
    observed: table('count', ['area', 'year'], {
      a: { 2000: 80, 2010: 100, 2015: 125 },
      b: { 2000: 500, 2010: 400, 2015: 400 },
      c: { 2000: 1000, 2010: 1000, 2015: last },
    }),
    projected: table('count', ['area', 'year'], {
      c: { 2010: 1000, 2015: 1200, 2020: 1 },
      a: { 2010: 100, 2015: 150, 2020: 1 },
      b: { 2010: 400, 2015: 360, 2020: 1 },
    }),
    out: { step: 'back-test', projected: 'projected', observed: 'observed', ...options },
  });

it('gives the mean and median absolute error and the bias, beside no change and a straight line', () => {
  const { expectValues, warnings } = testing();
  expectValues('out.summary[method=projection, horizon=5, size=all]', [0.7 / 3, 0.2, -0.1]);
  expectValues("out.summary[method='no change', horizon=5, size=all]", [0.7 / 3, 0.2, -0.7 / 3]);
  expectValues("out.errors[method='straight line', horizon=5, area=a, b]", [110 / 125 - 1, 350 / 400 - 1]);
  expect(warnings()).toEqual([]);
});

it('classes areas by their size at the launch, and leaves out empty classes', () => {
  const { model, expectValues } = testing({ sizes: [1000, 50_000] });
  expect(model.evaluate('out.areas').labels('size')).toEqual(['under 1,000', '1,000 to under 50,000', 'all']);
  expectValues('out.areas', [2, 1, 3]);
  expectValues("out.summary[method=projection, size='under 1,000']", [0.15, 0.15, 0.05]);
});

it('names an area in which nobody is observed', () => {
  const { expectValues, warnings } = testing({}, 0);
  expectValues('out.summary[method=projection]', [0.15, 0.15, 0.05]);
  expect(warnings().join()).toMatch(/\[area=c, year=2015\]/);
});

it('stops a falling straight line at zero', () => {
  const { expectValues } = smallModel({
    observed: table('count', ['area', 'year'], { a: { 2009: 500, 2010: 100, 2011: 50 } }),
    out: { step: 'back-test', projected: 'observed[year=2010..]', observed: 'observed' },
  });
  expectValues("out.errors[method='straight line']", [-1]);
});

it('needs a year before the launch, and one after it', () => {
  expect(testing({ observed: 'observed[year=2010..]' }).error()).toMatch(/a year before 2010/);
  expect(testing({ observed: 'observed[year=..2010]' }).error()).toMatch(/no year after 2010/);
});
