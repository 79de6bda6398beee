import { expect, test } from 'vitest';
import { problemsOf } from '../../support/project.js';
import { AGES, sex, tinyProjection } from '../../support/projection.js';
import { tidy } from '../../support/tidy.js';

const files = { 'migrants.csv': tidy({ year: [2020, 2021], sex, age: AGES }, () => 20) };
const refusalOf = (output: string) => {
  const outputs = `  by_sex: { step: life-table, deaths: 'migrants[year=2020]', exposure: start }\n  x: { ${output} }`;
  return problemsOf(() => tinyProjection('to: 2021, fertility: fertility', files, outputs).resultsOf('x'))[0].message;
};

test.each([
  "step: project, start: start, from: 2020, to: 2021, fertility: fertility, life_table: 'life[age=0..2]'",
  "step: net-migration, population: p.population, life_table: 'life[age=0..2]'",
  "step: split-ages, data: start, open_age: 5, life_table: 'life[age=0..2]'",
])('a life table that a selector has cut short is refused: %s', (output) => {
  expect(refusalOf(output)).toContain('must run to its open age group');
});

test.each([
  "step: life-table, deaths: migrants, exposure: 'start[sex=total]'",
  "step: life-table, deaths: 'migrants[sex=total]', exposure: start",
  "step: smooth-surface, deaths: migrants, exposure: 'p.population[sex=total]'",
  "step: split-ages, data: 'start[sex=total]', open_age: 5, life_table: by_sex",
])('people of both sexes are not repeated for each: %s', (output) => {
  expect(refusalOf(output)).toContain('every sex would get all of it');
});
