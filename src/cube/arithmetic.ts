import { fail } from '../diagnostics/problem.js';
import { sharedDimensions } from './align.js';
import { allocate, allTimeless, Cube } from './cube.js';
import { type Dimension, partLabels } from './dimension.js';
import { addsOver, isAdditive, type Kind, kindOfProduct, kindOfQuotient, kindOfSum } from './kind.js';
import { longPeriodOf, withPeriodsOf } from './periods.js';
import { checkKeepsQuantiles } from './quantiles.js';
import { conform } from './reshape.js';
import { checkNoTwins } from './twins.js';

export const COMPARISONS = ['<=', '>=', '==', '!=', '<', '>'] as const;
export type Comparison = (typeof COMPARISONS)[number];
export type Operator = '+' | '-' | '*' | '/' | '^' | 'and' | 'or' | Comparison;

type Operation = (left: number, right: number) => number;

const truth =
  (holds: (left: number, right: number) => boolean): Operation =>
  (left, right) =>
    Number.isNaN(left) || Number.isNaN(right) ? NaN : Number(holds(left, right));

/** Equal but for the last bits, so that 0.1 + 0.2 == 0.3 and a sum does not depend on its order. */
const equal = (left: number, right: number): boolean =>
  Math.abs(left - right) <= 1e-12 * Math.max(Math.abs(left), Math.abs(right));

const OPERATIONS: Record<Operator, Operation> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / right,
  '^': (left, right) => (Number.isNaN(left) ? NaN : left ** right),
  '==': truth(equal),
  '!=': truth((left, right) => !equal(left, right)),
  '<': truth((left, right) => left < right && !equal(left, right)),
  '>': truth((left, right) => left > right && !equal(left, right)),
  '<=': truth((left, right) => left < right || equal(left, right)),
  '>=': truth((left, right) => left > right || equal(left, right)),
  // One side may settle it though the other is missing.
  and: (left, right) => (left === 0 || right === 0 ? 0 : Number.isNaN(left + right) ? NaN : 1),
  or: (left, right) => (left || right ? 1 : Number.isNaN(left + right) ? NaN : 0),
};

/** Cell by cell, matching dimensions by name and repeating over those that one side lacks. */
export function operate(operator: Operator, left: Cube, right: Cube): Cube {
  const operation = OPERATIONS[operator];
  const operands = [left, right];
  if (operator === '+' || operator === '-') {
    checkKeepsQuantiles(operator, left, right);
    checkSameSpan(operands);
    const inBoth = (name: string): boolean => left.has(name) && right.has(name);
    return markRepeatedTerms(combine(left, right, kindOfSum(left.kind, right.kind), operation, inBoth), operands);
  }
  if (operator === '*' || operator === '/') {
    checkKeepsQuantiles(operator, left, right);
    const kind = (operator === '*' ? kindOfProduct : kindOfQuotient)(left.kind, right.kind);
    const scaledEvenly = (name: string): boolean =>
      operands.filter((cube) => cube.has(name)).length === 1 &&
      operands.some((cube) => cube.has(name) && isAdditive(cube.kind));
    return combine(left, right, kind, operation, scaledEvenly);
  }
  return combine(left, right, 'number', operation);
}

/** A flow that holds for every year is that of one year, which is no match for that of a period. */
function checkSameSpan(terms: readonly Cube[]): void {
  if (!terms.every(({ kind }) => kind === 'flow') || !terms.some(({ timeless }) => timeless)) return;
  const [period] = terms.flatMap((term) => longPeriodOf(term) ?? []);
  if (period)
    fail(`one side is for a year, and the other for the ${period.length} years ${period.label}`, {
      hint: `divide the periods by their length with the step interpolate, or write as(${period.length} * YEARLY, 'number')`,
    });
}

function markRepeatedTerms(sum: Cube, terms: readonly Cube[]): Cube {
  const isRepeated = (term: Cube, { name }: Dimension): boolean => !term.has(name) && term.values.some(Boolean);
  return sum.with({
    dimensions: sum.dimensions.map((each) =>
      addsOver(sum.kind, each) && terms.some((term) => isRepeated(term, each)) ? { ...each, repeatsTerm: true } : each,
    ),
  });
}

/** Takes the cells as they are, however they were added up. */
export function acceptRepeatedTerms(cube: Cube): Cube {
  return cube.with({
    dimensions: cube.dimensions.map((each) => (each.repeatsTerm ? { ...each, repeatsTerm: false } : each)),
  });
}

/**
 * Applies `operation` to each pair of cells; a result that is not finite is missing. Where the result adds up, a
 * stored total stays only in dimensions for which `totalHolds`: a product of totals is not the total of products.
 */
export function combine(
  left: Cube,
  given: Cube,
  kind: Kind,
  operation: Operation,
  totalHolds: (dimension: string) => boolean = () => false,
): Cube {
  checkNoTwins(left, given);
  const right = withPeriodsOf(left, given);
  const dimensions = sharedDimensions([left.dimensions, right.dimensions]).map((dimension) =>
    isAdditive(kind) && !totalHolds(dimension.name) ? { ...dimension, labels: partLabels(dimension) } : dimension,
  );
  const values = allocate(dimensions);
  // A bare number is read again and again rather than copied into every cell.
  const [a, b] = [left, right].map((cube) => (cube.dimensions.length > 0 ? conform(cube, dimensions) : cube).values);
  const [stepA, stepB] = [left, right].map((cube) => Math.min(1, cube.dimensions.length));
  for (let index = 0; index < values.length; index++) {
    const value = operation(a[index * stepA], b[index * stepB]);
    values[index] = Number.isFinite(value) ? value : NaN;
  }
  return new Cube(dimensions, values, kind, allTimeless([left, right]));
}
