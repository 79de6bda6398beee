import { expect, test } from 'vitest';
import { modelOf, problemsOf } from '../support/project.js';
import { cellsIn, readData, refusalOf, warningsOf, workbookOf } from '../support/reading.js';
import { range, tidy } from '../support/tidy.js';

const inputOf = (settings: string, content: string) =>
  modelOf(`inputs:\n  x: { file: x.csv, ${settings} }`, { 'x.csv': content });

const population = (...rows: string[]) => ['  Year   Age   Female   Male   Total', ...rows].join('\n');
const TERRITORY = population('1958 0 1 1 2', '1959- 0 2 2 4', '1959+ 0 5 5 10', '1960 0 6 6 12');

test('a change of territory ends one year and starts the next', () => {
  const model = inputOf('kind: count', TERRITORY);
  expect(model.evaluate('x').labels('year')).toEqual(['1958', '1959-', '1959+', '1960']);
  expect([model.number('x[year=1959-]'), model.number('x[year=1959]')]).toEqual([4, 10]);
});

test('a country with no change of territory has its value on both sides of it', () => {
  const model = modelOf('inputs: { x: { file: hmd, kind: count } }', {
    'hmd/USA.Population.txt': TERRITORY,
    'hmd/CAN.Population.txt': population('1958 0 1 1 2', '1959 0 3 4 7', '1960 0 6 6 12'),
  });
  expect([...model.evaluate('x[area=CAN, sex=total]').values]).toEqual([2, 7, 7, 12]);
  expect([...model.evaluate('x[area=USA, sex=total]').values]).toEqual([2, 4, 10, 12]);
});

test.each(['', 'Utopia, Death rates (period 1x1), \tLast modified: 02 Oct 2019;  Methods Protocol: v6 (2017)\n\n'])(
  'HMD reads with the title %j, and missing is not zero',
  (title) => {
    const { cube, dialect } = readData(title + population('2000  109  0.500  0.750  0.600', '2000  110+  .  0.000  .'));
    expect(dialect.name).toBe('Human Mortality Database');
    expect(cube.labels('age')).toEqual(['109', '110+']);
    expect([...cube.values]).toEqual([0.75, 0, 0.5, NaN, 0.6, NaN]);
  },
);

test("HFD's youngest group is age 12, not every girl", () => {
  expect(
    cellsIn(
      'Utopia, Period fertility rates\nLast modified: 25/03/2025\nYear    Age    ASFR\n2000   12-   0.001\n2000   13   0.002',
    ),
  ).toEqual({
    'year=2000, age=12': 0.001,
    'year=2000, age=13': 0.002,
  });
});

test('PopName is the area', () => {
  const { cube } = readData('PopName  Year  Female  Male  Total\nAUS  2000  1  2  3\nGBR_SCO  2000  4  5  9');
  expect(cube.get({ area: 'GBR_SCO', year: 2000, sex: 'male' })).toBe(5);
});

test.each(['<!DOCTYPE html>\n<title>Log in</title>', '\n  <html lang="en"><body>1,2</body></html>'])(
  'a saved login page is called a web page',
  (page) => expect(refusalOf(page, {}, 'Deaths_1x1.txt')).toMatch(/^Deaths_1x1\.txt: this is a web page/),
);

test.each([
  ['5-Sep', '5-9'],
  ['9-May', '5-9'],
  ['Oct-14', '10-14'],
  ['14-Oct', '10-14'],
  ['04-Jan', '1-4'],
  ['05.09.2024', '5-9'],
  ['10/1/2014', '10-14'],
  ['45540', '5-9'],
])('the age %s is a date that was %s', (date, label) => {
  expect(refusalOf(`age,value\n0,1\n${date},2\n15-19,3`)).toMatch(new RegExp(`^data.csv:3: .* is a date.* ${label}\n`));
  expect(refusalOf(`year,0,${date},15-19,20-24\n2020,1,2,3,4`)).toMatch(
    new RegExp(`^data.csv:1: .* is a date.* ${label}\n`),
  );
});

