// Vega compiles every expression of a specification anew for each view, and again for each line in it.
import { runtimeContext, type ExpressionCompiler } from './vega-extras.js';

const standard = runtimeContext({ events: () => undefined }, {}).expr;

function onceEach(kind: Exclude<keyof ExpressionCompiler, 'codegen'>): ExpressionCompiler['operator'] {
  const compiled = new WeakMap<object, () => unknown>();
  return (context, expression) => {
    let unbound = compiled.get(expression);
    if (!unbound) compiled.set(expression, (unbound = standard[kind](undefined, expression)));
    return unbound.bind(context?.functions);
  };
}

/** Vega's own compiler, with its results kept for as long as their specification is. */
export const compiledExpressions: ExpressionCompiler = {
  ...standard,
  operator: onceEach('operator'),
  parameter: onceEach('parameter'),
  encode: onceEach('encode'),
};
