import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { expectWithin, leastOf, modelOf, problemsOf, ROOT } from '../../../support/project.js';

type Surface = (t: number, x: number) => number | string;

/** Years from 2000, and ten-year age groups. */
function modelFor(deaths: Surface, exposure: Surface, options = '', outputs = '', [years, ages] = [12, 9]) {
  const tidy = (valueAt: Surface) =>
    Array.from({ length: years * ages }, (_, cell) => {
      const [t, x] = [Math.floor(cell / ages), cell % ages];
      return `${2000 + t},${10 * x}${x === ages - 1 ? '+' : `-${10 * x + 9}`},${valueAt(t, x)}\n`;
    }).join('');
  return modelOf(
    `inputs:
  deaths: { file: deaths.csv, kind: flow }
  exposure: { file: exposure.csv, kind: count }
outputs:
  fit: { step: lee-carter, deaths: deaths, exposure: exposure, ${options} }
  future: { step: forecast-mortality, fit: fit, to: 2030 }
  life: { step: life-table, rates: future }
${outputs}`,
    { 'deaths.csv': `year,age,value\n${tidy(deaths)}`, 'exposure.csv': `year,age,value\n${tidy(exposure)}` },
  );
}

const a = (x: number) => -8 + 0.75 * x;
const b = (x: number) => (9 - x) / 45;
const k = (t: number) => 1.1 - 0.2 * t + (t % 2 ? 0.15 : -0.15);
const exact: Surface = (t, x) => 1e6 * Math.exp(a(x) + b(x) * k(t));
const million = () => 1e6;

const danish = (outputs = '') =>
  modelOf(`inputs:
  deaths: { file: ${join(ROOT, 'data/denmark/deaths.csv')}, kind: flow }
  exposure: { file: ${join(ROOT, 'data/denmark/exposures.csv')}, kind: count }
outputs:
  fit: { step: lee-carter, deaths: deaths, exposure: exposure }
${outputs}`);

