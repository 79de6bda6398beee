import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { openModel } from '../../src/model/open-model.js';
import { expectWithin, folderWith, leastOf, ROOT } from '../support/project.js';

/** Danish girls and women under 51 from 1997, among whom some cells have no deaths. */
function danish(name: string) {
  const rows = readFileSync(join(ROOT, `data/denmark/${name}.csv`), 'utf8')
    .split('\n')
    .map((line) => line.split(','))
    .filter(([year, sex, age]) => Number(year) >= 1997 && sex === 'female' && Number(age) <= 50);
  return ['year,age,value', ...rows.map(([year, , age, value]) => [year, age, value].join())].join('\n');
}

// Needs R with mgcv (the Debian package r-cran-mgcv).
it.each([
  [0.1, 100],
  [1000, 1],
])('agrees with mgcv at the penalties %d and %d', (age, year) => {
  const folder = folderWith({
    'deaths.csv': danish('deaths'),
    'exposure.csv': danish('exposures'),
    'model.yaml': `inputs:
  deaths: { file: deaths.csv, kind: flow }
  exposure: { file: exposure.csv, kind: count }
outputs:
  smooth: { step: smooth-surface, deaths: deaths, exposure: exposure, age_penalty: ${age}, year_penalty: ${year} }`,
  });
  const script = join(import.meta.dirname, 'p-spline-mgcv.R');
  const printed = execFileSync('Rscript', [script, 'deaths.csv', 'exposure.csv', `${age}`, `${year}`], { cwd: folder });
  const [deviance, dimension, ...logRates] = String(printed).trim().split('\n').map(Number);

  const model = openModel(folder);
  expect(leastOf(model, 'deaths')).toBe(0);
  expectWithin(model.number('smooth.deviance'), deviance, 1e-4);
  expectWithin(model.number('smooth.effective_dimension'), dimension, 1e-4);
  expect(logRates).toHaveLength(51 * 16);
  for (const [cell, rate] of model.evaluate('smooth.rates').cells())
    expectWithin(Math.log(rate), logRates[16 * Number(cell.age) + Number(cell.year) - 1997], 1e-6);
});
