import { amending, fail } from '../../diagnostics/problem.js';
import { operate } from '../arithmetic.js';
import { type Cell, Cube } from '../cube.js';
import { negatedMoves } from '../meaning/moves.js';
import { checkKeepsQuantiles } from '../quantiles.js';
import { exclude, keep, pick, type Selection } from '../select.js';
import { settle } from '../settle.js';
import { callFunction } from './functions.js';
import { asNumbers, labelsToSelect, sameLabel } from './label-values.js';
import {
  type Expression,
  isVariantsCall,
  type LabelSyntax,
  PARAM,
  type SelectionSyntax,
  type Selector,
} from './syntax.js';
import { acrossVariants, inEachVariant, VARIANTS_HINT } from './variants.js';
import { VARIANT, warnOfMainBesideOneVariant, warnOfMainBesideVariants } from '../meaning/variants.js';
import { nameIn } from '../meaning/domains.js';
import { asOutput } from '../meaning/by-cell.js';
import { periodsAmong } from '../periods.js';

export type ParamValue = string | number | boolean | readonly (string | number)[];

/** What the names in an expression stand for. Both functions fail on a name that they do not know. */
export interface Scope {
  cube(name: string): Cube;
  param(name: string): ParamValue;
  /** Labels picked from every name whose own selectors do not mention that dimension. */
  focus?: Cell;
  /** Does some work in the scope of each variant, `main` first. */
  eachVariant?(work: (scope: Scope) => Cube): [name: string, cube: Cube][];
  /** The dimension that the model declares this one to be the same as. */
  domainOf?(dimension: string): string | undefined;
  /** Gives the dimensions of a cube what the model declares of them. */
  declare?(cube: Cube): Cube;
}

/** The numbers of an expression. */
export function evaluate(expression: Expression, scope: Scope): Cube {
  const cube = evaluateAny(expression, scope);
  return cube.meaning.names ? within(expression, () => asNumbers(cube)) : cube;
}

/** The same where the result may be a label, as that of `peak(x over area)` is. */
export function evaluateAny(expression: Expression, scope: Scope): Cube {
  switch (expression.type) {
    case 'number':
      return Cube.scalar(expression.value);
    case 'text':
      return fail(`${expression.source} is text, where a number is needed`, { hint: 'write names without quotes' });
    case 'param': {
      const value = scope.param(expression.name);
      if (typeof value === 'number' || typeof value === 'boolean')
        return Cube.scalar(Number(value)).knowing({ isParam: true });
      return fail(`the param "${expression.name}" is ${JSON.stringify(value)}, where a number is needed`);
    }
    case 'name':
      return focused(expression.name, [], scope);
    case 'select': {
      const { from, selectors } = expression;
      const source =
        from.type === 'name'
          ? focused(from.name, selectors, scope)
          : (inEachVariant(from, selectors, scope, evaluate) ?? evaluateAny(from, scope));
      return within(expression, () => inOrder(selectors).reduce((cube, each) => select(cube, each, scope), source));
    }
    case 'unary': {
      const operand = evaluate(expression.operand, scope);
      if (expression.operator === '-') within(expression, () => checkKeepsQuantiles('-', Cube.scalar(0), operand));
      if (expression.operator !== '-') return operate('==', operand, Cube.scalar(0));
      return operand.map((value) => 0 - value).knowing({ moves: negatedMoves(operand) });
    }
    case 'binary': {
      const isEquality = expression.operator === '==' || expression.operator === '!=';
      const side = (each: Expression): Cube | string =>
        isEquality ? (textOf(each, scope) ?? evaluateAny(each, scope)) : evaluate(each, scope);
      return joined(expression, [side(expression.left), side(expression.right)], scope);
    }
    case 'call': {
      const varied = inEachVariant(expression, [], scope, evaluate);
      if (varied) return varied;
      const valueOf = expression.name === 'missing' ? evaluateAny : evaluate;
      const operands = expression.operands.map((operand) => textOf(operand, scope) ?? valueOf(operand, scope));
      const [first] = operands;
      const over = expression.over.map((name) =>
        first instanceof Cube ? nameIn(first, name, scope.domainOf?.(name)) : name,
      );
      const result = within(expression, () => callFunction(expression.name, operands, over));
      return scope.declare?.(result) ?? result;
    }
  }
}

