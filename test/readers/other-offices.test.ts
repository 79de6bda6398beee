// Made-up numbers in layouts that statistical offices use, most of which no format is written for.
import { expect, test } from 'vitest';
import { cellsIn, readData, warningsOf } from '../support/reading.js';

const shapeOf = (text: string) => {
  const { cube } = readData(text);
  const dimensions = cube.dimensions.map(
    ({ name, labels, alternatives }) => `${name}${alternatives ? '!' : ''}=${labels.join('|')}`,
  );
  return `${dimensions.join(' ')}: ${cube.values.join(' ')}`;
};

test.each([
  [
    'spans between exact ages, under descriptions and symbols',
    [
      'Age (years),Probability of dying,Number surviving',
      ',qx,lx',
      '0–1,0.5,"100,000"',
      '1–5,0.2,"50,000"',
      '5 and over,1.0,"40,000"',
      '"SOURCE: Office, 2020",,',
    ],
    'age=0|1-4|5+ measure=qx|lx: 0.5 100000 0.2 50000 1 40000',
  ],
  ['0-1 for infants', ['age,value', '0-1,1', '1-4,2', '5-9,3'], 'age=0|1-4|5-9: 1 2 3'],
  ['two-year groups', ['age,value', '0-1,1', '2-3,2', '4+,3'], 'age=0-1|2-3|4+: 1 2 3'],
  [
    'a row of units',
    [',Males,,Females,', 'Age,qx,ex,qx,ex', ',rate,years,rate,years', '0,0.1,81.2,0.2,85.3'],
    'sex=male|female age=0 measure=qx|ex: 0.1 81.2 0.2 85.3',
  ],
  [
    'German labels with no headings',
    [
      'Bevölkerung: Stichtag, Altersjahre;;;',
      ';;Geschlecht;',
      ';;männlich;weiblich',
      '01.01.2020;unter 1 Jahr;1;2',
      '01.01.2020;1-Jährige;3;4',
      '01.01.2020;2 Jahre und mehr;5;6',
      '__________',
      '© Amt, 2021',
    ],
    'year=2020 sex=male|female age=0|1|2+: 1 3 5 2 4 6',
  ],
  [
    'values that could be ages, under quarters',
    ['" "," ","2020Q1","2021Q1"', '"Men"', '" ","0 years",31,32', '"Women"', '" ","0 years",29,30'],
    'year=2020|2021 sex=male|female age=0: 31 29 32 30',
  ],
  [
    'indented ages and a median',
    [
      'Age,Estimate,',
      ',2020,2021',
      'Total,3,7',
      '.Under 5 years,1,3',
      '.5 years and over,2,4',
      'Median age (years),37.5,39.7',
    ],
    'year=2020|2021 age=0-4|5+|total: 1 2 3 3 4 7',
  ],
  [
    'the world among countries',
    [
      '"Data Source","Indicators",',
      '',
      '"Country","Country Code","1960","1961",',
      '"Aruba","ABW","1","2",',
      '"World","WLD","8","",',
    ],
    'year=1960|1961 country!=Aruba|World: 1 8 2 NaN',
  ],
  [
    'codes that regions lack',
    ['Entity,Code,Year,Births', 'Chad,TCD,1950,1', 'Asia,,1950,2'],
    'year=1950 entity=Chad|Asia: 1 2',
  ],
  [
    'numbered areas',
    ['Kommune;Alder;2020', '101;0;5', '101;1;6', '147;0;7', '147;1;8'],
    'year=2020 age=0|1 kommune=101|147: 5 7 6 8',
  ],
  ['years called periods', ['Period,Births', '2020,5', '2021,6'], 'year=2020|2021: 5 6'],
  ["pandas' row numbers", [',sex,value', '0,M,5', '1,F,6'], 'sex=male|female: 5 6'],
  [
    "R's copy of HMD",
    ['Year,Age,Female,Male,Total,OpenInterval', '2000,110,1,2,3,TRUE'],
    'year=2000 sex=male|female|total age=110+: 2 1 3',
  ],
  [
    'Statistics Canada',
    [
      'REF_DATE,GEO,DGUID,Sex,UOM,UOM_ID,SCALAR_FACTOR,VECTOR,COORDINATE,VALUE,STATUS,DECIMALS',
      '2020,Canada,A1,Males,Persons,249,units,v1,1.1,9,,0',
      '2020,Yukon,A2,Males,Persons,249,units,v2,2.1,1,E,0',
    ],
    'area!=Canada|Yukon year=2020 sex=male: 9 1',
  ],
  [
    'a sheet of the UN',
    [
      'Index,Variant,"Region, subregion, country or area *",Notes,Location code,Type,Parent code,Year,0-4,5+',
      '1,Estimates,Regions,a,1828,Label/Separator,900,,...,...',
      '2,Estimates,Utopia,,108,Country/Area,910,1950,1 381,2',
    ],
    'area=Utopia year=1950 age=0-4|5+: 1381 2',
  ],
  [
    'WONDER by state and county',
    [
      'Notes\tState\tState Code\tCounty\tCounty Code\tDeaths',
      '\tUtopia\t99\tAsh County, UT\t99001\t5',
      'Total\tUtopia\t99\t\t\t5',
      'Total\t\t\t\t\t5',
    ],
    'area=Ash County, UT|total: 5 5',
  ],
])('reads %s', (_, lines, shape) => {
  expect(shapeOf(lines.join('\n'))).toBe(shape);
});

