import { expect, it } from 'vitest';
import { meaningModel, projecting } from '../../support/meaning.js';
import { table } from '../../support/small-model.js';

const outputs = {
  p: projecting({}),
  areas: { step: 'stack', over: 'area', parts: { North: 'people', South: '2 * people' } },
  birth_rates: table('rate', 'age', { 0: 0, 1: 0.5, 2: 0.5 }),
  m: { step: 'net-migration', population: 'people[year=2020, 2021]', life_table: 'life' },
};

it.each([
  [{ formula: 'p.deaths / p.population' }, /no rate by age/],
  [{ step: 'life-table', deaths: 'p.deaths', exposure: 'p.population' }, /no rate by age/],
  [{ formula: 'sum(p.deaths) / sum(p.population)' }, /^$/],
  [{ formula: 'sum(areas[area=North] * death_rates) / sum(areas)' }, /events are of area=North/],
  [{ formula: 'deaths / people[sex=total]' }, /people are of both sexes together/],
  [
    projecting({ births: undefined, fertility: '(deaths[sex=total] / people[sex=total])[year=2020]' }),
    /rates are for both sexes/,
  ],
  [projecting({ births: undefined, fertility: '(deaths[sex=total] / people[sex=female])[year=2020]' }), /^$/],
  [projecting({ migration: 'share(people[year=2020] over age) * sum(born)' }), /not shares over sex/],
  [{ step: 'median-age', population: 'p.deaths[year=2020]', share: 0.1 }, /above their age at the event/],
  [{ formula: 'sum(p.births over year)' }, /takes in 2022, which starts where the projection ends/],
  [
    projecting({ births: undefined, entrants: 'people[year=2020, age=0]', interval: 2 }),
    /taken as all of the group 0-1/,
  ],
  [
    { step: 'move-probabilities', moves: '(areas * death_rates)[year=[2020]]', population: 'areas' },
    /no moves for 2022/,
  ],
  [
    projecting({
      step: 'project-multistate',
      start: 'areas[year=2020]',
      births: undefined,
      fertility: '0 * birth_rates[age=0..1]',
      interval: 2,
      emigration: "as((deaths / people)[year=2020], 'probability')",
    }),
    /emigration was made for steps of 1 year/,
  ],
  [{ formula: 'm.migrants / m.survivors' }, /^$/],
  [projecting({ to: 2021, migration: 'm.migrants' }), /write migrant_age: end/],
  [projecting({ to: 2021, migration: 'm.migrants', migrant_age: 'end' }), /^$/],
  [{ formula: 'people * death_rates[sex=female]' }, /for sex=female alone/],
  [{ step: 'apply-rates', population: 'people[sex=total]', rates: 'death_rates[sex=female]' }, /for sex=female alone/],
  [{ formula: 'people[sex=female] * death_rates[sex=female]' }, /^$/],
  [{ formula: "people * label(death_rates[sex=female], 'total' over sex)[sex=total]" }, /^$/],
  [{ step: 'back-test', projected: 'areas[year=2021.., sex=female]', observed: 'areas' }, /projected is of sex=female/],
  [{ step: 'back-test', projected: 'areas[year=2021.., age=2..]', observed: 'areas' }, /projected is of age=2\+/],
  [{ step: 'back-test', projected: 'areas[year=2021.., age=2..]', observed: 'areas[age=2+]' }, /^$/],
  [{ step: 'rake', population: 'people[age=1..2]', totals: 'sum(people[age=1..2])' }, /^$/],
  [
    projecting({
      step: 'project-multistate',
      start: 'areas[year=2020]',
      births: undefined,
      life_table: undefined,
      fertility: 'birth_rates',
      mortality: 'life.qx',
    }),
    /the q\(x\) of a life table is not that/,
  ],
])('%j warns %s', (out, warning) => {
  const { model, warnings } = meaningModel({ ...outputs, out });
  model.resultsOf('out');
  expect(warnings()).toMatch(warning);
});

it.each(['age=2+', 'sex=female'])('refuses to rake everyone to the total of %s', (picked) => {
  const { refusal } = meaningModel({ out: { step: 'rake', population: 'people', totals: `people[${picked}] * 1.02` } });
  expect(refusal('out.population[year=2020]')).toContain(`totals is for ${picked} alone`);
});

