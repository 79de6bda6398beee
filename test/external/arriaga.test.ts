import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { ABRIDGED } from '../support/mortality.js';
import { expectWithin, EXTERNAL_DATA, modelOf } from '../support/project.js';
import { tidy } from '../support/tidy.js';

const rows = readFileSync(join(EXTERNAL_DATA, 'known-answers/arriaga_us_females_1935_1995.csv'), 'utf8')
  .trim()
  .split('\n')
  .slice(1)
  .map((line) => line.split(',').map(Number));

function contributions(method: string) {
  const columns = ['lx_1935', 'ex_1935', 'lx_1995', 'ex_1995'];
  const valueAt = ({ column, age }) => rows[ABRIDGED.indexOf(age)][1 + columns.indexOf(column)];
  return modelOf(
    `inputs:
  given: { file: given.csv, kind: number }
outputs:
  gap:
    step: arriaga
    from: { lx: 'given[column=lx_1935]', ex: 'given[column=ex_1935]' }
    to: { lx: 'given[column=lx_1995]', ex: 'given[column=ex_1995]' }
    method: ${method}`,
    { 'given.csv': tidy({ column: columns, age: ABRIDGED }, valueAt) },
  ).evaluate('gap').values;
}

describe('Arriaga for United States females, 1935 to 1995', () => {
  it('matches the published symmetric form', () => {
    const years = contributions('symmetric');
    expect(years).toHaveLength(19);
    rows.forEach((row, x) => expectWithin(years[x], row[5], 1e-6, `age ${row[0]}`));
  });

  it('matches the one-way form at both ends', () => {
    const years = contributions('one-way');
    expectWithin(years[0], 3.0605, 5e-5);
    expectWithin(years[18], 0.2616, 5e-5);
  });
});
