import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { EXTERNAL_DATA, expectWithin, modelOf } from '../support/project.js';

function rowsOf(name: string): Record<string, string>[] {
  const text = readFileSync(join(EXTERNAL_DATA, `known-answers/${name}.csv`), 'utf8');
  const [header, ...rows] = text
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  return rows.map((row) => Object.fromEntries(header.map((column, index) => [column, row[index]])));
}

const groupOf = (age: string, open?: string) => (age === open ? `${age}+` : `${age}-${Number(age) + 4}`);

it.each([
  ['sprague', 'out_sprague_last_open', '100'],
  ['beers', 'out_beers_ordinary_last_closed', undefined],
])('reproduces the %s split of DemoTools', (method, column, open) => {
  const rows = rowsOf('split_beers_sprague');
  const groups = rows
    .filter((row) => row.in_count_5yr !== '')
    .map((row) => `${groupOf(row.age, open)},${row.in_count_5yr}`);
  const model = modelOf(
    `inputs:
  given: { file: given.csv, kind: count }
outputs:
  raw: { step: split-ages, data: given, method: ${method}, negatives: keep }
  mended: { step: split-ages, data: given, method: ${method} }`,
    { 'given.csv': `age,value\n${groups.join('\n')}\n` },
  );
  const known = rows.filter((row) => row[column] !== '');
  expect(known).toHaveLength(12);
  for (const row of known)
    expectWithin(model.evaluate('raw').values[Number(row.age)], Number(row[column]), 0.001, row.age);
  expect(model.number('min(mended)')).toBe(0);
  expectWithin(model.number('sum(mended)'), model.number('sum(given)'), 1e-6);
});

it('reproduces Swedish women from 1993, in Preston, Heuveline and Guillot', () => {
  const rows = rowsOf('projection_sweden_1993_females');
  const file = (valueOf: (row) => string | number) =>
    `sex,age,value\n${rows.map((row) => `female,${groupOf(row.age, '85')},${valueOf(row)}`).join('\n')}\n`;
  const common =
    'step: project, start: start, from: 1993, to: 2003, interval: 5, person_years: person_years, fertility: fertility';
  const model = modelOf(
    `inputs:
  start: { file: start.csv, kind: count }
  person_years: { file: person_years.csv, kind: number }
  fertility: { file: fertility.csv, kind: rate }
  migrants: { file: migrants.csv, kind: flow, scale: 0.2 }
outputs:
  closed: { ${common} }
  open: { ${common}, migration: migrants, birth_exposure: mean-with-migrants }`,
    {
      'start.csv': file((row) => row.pop1993),
      'person_years.csv': file((row) => row.nLx),
      'fertility.csv': file((row) => row.asfr),
      'migrants.csv': file((row) => row.net_migrants_5yr),
    },
  );
  for (const [name, year] of [
    ['closed', 1998],
    ['closed', 2003],
    ['open', 1998],
  ]) {
    const { values } = model.evaluate(`${name}.population[year=${year}]`);
    expect(values).toHaveLength(rows.length);
    rows.forEach((row, group) =>
      expectWithin(values[group], Number(row[`${name}_pop${year}`]), 1, `${name} ${year} ${row.age}`),
    );
  }
});