test('a date cell among ages names its sheet and row', () => {
  const book = workbookOf({
    People: [
      ['age', 'value'],
      ['0-4', 1],
      [new Date('2024-05-09'), 2],
    ],
  });
  expect(refusalOf(book, {}, 'a.xlsx')).toMatch(/^a\.xlsx\[People\]:3: .* is a date.* 5-9\n/);
});

const BANDS = 'age,Total,Male,Female\nAll ages,100,45,55\n0-64,70,35,35\n65+,30,10,20\n65-69,12,5,7\n70+,18,5,13\n';

test('totals and overlapping bands are never counted twice', () => {
  const model = inputOf('kind: count', BANDS);
  expect(['x', 'sum(x)', 'x[age=65+]', 'x[sex=male, age=0-69]'].map((each) => model.number(each))).toEqual([
    100, 100, 30, 40,
  ]);
  expect(model.warnings()).toEqual([]);
});

test('a printed total that disagrees with its parts is a warning, and rounding is not', () => {
  const wrong = BANDS.replace('65+,30,10,20', '65+,39,19,20');
  expect(warningsOf(wrong, { kind: 'count' })).toEqual([
    expect.stringMatching(/total 19 printed for sex=male, age=65\+ .* add up to 10/),
  ]);
  expect(warningsOf(BANDS.replace('100', '101'), { kind: 'count' })).toEqual([]);
  expect(warningsOf(wrong, { kind: 'rate', per: 100 })).toEqual([]);
  expect(warningsOf(wrong, { kind: 'count', totals: 'keep' })).toEqual([]);
  expect(readData(wrong, { kind: 'count', totals: 'drop' }).cube.labels('age')).toEqual(['0-64', '65-69', '70+']);
});

test('a total printed for some series is worked out for the rest, and is never filled with zero', () => {
  const text = 'year,sex,value\n2020,M,1\n2020,F,2\n2020,T,3\n2021,M,4\n2021,F,5';
  expect(cellsIn(text, { kind: 'count' })['year=2021, sex=total']).toBe(9);
  expect(cellsIn(text, { kind: 'count', fill: 'zero' })['year=2021, sex=total']).toBe(9);
  expect(cellsIn(text, { kind: 'number', fill: 'zero' })['year=2021, sex=total']).toBeNaN();
});

test('a country among its regions is a warning', () => {
  const text = 'area,value\nUtopia,5300\nNorth,2100\nSouth,3200';
  expect(warningsOf(text, { kind: 'count' })).toEqual([expect.stringMatching(/"Utopia" equals the sum of the others/)]);
  expect(inputOf('kind: count, labels: { area: { Utopia: total } }', text).number('sum(x)')).toBe(5300);
});

test('flags and notes are not values, and a step names the missing cell that it needs', () => {
  const text =
    'age,value\n0,123 p\n1,Suppressed\n2,Unreliable\n3,:\n4,7.4 (Unreliable)\n5+,9†\n\n† Provisional, 2024\n';
  expect([...readData(text).cube.values]).toEqual([123, NaN, NaN, NaN, 7.4, 9]);
  const model = modelOf(
    'inputs: { x: { file: x.csv, kind: rate, per: 1000 } }\noutputs: { life: { step: life-table, rates: x } }',
    { 'x.csv': text },
  );
  expect(problemsOf(() => model.evaluate('life.ex'))[0].message).toMatch(/age=1\b/);
});

const GRID = tidy(
  { year: range(2020, 2024), sex: ['male', 'female'], age: ['0-4', '5-9', '10-14', '15-19', '20+'] },
  ({ year }) => Number(year) - 2000,
);
const without = (pattern: RegExp) =>
  GRID.split('\n')
    .filter((line) => !pattern.test(line))
    .join('\n');