describe('the fit', () => {
  it('recovers the parameters of a Lee-Carter surface', () => {
    const model = modelFor(exact, million);
    model.evaluate('fit.ax').values.forEach((value, x) => expectWithin(value, a(x), 1e-8));
    model.evaluate('fit.bx').values.forEach((value, x) => expectWithin(value, b(x), 1e-8));
    model.evaluate('fit.kt').values.forEach((value, t) => expectWithin(value, k(t), 1e-8));
    expectWithin(model.number('fit.drift'), (k(11) - k(0)) / 11, 1e-8);
    // Six changes of 0.1 and five of -0.5.
    expectWithin(model.number('fit.sigma'), Math.sqrt((0.36 * 6 * 5) / 11 / 10), 1e-8);
    expect(model.warnings()).toEqual([]);
  });

  it('solves the Poisson likelihood equations on the Danish data, which has cells without deaths', () => {
    const model = danish(`  residual: { formula: "as(deaths - fit.fitted * exposure, 'flow')" }`);
    expect(leastOf(model, 'deaths')).toBe(0);
    for (const score of ['residual over year', 'residual * fit.bx over age', 'residual * fit.kt over year'])
      expectWithin(model.number(`max(abs(sum(${score})))`), 0, 1e-3, score);
    expect(model.warnings()).toEqual([]);
  });

  it('gives no weight to cells without exposure', () => {
    const isEmpty = (t: number, x: number) => (t + x) % 7 === 0;
    const model = modelFor(
      (t, x) => (isEmpty(t, x) && t > 0 ? 0 : exact(t, x)),
      (t, x) => (isEmpty(t, x) ? 0 : 1e6),
    );
    model.evaluate('fit.kt').values.forEach((value, t) => expectWithin(value, k(t), 1e-8));
    expect(model.warnings()[0].message).toMatch(/deaths without exposure are left out \(year=2000, age=0-9, and 1/);
  });

  it('gives an age with no deaths, or no people, the level of its neighbours', () => {
    const model = modelFor(
      (t, x) => (x === 2 || x === 8 ? 0 : exact(t, x)),
      (_, x) => (x === 8 ? 0 : x === 2 ? 1 : 1e6),
    );
    expectWithin(model.number('exp(fit.ax[age=20-29])'), (Math.exp(a(1)) + Math.exp(a(3))) / 2, 1e-9);
    expectWithin(model.number('fit.ax[age=80+]'), a(7), 1e-8);
    expect(model.warnings()[0].message).toMatch(/share one rate of change \(age=20-39, and 1 more\)/);
  });

  it('gives any small population a forecast with a valid life table', () => {
    const cells = (most: number) => fc.array(fc.nat(most), { minLength: 30, maxLength: 30 });
    fc.assert(
      fc.property(cells(2), cells(4), fc.constantFrom(0, 100), (died, lived, fewest) => {
        const model = modelFor(
          (t, x) => (t === 0 && x === 4 ? 1 : t === 3 ? 0 : died[5 * t + x] * Math.sign(lived[5 * t + x])),
          (t, x) => 400 * (lived[5 * t + x] + Number(x === 4)),
          `min_deaths: ${fewest}`,
          '',
          [6, 5],
        );
        expect(model.evaluate('fit.fitted').values.every((rate) => rate > 0 && rate < 1)).toBe(true);
        expect(model.evaluate('life.ex[year=2006]').values.every((years) => years > 0)).toBe(true);
      }),
      { seed: 9, numRuns: 25 },
    );
  });

  it('keeps mortality that never changes', () => {
    const model = modelFor((_, x) => exact(0, x), million);
    expectWithin(model.number('future[year=2030, age=80+]'), Number(exact(0, 8)) / 1e6, 1e-10);
  });

  it.each<[Surface, Surface, RegExp]>([
    [() => 0, million, /no deaths in any year/],
    [(t, x) => (t === 4 ? 0 : exact(t, x)), (t) => (t === 4 ? 0 : 1e6), /no exposure in 2004/],
    [(t, x) => (t === 4 && x === 1 ? '' : exact(t, x)), million, /deaths has no value for year=2004, age=10-19/],
    [exact, (t) => (t === 2 ? -1 : 1e6), /exposure is -1 for year=2002/],
  ])('refuses data that cannot be fitted (%#)', (deaths, exposure, message) => {
    expect(problemsOf(() => modelFor(deaths, exposure).evaluate('fit.kt'))[0].message).toMatch(message);
  });

  it.each([
    ['deaths: "deaths[year=1974..2012 by 2]", exposure: exposure', /deaths has no year 1975/],
    ['deaths: "deaths[year=2010..]", exposure: exposure', /has 3 years, and a forecast needs 5/],
    ['deaths: deaths, exposure: "exposure[year=..2010]"', /exposure has no year 2011/],
    ['deaths: deaths, exposure: "exposure[sex=total]"', /only one of deaths and exposure has the dimension sex/],
  ])('refuses %s', (options, message) => {
    const model = danish(`  other: { step: lee-carter, ${options} }`);
    expect(problemsOf(() => model.evaluate('other.kt'))[0].message).toMatch(message);
  });
});

describe('the forecast', () => {
  it('follows the drift from the last fitted year', () => {
    const index = k(11) + (19 * (k(11) - k(0))) / 11;
    const model = modelFor(exact, million, '', '  late: { step: forecast-mortality, fit: fit, from: 2030, to: 2030 }');
    for (const name of ['future', 'late'])
      expectWithin(model.number(`log(${name}[year=2030, age=30-39])`), a(3) + b(3) * index, 1e-7);
  });

  it('can start from the observed rates, where they rest on enough deaths', () => {
    const model = danish('  seen: { step: lee-carter, deaths: deaths, exposure: exposure, jump_off: observed }');
    const at = (name: string, age: number) => model.number(`(${name})[sex=male, age=${age}]`);
    expect(at('seen.jump_off', 70)).toBe(at('(deaths / exposure)[year=2012]', 70));
    expect(at('seen.jump_off', 8)).toBe(at('fit.fitted[year=2012]', 8));
  });

  it('refuses to hold too many draws at once', () => {
    const model = danish(`  draws: { step: draws, count: 2000 }
  drawn: { step: forecast-mortality, fit: fit, to: 2100, draws: draws }`);
    expect(problemsOf(() => model.evaluate('drawn[draw=1]'))[0].hint).toMatch(/through the step quantiles/);
  });

  it.each([
    [false, 20],
    [true, 20 + 20 ** 2 / 38],
  ])('has the variance of a random walk (uncertain drift: %s), and the past correlation', (uncertain, steps) => {
    const model = danish(`  draws: { step: draws, count: 4000 }
  central: { step: forecast-mortality, fit: fit, from: 2032, to: 2032 }
  drawn: { step: forecast-mortality, fit: fit, from: 2032, to: 2032, draws: draws, uncertain_drift: ${uncertain} }
  z: { formula: '(log(drawn / central) / fit.bx / fit.sigma)[year=2032, age=70] / sqrt(${steps})' }
  past: { formula: '(fit.kt - shift(fit.kt, 1 over year) - fit.drift) / fit.sigma' }`);
    for (const sex of ['male', 'female']) {
      expectWithin(model.number(`mean(z[sex=${sex}] over draw)`), 0, 0.05);
      expectWithin(model.number(`mean(z[sex=${sex}] ^ 2 over draw)`), 1, 0.07);
      expectWithin(model.number(`mean(abs(z[sex=${sex}]) < 1.2816 over draw)`), 0.8, 0.02);
    }
    const correlation = (model.number('mean(past[sex=male] * past[sex=female] over year)') * 38) / 37;
    expect(correlation).toBeGreaterThan(0.3);
    expectWithin(model.number('mean(z[sex=male] * z[sex=female] over draw)'), correlation, 0.06);
  });
});
