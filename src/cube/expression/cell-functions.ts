import { fail } from '../../diagnostics/problem.js';
import { combine } from '../arithmetic.js';
import { KINDS, kindOfSum } from '../kind.js';
import { markRepeatedTerms } from '../meaning/repeats.js';
import { followsLabels, MIXED_HINT, partOfYearIn, spanOf, yearly } from '../meaning/spans.js';
import { checkAlike, sharedMeaning } from '../meaning/sums.js';
import { isUncertain } from '../quantiles.js';
import { asKind, withFailingSums, withoutTotals } from '../reshape.js';
import { roundDecimal } from '../rounding.js';
import type { FunctionDefinition, FunctionTable } from './function.js';
import { warnOfShortFlowInPeriods } from '../meaning/lengths.js';
import { notingBend } from '../meaning/by-cell.js';
import { warn } from '../../diagnostics/warnings.js';

function rounding(name: string, summary: string, transform: (value: number) => number): FunctionDefinition {
  return {
    usage: `${name}(x)`,
    summary,
    operands: [1, 1],
    run: (call) => notingBend(name, call.cube(0), call.cube(0).map(transform)),
  };
}

function givingNumber(name: string, summary: string, transform: (value: number) => number): FunctionDefinition {
  const finite = (value: number): number => (Number.isFinite(value) ? value : NaN);
  return {
    usage: `${name}(x)`,
    summary,
    operands: [1, 1],
    takesTotals: true,
    run(call) {
      const { picked, isConstant } = call.cube(0).meaning;
      const cells = call.cube(0).map((value) => finite(transform(value)), 'number');
      return withFailingSums(cells).with({ meaning: { picked, isConstant } });
    },
  };
}

export const cellFunctions: FunctionTable = {
  abs: {
    usage: 'abs(x)',
    summary: 'The value without its sign',
    operands: [1, 1],
    run(call) {
      const cube = call.cube(0);
      if (isUncertain(cube) && cube.values.some((value) => value < 0))
        fail('the size of a negative quantile is not that quantile of the size', {
          hint: 'write it inside `of` of the step quantiles, or pick one, as in [quantile=0.5]',
        });
      return withFailingSums(cube.map(Math.abs)).knowing({ isByCell: true });
    },
  },
  floor: rounding('floor', 'The whole number at or below', Math.floor),
  ceil: rounding('ceil', 'The whole number at or above', Math.ceil),
  sqrt: givingNumber('sqrt', 'The square root', Math.sqrt),
  exp: givingNumber('exp', 'e to the power of x', Math.exp),
  log: givingNumber('log', 'The natural logarithm', Math.log),
  missing: givingNumber('missing', '1 where x has no value, else 0', (value) => Number(Number.isNaN(value))),
  round: {
    usage: 'round(x) or round(x, decimals)',
    summary: 'Rounds each cell, halves away from zero',
    operands: [1, 2],
    run(call) {
      const decimals = call.count > 1 ? call.number(1) : 0;
      if (!Number.isInteger(decimals)) fail('the number of decimals must be whole');
      const rounded = call.cube(0).map((value) => roundDecimal(value, decimals));
      return decimals < 0 ? rounded.knowing({ bentBy: 'round' }) : notingBend('round', call.cube(0), rounded);
    },
  },
  if: {
    usage: 'if(condition, a, b)',
    summary: 'a where the condition holds, else b',
    operands: [3, 3],
    takesTotals: true,
    run(call) {
      const [condition, whenTrue, whenFalse] = call.cubes;
      const kind = kindOfSum(whenTrue.kind, whenFalse.kind);
      checkAlike(whenTrue, whenFalse, 'chosen between');
      for (const branch of [whenTrue, whenFalse])
        warnOfShortFlowInPeriods(branch, [whenTrue, whenFalse].find((each) => each.has('year')) ?? condition);
      const first = combine(condition, whenTrue, kind, (test, value) => (test ? value : NaN));
      const second = combine(condition, whenFalse, kind, (test, value) => (test === 0 ? value : NaN));
      const chosen = combine(first, second, kind, (a, b) => (Number.isNaN(a) ? b : a));
      const amounts = [whenTrue, whenFalse].filter(({ meaning }) => !meaning.isConstant);
      return markRepeatedTerms(chosen.with({ meaning: sharedMeaning([whenTrue, whenFalse], kind) }), amounts);
    },
  },
  as: {
    usage: "as(x, 'count')",
    summary: 'The same values as another kind',
    operands: [2, 2],
    takesTotals: true,
    run: (call) =>
      asKind(
        call.cube(0),
        KINDS.find((each) => each === call.text(1)) ??
          fail(`there is no kind "${call.text(1)}"`, { hint: `the kinds are ${KINDS.join(', ')}` }),
      ),
  },
  yearly: {
    usage: 'yearly(x)',
    summary: 'A flow for one year: the total of 2020-2024 over 5. What is already for one year stays as it is',
    operands: [1, 1],
    takesTotals: true,
    run(call) {
      const cube = call.cube(0);
      if (cube.kind === 'count' && !cube.meaning.span)
        fail('yearly is for flows, and this is a count of people on one day', {
          hint: 'for a yearly change, divide the change by the number of years; if these are events, give their input kind: flow',
        });
      if (
        cube.kind === 'number' &&
        spanOf(cube) === 1 &&
        !cube.meaning.isConstant &&
        !cube.meaning.picked?.year &&
        !cube.has('year')
      )
        warn(
          'this is a plain number, so yearly leaves it as it is',
          'for yearly growth, write (after / before) ^ (1 / years) - 1, or divide by the years',
        );
      const part = partOfYearIn(cube);
      if (part)
        fail(`these events are for one ${part}, and yearly only divides`, {
          hint: `add them up with [${part}=total], or multiply them`,
        });
      if (cube.meaning.isSpanMixed)
        fail('this holds figures for different numbers of years, so no one divisor makes it yearly', {
          hint: MIXED_HINT,
        });
      if (!cube.has('year')) return yearly(cube).knowing({ isAskedYearly: cube.kind === 'flow' && cube.timeless });
      const isAskedYearly = cube.kind === 'flow' && spanOf(cube) === 1 && followsLabels(cube);
      return yearly(withoutTotals(cube, ['year'])).knowing({ isAskedYearly });
    },
  },
};
