import { describe, expect, it } from 'vitest';
import { expectWithin, modelOf, problemsOf } from '../../../support/project.js';
import { AGES, sex, warningsOf } from '../../../support/projection.js';
import { readData } from '../../../support/reading.js';
import { tinyRegions } from '../../../support/regions.js';

const COUNTIES = ['01001,Autauga', '01129,Washington', '39167,Washington'];
const start = (heading: string, rows: string[], people = 100) =>
  [
    `${heading},sex,age,value`,
    ...rows.flatMap((row) => sex.flatMap((each) => AGES.map((age) => `${row},${each},${age},${people}`))),
  ].join('\n');

describe('an input of a projection', () => {
  it.each([
    ['without leading zeros', start('fips,area', COUNTIES), 'area,value\n39167,0\n1129,0.5\n1001,0\n', '01129'],
    [
      'by name and code, where start has codes alone',
      start('area', ['01001', '01129', '39167']),
      'fips,area,value\n39167,Washington,0\n01129,Washington,0.5\n01001,Autauga,0\n',
      '01129',
    ],
  ])('may name areas %s', (_, people, leaving, code) => {
    const model = tinyRegions('emigration: leaving', { 'start.csv': people, 'leaving.csv': leaving });
    expectWithin(model.number(`p.emigration[year=2020, sex=male, age=2, area=${code}]`), 40, 1e-9);
    expectWithin(model.number('p.emigration[year=2020, sex=male, age=2]'), 40, 1e-9);
    expect(warningsOf(model)).toEqual([]);
  });

  it('is warned of where its Washington is another', () => {
    const model = tinyRegions('held: held', {
      'start.csv': start('fips,area', COUNTIES.slice(0, 2)),
      'held.csv': start('fips,area', ['01001,Autauga', COUNTIES[2]], 10),
    });
    model.evaluate('p.population');
    expect(warningsOf(model).join()).toMatch(/Washington has the code 01129 on one side and 39167 on the other/);
  });
});

it.each([
  ['42125', /Washington has the code 39167 on one side and 42125 on the other/],
  ['39167', /^$/],
  ['167', /^$/],
])('arithmetic between Washington (39167) and Washington (%s)', (code, warning) => {
  const model = modelOf('inputs: { a: { file: a.csv, kind: count }, b: { file: b.csv, kind: count } }', {
    'a.csv': 'fips,area,value\n39001,Adams,1\n39167,Washington,5\n',
    'b.csv': `fips,area,value\n${code},Washington,50\n39001,Adams,1\n`,
  });
  model.evaluate('a / b');
  expect(warningsOf(model).join()).toMatch(warning);
});

it.each([
  ['fips,area,to_fips,to_area', {}],
  ['origin_fips,origin,destination_fips,destination', { origin: 'area', destination: 'to_area' }],
  ['from_fips,from_county,to_fips,to_county', { from_county: 'area', to_county: 'to_area' }],
])('a table of moves headed %s keeps two counties of one name apart on both sides', (heading, columns) => {
  const rows = COUNTIES.flatMap((from) => COUNTIES.map((to) => `${from},${to},5`));
  const { cube } = readData([`${heading},value`, ...rows].join('\n'), { columns });
  const labels = ['Autauga', 'Washington (01129)', 'Washington (39167)'];
  expect(cube.dimensions.map(({ name, labels }) => [name, labels])).toEqual([
    ['area', labels],
    ['to_area', labels],
  ]);
});

describe('a lookup table', () => {
  const regrouped = (lookup: string, people = '39001,Adams,80\n39003,Allen,1\n39005,Ashland,2') =>
    modelOf(
      `inputs: { people: { file: people.csv, kind: count } }
outputs: { regions: { step: regroup, data: people, lookup: lookup.csv } }`,
      { 'people.csv': `fips,area,value\n${people}\n`, 'lookup.csv': lookup },
    );
  const errorOf = (model) => problemsOf(() => model.evaluate('regions'))[0];

  it('does not take a county for its namesake with another code', () => {
    const model = regrouped('fips,county,region\n42001,Adams,East\n39003,Allen,West\n39005,Ashland,West\n');
    expect(errorOf(model).message).toMatch(/no row for the area Adams \(39001\)/);
  });

  it('may number its rows in a way of its own', () => {
    const model = regrouped('id,county,region\n1,Adams,East\n2,Allen,West\n3,Ashland,West\n');
    expect([...model.evaluate('regions').values]).toEqual([80, 3]);
  });

  it('is asked for codes where two counties have one name', () => {
    const model = regrouped('county,state\nAutauga,AL\nWashington,AL\nWashington,OH\n', COUNTIES.join(',1\n') + ',1');
    expect(errorOf(model).hint).toMatch(/column of codes/);
  });

  it('cannot have a group called total, which would be taken for the sum of the others', () => {
    const model = regrouped('county,region\nAdams,total\nAllen,West\nAshland,West\n');
    expect(errorOf(model).message).toMatch(/"total" is the sum of all/);
  });
});
