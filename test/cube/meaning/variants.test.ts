import { expect, it } from 'vitest';
import { meaningModel, projecting } from '../../support/meaning.js';

const varied = () =>
  meaningModel(
    { p: projecting({ births: 'born * $level' }), all: { formula: 'sum(p.population)' } },
    { params: { level: 1 }, variants: { high: { level: 2 } } },
  );

it.each([
  'variants(sum(p.births)) / all',
  'variants(p.population[age=0, sex=total]) / all',
  'all - variants(sum(p.deaths))',
])('%s warns that each variant meets the main one', (expression) => {
  const { number, warnings } = varied();
  number(`(${expression})[year=2021, variant=high]`);
  expect(warnings()).toContain('all differs between the variants, but that of the main variant is used');
});

it.each([
  'variants(all) - all',
  '100 * variants(all) / all',
  '(variants(all) - all) / all',
  'variants(all) / all[year=2020]',
  'variants(sum(p.births)) / variants(all)',
  'variants(sum(p.births)) / variants(all)[variant=main]',
])('%s does not', (expression) => {
  const { number, warnings } = varied();
  number(`(${expression})[year=2021, variant=high]`);
  expect(warnings()).toBe('');
});

it('warns of a param that the variants change', () => {
  const { number, warnings } = varied();
  number('(variants(all) + 1)[year=2021, variant=high] + (variants($level) - $level)[variant=high]');
  expect(warnings()).toBe('');
  number('(variants(all) / $level)[year=2021, variant=high]');
  expect(warnings()).toContain('$level differs between the variants');
});

it('warns when one variant meets another figure of the main one', () => {
  const { number, warnings } = varied();
  number('variants(all)[variant=high, year=2021] - all[year=2021]');
  expect(warnings()).toBe('');
  number('variants(sum(p.births))[variant=high, year=2021] / all[year=2021]');
  expect(warnings()).toContain('is that of the main variant, and the other side is of high');
});
