import * as z from 'zod';
import { ageAtShare } from '../../../demography/ages/age-structure.js';
import { fail } from '../../../diagnostics/problem.js';
import { broadcast } from '../../step-kit/broadcast.js';
import { cubeOption } from '../../step-kit/step-options.js';
import { builtInStep } from '../../step-kit/step.js';
import { byAge } from './assumption.js';
import { checkBounds, warnOfCutAges } from '../value-checks.js';
import { isByAgeReached } from '../../../cube/meaning/people.js';

export const medianAge = builtInStep({
  name: 'median-age',
  summary: 'The age that divides a population into a younger and an older half.',
  method:
    'Ages are spread evenly inside each group. There is a median for each label of every other dimension, so write `[sex=total]` for both sexes together and `[age=65..]` for the aged alone. It is missing where there is nobody.',
  options: {
    population: cubeOption({ kinds: ['count', 'flow'] }).describe('The people, by age.'),
    share: z.number().gt(0).lt(1).default(0.5).describe('The share that is younger: 0.25 gives the lower quartile.'),
  },
  run({ population, share }, context) {
    if (population.kind === 'flow' && isByAgeReached(population))
      context.warn(
        'these events are by the age that each cohort reaches at the end of a step, which is above their age at the event',
        'for ages at death, use the step apply-rates on the people and the death rates; for migrants, use those that the projection was given',
      );
    const { cube, ages } = byAge('population', population);
    checkBounds('population', cube);
    warnOfCutAges('population', cube);
    return broadcast({ population: { cube, on: ['age'] } }, { age: { on: [], kind: 'number' } }, (slices, { age }) => {
      age[0] = ageAtShare(ages, slices.population, share);
      if (age[0] === Infinity)
        fail(`the median lies inside the open group ${cube.labels('age').at(-1)}`, {
          hint: 'spread that group with the step split-ages',
        });
    }).age;
  },
});