it.each([
  ['sum(areas[age=1..2])', 'age=1-2'],
  ['sum(areas[area=[North]] over area)', 'area=North'],
])('refuses to rake everyone to %s', (totals, part) => {
  const { refusal } = meaningModel({ ...outputs, out: { step: 'rake', population: 'areas', totals } });
  expect(refusal('out.population[year=2020]')).toContain(`totals is for ${part} alone`);
});

it.each([
  ['sum(p.deaths[year=2020, age=2+]) / sum(p.population[year=2020, age=2+])', /no rate by age/],
  ['1000 * sum(p.deaths[year=2020, age=2..]) / sum(p.population[year=2020, age=2..])', /no rate by age/],
  ['sum(p.deaths[year=2020, age=0]) / sum(p.births[year=2020])', /less than the rate for infants/],
  ['sum(p.deaths[year=2020]) / sum(p.population[year=2020])', /^$/],
  ['sum(p.deaths[year=2020, age=0]) / sum(p.deaths[year=2020])', /^$/],
  ['sum(deaths[year=2020, age=2+]) / sum(people[year=2020, age=2+])', /^$/],
])('remembers in %s whether the age that was picked is a cohort’s', (expression, warning) => {
  const { number, warnings } = meaningModel({ p: projecting({}) });
  number(expression);
  expect(warnings()).toMatch(warning);
});

it.each([
  ['sum(residents) / land', /the total of all areas is divided by a figure for each area/],
  ["as(residents, 'flow') / sum(residents)", /the events are of each area, and the people are of every area/],
  ['residents / sum(residents)', /^$/],
])('%s warns %s', (expression, warning) => {
  const byArea = (kind: string) => table(kind, 'area', { North: 10, South: 30 });
  const { number, warnings } = meaningModel({ residents: byArea('count'), land: byArea('number') });
  number(`(${expression})[area=North]`);
  expect(warnings()).toMatch(warning);
});

it.each([
  ['male.deaths[year=2020]', /the rates are for sex=male alone/],
  ['mean(coordinate(death_rates over age), sum(people[year=2020] over sex) over age)', /below the mean age/],
  ['mean(coordinate(death_rates over age) + 0.5, sum(people[year=2020] over sex) over age)', /^$/],
  ['some.population[year=2021]', /only some of area, and controls is 2 times as large/],
  ['every.population[year=2021]', /^$/],
])('%s warns %s', (expression, warning) => {
  const controlled = (start: string) => ({
    ...{ step: 'project-multistate', start, from: 2020, to: 2021, life_table: 'life' },
    ...{ fertility: 'death_rates[sex=female]', controls: 'people' },
  });
  const { number, warnings } = meaningModel({
    male: projecting({ life_table: 'life[sex=male]' }),
    regions: { formula: 'people[year=2020] * shares' },
    shares: table('number', 'area', { North: 0.25, South: 0.25, East: 0.5 }),
    some: controlled('regions[area=North, South]'),
    every: controlled('regions'),
  });
  number(expression);
  expect(warnings()).toMatch(warning);
});

it.each([
  ['all_women', /the rate for 40\+ is applied to women of every age/],
  ['mothers', /^$/],
  ['dying', /in the open group everyone dies/],
  ['mean(death_rates[sex=male], people[year=2020, sex=total] over age)', /^$/],
  [
    'mean(aged_rate, sum(regions[year=2020] over sex, age) over area)',
    /what is averaged is of age=3\+, and the weight is of age=total/,
  ],
  ['mean(aged_rate, regions[year=2020, age=3+, sex=total] over area)', /^$/],
  ['sum(life.Lx[age=0..1, sex=male])', /^$/],
])('%s warns %s', (expression, warning) => {
  const births = (population: string) => ({ step: 'apply-rates', population, rates: 'birth_rates' });
  const { number, warnings } = meaningModel({
    women: table('count', ['sex', 'age'], { female: { '0-19': 9, '20-39': 9, '40-44': 9, '45-59': 9, '60+': 9 } }),
    birth_rates: table('rate', 'age', { '0-19': 0.01, '20-39': 0.1, '40+': 0.01 }),
    dying: { step: 'apply-rates', population: 'people[year=2020]', rates: 'life.qx' },
    all_women: births('women'),
    mothers: births('women[age=0..44]'),
    regions: { formula: 'people * shares' },
    shares: table('number', 'area', { North: 0.5, South: 0.5 }),
    aged_rate: { formula: '(deaths * shares)[year=2020, age=3+, sex=total] / regions[year=2020, age=3+, sex=total]' },
  });
  number(expression);
  expect(warnings()).toMatch(warning);
});
