import { expect, it } from 'vitest';
import { ABRIDGED, byAge, humanRate, lifeTableOf, singleAgesTo } from '../../../support/mortality.js';
import { expectWithin, modelOf, problemsOf } from '../../../support/project.js';

const gompertz = (age) => 0.05 * Math.exp(0.1 * (age - 80));
const LAWS = { gompertz, kannisto: (age) => gompertz(age) / (1 + gompertz(age)) };
const AGES = singleAgesTo(90, 60);

it.each(['gompertz', 'kannisto'])('recovers a %s curve and carries it to 110+', (law) => {
  const model = lifeTableOf(
    'rates',
    byAge(AGES, (age) => LAWS[law](age + 0.5)),
    `closure: ${law}`,
  );
  expect(model.evaluate('life.mx').labels('age')).toEqual(singleAgesTo(110, 60));
  for (const age of [89, 90, 100, 109]) expectWithin(model.number(`life.mx[age=${age}]`), LAWS[law](age + 0.5), 1e-7);
});

it('gives the same life expectancy wherever the open group starts', () => {
  const e60 = (openAge) =>
    lifeTableOf('rates', byAge(AGES, gompertz), `closure: kannisto, open_age: ${openAge}`).number('life.ex[age=60]');
  for (const openAge of [85, 90, 130]) expectWithin(e60(openAge), e60(110), 1e-9);
});

it('fits fit_ages alone and replaces the data from close_from', () => {
  const csv = byAge(AGES, (age) => (age < 70 || age >= 85 ? 0.01 : gompertz(age + 0.5)));
  const model = lifeTableOf('rates', csv, 'closure: gompertz, fit_ages: 70-79, close_from: 85');
  expectWithin(model.number('life.mx[age=85]'), gompertz(85.5), 1e-7);
  expectWithin(model.number('life.mx[age=69]'), 0.01, 1e-12);
});

it('extends an abridged table by five-year groups, close to the single-year truth', () => {
  const truth = lifeTableOf(
    'rates',
    byAge(singleAgesTo(120), (age) => gompertz(age + 0.5)),
  );
  const groupRate = (age) => {
    const fall = (column) => truth.number(`life.${column}[age=${age}] - life.${column}[age=${age + 5}]`);
    return fall('lx') / fall('Tx');
  };
  const model = lifeTableOf('rates', byAge(ABRIDGED, groupRate), 'closure: gompertz');
  expect(model.evaluate('life.ex').labels('age').slice(-3)).toEqual(['100-104', '105-109', '110+']);
  expectWithin(model.number('life.ex[age=85]'), truth.number('life.ex[age=85]'), 0.08);
});

it('weights by exposure as a Poisson regression does', () => {
  const ages = singleAgesTo(85, 80);
  const model = modelOf(
    `inputs:
  deaths: { file: deaths.csv, kind: flow }
  exposure: { file: exposure.csv, kind: count }
outputs:
  life: { step: life-table, deaths: deaths, exposure: exposure, closure: gompertz }`,
    {
      'deaths.csv': byAge(ages, (age) => [50, 41, 22, 0, 9, 1][age - 80]),
      'exposure.csv': byAge(ages, (age) => [1000, 700, 300, 20, 100, 5][age - 80]),
    },
  );
  // From R: glm(deaths ~ age, poisson, offset = log(exposure)), with ages at mid-year.
  expectWithin(model.number('life.mx[age=90]'), 0.20384362, 1e-7);
});

it.each([
  ['kannisto', (age) => (age === 89 ? 0.1 : 0), /kannisto curve does not converge on ages 70-89/],
  ['kannisto', (age) => (age < 87 ? 0 : age === 87 ? 0.5 : 1.5), /does not converge/],
  ['gompertz', (age) => humanRate(150 - age), /does not rise with age/],
  ['gompertz, fit_ages: 89', humanRate, /two closed age groups/],
  ['gompertz, close_from: 95', humanRate, /no age group ends at 95/],
])('refuses a closure by %s that cannot be had', (options, rate, message) => {
  const model = lifeTableOf(
    'rates',
    byAge(AGES, (age) => (age === 90 ? 0.2 : rate(age))),
    `closure: ${options}`,
  );
  expect(problemsOf(() => model.evaluate('life.ex'))[0].message).toMatch(message);
});
