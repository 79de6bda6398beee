import { expect, test } from 'vitest';
import { downloadCsv } from '../../src/writers/html/download-csv.js';
import { BLOCK_MODEL } from '../support/blocks.js';
import { compose } from '../support/report.js';

async function saved(type, block, lang = 'en') {
  const front = `---\ntitle: T\nlang: ${lang}\nlabels: { scenario: { low: Low cost } }\nsources: { future: Our office }\n---\n`;
  const { tables, charts, meta } = await compose(
    `${front}\`\`\`${type}\nid: x\ncaption: People\n${block}\n\`\`\``,
    BLOCK_MODEL,
  );
  return downloadCsv(tables[0] ?? charts[0], 'No. 1', meta)
    .slice(1)
    .trimEnd()
    .split('\n')
    .map((line) => line.replace(/,+$/, ''));
}

test("a table's download has its unit, the picked scenario, its title and its source", async () => {
  expect(
    await saved('table', 'data: future[scenario=low, year=[2050]]\nrows: [year]\ncolumns: [sex]\nscale: thousand'),
  ).toEqual([
    ...['Year,Male (thousands),Female (thousands)', '2050,1.30,2.60', ''],
    ...['No. 1. People', 'In thousands', 'Scenario: Low cost', 'Source: Our office', 'T'],
  ]);
});

test('units that differ by row get a column, and groups of rows keep their names', async () => {
  const series =
    "series:\n  - { label: Cost, prefix: $, scale: thousand }\n  - { label: Men, data: 'future[sex=male]' }";
  const lines = await saved(
    'table',
    `data: future\nrow_groups: [scenario]\nrows: [series]\ncolumns: [year]\n${series}`,
  );
  expect(lines.slice(0, 3)).toEqual([
    'Scenario,Series,Unit,2050,2060',
    'Low cost,Cost (thousands),"$, thousands",3.90,4.20',
    'Low cost,Men,,1300,1400',
  ]);
});

test("a chart's download has display names and units", async () => {
  const lines = await saved('chart', 'alt: A\ntype: line\ndata: future\ncolor: scenario\nscale: thousand');
  expect(lines.slice(0, 2)).toEqual(['Scenario,Year,Future,Unit', 'Low cost,2050,3.9,thousands']);
});

const IN_THOUSANDS = 'data: future[scenario=low, year=[2050]]\nrows: [year]\ncolumns: [sex]\nscale: thousand';

test('beside numbers with a decimal point, a German thousand is not written 1.000', async () => {
  const [heads, row] = await saved('table', IN_THOUSANDS, 'de');
  expect([heads, row]).toEqual(['Jahr,Männlich (× 1000),Weiblich (× 1000)', '2050,1.30,2.60']);
});

test('French has a space before the colon of a source', async () => {
  expect(await saved('table', IN_THOUSANDS, 'fr')).toContain('Source\u00A0: Our office');
});
