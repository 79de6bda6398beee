import { toString } from 'mdast-util-to-string';
import { describe, expect, test } from 'vitest';
import { chart, printed, table, tableMistake } from '../support/blocks.js';
import { compose, textOf } from '../support/report.js';

const other = 'area,2020,2021\nAdams,10,8\nBrown,10,15\nClark,20,30\nDarke,30,33\nErie,5,\ntotal,75,\n';
const GROWTH = 'other[year=2021] / other[year=2020] - 1';
const notes = (node) => node.notes.map((note) => toString(note));

describe('in tables', () => {
  const ranking = (settings) => table(`data: ${GROWTH}\nrows: [area]\nscale: percent\n${settings}`, { other });

  test('rank is 1 for the highest, is shared by equals, and skips totals and missing values', async () => {
    expect(printed(await table(`data: rank(${GROWTH} over area)\nrows: [area]`, { other }))).toEqual([
      'Adams | 4',
      'Brown | 1',
      'Clark | 1',
      'Darke | 3',
      'Erie | —',
    ]);
    expect(printed(await table('data: rank(other over area)\nrows: [area]\ncolumns: [year]', { other }))[1]).toBe(
      'Brown | 3 3',
    );
  });

  test('sort puts missing values and then the total last', async () => {
    expect(printed(await ranking('sort: ascending'))).toEqual([
      'Adams | −20',
      'Darke | 10',
      'Brown | 50',
      'Clark | 50',
      'Erie | —',
      'Total | —',
    ]);
  });

  test('a limit never parts a tie, and notes say so', async () => {
    const node = await ranking('sort: descending\nlimit: 1');
    expect(printed(node)).toEqual(['Brown | 50', 'Clark | 50', 'Total | —']);
    expect(notes(node)).toEqual([
      'The table shows 2 of 5 rows.',
      'Brown and Clark are tied.',
      'Totals include the rows that are not shown.',
    ]);
  });

  test('the last column decides, unless sort_by names another', async () => {
    const first = async (more) =>
      printed(await table(`data: other\nrows: [area]\ncolumns: [year]\nsort: ascending\n${more}`, { other }))[0];
    expect([await first(''), await first('sort_by: { year: 2020 }')]).toEqual(['Adams | 10 8', 'Erie | 5 —']);
  });

  test('each group of rows is ranked by itself', async () => {
    const node = await table('data: people[year=2020]\nrow_groups: [sex]\nrows: [age]\nsort: descending\nlimit: 1');
    expect(printed(node)).toEqual(['# Male', '20-64 | 300', '# Female', '20-64 | 600']);
  });

  test('a limit needs an order', async () => {
    expect(await tableMistake('data: other\nrows: [area]\nlimit: 3')).toMatch(/^3: "limit" needs "sort"/);
  });
});

test('bars are ranked as rows are', async () => {
  const node = await chart(`type: bar\nx: area\ndata: ${GROWTH}\nsort: descending\nlimit: 3`, { other });
  expect(node.svg.match(/>[A-E][a-z]+</g)).toEqual(['>Brown<', '>Clark<', '>Darke<']);
  expect(notes(node)).toEqual(['The chart shows 3 of 5.', 'Brown and Clark are tied.']);
});

describe('in text', () => {
  const files = {
    'model.yaml':
      'outputs:\n  g: { step: values, over: area, values: { Adams: -0.2, Brown: 0.5, Clark: 0.5, Darke: 0.1 } }',
  };

  test('top and bottom list the first few, and say which are tied', async () => {
    expect(await textOf('{{top "g" 3}}; {{top "g" 1}}; {{bottom "g" 2}}.', files)).toBe(
      'Brown (tied), Clark (tied), and Darke; Brown (tied) and Clark (tied); Adams and Darke.',
    );
  });

  test('a loop over them has each label', async () => {
    expect(
      await textOf('{{#each (bottom "g" 2) as |area|}}{{area}} {{value "g[area=$area]" decimals=1}}. {{/each}}', files),
    ).toBe('Adams −0.2. Darke 0.1.');
  });

  test('a peak names all that are tied, and nobody if nothing qualifies', async () => {
    const { values, warnings } = await compose('{{peak "g" over="area"}}, {{peak "g > 1" over="area"}}', files);
    expect(values.map(({ text }) => text)).toEqual(['Brown and Clark (tied)', '—']);
    expect(warnings.map(({ message }) => message).join()).toMatch(
      /a tie between Brown, Clark.*zero or false for every area/,
    );
  });
});
