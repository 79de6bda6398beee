import { expect, it } from 'vitest';
import { modelOf, problemsOf } from '../support/project.js';

/** One person at each age up to 29, in five-year groups and in bands that cut across them. */
const BANDS = {
  '0-4': 5,
  '5-9': 5,
  '10-14': 5,
  '15-19': 5,
  '20-24': 5,
  '25+': 5,
  '5-13': 9,
  '14-17': 4,
  '18-24': 7,
  '18+': 12,
  total: 30,
};

const read = (settings: string, values: Record<string, number> = BANDS, kind = 'count') =>
  modelOf(`inputs:\n  x: { file: x.csv, kind: ${kind}, ${settings} }`, {
    'x.csv': `age,value\n${Object.entries(values)
      .map((row) => row.join())
      .join('\n')}\n`,
  });

it.each([
  ['where: { age: 0..19 }', 20],
  ['where: { age: 0..17 }', 18],
  ['where: { age: 18..24 }', 7],
  ['where: { age: 18.. }', 12],
  ['where: { age: 20..25 }', 10],
  ['where: { age: 20..100 }', 10],
  ['where: { age: [0..4, 18+] }', 17],
  ['except: { age: 25+ }', 25],
  ['except: { age: 20.. }', 20],
  ['except: { age: ..17 }', 12],
  ['except: { age: 18-24 }', 30],
])('%s holds just those ages, whatever bands the file has', (settings, people) => {
  const model = read(settings);
  expect(model.number('x')).toBe(people);
  expect(model.warnings()).toEqual([]);
});

it.each(['where: { age: 0..16 }', 'where: { age: 7..19 }', 'where: { age: 20..27 }', 'except: { age: 22.. }'])(
  '%s is refused, since it cuts a group',
  (settings) => expect(problemsOf(() => read(settings).evaluate('x'))[0].message).toMatch(/does not start and end/),
);

it('lets a range of rates end at the start of its last group', () => {
  const rates = { '15-19': 0.1, '20-24': 0.2, '25-29': 0.1 };
  expect(read('where: { age: 15..20 }', rates, 'rate').evaluate('x').labels('age')).toEqual(['15-19', '20-24']);
});

it('fills counts by the width of each group, and not from an open group', () => {
  const model = modelOf('inputs:\n  x: { file: x.csv, kind: count, fill: interpolate }', {
    'x.csv': 'age,value\n0,100\n1-4,\n5-9,500\n10-14,\n15+,6000\n',
  });
  expect([...model.evaluate('x').values]).toEqual([100, 400, 500, NaN, 6000]);
});

it('goes by the groups of the years that are kept', () => {
  const inYear = (year: number) =>
    modelOf(`inputs:\n  x: { file: x.csv, kind: count, where: { year: ${year}, age: 0..99 } }`, {
      'x.csv': 'year,age,value\n1990,0-84,950\n1990,85+,50\n2020,0-84,900\n2020,85-99,90\n2020,100+,10\n',
    }).number('x');
  expect([inYear(1990), inYear(2020)]).toEqual([1000, 990]);
});
