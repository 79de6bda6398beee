import { expect, it } from 'vitest';
import { ABRIDGED, byAge, humanRate, lifeTableOf, singleAgesTo } from '../../../support/mortality.js';
import { expectWithin, problemsOf } from '../../../support/project.js';

const factors = (csv, interest) =>
  lifeTableOf('probabilities', csv, '', `  value: { step: annuities, life_table: life, interest: ${interest} }`);

it('matches sums worked on paper', () => {
  const model = factors('age,value\n1,0.2\n2,0.5\n3,1\n', 0.25);
  const [annuity, insurance] = [1 + 0.8 * 0.8 + 0.64 * 0.4, 0.8 * 0.2 + 0.64 * 0.4 + 0.512 * 0.4];
  const expected = {
    annuity,
    insurance,
    monthly_annuity: 12 * annuity - 5.5,
    Dx: 80_000,
    Nx: 80_000 * annuity,
    Mx: 80_000 * insurance,
  };
  for (const [name, value] of Object.entries(expected))
    expectWithin(model.number(`value.${name}[age=1]`), value, 1e-9, name);
});

it('is half a year more than life expectancy without interest, in the open group too', () => {
  const model = factors(byAge(singleAgesTo(85, 20), humanRate), 0);
  for (const gap of model.evaluate('value.annuity - life.ex').values) expectWithin(gap, 0.5, 1e-9);
});

it.each([
  [singleAgesTo(85), 2.3, /interest cannot be 2.3/],
  [singleAgesTo(85), -0.5, /no finite value/],
  [ABRIDGED, 0.023, /by single age/],
])('refuses case %#', (ages, interest, message) => {
  expect(problemsOf(() => factors(byAge(ages, humanRate), interest).evaluate('value.Dx'))[0].message).toMatch(message);
});
