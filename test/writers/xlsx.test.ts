import { read, utils } from '@e965/xlsx';
import { expect, test } from 'vitest';
import { tableCsv } from '../../src/writers/csv.js';
import { writeXlsx } from '../../src/writers/xlsx/write-xlsx.js';
import { documentOf, tableOf } from '../support/documents.js';

test('stores numbers as numbers that show as printed, and a missing value as its mark', () => {
  const table = tableOf(1, 6);
  table.groups[0].rows[0].cells = [
    { text: '−1,234.50', plain: '-1234.50' },
    { text: '+2.5%', plain: '2.5' },
    { text: '$12', plain: '12', marks: ['a'] },
    { text: '2034', plain: '2034' },
    { text: '0.0', plain: '0.0' },
    { text: '–', plain: '' },
  ];
  const sheet = read(writeXlsx(documentOf([table]))).Sheets.people;
  const row = (raw: boolean) => utils.sheet_to_json(sheet, { header: 1, raw }).at(-1);
  expect(row(true)).toEqual(['Row0', -1234.5, 2.5, 12, 2034, 0, '–']);
  expect(row(false)).toEqual(['Row0', '-1,234.50', '+2.5%', '$12 (a)', '2034', '0.0', '–']);
  expect(tableCsv(table).split('\n')[1]).toBe('Row0,-1234.50,2.5,12,2034,0.0,');
});

test('merges the cells of nested headings', () => {
  const table = tableOf(1, 2);
  table.header.unshift([{ text: 'Women', column: 0, columnSpan: 2, rowSpan: 1 }]);
  const sheet = read(writeXlsx(documentOf([table]))).Sheets.people;
  expect(sheet['!merges']!.map((range) => utils.encode_range(range))).toEqual(['A4:A5', 'B4:C4']);
});

test('gives each table a sheet whose name Excel accepts', () => {
  const long = 'population-by-age-sex-and-status';
  const tables = [`${long}-low`, `${long}-high`, 'history'].map((id) => tableOf(1, 1, { id }));
  expect(read(writeXlsx(documentOf(tables))).SheetNames).toEqual([
    'population-by-age-sex-and-statu',
    'population-by-age-sex-and-s (2)',
    'history (2)',
  ]);
});

test('writes a workbook that opens for a report without tables', () => {
  expect(read(writeXlsx(documentOf([]))).Sheets.Tables.A1.v).toBe('A report');
});
