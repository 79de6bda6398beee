import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openModel } from '../../src/model/open-model.js';
import { cohortpress, expectWithin, folderWith, ROOT } from '../support/project.js';
import { filesIn } from '../support/report.js';

const REPORT = join(ROOT, 'reports/counties');

test.each([25, 0])('with shrink %i, counties with empty cells add up to the state', (shrink) => {
  const model = openModel(REPORT, { set: { shrink } });
  expect(model.number('min(census over area, sex, age)')).toBe(0);
  expect(model.evaluate('projection.population').values.every((people) => people >= 0)).toBe(true);
  expectWithin(model.number('max(abs(projection.population[area=total] - state.population))'), 0, 1e-6);
  expectWithin(model.number('max(abs(state.population[year=2015] - estimates[area=total, year=2015]))'), 0, 1e-6);
});

test('each county gets a report of its own figures, which says that they are made up', () => {
  const out = folderWith();
  const { status, stderr } = cohortpress(out, ['build', REPORT, '--out', out, '--format', 'html', '--no-cache']);
  expect(status, stderr).toBe(0);
  const files = filesIn(join(out, 'counties'));
  const model = openModel(REPORT);
  for (const [folder, name] of Object.entries({ alder: 'Alder', birch: 'Birch', pinon: 'Piñon', tarn: 'Tarn' })) {
    const people = Math.round(model.number(`total[area='${name} County', year=2050]`));
    expect(files[`${folder}-county/report.md`]).toContain(`to ${people.toLocaleString('en')} in 2050`);
    expect(files[`${folder}-county/index.html`]).toContain('are made up');
    expect(files['index.html']).toContain(`${folder}-county/index.html`);
  }
});
