import { operate } from '../../../cube/arithmetic.js';
import { cellAt, type Cube, describeCell } from '../../../cube/cube.js';
import { kindOfProduct } from '../../../cube/kind.js';
import { longPeriodOf, yearsInEach } from '../../../cube/periods.js';
import { fail } from '../../../diagnostics/problem.js';
import { broadcast } from '../../step-kit/broadcast.js';
import { cubeOption } from '../../step-kit/step-options.js';
import { builtInStep } from '../../step-kit/step.js';
import { onAgesOf } from '../ages/nested-ages.js';
import { checkBounds } from '../value-checks.js';
import { unitOfProduct } from '../../../cube/meaning/units.js';
import { markRepeatedAmount } from '../../../cube/meaning/repeats.js';
import { warnOfUnlikeYears } from '../../../cube/meaning/dates.js';
import { warnOfExactAges, warnOfOtherSex, whose } from '../../../cube/meaning/people.js';
import { ageLabel, agesAmong } from '../../../cube/ages.js';
import { partLabels } from '../../../cube/dimension.js';
import { warn } from '../../../diagnostics/warnings.js';

/** A rate is for one year, and a flow labelled with a period is for all of it. */
function overPeriods(rates: Cube): Cube {
  if (rates.kind !== 'rate' || !longPeriodOf(rates)) return rates;
  return operate('*', rates, yearsInEach(rates.dimension('year')));
}

/** Offices divide the births at "40 and over" by the women of 40-44, and those "under 20" by the women of 15-19. */
function warnOfOpenBirthRates(population: Cube, rates: Cube): void {
  if (rates.kind !== 'rate' || !rates.has('age') || !population.has('age')) return;
  const last = agesAmong(partLabels(rates.dimension('age'))).at(-1);
  const areWomen = [population, rates].some((cube) => whose(cube, 'sex') === 'female');
  const hasOlder = last && agesAmong(population.labels('age')).some(({ start }) => start >= last.start + 10);
  if (areWomen && hasOlder && last.end === Infinity && last.start >= 35 && last.start <= 55)
    warn(
      `the rate for ${ageLabel(last)} is applied to women of every age from ${last.start}, which is wrong for a birth rate`,
      `if it is one, pick the women that the rates were worked out for, as in [age=15..${last.start + 4}]`,
    );
}

export const applyRates = builtInStep({
  name: 'apply-rates',
  summary: 'Multiplies a population by rates, prevalence or costs whose age groups may be wider than its own.',
  method:
    'Each age group of the population takes the rate of the group that holds it: $N_x = P_x \\, r_{g(x)}$. A population group that is cut by the groups of the rates, or lies outside them, is an error. The result has the ages of the population and every other dimension of either side. It is a count if the rates are a `probability`, and a flow if they are a `rate`. A population without years is exposed for every year of a period such as 2020-2024; one that is itself by period is taken as person-years. A rate may be missing only where there are no people.',
  options: {
    population: cubeOption({ kinds: ['count', 'flow'] }).describe('People by age.'),
    rates: cubeOption({ kinds: ['rate', 'probability', 'number'] }).describe(
      'Events, cases or money for each person, by age group.',
    ),
  },
  run({ population, rates }, context) {
    context.about('population', () => checkBounds('population', population));
    const spread = context.about('rates', () => {
      if (rates.kind === 'probability') checkBounds('rates', rates);
      // Rates by cause or status divide people up; those by sex or area are for people who are already divided.
      const lacking = ['sex', 'area'].find(
        (name) => rates.has(name) && rates.labels(name).length > 1 && !population.has(name),
      );
      if (lacking)
        fail(`rates is by ${lacking} and population is not, so every ${lacking} would get all of it`, {
          hint: `give population by ${lacking}, or pick the rates of one`,
        });
      warnOfOpenBirthRates(population, rates);
      const yearly = onAgesOf(['population', population], ['rates', rates]);
      return population.kind === 'count' && !population.has('year') ? overPeriods(yearly) : yearly;
    });
    const on = population.has('age') ? [population.dimension('age')] : [];
    const names = on.map(({ name }) => name);
    const { cases } = broadcast(
      {
        population: { cube: population, on: names },
        rates: { cube: spread, on: spread.has('age') ? names : [], allowMissing: true },
      },
      { cases: { on, kind: kindOfProduct(population.kind, rates.kind) } },
      ({ population: people, rates: each }, { cases }) => {
        for (let age = 0; age < people.length; age++) {
          cases[age] = people[age] === 0 ? 0 : people[age] * each[age % each.length];
          if (Number.isNaN(cases[age])) fail(`rates has no value for ${describeCell(cellAt(on, age)) || 'this cell'}`);
        }
      },
    );
    warnOfUnlikeYears(population, rates);
    warnOfOtherSex(population, rates);
    warnOfExactAges(population, rates);
    // People by period are person-years, and so are those of a period that was picked.
    const { span, isSpanUnsure } = population.meaning;
    const known = cases.knowing({ unit: unitOfProduct(population, rates), span, isSpanUnsure });
    return markRepeatedAmount(known, [population, rates]);
  },
});
