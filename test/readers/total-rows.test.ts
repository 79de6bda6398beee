import { expect, test } from 'vitest';
import { cellsIn, readData, refusalOf, warningsOf } from '../support/reading.js';
import { range } from '../support/tidy.js';

const COUNT = { kind: 'count' } as const;
const TABLE = 'year,area,sex,value\n2020,N,male,100\n2020,N,female,200\n2020,S,male,300\n2020,S,female,400\n';

test.each(['Total,,,', ',Total,,', ',,Total,', '2020,Total,,', '2020,Total,Total,', 'Grand Total,,,'])(
  'a last row %s is the total of all, and is checked',
  (row) => {
    expect(cellsIn(`${TABLE}${row}1000`, COUNT)).toEqual(cellsIn(TABLE, COUNT));
    expect(cellsIn(`${TABLE}${row}1002`, COUNT)).toMatchObject({
      'area=total, year=2020, sex=total': 1002,
      'area=S, year=2020, sex=total': 700,
    });
    expect(warningsOf(`${TABLE}${row}1002`, COUNT)).toEqual([]);
    expect(warningsOf(`${TABLE}${row}1010`, COUNT).join()).toMatch(/total 1010 .* add up to 1000/);
  },
);

test('a total over several years leaves no trace', () => {
  const text = 'year,sex,value\n2020,male,1\n2020,female,2\n2021,male,3\n2021,female,4\n';
  expect(cellsIn(`${text}Total,,10`, COUNT)).toEqual(cellsIn(text, COUNT));
});

test('where labels are written once, a Total belongs to the label above', () => {
  const text = 'area,sex,value\nN,male,1\n,female,2\n,Total,3\nS,male,3\n,female,4\n,Total,7';
  expect(cellsIn(text, COUNT)).toMatchObject({ 'area=N, sex=total': 3, 'area=S, sex=total': 7 });
});

test("a spreadsheet's subtotals belong to the area that they name", () => {
  const text = 'area,sex,value\nN,male,1\nN,female,2\nN Total,,3\nS,male,3\nS,female,4\nS Total,,7';
  expect(readData(text, COUNT).cube.labels('area')).toEqual(['N', 'S']);
  expect(cellsIn(text, COUNT)['area=S, sex=total']).toBe(7);
});

test('a total over scenarios is no scenario', () => {
  const text = 'scenario,year,value\nlow,2020,1\nhigh,2020,3\nTotal,,4';
  expect(readData(text, COUNT).cube.labels('scenario')).toEqual(['low', 'high']);
});

test("a total added under a publisher's file is left out", () => {
  const text = 'SEX,GROUP,YEAR,TOTAL_POP,POP_0,POP_1\n1,0,2030,3,1,2\n2,0,2030,7,3,4\n';
  expect(cellsIn(`${text}Total,,,10,4,6`, COUNT)).toEqual(cellsIn(text, COUNT));
});

test('overlapping bands under a heading that does not say age are a warning', () => {
  const bands = (last: string) => `band,value\n0-64,80\n65-69,5\n70+,15\n${last}`;
  expect(warningsOf(bands('65+,20'), COUNT).join()).toMatch(/"65\+" overlaps.*columns: \{ band: age \}/s);
  expect(warningsOf(bands(''), COUNT)).toEqual([]);
});

test.each([0, 9])('a series that alone lacks age %i, at one of its ends, has lost a row', (age) => {
  const rows = ['male', 'female'].flatMap((sex) => range(0, 9).map((each) => `${sex},${each},1`));
  const text = ['sex,age,value', ...rows.filter((row) => row !== `female,${age},1`)].join('\n');
  expect(refusalOf(text, COUNT)).toContain(`age ${age} is missing for sex=female`);
  expect(cellsIn(text, { fill: 'zero' })[`sex=female, age=${age}`]).toBe(0);
});

test('fill: zero gives rows to the ages between a few listed ones', () => {
  expect(cellsIn('age,value\n20-24,7\n35-39,9', { fill: 'zero' })).toEqual({
    'age=20-24': 7,
    'age=25-29': 0,
    'age=30-34': 0,
    'age=35-39': 9,
  });
});

test.each([
  ['area', 'area,sex,value\nA,male,10\nB,male,30\nTotal,male,40\n', { 'sex=male': 40 }],
  ['area', 'area,sex,value\nAll,male,10\nAll,male,30\n', { 'sex=male': 40 }],
  ['sex', 'area,sex,value\nA,Both sexes,3\nA,Men,1\nA,Women,2\n', { 'area=A': 3 }],
])('rows are added over an ignored %s without its totals (%#)', (column, text, cells) => {
  expect(cellsIn(text, { ...COUNT, columns: { [column]: 'ignore' }, repeated: 'sum' })).toEqual(cells);
});

test('a subtotal in the column of its parts gives a warning that says how to leave it out', () => {
  const text = 'Area,Population\nN1,100\nN2,110\nNorth Total,210\nS1,5\nS2,7\nSouth Total,12\n';
  expect(warningsOf(text, COUNT).join()).toContain('except: { area: ["North Total", "South Total"] }');
  expect(warningsOf(text, { ...COUNT, except: { area: ['North Total', 'South Total'] } })).toEqual([]);
});
