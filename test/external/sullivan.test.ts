import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { EXTERNAL_DATA, modelOf } from '../support/project.js';

test("Sullivan's method matches the REVES example for Belgian women in 2004", () => {
  const model = modelOf(
    `
inputs:
  known: { file: known.csv, kind: number }
outputs:
  years:
    step: sullivan
    lx: known[measure=in_lx]
    Lx: known[measure=in_Lx]
    prevalence: as(known[measure=in_prevalence], 'probability')
`,
    { 'known.csv': readFileSync(join(EXTERNAL_DATA, 'known-answers/sullivan_belgium_2004_females.csv')) },
  );
  expect(model.evaluate('years.healthy').values).toHaveLength(86);
  expect(model.number('max(abs(years.healthy - known[measure=out_dfle]))')).toBeLessThan(1e-5);
  expect(model.number('max(abs(years.total - known[measure=out_ex]))')).toBeLessThan(1e-5);
});
