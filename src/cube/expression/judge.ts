import { COMPARISONS, operate } from '../arithmetic.js';
import { Cube } from '../cube.js';
import { settle, totalUnasked } from '../settle.js';
import { checkSearchIsClear } from './ambiguity.js';
import { evaluate, evaluateAny, joined, type Scope, textOf, within } from './evaluate.js';
import { callFunction } from './functions.js';
import type { Expression } from './syntax.js';

export interface Verdict {
  /** False too where a value that it rests on is missing. */
  holds: boolean;
  /** Whether it would be the same whatever the missing values were. */
  isDecided: boolean;
  /** The value of each side that is not a bare number. */
  sides: { expression: string; value: number }[];
}

type Side = (operand: Expression, valueOf?: typeof evaluate) => Cube;

/** Whether a claim is true. Each side of a comparison is totalled first, but for what `all` and `any` run over. */
export function judge(expression: Expression, scope: Scope): Verdict {
  const sides: Verdict['sides'] = [];
  const settled: Side = (operand, valueOf = evaluate) => {
    const cube = isQuantifier(operand) ? quantified(operand, [], scope) : valueOf(operand, scope);
    const total = within(operand, () => settle(cube));
    const [value] = total.values;
    if (operand.type !== 'number' && !total.meaning.names) sides.push({ expression: operand.source, value });
    return total;
  };
  const [answer] = truth(expression, settled, scope).values;
  return { holds: Boolean(answer), isDecided: !Number.isNaN(answer), sides };
}

function truth(node: Expression, side: Side, scope: Scope): Cube {
  if (node.type === 'unary' && node.operator === 'not')
    return operate('==', truth(node.operand, side, scope), Cube.scalar(0));
  if (node.type !== 'binary') return side(node);
  const { operator, left, right } = node;
  if (operator === 'and' || operator === 'or')
    return operate(operator, truth(left, side, scope), truth(right, side, scope));
  if (operator === '==' || operator === '!=') {
    const [a, b] = [textOf(left, scope), textOf(right, scope)];
    if (a !== undefined && b !== undefined) return Cube.scalar(Number((a === b) === (operator === '==')));
    return joined(node, [a ?? side(left, evaluateAny), b ?? side(right, evaluateAny)], scope);
  }
  if (!COMPARISONS.some((each) => each === operator)) return side(node);
  const [a, b] = [side(left), side(right)];
  return within(node, () => operate(operator, a, b));
}

type Quantifier = Extract<Expression, { type: 'call' }>;

function isQuantifier(node: Expression): node is Quantifier {
  return node.type === 'call' && ['all', 'any'].includes(node.name) && node.operands.length === 1;
}

/** `outer` holds the dimensions that the quantifiers around this one run over. */
function quantified(call: Quantifier, outer: readonly string[], scope: Scope): Cube {
  const kept = [...outer, ...call.over];
  const side: Side = (operand, valueOf = evaluate) => {
    if (isQuantifier(operand)) return quantified(operand, kept, scope);
    const cube = valueOf(operand, scope);
    return within(operand, () => {
      if (call.over.length > 0) return totalUnasked(cube, kept);
      checkSearchIsClear(call.name, cube);
      return cube;
    });
  };
  const condition = truth(call.operands[0], side, scope);
  return within(call, () => callFunction(call.name, [condition], call.over));
}

/** Whether an expression asks a question, as a claim must, rather than giving a quantity. */
export function isCondition(expression: Expression): boolean {
  if (expression.type === 'unary') return expression.operator === 'not';
  if (expression.type === 'binary') return !'+-*/^'.includes(expression.operator);
  return expression.type === 'call' && ['all', 'any', 'missing'].includes(expression.name);
}
