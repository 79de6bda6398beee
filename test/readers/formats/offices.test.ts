import { expect, test } from 'vitest';
import { pick } from '../../../src/cube/select.js';
import { settle } from '../../../src/cube/settle.js';
import { CENSUS_API, STATCAN_VIEW, SURVEY_DATA } from '../../support/reader-samples.js';
import { outlineOf, readData, warningsOf, workbookOf } from '../../support/reading.js';

test('the Census API gives sex and age for the lines of B01001, and FIPS codes', () => {
  const { cube } = readData(JSON.stringify(CENSUS_API));
  expect(cube.dimension('area').codes).toEqual({ 'Ash County, Erewhon': '01001', 'Birch County, Erewhon': '01003' });
  const at = (area: string, sex: string, age: string) => cube.get({ area: `${area} County, Erewhon`, sex, age });
  expect([
    at('Ash', 'total', 'total'),
    at('Ash', 'male', '0-4'),
    at('Ash', 'female', '85+'),
    at('Birch', 'female', '85+'),
  ]).toEqual([90, 5, 7, NaN]);
  expect([...readData(JSON.stringify(CENSUS_API), { value: 'margin_of_error' }).cube.values]).toEqual([0, 2]);
});

test("the API's estimates are those of July, and areas without a name have their code", () => {
  const rows = [
    ['POP', 'SEX', 'AGEGROUP', 'DATE_DESC', 'state'],
    ['9', '1', '1', '4/1/2010 Census population', '01'],
    ['8', '1', '1', '7/1/2010 population estimate', '01'],
  ];
  expect(outlineOf(JSON.stringify(rows))).toBe('area=01 year=2010 sex=male age=0-4: 8');
});

test('a list of records is a table', () => {
  expect(outlineOf('[{"year":2020,"n":1},{"year":2021,"n":null}]')).toBe('year=2020|2021: 1 NaN');
});

test('a download of data.census.gov gives its people, and other series by name', () => {
  expect(outlineOf(SURVEY_DATA, {}, 'ACSST1Y2019.S0101-Data.csv')).toBe(
    'area=Ash County year=2019 sex=male|total age=0-4|total: 5 45 NaN 90',
  );
  expect(outlineOf(SURVEY_DATA, { value: 'margin_of_error' })).toBe('area=Ash County: 0');
  expect(outlineOf(SURVEY_DATA, { value: 'median_age_years' })).toBe('area=Ash County: 40.5');
});

test('so does its table as it is shown', () => {
  const text =
    'Label (Grouping),Ash!!Estimate,Ash!!Margin of Error\nTotal:,"1,000",*****\n\u00A0Male:,400,±5\n\u00A0\u00A0Under 5 years,40,±3\n\u00A0Female:,600,±5\n\u00A0\u00A0Under 5 years,60,±4\n';
  expect(outlineOf(text)).toBe('area=Ash sex=male|female|total age=0-4|total: 40 400 60 600 NaN 1000');
});

test('a table of Statistics Canada as it is shown', () => {
  expect(outlineOf(STATCAN_VIEW)).toBe(
    'area=Ash|Birch year=2021|2022 sex=male age=0-4|5+: 1001 5 1002 6 1003 7 1004 8',
  );
});

test('the sheets of an ABS workbook are one table, and their descriptions are no values', () => {
  const sheet = (sex: string, value: number) => [
    ['', `Estimated Resident Population ;  ${sex} ;  0 ;`],
    ...[
      ['Unit', 'Persons'],
      ['Series Type', 'Original'],
      ['Data Type', 'STOCK'],
      ['Collection Month', 6],
      ['No. Obs', 1],
      ['Series ID', 'A1X'],
    ],
    [new Date('2024-06-01Z'), value],
  ];
  const book = workbookOf({
    Index: [
      ['Series', 'No. Obs'],
      ['A1X', 1],
    ],
    Data1: sheet('Male', 5),
    Data2: sheet('Female', 6),
  });
  expect(outlineOf(book)).toBe('year=2024 sex=male|female age=0: 5 6');
  expect(readData(book).date).toBe('06-30');
});

const wonder = (rows: string[], notes = '') =>
  [
    '"Notes"\t"Age Group"\t"Age Group Code"\tDeaths\tPopulation\tCrude Rate',
    ...rows.map((row) => `\t${row}\t1.0`),
    '"---"',
    notes,
  ].join('\n');

test('deaths of unknown age have no people of their own, so a crude rate can be made', () => {
  const text = wonder(['"< 1 year"\t"1"\t5\t900', '"1+ years"\t"1+"\t5\t100', '"Not Stated"\t"NS"\t2\tNot Applicable']);
  expect(settle(readData(text, { kind: 'count', value: 'population' }).cube).get()).toBe(1000);
});

test('a population that WONDER lacks is named', () => {
  const text = wonder(['"80-84 years"\t"80-84"\t5\t900', '"85-89 years"\t"85-89"\t5\tNot Applicable']);
  expect(warningsOf(text, { kind: 'count', value: 'population' })[0]).toMatch(
    /^data.csv:3: WONDER gives no population/,
  );
});

test("rows that WONDER's notes say are zero are zero", () => {
  const rows = [0, 1, 3, 4].map((age) => `"${age}"\t"${age}"\t5\t900`);
  expect(outlineOf(wonder(rows, '"Show Zero Values: False"\n"Show Suppressed: True"'), { value: 'deaths' })).toBe(
    'age=0|1|2|3|4: 5 5 0 5 5',
  );
});

test("the HFD's first age holds all younger mothers, so a band may start below it", () => {
  const { cube } = readData('Year  Age  Total\n2000  12-  1.0\n2000  13  2.0\n2000  14  4.0\n2000  15+  8.0\n', {
    kind: 'flow',
  });
  expect([...pick(cube, 'age', '10-14').values]).toEqual([7]);
  expect(() => pick(readData('age,n\n12,1\n13,2\n14,4\n', { kind: 'flow' }).cube, 'age', '10-14')).toThrow(
    /cannot be made/,
  );
});

test('a flat file of GENESIS names its dimensions in its rows', () => {
  const header =
    'Statistik_Code;Zeit;1_Merkmal_Code;1_Merkmal_Label;1_Auspraegung_Code;1_Auspraegung_Label;BEVSTD__Bestand__Anzahl';
  const rows = ['GESM;männlich;5', 'GESW;weiblich;-'].map((row) => `12411;31.12.2020;GES;Geschlecht;${row}`);
  for (const written of [header, header.toUpperCase()])
    expect(outlineOf([written, ...rows].join('\n'))).toBe('year=2020 sex=male|female: 5 0');
  expect(outlineOf([header, ...rows, '```'].join('\n'))).toBe('year=2020 sex=male|female: 5 0');
  const reversed = [header, ...rows].map((line) => line.split(';').reverse().join(';'));
  expect(outlineOf(reversed.join('\n'))).toBe('year=2020 sex=male|female: 5 0');
});

test("Social Security's probabilities keep their sex when a spreadsheet has saved them", () => {
  const ages = Array.from({ length: 120 }, (_, age) => `${age}.0`);
  const text = `Year,${ages.join()},\n2023,${ages.map(() => 0.5).join()},\n`;
  expect(readData(text, {}, 'DeathProbsE_F_Alt2_TR2025.csv').cube.labels('sex')).toEqual(['female']);
});

test('values that have lost their heading are not taken for labels in silence', () => {
  expect(readData('Year,,1,2\n2023,0.005,0.0004,0.0002\n').reading.warnings[0].message).toContain('column 2');
});
