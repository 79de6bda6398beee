import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { cellsIn, workbookOf } from '../support/reading.js';

/** A workbook in which what follows a ^ is a raised run of rich text. */
function withRaisedText(rows: unknown[][]) {
  const parts = unzipSync(workbookOf({ Data: rows }));
  const sheet = 'xl/worksheets/sheet1.xml';
  parts[sheet] = strToU8(
    strFromU8(parts[sheet]).replace(
      /t="str"><v>([^<^]*)\^([^<]*)<\/v>/g,
      't="inlineStr"><is><r><t>$1</t></r><r><rPr><vertAlign val="superscript"/><sz val="9"/></rPr><t>$2</t></r></is>',
    ),
  );
  return zipSync(parts);
}

test('a raised footnote mark is no digit of a number, an age or a year', () => {
  const book = withRaisedText([
    ['Age', 2020, '2021^1'],
    ['0-4', 120, '123^2'],
    ['5-9^3)', '110^1,2', 112],
  ]);
  expect(cellsIn(book, { kind: 'count' }, 'data.xlsx')).toEqual({
    'year=2020, age=0-4': 120,
    'year=2020, age=5-9': 110,
    'year=2021, age=0-4': 123,
    'year=2021, age=5-9': 112,
  });
});
