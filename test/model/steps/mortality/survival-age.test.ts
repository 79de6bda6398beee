import { expect, it } from 'vitest';
import { lifeTableOf } from '../../../support/mortality.js';
import { expectWithin, problemsOf } from '../../../support/project.js';

// Survivors are 100,000, 60,000 and 20,000, and then die at the rate 0.5.
const ages = (options) =>
  lifeTableOf('rates', 'age,value\n60-64,0.1\n65-69,0.2\n70+,0.5\n', '', `  age: { step: survival-age, ${options} }`);

it('gives the median by default', () => {
  expectWithin(ages('life_table: life').number('age'), 66.25, 1e-12);
});

it('gives several quantiles, in the open group too', () => {
  const model = ages('life_table: life, survival: [0.6, 0.00001]');
  expectWithin(model.number('age[survival=0.6]'), 65, 1e-12);
  expectWithin(model.number('age[survival=0.00001]'), 70 + 2 * Math.log(20_000), 1e-9);
});

it('refuses a table that is cut short', () => {
  expect(problemsOf(() => ages('life_table: "life[age=60..69]"').number('age'))[0].message).toContain('open age group');
});
