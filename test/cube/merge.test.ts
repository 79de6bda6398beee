import { expect, test } from 'vitest';
import { modelOf, problemsOf } from '../support/project.js';

const TABLES = {
  north: 'area,value\nA,1\nB,2\nTotal,3\n',
  south: 'area,value\nC,10\nD,20\nTotal,30\n',
  fix: 'area,value\nA,5\n',
  bare: 'area,value\nA,4\nB,5\n',
  rounded: 'area,value\nA,1\nB,2\nTotal,4\n',
  grid: 'area,sex,value\nA,male,1\nA,female,2\nA,total,3\nB,male,4\nB,female,5\nB,total,9\nTotal,male,5\nTotal,female,7\nTotal,total,12\n',
  cell: 'area,sex,value\nA,male,101\n',
  old: 'year,age,value\n2019,80-84,10\n2019,85+,20\n2020,80-84,11\n2020,85-89,12\n2020,90+,9\n',
};
const model = (tables: Record<string, string> = TABLES, kind = 'count') =>
  modelOf(
    `inputs:\n${Object.keys(tables)
      .map((name) => `  ${name}: { file: ${name}.csv, kind: ${kind} }\n`)
      .join('')}`,
    Object.fromEntries(Object.entries(tables).map(([name, text]) => [`${name}.csv`, text])),
  );
const twoYears = "merge(label(rounded, '2020' over year), label(bare, '2021' over year))";

test.each([
  ['merge(north, south)', 33],
  ['merge(fix, north)', 7],
  ['merge(north, fix)', 3],
  ['merge(cell, grid)', 112],
  ['merge(cell, grid)[sex=male]', 105],
  [`${twoYears}[year=2020]`, 4],
  [`${twoYears}[year=2021]`, 9],
  ["merge(label(sum(south), 'total' over area), bare)", 30],
])('the stored total of %s is %d', (expression, total) => {
  expect(model().number(expression)).toBe(total);
});

test.each([
  ['old[year=2019]', 30],
  ['old[year=2019, age=80+]', 30],
  ['old[year=2020]', 32],
  ['old[year=2019, age=80-89]', NaN],
])('with an open group that changes, %s is %d', (expression, total) => {
  expect(model().number(expression)).toBe(total);
});

test('years and a period that holds them have no total', () => {
  const births = model({ births: 'year,value\n2019,1\n2020,2\n2021,3\n2019-2021,6\n' }, 'flow');
  expect(problemsOf(() => births.number('births[year=total]'))[0].message).toContain('overlap');
  expect(births.number('births[year=2019-2020]')).toBe(3);
});
