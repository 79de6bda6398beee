import type { Cube } from '../../cube/cube.js';
import { partLabels } from '../../cube/dimension.js';
import type { Verdict } from '../../cube/expression/judge.js';
import { within } from '../../cube/expression/evaluate.js';
import { labelsAt } from '../../cube/expression/label-values.js';
import { parseExpression } from '../../cube/expression/parse.js';
import { hasPartsToAdd } from '../../cube/kind.js';
import { withoutTotals } from '../../cube/reshape.js';
import { settle } from '../../cube/settle.js';
import { hashOf } from '../../model/graph/cache.js';
import type { Composition } from '../composition.js';
import type { Problem } from '../../diagnostics/problem.js';
import { gatheringInto, passOn } from '../../diagnostics/warnings.js';
import { checkComparable } from '../../cube/meaning/sums.js';

export type Asker = Pick<Composition, 'model' | 'cache'>;

/** A small answer about an expression, kept so that a warm build need not load any cube. */
function remembered<T>({ model, cache }: Asker, question: unknown, expression: string, work: () => T): T {
  const key = `answer-${hashOf(question, model.keyOf(expression))}`;
  let stored = cache.get<{ answer: T; warnings: Problem[] }>(key);
  if (!stored) {
    const warnings: Problem[] = [];
    cache.set(key, (stored = { answer: gatheringInto(warnings, work), warnings }));
  }
  passOn(stored.warnings);
  return stored.answer;
}

/** One number; or labels of a dimension, which are several in a tie and none if nothing qualifies. */
export function answerTo(asker: Asker, expression: string): number | { dimension: string; labels: readonly string[] } {
  return remembered(asker, 'answer', expression, () => {
    const cube = asker.model.evaluateAny(expression);
    // The page will explain the number, and need not work it out again for that.
    remembered(asker, 'meaning', expression, () => meaningOf(cube));
    const one = asker.model.heeding(() => within(parseExpression(expression), () => settle(cube)));
    return one.meaning.names ? { dimension: one.meaning.names.dimension, labels: labelsAt(one, 0) } : one.values[0];
  });
}

export function numberOf(asker: Asker, expression: string): number {
  const answer = answerTo(asker, expression);
  // The model says why a label will not do.
  return typeof answer === 'number' ? answer : asker.model.number(expression);
}

export function verdictOn(asker: Asker, expression: string): Verdict {
  return remembered(asker, 'verdict', expression, () => asker.model.judge(expression));
}

/** The day on which the people of an expression are counted, if they have one. */
export function dateIn(asker: Asker, expression: string): string | undefined {
  return meaningIn(asker, expression).meaning.date;
}

export function meaningIn(asker: Asker, expression: string): Pick<Cube, 'kind' | 'meaning'> {
  return remembered(asker, 'meaning', expression, () => meaningOf(asker.model.evaluateAny(expression)));
}

function meaningOf({ kind, meaning }: Cube): Pick<Cube, 'kind' | 'meaning'> {
  return { kind, meaning: { ...meaning, names: undefined } };
}

export function dimensionsOf(asker: Asker, expression: string): string[] {
  return remembered(asker, 'dimensions', expression, () => asker.model.evaluate(expression).names);
}

/** Every label of a dimension, and those that make up the whole once. */
export function labelsOf(asker: Asker, expression: string, name: string): { all: string[]; parts: string[] } {
  return remembered(asker, ['labels', name], expression, () => {
    const dimension = asker.model.evaluate(expression).dimension(name);
    return { all: [...dimension.labels], parts: partLabels(dimension) };
  });
}

/** The parts of an expression that has one dimension, and their values. */
export function valuesAlong(asker: Asker, expression: string, name: string): { labels: string[]; values: number[] } {
  return remembered(asker, ['along', name], expression, () => {
    const cube = withoutTotals(asker.model.evaluate(expression), [name]);
    return { labels: [...cube.labels(name)], values: [...cube.values] };
  });
}

/** The expression with the totalling that a value would do written out, so that it can be part of a larger one. */
export function totalled(asker: Asker, expression: string, kept: readonly string[] = []): string {
  return remembered(asker, ['totalled', kept], expression, () => {
    const cube = asker.model.evaluate(expression);
    settle(cube, kept);
    const others = cube.dimensions.filter(({ name }) => !kept.includes(name));
    const picks = others.map((each) => `${each.name}=${hasPartsToAdd(cube.kind, each) ? 'total' : 'first'}`);
    const { type } = parseExpression(expression);
    const operand = type === 'binary' || type === 'unary' ? `(${expression})` : expression;
    if (picks.length === 0) return operand;
    return `${operand}[${picks.join(', ')}]`;
  });
}

/** Warns as a claim would, where a word is chosen by comparing two figures. */
export function checkSides(asker: Asker, sides: readonly string[]): void {
  remembered(asker, ['sides', sides], sides.map((side) => `(${side})`).join(' - '), () => {
    const [left, right] = gatheringInto([], () => sides.map((side) => settle(asker.model.evaluate(side))));
    checkComparable(left, right);
    return true;
  });
}
