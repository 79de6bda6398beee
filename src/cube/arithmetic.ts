import { sharedDimensions } from './align.js';
import { allocate, allTimeless, Cube } from './cube.js';
import { partLabels, partsOnly } from './dimension.js';
import { isAdditive, type Kind, kindOfProduct, kindOfQuotient, kindOfSum } from './kind.js';
import { matchDomains } from './meaning/domains.js';
import { meaningOfProduct } from './meaning/products.js';
import { markRepeatedAmount, markRepeatedTerms, markShares } from './meaning/repeats.js';
import { checkComparable, meaningOfSum, sharedMeaning } from './meaning/sums.js';
import { withPeriodsOf } from './periods.js';
import { checkKeepsQuantiles } from './quantiles.js';
import { conform } from './reshape.js';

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

/** A part is never this many times its whole, unless the parts cancel and the whole is rounding error. */
const LARGEST_SHARE = 1e11;

/** Division, in which a share of nothing is missing, as that of net moves between areas is. */
export function quotientOf(above: Cube, below: Cube): Operation {
  if (!isAdditive(above.kind) || above.kind !== below.kind) return OPERATIONS['/'];
  return (part, whole) => (Math.abs(part / whole) < LARGEST_SHARE ? part / whole : NaN);
}

/** Cell by cell, matching dimensions by name and repeating over those that one side lacks. */
export function operate(operator: Operator, one: Cube, other: Cube): Cube {
  const operation = operator === '/' ? quotientOf(one, other) : OPERATIONS[operator];
  const operands = matchDomains(one, other);
  const [left, right] = operands;
  checkKeepsQuantiles(operator, left, right);
  if (operator === '+' || operator === '-') {
    const kind = kindOfSum(left.kind, right.kind);
    const meaning = meaningOfSum(operator, left, right, kind);
    const inBoth = (name: string): boolean => left.has(name) && right.has(name);
    return markRepeatedTerms(combineCells(left, right, kind, operation, inBoth).with({ meaning }), operands);
  }
  if (operator === '*' || operator === '/') {
    const kind = (operator === '*' ? kindOfProduct : kindOfQuotient)(left.kind, right.kind);
    const scaledEvenly = (name: string): boolean => {
      const having = operands.filter((cube) => cube.has(name));
      if (having.length !== 1 || (operator === '/' && having[0] !== left)) return false;
      return isAdditive(having[0].kind) || !isAdditive(kind);
    };
    const cells = combineCells(left, right, kind, operation, scaledEvenly);
    const result = cells.with({ meaning: meaningOfProduct(operator, left, right, cells) });
    return markRepeatedAmount(operator === '/' ? markShares(result, left, right) : result, operands);
  }
  if (COMPARISONS.some((each) => each === operator)) checkComparable(left, right);
  const isConstant = operands.every(({ meaning }) => meaning.isConstant);
  return combineCells(left, right, 'number', operation).knowing({ isConstant });
}

/** Applies `operation` to each pair of cells. The result means what the sides of its kind mean. */
export function combine(one: Cube, other: Cube, kind: Kind, operation: Operation): Cube {
  const sides = matchDomains(one, other);
  return combineCells(...sides, kind, operation).with({ meaning: sharedMeaning(sides, kind) });
}

/**
 * A result that is not finite is missing. A stored total is still the sum of its parts only in dimensions for which
 * `totalHolds`: a product of totals is not the total of products. Elsewhere it goes, if the result adds up.
 */
function combineCells(
  left: Cube,
  given: Cube,
  kind: Kind,
  operation: Operation,
  totalHolds: (dimension: string) => boolean = () => false,
): Cube {
  const right = withPeriodsOf(left, given);
  const dimensions = sharedDimensions([left.dimensions, right.dimensions]).map((dimension) => {
    if (totalHolds(dimension.name)) return dimension;
    if (isAdditive(kind)) return { ...dimension, labels: partLabels(dimension) };
    return partsOnly(dimension) === dimension ? dimension : { ...dimension, sumsFail: true };
  });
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
