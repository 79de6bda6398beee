import { COMPARISONS, operate } from '../arithmetic.js';
import { Cube } from '../cube.js';
import { evaluateNumber, type Scope, textOf } from './evaluate.js';
import type { Expression } from './syntax.js';

export interface Verdict {
  /** False too where a value that it rests on is missing. */
  holds: boolean;
  /** The value of each side that is not a bare number. */
  sides: { expression: string; value: number }[];
}

/** Whether a claim is true. Each side of a comparison is totalled to one number first. */
export function judge(expression: Expression, scope: Scope): Verdict {
  const sides: Verdict['sides'] = [];
  const side = (operand: Expression): Cube => {
    const value = evaluateNumber(operand, scope);
    if (operand.type !== 'number') sides.push({ expression: operand.source, value });
    return Cube.scalar(value);
  };
  const truth = (node: Expression): Cube => {
    if (node.type === 'unary' && node.operator === 'not') return operate('==', truth(node.operand), Cube.scalar(0));
    if (node.type !== 'binary') return side(node);
    const { operator, left, right } = node;
    if (operator === 'and' || operator === 'or') return operate(operator, truth(left), truth(right));
    if (operator === '==' || operator === '!=') {
      const [a, b] = [textOf(left, scope), textOf(right, scope)];
      if (a !== undefined && b !== undefined) return Cube.scalar(Number((a === b) === (operator === '==')));
    }
    return COMPARISONS.some((each) => each === operator) ? operate(operator, side(left), side(right)) : side(node);
  };
  return { holds: Boolean(truth(expression).values[0]), sides };
}

/** Whether an expression asks a question, as a claim must, rather than giving a quantity. */
export function isCondition(expression: Expression): boolean {
  if (expression.type === 'unary') return expression.operator === 'not';
  if (expression.type === 'binary') return !'+-*/^'.includes(expression.operator);
  return expression.type === 'call' && ['all', 'any', 'missing'].includes(expression.name);
}
