import type { RootContent } from 'mdast';
import { expect, test } from 'vitest';
import { Sources } from '../../src/document/sources.js';
import { writePdf } from '../../src/writers/pdf/write-pdf.js';
import { blocks, chartOf, documentOf, tableOf, text } from '../support/documents.js';
import { readPdf } from '../support/pdf.js';
import { folderWith } from '../support/project.js';

async function pagesOf(children: RootContent[]) {
  const pdf = await readPdf(await writePdf(documentOf(children), new Sources(folderWith())));
  expect(pdf.isUniversal).toBe(true);
  return pdf.pages.slice(pdf.pageLabels!.indexOf('1')).map(({ text }) => text);
}

const filler = (count: number) => blocks('A line.\n\n'.repeat(count));
const after = [...blocks('Afterwards.'), ...filler(8)];
const mention = (target: string, end = '.'): RootContent => ({
  type: 'paragraph',
  children: [
    { type: 'crossReference', target, text: 'Here' },
    { type: 'text', value: end },
  ],
});
const tallChart = (height: number) => chartOf({ height, svg: chartOf().svg.replaceAll('200"', `${height}"`) });
const table = tableOf(30, 2);
const anchor = `tbl-${table.id}`;

test('text passes a table that does not fit, which stays whole', async () => {
  const pages = await pagesOf([...filler(20), mention(anchor), table, ...after]);
  expect(pages).toHaveLength(2);
  expect(pages[0]).toContain('Here. Afterwards.');
  expect(pages[1].match(/Row\d+/g)).toHaveLength(30);
});

test('a table that fits stays where it was written', async () => {
  const [page] = await pagesOf([mention(anchor), table, ...after]);
  expect(page).toMatch(/Here\. Table 1\..*Afterwards/);
});

test.each([
  ['the text never refers to it', blocks('No mention.')],
  ['a colon leads into it', [mention(anchor, ':')]],
  ['a heading leads into it', [mention(anchor), ...blocks('# Heading')]],
])('a table does not float if %s', async (_, before) => {
  const pages = await pagesOf([...filler(20), ...before, table, ...after]);
  expect(pages.join(' ')).toMatch(/Table 1\..*Afterwards/);
});

test('an exhibit that cannot float does not overtake one that waits', async () => {
  const pages = await pagesOf([...filler(18), mention(anchor), table, ...after, chartOf()]);
  expect(pages.join(' ')).toMatch(/Afterwards.*Table 1\..*Figure 1\./);
});

test('a table a few rows longer than a page is set smaller', async () => {
  const pages = await pagesOf([mention(anchor), tableOf(52, 2)]);
  expect(pages.map((page) => page.match(/Row\d+/g)?.length)).toEqual([52]);
});

test.each([44, 45, 46, 47, 48, 49, 50, 51])('the notes of a table of %i rows stay with its last rows', async (rows) => {
  const notes = ['First.', 'Second.', 'Third.'].map((note) => text(note));
  const pages = await pagesOf([{ ...tableOf(rows, 2), notes }]);
  expect(pages.at(-1)).toMatch(/Row\d+.*First\..*Third\./);
});

test('a table is broken where keeping it whole would leave more than a third of a page empty', async () => {
  const pages = await pagesOf([...filler(18), table]);
  expect(pages.map((page) => page.match(/Row\d+/g)?.length)).toEqual([19, 11]);
});

test('a chart that all but fits is set a little smaller', async () => {
  expect(await pagesOf([...filler(23), chartOf()])).toHaveLength(1);
});

test.each([
  ['#let styles(body) = { set par(spacing: 2.4em); body }', /Afterwards.*Table 1/],
  [
    '#let styles(body) = { set par(spacing: 2.4em); body }\n#let floating(side, height, body) = body',
    /Table 1.*Afterwards/,
  ],
  ['', /Table 1.*Afterwards/],
])("heights are those of the project's own layout: %j", async (layout, order) => {
  const sources = new Sources(folderWith({ 'templates/pdf/layout.typ': layout }));
  const pdf = await readPdf(await writePdf(documentOf([...filler(9), mention(anchor), table, ...after]), sources));
  expect(
    pdf.pages
      .slice(2)
      .map(({ text }) => text)
      .join(' '),
  ).toMatch(order);
});

test('an exhibit stays in its section if that costs only a little white space', async () => {
  const chart = chartOf();
  const pages = await pagesOf([
    ...[...blocks('# First'), ...filler(25), mention(`fig-${chart.id}`), chart],
    ...blocks('# Second\n\nText.\n\n# Third\n\nText.'),
  ]);
  expect(pages.join(' ')).toMatch(/Figure 1\..*Text\..*Text\./);
});

test('no exhibit passes two sections, however wide the gap', async () => {
  const chart = tallChart(700);
  const pages = await pagesOf([
    ...[...blocks('# First'), ...filler(12), mention(`fig-${chart.id}`), chart],
    ...blocks('# Second\n\nOne.\n\n# Third\n\nTwo.\n\n# Fourth\n\nThree.'),
  ]);
  expect(pages.join(' ')).toMatch(/Figure 1\..*Two\./);
});

test('an earlier chart shrinks too, so that two share a page', async () => {
  const charts = ['a', 'b'].map((id) => ({ ...tallChart(420), id }));
  expect(await pagesOf(charts)).toHaveLength(1);
});
