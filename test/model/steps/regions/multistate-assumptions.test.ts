import { describe, expect, it } from 'vitest';
import { expectWithin } from '../../../support/project.js';
import { AGES, sex, warningsOf } from '../../../support/projection.js';
import { area, tinyRegions } from '../../../support/regions.js';
import { tidy } from '../../../support/tidy.js';

const year = [2020, 2021];
const isLastInWest = (cell) => cell.area === 'west' && cell.year === '2021';

describe('each area and year has its own', () => {
  it('mortality', () => {
    const dying = tidy({ area, year, age: AGES }, (cell) => (isLastInWest(cell) ? 0.5 : 0));
    const model = tinyRegions('mortality: dying, to: 2022', { 'dying.csv': dying });
    expectWithin(model.number('p.deaths[area=west, year=2021, sex=male, age=3+]'), 150, 1e-9);
    expectWithin(model.number('p.deaths[year=total, sex=male, age=3+]'), 150, 1e-9);
  });

  it('emigration', () => {
    const leaving = tidy({ area, year }, (cell) => (isLastInWest(cell) ? 0.5 : 0));
    const model = tinyRegions('emigration: leaving, to: 2022', { 'leaving.csv': leaving });
    expectWithin(model.number('p.emigration[area=west, year=2021, sex=male, age=2]'), 32, 1e-9);
    expectWithin(model.number('p.emigration[year=total, sex=male, age=2]'), 32, 1e-9);
  });

  it('sex ratio at birth', () => {
    const model = tinyRegions(`sex_ratio_at_birth: "1 + as(extra, 'number')", to: 2022`, {
      'extra.csv': tidy({ area, year }, (cell) => (isLastInWest(cell) ? 0.5 : 0)),
    });
    const ratios = model.evaluate('round(p.births[sex=male, year=2020, 2021] / p.births[sex=female], 9)');
    expect([...ratios.values]).toEqual([1, 1, 1, 1, 1, 1.5]);
  });

  it('moves, also across the shorter of two dimensions', () => {
    const level = ['low', 'high'];
    const model = tinyRegions('moves: { area: moving, level: rising }, to: 2022', {
      'start.csv': tidy({ area, level, sex, age: AGES }, () => 100),
      'moving.csv': tidy({ area, to_area: area }, () => 0),
      'rising.csv': tidy({ area, year, level, to_level: level }, (cell) =>
        isLastInWest(cell) && cell.level === 'low' ? 0.25 : 0,
      ),
    });
    expectWithin(model.number('p.moves_in[area=west, level=high, year=2021, sex=male, age=2]'), 16, 1e-9);
    expectWithin(model.number('p.moves_in[area=west, level=high, year=2020]'), 0, 1e-9);
  });

  it('shortfall of emigrants', () => {
    const arrivals = tidy({ area, year, sex, age: AGES }, (cell) =>
      isLastInWest(cell) && cell.age === '2' ? -500 : 0,
    );
    const model = tinyRegions('immigration: arrivals, to: 2022', { 'arrivals.csv': arrivals });
    model.evaluate('p.population');
    expect(warningsOf(model).join()).toMatch(/area=west, year=2021/);
  });
});

it('takes the mean of probabilities of moving whose age groups are narrower than a step, with a warning', () => {
  const moving = tidy({ area, to_area: area, age: AGES }, (cell) =>
    cell.area === 'north' && cell.to_area === 'south' ? ({ 0: 0.1, 1: 0.3 }[cell.age] ?? 0) : 0,
  );
  const model = tinyRegions('moves: { area: moving }, interval: 2, to: 2022', { 'moving.csv': moving });
  const north = (result: string) => model.number(`sum(p.${result}[area=north, year=first, sex=male, age=0-1])`);
  const survivors = model.number('p.births[area=north, year=first, sex=male]') - north('deaths');
  expectWithin(north('moves_out'), 0.2 * survivors, 1e-9);
  expect(warningsOf(model).join()).toMatch(/is taken as a probability for a whole step of 2 years/);
});

it.each([
  ['left out', NaN, 0.2, true],
  ['given', 0.5, 0.1, false],
])('judges the years inside a step by the movers alone, where stayers are %s', (_, staying, later, isWarned) => {
  const moving = tidy({ area, to_area: area, year }, (cell) =>
    cell.area === cell.to_area ? staying * (cell.year === '2020' ? 1 : 2) : cell.year === '2020' ? 0.1 : later,
  );
  const model = tinyRegions('moves: { area: moving }, interval: 2, to: 2022', { 'moving.csv': moving });
  model.evaluate('p.population');
  expect(/its values for 2021 .* are not used/.test(warningsOf(model).join())).toBe(isWarned);
});

it('reads nothing from an area to itself, and moves nobody at ages that are not listed', () => {
  const moving = tidy({ area, to_area: area, age: [2] }, (cell) => (cell.area === cell.to_area ? 0.9 : 0.1));
  const model = tinyRegions('moves: { area: moving }', { 'moving.csv': moving });
  expectWithin(model.number('p.moves_in[area=west, year=2020, sex=male, age=2]'), 16, 1e-9);
  expectWithin(model.number('p.moves_in[area=west, year=2020, sex=male]'), 16, 1e-9);
});

describe('the held', () => {
  it('count towards a control as they are at the end of the step', () => {
    const model = tinyRegions('held: held, controls: state', {
      'held.csv': tidy({ area: ['north'], year, sex, age: [2] }, (cell) => (cell.year === '2020' ? 10 : 40)),
      'state.csv': tidy({ year: [2021], sex, age: AGES }, () => 280),
    });
    expectWithin(model.number('p.population[area=north, year=2021, sex=male, age=2]'), 80 + 40, 1e-9);
  });

  it('are spread over a wide age group like the start', () => {
    const model = tinyRegions('held: held', {
      'start.csv': tidy({ area, sex, age: AGES }, (cell) => (cell.age === '2' ? 300 : 100)),
      'held.csv': tidy({ area: ['north'], sex, age: ['1-2'] }, () => 40),
    });
    expectWithin(model.number('p.population[area=north, year=2021, sex=male, age=2]'), 0.8 * (100 - 10) + 30, 1e-9);
  });

  it('are replaced in part where the horizon cuts a step short', () => {
    const held = tidy({ area: ['north'], sex, age: ['0-1'] }, () => 40);
    const model = tinyRegions('held: held, interval: 2', { 'held.csv': held });
    expectWithin(model.number('p.adjustment[area=north, year=first, sex=male, age=0-1]'), 20, 1e-9);
  });
});

it('shares a control for which nobody is projected by the size of the groups', () => {
  const model = tinyRegions('controls: state', {
    'start.csv': tidy({ area, sex, age: AGES }, (cell) => (cell.age === '1' ? 0 : cell.area === 'west' ? 200 : 100)),
    'state.csv': tidy({ year: [2021], sex, age: AGES }, () => 100),
  });
  expect([...model.evaluate('round(p.population[year=2021, sex=male, age=2], 9)').values]).toEqual([25, 25, 50]);
});
