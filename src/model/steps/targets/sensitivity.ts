import * as z from 'zod';
import { operate } from '../../../cube/arithmetic.js';
import { Cube } from '../../../cube/cube.js';
import { sideBySide } from '../../../cube/expression/variants.js';
import { isUncertain } from '../../../cube/quantiles.js';
import { totalUnasked } from '../../../cube/settle.js';
import { fail } from '../../../diagnostics/problem.js';
import { expressionOption } from '../../step-kit/step-options.js';
import { builtInStep } from '../../step-kit/step.js';
import { type Factor, factorsOf, keysOf, resultsOf, type Run, subjectOf, varyOption } from './vary.js';

/** Two listed cases are the low one and the high one. */
function withCaseNames(factor: Factor): Factor {
  const { name, cases, isListed, isParam } = factor;
  if (!isListed) return factor;
  if (cases.length !== 2)
    fail(`vary must list two cases of ${name}, the low and the high`, {
      hint: `for more or fewer, name them, as in ${name}: { high: ${cases[0].label} }`,
    });
  if (isParam && Number(cases[0].label) > Number(cases[1].label))
    fail(`the low case of ${name} is above its high one`, { hint: `write [${cases[1].label}, ${cases[0].label}]` });
  return { ...factor, cases: cases.map((each, at) => ({ ...each, label: at === 0 ? 'low' : 'high' })) };
}

function runsOf(factors: readonly Factor[]): Run[] {
  return factors.flatMap(({ name, cases }) =>
    cases.map(({ label, changes }): Run => [`the ${label} case of ${name}`, changes]),
  );
}

/** The largest gap, in any total, between two of an assumption's cases or the main result. */
function swingOf(changes: readonly Cube[]): number {
  const totals = changes.map((change) => totalUnasked(change, []).values);
  return totals[0].reduce((largest, _, cell) => {
    const values = totals.map((total) => total[cell] || 0);
    return Math.max(largest, Math.max(0, ...values) - Math.min(0, ...values));
  }, 0);
}

export const sensitivity = builtInStep({
  name: 'sensitivity',
  summary: 'How far an expression moves when one assumption at a time is set low or high.',
  method:
    'The results are by `assumption` and `case`. All other params keep their main values, so the changes need not add up to that of making several at once.',
  takesQuantiles: true,
  options: {
    of: expressionOption().describe('The expression.'),
    vary: varyOption.describe(
      'For a param, its low and high value: `tfr: [1.4, 2.0]`, or cases with names of your own, `net: { closed: 0 }`. For any other name, variants: `fertility: [low, high]`.',
    ),
    order: z
      .enum(['largest', 'given'])
      .default('largest')
      .describe('Whether the assumption that matters most comes first, or they stay as written.'),
  },
  results: {
    value: 'The expression in each case',
    change: 'That value less the one of the main variant',
    setting: 'The value of the param in each case, where it is a number',
  },
  alsoDependsOn: ({ of, vary }, model, name) =>
    keysOf(subjectOf(of, model, name), runsOf(factorsOf(vary, model, name).map(withCaseNames)), model),
  run({ of, vary, order }, context) {
    const factors = factorsOf(vary, context.model, context.name).map(withCaseNames);
    const [main, ...cubes] = resultsOf(subjectOf(of, context.model, context.name), runsOf(factors), context);
    if (isUncertain(main))
      context.about('of', () =>
        fail('"of" has quantiles, whose changes are not quantiles', { hint: 'pick one, as in [quantile=0.5]' }),
      );
    const rows = factors.map(({ name, cases }) => {
      const results = cases.map(({ label, changes }) => {
        const value = cubes.shift() as Cube;
        const settings = [...changes.values()].map((param) => param.value);
        const setting = Cube.scalar(settings.length === 1 && typeof settings[0] === 'number' ? settings[0] : NaN);
        return { label, value, change: operate('-', value, main), setting };
      });
      return { name, results, swing: swingOf(results.map(({ change }) => change)) };
    });
    if (order === 'largest') rows.sort((a, b) => b.swing - a.swing);
    const table = (result: 'value' | 'change' | 'setting'): Cube =>
      sideBySide(
        'assumption',
        rows.map(({ name, results }) => [
          name,
          sideBySide(
            'case',
            results.map((each) => [each.label, each[result]]),
          ),
        ]),
      );
    return context.about('of', () => ({ value: table('value'), change: table('change'), setting: table('setting') }));
  },
});
