import { expect, it } from 'vitest';
import { numberChange } from '../../../src/review/number-change.js';
import { chartReport, printed, table, tableMistake } from '../../support/blocks.js';
import { compose } from '../../support/report.js';

it.each(['deaths[age=65..]', 'deaths[sex=[male]]', 'deaths[age!=20-64]'])('refuses %s over everyone', async (data) => {
  expect(await tableMistake(`data: ${data}\ndivide_by: people\nrows: [year]`)).toMatch(
    /^2: data has .* and divide_by has/,
  );
});

it.each([
  ['people[age=65-84, 85+]', '60'],
  ['people[age=[65+]]', '60'],
  ['people[age=total]', '12'],
])('divides the deaths of the aged by %s', async (people, rate) => {
  const body = `data: deaths[age=65..]\ndivide_by: ${people}\nrows: [year]\nper: 1000\ndecimals: 0`;
  expect(printed(await table(body))[0]).toBe(`2020 | ${rate}`);
});

const UNEQUAL = { other: 'year,value\n2018,10\n2019,10\n2020-2024,50\n2025-2029,50\n' };

it('gives no change from the flow of a year to that of five', async () => {
  const body = "data: as(other, 'flow')\nrows: [year]\nchange: { year: previous }";
  expect(await tableMistake(body, UNEQUAL)).toMatch(/2018 and 2020-2024 add up different numbers of years/);
});

it('warns of a line through such flows', async () => {
  const { warnings } = await compose(...chartReport("type: line\ndata: as(other, 'flow')", UNEQUAL));
  expect(warnings.map(({ message }) => message).join()).toMatch(/the longer will look higher/);
});

it('gives a percent change from a fraction to its percentage, but not from a count', () => {
  expect(numberChange({ text: '0.50' }, { text: '55', unit: 'percent' }).percent).toBe(10);
  expect(numberChange({ text: '65', unit: 'thousand' }, { text: '55', unit: 'percent' }).percent).toBeNull();
});
