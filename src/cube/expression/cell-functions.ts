import { fail } from '../../diagnostics/problem.js';
import { combine } from '../arithmetic.js';
import type { Cube } from '../cube.js';
import { isAdditive, KINDS, kindOfSum } from '../kind.js';
import { withoutTotals } from '../reshape.js';
import { roundDecimal } from '../rounding.js';
import type { FunctionDefinition, FunctionTable } from './function.js';

/** Keeps the kind. Stored totals of counts go, since they would no longer be the sum of their parts. */
function sameKind(cube: Cube, transform: (value: number) => number): Cube {
  return (isAdditive(cube.kind) ? withoutTotals(cube) : cube).map(transform);
}

function keepingKind(name: string, summary: string, transform: (value: number) => number): FunctionDefinition {
  return { usage: `${name}(x)`, summary, operands: [1, 1], run: (call) => sameKind(call.cube(0), transform) };
}

function givingNumber(name: string, summary: string, transform: (value: number) => number): FunctionDefinition {
  const finite = (value: number): number => (Number.isFinite(value) ? value : NaN);
  return {
    usage: `${name}(x)`,
    summary,
    operands: [1, 1],
    run: (call) => call.cube(0).map((value) => finite(transform(value)), 'number'),
  };
}

export const cellFunctions: FunctionTable = {
  abs: keepingKind('abs', 'The value without its sign', Math.abs),
  floor: keepingKind('floor', 'The whole number at or below', Math.floor),
  ceil: keepingKind('ceil', 'The whole number at or above', Math.ceil),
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
      return sameKind(call.cube(0), (value) => roundDecimal(value, decimals));
    },
  },
  if: {
    usage: 'if(condition, a, b)',
    summary: 'a where the condition holds, else b',
    operands: [3, 3],
    run(call) {
      const [condition, whenTrue, whenFalse] = call.cubes;
      const kind = kindOfSum(whenTrue.kind, whenFalse.kind);
      const first = combine(condition, whenTrue, kind, (test, value) => (test ? value : NaN));
      const second = combine(condition, whenFalse, kind, (test, value) => (test === 0 ? value : NaN));
      return combine(first, second, kind, (a, b) => (Number.isNaN(a) ? b : a));
    },
  },
  as: {
    usage: "as(x, 'count')",
    summary: 'The same values as another kind',
    operands: [2, 2],
    run(call) {
      const kind = KINDS.find((each) => each === call.text(1)) ?? fail(`the kinds are ${KINDS.join(', ')}`);
      const cube = call.cube(0);
      if (!isAdditive(kind)) return cube.with({ kind });
      // The total of a rate or a condition is not the sum of its parts.
      const hasFalseSums =
        cube.kind === 'number' ? cube.values.every((value) => !value || value === 1) : !isAdditive(cube.kind);
      return (hasFalseSums ? withoutTotals(cube) : cube).with({ kind });
    },
  },
};