test.each([
  [`${GRID}2020,male,5-9,7\n`, /:52: year=2020, sex=male, age=5-9 is repeated: line 3 has it too/],
  [without(/,10-14,/), /age 10-14 is missing\n.*fill:/],
  [without(/2020,female,5-9/), /age 5-9 is missing for year=2020, sex=female/],
  [without(/^2022/), /year 2022 is missing\n/],
  [without(/^2021/), /year 2021 is missing\n/],
  [without(/^2022,male/), /year 2022 is missing for sex=male/],
  ['year,value\n2000,1\n2005,1\n2015,1\n2020,1', /year 2010 is missing/],
  ['year,value\n2000-2005,1\n2005-2010,1\n2015-2020,1\n2020-2025,1', /year 2010-2015 is missing/],
  ['age,value\n0,1\n1,1\n3,1\n4,1\n0-4,5', /age 2 is missing/],
])('a repeat or a gap is an error that names it (%#)', (text, message) => {
  expect(refusalOf(text)).toMatch(message);
});

test.each(['year,value\n1950,1\n1960,1\n1970,1\n1971,1\n1972,1\n1973,1', 'age,value\n0,70\n1,71\n65,15'])(
  'selected years and ages are no gap: %j',
  (text) => expect(readData(text).cube.values).toHaveLength(text.split('\n').length - 1),
);

test.each([
  ['zero', 0],
  ['interpolate', 22],
  ['previous', 21],
] as const)('fill: %s fills a gap', (fill, value) => {
  expect(cellsIn(without(/^2022/), { fill })['year=2022, sex=female, age=20+']).toBe(value);
});

test('fill: zero leaves a suppressed cell missing', () => {
  expect([...readData('age,value\n0,1\n1,Suppressed\n3,1\n4,1', { fill: 'zero' }).cube.values]).toEqual([
    1,
    NaN,
    0,
    1,
    1,
  ]);
});

test.each([
  ['sum', 27],
  ['first', 20],
  ['last', 7],
] as const)('repeated: %s settles a repeat', (repeated, value) => {
  expect(cellsIn(`${GRID}2020,male,5-9,7\n`, { repeated })['year=2020, sex=male, age=5-9']).toBe(value);
});

test('rates per 100,000 declared as per one suggest per', () => {
  const rates = (heading: string) => `age,${heading}\n0,560\n1-84,900\n85+,15000`;
  expect(refusalOf(rates('death_rate'), { kind: 'rate' })).toMatch(/15000 for age=85\+ is too large.*per: 100000/s);
  expect(refusalOf(rates('value'), { kind: 'probability' })).toMatch(/per: 100000/);
  expect(cellsIn(rates('death_rate'), { kind: 'rate', per: 100_000 })['age=85+']).toBe(0.15);
  expect(cellsIn(rates('dollars_per_person'), { kind: 'rate' })['age=85+']).toBe(15000);
  const model = modelOf(
    `inputs:
  x: { file: x.csv, kind: rate }
  y: { file: x.csv, kind: rate, description: Dollars a head }
  z: { file: x.csv, kind: rate, per: 1 }
outputs: { life: { step: life-table, rates: z } }`,
    { 'x.csv': rates('value') },
  );
  for (const expression of ['x * 2', 'life.ex'])
    expect(problemsOf(() => model.evaluate(expression))[0].hint).toMatch(/per: 100000/);
  expect(model.number('y[age=0] + z[age=0]')).toBe(1120);
});

test('counts in thousands without a scale are a warning', () => {
  const text = 'Population (in thousands)\nage,value\n0,5';
  expect(warningsOf(text, { kind: 'count' })).toEqual([expect.stringMatching(/scale: 1000/)]);
  expect(warningsOf(text, { kind: 'count', scale: 1000 })).toEqual([]);
});

test('a last age that holds all older people too is a warning', () => {
  const people = (oldest: number) => `age,value\n88,1200\n89,1000\n90,${oldest}`;
  expect(warningsOf(people(4000), { kind: 'count' }).join()).toMatch(/may stand for 90\+.*last_age: open/s);
  expect(warningsOf(people(4000), { kind: 'count', last_age: 'open' })).toEqual([]);
  expect(warningsOf(people(800), { kind: 'count' })).toEqual([]);
});
