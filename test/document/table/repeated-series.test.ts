import { expect, it } from 'vitest';
import { BLOCK_MODEL, printed, table } from '../../support/blocks.js';
import { compose } from '../../support/report.js';

it('keeps a series with no history out of the rows of the history', async () => {
  const body = `data: people[year=2030..]
history: people[year=[2020]]
row_groups: [scenario]
rows: [year]
series: [{ label: All }, { label: Aged, data: 'people[year=2030.., age=65+]' }]`;
  const { groups } = await table(body);
  expect(groups.map(({ rows }) => rows.map(({ key }) => key.at(-1)))).toEqual([['2020'], ['2030', '2040']]);
  expect(printed(await table(body)).at(-1)).toContain('1,800 360');
});

const VARIED = {
  ...BLOCK_MODEL,
  'model.yaml': BLOCK_MODEL['model.yaml'].replace('inputs:', 'variants: { later: { base: 2030 } }\ninputs:'),
};

it.each([
  ['people[year=$base, age=65+]', /differs between the variants/],
  ['people[year=2020]', /^$/],
  ['variants(people[year=$base])[variant=main]', /^$/],
])('repeats %s for each variant, with the warning %s', async (data, warning) => {
  const series = `[{ label: A, data: 'variants(people[year=$base])' }, { label: B, data: '${data}' }]`;
  const { warnings } = await compose(
    `---\ntitle: T\n---\n\`\`\`table\nid: t\ncaption: C\nrows: [variant]\nseries: ${series}\n\`\`\`\n`,
    VARIED,
  );
  expect(warnings.map(({ message }) => message).join()).toMatch(warning);
});

it('warns when a word compares one year with several', async () => {
  const files = { ...BLOCK_MODEL, 'deaths.csv': 'year,value\n2019,10\n2020-2024,40\n' };
  const side = (year: string) => `"deaths[year=${year}]"`;
  const { warnings } = await compose(`---\ntitle: T\n---\n{{compare ${side('2019')} ${side('2020-2024')}}}\n`, files);
  expect(warnings.map(({ message }) => message).join()).toContain('one side adds up one year, and the other 5 years');
});

const warningsOf = async (body: string, files: object = {}) => {
  const report = `---\ntitle: T\n---\n\`\`\`table\nid: t\ncaption: C\n${body}\n\`\`\`\n`;
  const { warnings, tables } = await compose(report, { ...BLOCK_MODEL, ...files });
  return { row: printed(tables[0])[0], said: warnings.map(({ message }) => message).join() };
};

it.each([
  ["as(other, 'flow')", '40 5', /^$/],
  ["yearly(as(other, 'flow'))", '40 1', /^$/],
  ["5 * as(other, 'flow')", '40 25', /multiplied by 5 already/],
])('spells out %s beside periods as %s', async (data, cells, warning) => {
  const body = `rows: [year]\nseries: [{ label: A, data: deaths }, { label: B, data: "${data}" }]`;
  const { row, said } = await warningsOf(body, { 'deaths.csv': 'year,value\n2020-2024,40\n' });
  expect(row).toContain(cells);
  expect(said).toMatch(warning);
});

it('warns when the figures of one sex stand in the total', async () => {
  const series = "[{ label: A, data: 'people[year=2020]' }, { label: B, data: 'deaths[year=2020, sex=male]' }]";
  expect((await warningsOf(`rows: [sex]\ntotals: [sex]\nseries: ${series}`)).said).toContain(
    'sex=male, but stands in the total',
  );
});

it.each([
  ["data: as(deaths, 'count')[sex=female]\ndivide_by: people", /data is of sex=female, and divide_by is added up/],
  ["data: as(deaths, 'count')[sex=female]\ndivide_by: people[sex=total]", /^$/],
  ['data: people[sex=female]\ndivide_by: people', /^$/],
  ['data: people\nscale: percent', /shown in percent/],
])('%s warns %s', async (body, warning) => {
  expect((await warningsOf(`rows: [year]\n${body}`)).said).toMatch(warning);
});