/** The result of an operator, given its sides. Text may stand only beside a result that is a label. */
export function joined(
  expression: Extract<Expression, { type: 'binary' }>,
  sides: (Cube | string)[],
  scope: Scope,
): Cube {
  const { operator } = expression;
  if (sides.some((side) => side instanceof Cube && side.meaning.names)) {
    const same = within(expression, () => sameLabel(sides[0], sides[1]));
    return operator === '==' ? same : same.map((value) => 1 - value);
  }
  const [left, right] = [expression.left, expression.right].map((each, at) =>
    sides[at] instanceof Cube ? sides[at] : evaluate(each, scope),
  );
  return within(expression, () => {
    const [varied, plain, operand] = left.has(VARIANT)
      ? [left, right, expression.right]
      : [right, left, expression.left];
    warnOfMainBesideVariants(varied, plain, operand.source, () => acrossVariants(operand, scope, evaluate));
    if (expression.left.type === 'select' && isVariantsCall(expression.left.from))
      warnOfMainBesideOneVariant(left, right, expression.right.source, () =>
        acrossVariants(expression.right, scope, evaluate),
      );
    return operate(operator, left, right);
  });
}

/** The one number that an expression stands for in text, after totalling what adds. NaN if it is missing. */
export function evaluateNumber(expression: Expression, scope: Scope): number {
  const cube = evaluate(expression, scope);
  return within(expression, () => settle(cube).values[0]);
}

/** The text of a quoted operand, or of a param that holds text. */
export function textOf(expression: Expression, scope: Scope): string | undefined {
  if (expression.type === 'text') return expression.value;
  const value = expression.type === 'param' ? scope.param(expression.name) : undefined;
  return typeof value === 'string' ? value : undefined;
}

/** Names the part of an expression in which a problem arose. */
export function within<T>(expression: Expression, work: () => T): T {
  return amending(work, (problem) =>
    problem.place ? problem : { ...problem, message: `in ${expression.source}: ${problem.message}` },
  );
}

function focused(name: string, selectors: readonly Selector[], scope: Scope): Cube {
  let cube = asOutput(scope.cube(name));
  const own = (dimension: string): string => nameIn(cube, dimension, scope.domainOf?.(dimension));
  for (const [repeated, label] of Object.entries(scope.focus ?? {})) {
    const dimension = own(repeated);
    if (cube.has(dimension) && !selectors.some((each) => own(each.dimension) === dimension))
      cube = pick(cube, dimension, label);
  }
  return cube;
}

/** Years first: they usually narrow a cube most, and nothing else depends on the order. */
function inOrder(selectors: readonly Selector[]): Selector[] {
  return selectors.toSorted((a, b) => Number(b.dimension === 'year') - Number(a.dimension === 'year'));
}

function select(cube: Cube, { dimension: written, action, selections }: Selector, scope: Scope): Cube {
  const dimension = nameIn(cube, written, scope.domainOf?.(written));
  if (dimension === VARIANT && !cube.has(VARIANT))
    fail('there is no dimension "variant" here', { hint: VARIANTS_HINT });
  const resolved = selections.map((selection) => resolve(selection, scope, action !== 'pick'));
  // peak and crossing give the first year of a period.
  if (dimension === 'year' && selections[0].type === 'computed' && cube.has('year'))
    resolved[0] =
      periodsAmong(cube.labels('year')).find(({ first }) => String(first) === resolved[0])?.label ?? resolved[0];
  if (action === 'exclude') return exclude(cube, dimension, resolved.flat());
  if (action === 'pick' && typeof resolved[0] === 'string') return pick(cube, dimension, resolved[0]);
  return keep(cube, dimension, resolved.flat());
}

function resolve(selection: SelectionSyntax, scope: Scope, isList: boolean): Selection | string[] {
  if (selection.type === 'computed') {
    const { expression } = selection;
    const cube = evaluateAny(expression, scope);
    const settled = within(expression, () => settle(cube));
    if (!settled.meaning.names) return String(settled.values[0]);
    const labels = labelsToSelect(settled, expression.source, isList);
    return isList ? labels : labels[0];
  }
  if (selection.type === 'range') {
    const [from, to, by] = [selection.from, selection.to, selection.by].map((end) => end && labelOf(end, scope));
    return { from, to, by: by === undefined ? undefined : Number(by) };
  }
  const [only] = selection.type === 'bare' ? selection.text.matchAll(PARAM) : [];
  const value = only && only[0] === only.input ? scope.param(only[1] ?? only[2]) : undefined;
  return typeof value === 'object' ? value.map(String) : labelOf(selection, scope);
}

function labelOf(label: LabelSyntax, scope: Scope): string {
  if (label.type === 'quoted') return label.text;
  if (label.type === 'computed') return String(evaluateNumber(label.expression, scope));
  return label.text.replace(PARAM, (_, braced?: string, bare?: string) => String(scope.param(braced ?? bare ?? '')));
}
