import { expect, it } from 'vitest';
import { numberChange } from '../../../src/review/compare/number-change.js';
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

it('refuses the total of some ages over that of all', async () => {
  const body =
    'data: deaths[year=2020, age=65..]\ndivide_by: people[year=2020]\nrows: [age]\ngroups: { age: [65-84, 85+] }';
  expect(printed(await table(`${body}\nper: 1000\ndecimals: 0`))).toEqual(['65-84 | 33', '85+ | 167']);
  expect(await tableMistake(`${body}\ntotals: [age]`)).toMatch(/data has age/);
});

it('gives no change of five years from a base of one that is not shown', async () => {
  const other = `year,value\n${[2020, 2021, 2022, 2023, 2024].map((year) => `${year},100\n`).join('')}`;
  const body = "data: as(other, 'flow')\nrows: [year]\ngroups: { year: [2020-2024] }\nchange: { year: 2020 }";
  expect(await tableMistake(body, { other })).toMatch(/different numbers of years/);
});

it('sets quantiles against a base only where that is certain', async () => {
  const other = 'year,quantile,value\n2020,0.1,50\n2020,0.9,50\n2021,0.1,40\n2021,0.9,70\n';
  const from = (year: number) =>
    `data: other\nrows: [year]\ncolumns: [quantile]\ndecimals: 0\ndifference: { year: ${year} }`;
  expect(printed(await table(from(2020), { other }))[1]).toMatch(/^2021 \| .10 \+?20$/);
  expect(await tableMistake(from(2021), { other })).toMatch(/arithmetic on quantiles/);
});

it('gives chances of dying the decimals that the small ones need', async () => {
  const other = 'age,value\n0-29,0.00042\n30-59,0.0013\n60-89,0.03\n90+,1\n';
  expect(printed(await table("data: as(other, 'probability')\nrows: [age]", { other }))[1]).toBe('30-59 | 0.0013');
});

const PERIODS = "as(merge(label(300, '2020-2024' over year), label(300, '2025-2029' over year)), 'flow')";
const ENDS = { other: 'year,value\n2020,1000\n2025,3000\n2030,3000\n' };
const YEARS = {
  other: `year,value\n${[1, 1, 2, 3, 3, 3, 3, 3, 3, 3].map((each, at) => `${2020 + at},${each}000`).join('\n')}\n`,
};

it.each([
  [PERIODS, ENDS],
  [`yearly(${PERIODS})`, ENDS],
  [`${PERIODS} / 5`, ENDS],
  [PERIODS, YEARS],
  [`yearly(${PERIODS})`, YEARS],
])('gives a yearly rate from %s, with people at the ends of periods or in every year', async (data, files) => {
  const body = `data: ${data}\ndivide_by: as(other, 'count')\nrows: [year]\nper: 1000\ndecimals: 0`;
  expect(printed(await table(body, files)).map((row) => row.split(' | ')[1])).toEqual(['30', '20']);
});

it('warns of the events of one sex over the people of both, by year', async () => {
  const { warnings } = await compose(...chartReport('type: line\ndata: deaths[sex=male]\ndivide_by: people'));
  expect(warnings.map(({ message }) => message).join()).toContain('the events are of sex=male');
});

it.each([
  [`data: ${PERIODS}\ndivide_by: mean(as(other, 'count') over year)`, '5 times the yearly rate'],
  [
    'data: people[year=2021.., age=65+]\nhistory: people[year=..2020]',
    'history is of age=total, and data is of age=65+',
  ],
])('warns of %s', async (body, warning) => {
  const { warnings } = await compose(...chartReport(`type: line\n${body}`, ENDS));
  expect(warnings.map(({ message }) => message).join()).toContain(warning);
});

it('does not multiply people by the years of a period twice', async () => {
  const body = `data: ${PERIODS}\ndivide_by: 5 * as(other, 'count')\nrows: [year]\nper: 1000\ndecimals: 0`;
  expect(printed(await table(body, ENDS)).map((row) => row.split(' | ')[1])).toEqual(['30', '20']);
});

it('does not add up the people of four quarters', async () => {
  const other = `year,value\n${[1, 2, 3, 4].map((quarter) => `2024Q${quarter},100`).join('\n')}\n`;
  const body =
    "data: as(other, 'flow')\ndivide_by: as(other, 'count')\nrows: [year]\ncolumns: [quarter]\ntotals: [quarter]";
  expect(await tableMistake(body, { other })).toContain('a count cannot be added up over quarter');
});
