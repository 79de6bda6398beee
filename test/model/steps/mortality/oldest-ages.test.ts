import { expect, test } from 'vitest';
import { ABRIDGED, byAge, humanRate, lifeTableOf, singleAgesTo } from '../../../support/mortality.js';
import { expectWithin, problemsOf } from '../../../support/project.js';
import { warningsOf } from '../../../support/projection.js';

test('rates that have lost their open group give a warning', () => {
  const warned = (ages: string[], options = '') => {
    const model = lifeTableOf('rates', byAge(ages, humanRate), options);
    model.evaluate('life.ex');
    return warningsOf(model);
  };
  expect(warned(ABRIDGED.slice(0, -1))).toEqual([expect.stringContaining('end in the closed group 80-84')]);
  expect(warned(ABRIDGED.slice(0, -1), 'closure: kannisto')).toEqual([]);
  expect(warned(ABRIDGED)).toEqual([]);
});

test('rates may be blank in the nineties only where the population has died out', () => {
  const tableWith = (isBlank: (age: number) => boolean) =>
    lifeTableOf(
      'rates',
      byAge(singleAgesTo(110, 95), (age) => (isBlank(age) ? '.' : 0.5)),
    );
  expectWithin(tableWith((age) => age >= 98).number('life.ex[age=95]'), 2, 0.01);
  expect(problemsOf(() => tableWith((age) => age === 98).evaluate('life.ex'))[0].message).toContain('age=98');
});

test('a few rates above 1 among the very old are no fault of units', () => {
  const model = lifeTableOf(
    'rates',
    byAge(singleAgesTo(95), (age) => (age >= 88 ? 1.2 : humanRate(age))),
  );
  expectWithin(model.number('life.ex[age=95]'), 1 / 1.2, 1e-12);
});