test('a last row of totals is checked, and adds no year', () => {
  const text = 'year,sex,births\n2020,M,5\n2020,F,6\n2021,M,7\n2021,F,8\nTotal,,';
  expect(readData(`${text}26`, { kind: 'flow' }).cube.labels('year')).toEqual(['2020', '2021']);
  expect(warningsOf('year,births\n2020,5\n2021,6\nTotal,20', { kind: 'flow' })).toEqual([
    expect.stringMatching(/add up to 11/),
  ]);
});

test('a note that its comma parts like a row is left out, with a warning', () => {
  const text = 'area,value\nAyr,1\n\nBased on the census, 2021';
  expect(cellsIn(text)).toEqual({ 'area=Ayr': 1 });
  expect(warningsOf(text)).toEqual([expect.stringMatching(/:4: .* is read as a note/)]);
});

test('text in another code page is a warning that names the setting', () => {
  expect(warningsOf(Buffer.from('area,value\n\xCC\xEE\xF1\xEA\xE2\xE0,1', 'latin1'))).toEqual([
    expect.stringMatching(/:2: .*encoding: /s),
  ]);
  expect(warningsOf(Buffer.from('area,value\nDoña Ana,1', 'latin1'))).toEqual([]);
});

test.each([
  ['Age', '- 4', '5 - 84', '85 -'],
  ['Age', '0～4', '5～84', '85～'],
  ['Edad simple', 'De 0 a 4 años', 'De 5 a 84 años', '85 y más años'],
  ['Grupo etário', '0 a 4 anos', '5 a 84 anos', '85 anos ou mais'],
  ['Label (Grouping)', 'Under 5 years', '5 to 84 years', '85 years and over'],
  ['AGE', '0_4', '5_84', '85_OVER'],
])('under %s, the ages %s, %s and %s are understood', (heading, ...ages) => {
  const text = [`${heading};Males;Females;M+F`, ...ages.map((age) => `${age};- 1;3;2`)].join('\n');
  const { cube } = readData(text);
  expect(cube.labels('age')).toEqual(['0-4', '5-84', '85+']);
  expect(['male', 'female', 'total'].map((sex) => cube.get({ sex, age: '85+' }))).toEqual([-1, 3, 2]);
});

test.each([
  ['Periodo', '1 de enero de 2022'],
  ['TID', '2022K1'],
])('under %s, %s is a year', (heading, date) => {
  expect(cellsIn(`${heading};Total\n${date};5`)).toEqual({ 'year=2022': 5 });
});
