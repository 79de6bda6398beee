import { expect, test } from 'vitest';
import { chartReport } from '../../support/blocks.js';
import { compose } from '../../support/report.js';
import { areasIn, shapefile, square } from '../../support/shapes.js';

/** The tooltips of a map of two squares with these names, once their .dbf is changed. */
async function titlesOf(names: string[], labels: string[], change: (dbf: Buffer) => Buffer, cpg?: string) {
  const { shp, dbf } = shapefile(Object.fromEntries(names.map((name, at) => [name, square(10, 50 - at)])));
  const other = `area,value\n${labels.map((label, at) => `${label},${at + 1}\n`).join('')}`;
  const files = { 's.shp': shp, 's.dbf': change(dbf), ...(cpg && { 's.cpg': cpg }) };
  const { charts } = await compose(...chartReport('type: map\ndata: other\nshapes: s.shp', { other, files }));
  return areasIn(charts[0].svg).map(({ title }) => title);
}
const withByte = (at: number, byte: number) => (dbf: Buffer) => dbf.fill(byte, at, at + 1);

test('records start where the header says, which FoxPro makes longer', async () => {
  const padded = (dbf: Buffer) => {
    dbf.writeUInt16LE(65 + 263, 8);
    return Buffer.concat([dbf.subarray(0, 65), Buffer.alloc(263), dbf.subarray(65)]);
  };
  expect(await titlesOf(['North', 'South'], ['North', 'South'], padded)).toEqual(['North: 1', 'South: 2']);
});

test('a shape whose record is marked as deleted is not drawn', async () => {
  expect(await titlesOf(['North', 'South'], ['North', 'South'], withByte(65, 0x2a))).toEqual(['South: 2']);
});

test.each([
  ['its language byte', '\xA3\xF3d\x9F', 'Łódź', withByte(29, 0xc8), undefined],
  ['a Windows code page', '\xA3\xF3d\x9F', 'Łódź', withByte(29, 0), 'ANSI 1250'],
  ['an ISO code page', '\xA3\xF3d\xBC', 'Łódź', withByte(29, 0), '88592'],
  ['a Japanese code page', '\x93\x8C\x8B\x9E', '東京', withByte(29, 0), '932'],
  ['nothing', '\xC5\x81\xC3\xB3d\xC5\xBA', 'Łódź', withByte(29, 0), undefined],
])('reads names whose encoding is given by %s', async (_, bytes, label, change, cpg) => {
  expect(await titlesOf([bytes, 'South'], [label, 'South'], change, cpg)).toEqual([`${label}: 1`, 'South: 2']);
});
