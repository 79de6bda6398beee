import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { openModel } from '../../src/model/open-model.js';
import { cohortpress, expectWithin, EXTERNAL_DATA, folderWith, ROOT } from '../support/project.js';

const REPORT = join(ROOT, 'reports/lives-lost');
const open = (set = {}) => openModel(REPORT, { model: 'full.yaml', set: { data: EXTERNAL_DATA, ...set } });
const model = open();

it.each([
  ['lives_lost[scenario=record_holder]', 12.8, 0.05],
  ['lives_lost[scenario=best_practice_surface]', 14.28, 0.05],
  ['lives_lost[scenario=best_practice_surface, sex=female]', 6.88, 0.05],
  ['lives_lost[scenario=best_practice_surface, sex=male]', 7.4, 0.05],
  ['lives_lost_later_generations[scenario=best_practice_surface]', 1.61, 0.08],
  ['lives_lost[scenario=frozen]', -15.5, 0.05],
])('%s is near %d million', (expression, millions, share) => {
  expectWithin(model.number(expression) / 1e6, millions, Math.abs(millions) * share);
});

it('is within 12% of Table 1 at each age below 95, and by sex but for men aged 90-94', () => {
  expect(model.number('check_ages.cells')).toBe(19);
  expectWithin(model.number('check_ages.largest'), 0, 0.12);
  const misses = [...model.evaluate('check_ages_by_sex.error').cells()].filter(([, error]) => Math.abs(error) > 0.12);
  expect(misses.map(([cell]) => cell)).toEqual([{ sex: 'male', age: '90-94' }]);
  expect(model.failedChecks()).toEqual([]);
});

it('is 4.2% smaller in 2000 with the mortality of 1960', () => {
  const share = open({ first_year: 1960, last_year: 2000, comparators: ['USA'] }).number(
    'sum(lives_lost[scenario=frozen]) / sum(actual)',
  );
  expectWithin(share, -0.042, 0.002);
  expectWithin(model.number('check_frozen_1960.computed'), share, 1e-9);
});

it('gives back the downloaded population, across the change of territory', () => {
  for (const projection of ['projection', 'spread_projection'])
    for (const year of ['1958', "'1959+'", '1960', '2004']) {
      const own = `${projection}.population[scenario=actual, year=${year.replace(/\D/g, '')}]`;
      expectWithin(model.number(`max(abs(${own} - counted[year=${year}]))`), 0, 1, `${projection} in ${year}`);
    }
  expectWithin(model.number('check_identity.largest + check_spread_identity.largest'), 0, 1);
  const joined = model.number("hmd_population[year='1959+'] - hmd_population[year='1959-']");
  expect(joined).toBeGreaterThan(800_000);
  expectWithin(model.number('residual.territory_change[year=1959]'), joined, 1);
  expect(model.number('max(sum(residual.migration[year=1957..1960]))')).toBeLessThan(joined * 0.6);
});

it('splits regrouped birth rates back with Karup-King', () => {
  const perYear = (rates: string) => `integrate(${rates} over age)`;
  const misplaced = (rates: string) => `${perYear(`abs(${rates} - mothers_rates)`)} / ${perYear('mothers_rates')} / 2`;
  expectWithin(model.number(`max(abs(${perYear('karup_king - mothers_rates')}))`), 0, 1e-12);
  const flat = open({ 'karup_king.method': 'uniform' });
  const [split, even] = [model, flat].map((each) => each.evaluate(misplaced('karup_king')).values);
  expect(split).toHaveLength(50);
  split.forEach((share, year) => expect(share).toBeLessThan(even[year]));
  expect(Math.max(...split)).toBeLessThan(0.05);
});

it('lets no published result reach the model', () => {
  const names = model.lineage('lives_lost + lives_lost_later_generations + order_effect').map(({ name }) => name);
  expect(names).toContain('hmd_deaths');
  expect(names.filter((name) => name.startsWith('study'))).toEqual([]);
});

function build(...settings: string[]) {
  const folder = folderWith();
  const options = ['--model', 'full.yaml', '--set', `data=${EXTERNAL_DATA}`, '--format', 'html', '--no-cache'];
  const { status, stderr } = cohortpress(folder, ['build', REPORT, ...options, ...settings]);
  expect(status, stderr).toBe(0);
  return { stderr, text: readFileSync(join(folder, 'dist/lives-lost-full/report.md'), 'utf8') };
}

it('builds, and shows the effect of the order of events beside that in the paper', () => {
  expect(build().text).toMatch(/adds\s+\d+\s+thousand\s+people\s+here,\s+and\s+147\s+thousand/);
});

it('builds for 1970-2019, and names the years that New Zealand lacks', () => {
  const { stderr, text } = build('--set', 'first_year=1970', '--set', 'last_year=2019');
  expect(stderr).toContain('NZL_NM (2009-2018)');
  expect(text).toContain('none of their figures');
});
