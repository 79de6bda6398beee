import * as z from 'zod';
import { cellAt, describeCell } from '../../../cube/cube.js';
import { conform } from '../../../cube/reshape.js';
import { keep } from '../../../cube/select.js';
import { settle } from '../../../cube/settle.js';
import { amending, fail } from '../../../diagnostics/problem.js';
import { broadcast } from '../../step-kit/broadcast.js';
import { cubeOption } from '../../step-kit/step-options.js';
import { builtInStep } from '../../step-kit/step.js';
import { checkBounds } from '../value-checks.js';
import { Repairs } from './repairs.js';

export const standardise = builtInStep({
  name: 'standardise',
  summary: 'Age-adjusted or age-sex-adjusted rates: what the crude rate would be in a standard population.',
  method:
    'Σ m·S / Σ S over the dimensions in `over`. The standard S is added into the groups of the rates, and totalled over its other dimensions, so men and women get the same age weights. Only the ages of the rates count: select `[age=65..]` for an adjusted rate of the aged.',
  source: 'Direct standardisation: Preston, Heuveline and Guillot (2001), section 2.2.',
  options: {
    rates: cubeOption({ kinds: ['rate', 'probability'] }).describe('The rates to average.'),
    standard: cubeOption({ kinds: ['count', 'number'] }).describe(
      'The standard population, in the same groups or finer.',
    ),
    over: z
      .union([z.string(), z.array(z.string()).min(1)])
      .default('age')
      .describe('What to adjust for: `age`, or `[age, sex]`.'),
    missing: z
      .enum(['error', 'skip'])
      .default('error')
      .describe('With `skip`, a population that lacks a rate, as an empty area does, gets a missing result.'),
  },
  run({ rates, missing, ...options }, context) {
    const over = [...new Set([options.over].flat())];
    const dimensions = context.about('over', () => over.map((name) => rates.dimension(name)));
    const standard = context.about('standard', () => {
      const grouped = dimensions.reduce(
        (cube, { name, labels }) =>
          amending(
            () => keep(cube, name, labels),
            (problem) => ({
              ...problem,
              message: `standard must have the groups of rates, or finer ones: ${problem.message}`,
            }),
          ),
        options.standard.with({ kind: 'count' }),
      );
      const weights = conform(settle(grouped, over), dimensions);
      checkBounds('standard', weights, { complete: true });
      return weights.values;
    });
    const people = standard.reduce((sum, weight) => sum + weight, 0);
    if (people === 0) context.about('standard', () => fail('the standard population has nobody in these groups'));
    const repairs = new Repairs();
    const { adjusted } = context.about('rates', () =>
      broadcast(
        { rates: { cube: rates, on: over, allowMissing: true } },
        { adjusted: { on: [], kind: rates.kind } },
        (given, { adjusted }, where) => {
          const weighted = given.rates.map((rate, index) => (standard[index] === 0 ? 0 : rate * standard[index]));
          adjusted[0] = weighted.reduce((sum, term) => sum + term, 0) / people;
          if (!Number.isNaN(adjusted[0])) return;
          const gap = cellAt(dimensions, weighted.findIndex(Number.isNaN));
          if (missing === 'error')
            fail(`rates has no value for ${describeCell(gap)}`, {
              about: { cell: gap, value: NaN },
              hint: 'if nobody lives there, write missing: skip to leave the result empty, or use wider groups',
            });
          if (!given.rates.every(Number.isNaN))
            repairs.note(
              'one group has no rate, so the adjusted rate is missing',
              { ...where(), ...gap },
              'use wider groups, or pool several years',
            );
        },
      ),
    );
    repairs.report(context);
    return adjusted;
  },
});
