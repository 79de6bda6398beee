import * as z from 'zod';
import { parseExpression } from '../../cube/expression/parse.js';
import type { Expression } from '../../cube/expression/syntax.js';
import { fail } from '../../diagnostics/problem.js';
import { abridge } from '../../diagnostics/suggest.js';
import type { Model } from '../../model/model.js';
import { formatNumber, type NumberFormat, numberFormatShape, unitOf } from '../number-format.js';
import type { PrintedNumber } from '../tree.js';
import { YEAR_UNIT } from '../units.js';
import { fillWord } from '../words.js';
import { answerTo, numberOf, totalled, checkSides } from './answers.js';
import { Computed, displayName, Label } from './datum.js';
import type { Helper, HelperCall, HelperTable } from './helper.js';

/** The number of an expression, which must have one. */
export function finiteNumber({ composition }: HelperCall, expression: string): number {
  const value = numberOf(composition, expression);
  if (Number.isFinite(value)) return value;
  return fail(`${expression} ${Number.isNaN(value) ? 'is missing' : 'is infinite'}, so there is no number to print`, {
    hint: `look for a gap in the data or a division by zero, or word that case with {{#if "missing(…)"}}`,
  });
}

/** A value node. Its sentence is filled in when the text around it is known. */
export function computed(call: HelperCall, expression: string, printed: PrintedNumber, unit?: string): Computed {
  const answer = answerTo(call.composition, expression);
  const lineage = call.composition.model.lineage(expression);
  return new Computed({
    type: 'value',
    ...printed,
    expression,
    unrounded: typeof answer === 'number' ? answer : NaN,
    ...(unit && { unit }),
    sentence: printed.text,
    offset: 0,
    steps: lineage.map(({ name, step }) => ({ name, step })),
    files: [...new Set(lineage.flatMap((node) => node.files().map(({ name }) => name)))],
    place: call.place,
  });
}

/** The label that comes first, or all those of a tie, with a warning, since the sentence is likely worded for one. */
export function namedLabels(
  call: HelperCall,
  expression: string,
  dimension: string,
  labels: readonly string[],
): Computed {
  const { lang, words, warnings } = call.composition;
  const names = new Intl.ListFormat([lang, 'en']).format(
    labels.map((label) => displayName({ dimension, label }, call.composition.labels)),
  );
  const isTie = labels.length > 1;
  if (isTie) {
    warnings.add({
      message: `{{${call.name}}} finds a tie between ${abridge(labels)}, and names them all`,
      hint: `{{#each (top "…" 1) as |${dimension}|}} words each of them, as does bottom for the lowest`,
      place: call.place,
    });
  }
  const { node } = computed(call, expression, {
    text: isTie ? fillWord(words.tied, { name: names }) : names,
    plain: labels.join('; '),
  });
  return new Computed(node, new Label(dimension, labels[0]));
}

/** Whether an expression stands for a calendar year, which prints without a thousands separator. */
function isYear(expression: Expression, model: Model, known = new Map<string, boolean>()): boolean {
  const inner = (each: Expression): boolean => isYear(each, model, known);
  switch (expression.type) {
    case 'number':
    case 'param': {
      const value = expression.type === 'number' ? expression.value : model.params[expression.name];
      return Number.isInteger(value) && Number(value) >= 1700 && Number(value) <= 2300;
    }
    case 'name': {
      const { step, settings } = model.node(expression.name);
      // Each name once: a chain of formulas that each use the last twice would double at every link.
      if (!known.has(expression.name))
        known.set(expression.name, step === 'formula' && inner(parseExpression(String(settings.formula))));
      return known.get(expression.name) === true;
    }
    case 'select':
      return inner(expression.from);
    case 'binary':
      if (expression.operator === '+') return inner(expression.left) !== inner(expression.right);
      return expression.operator === '-' && inner(expression.left) && !inner(expression.right);
    case 'call':
      if (['peak', 'trough', 'crossing', 'coordinate'].includes(expression.name))
        return /(?:^|_)(?:year|cohort)$/.test(expression.over[0]);
      return (
        ['min', 'max', 'mean', 'round', 'floor', 'ceil'].includes(expression.name) && inner(expression.operands[0])
      );
    default:
      return false;
  }
}

function value(call: HelperCall): Computed {
  const { model, lang } = call.composition;
  const expression = call.expression(0);
  const format: NumberFormat = call.options(numberFormatShape);
  const answer = answerTo(call.composition, expression);
  if (typeof answer !== 'number') {
    if (answer.labels.length > 0) return namedLabels(call, expression, answer.dimension, answer.labels);
    fail(`${expression} is missing, since no ${answer.dimension} qualifies`, {
      hint: `word that case with {{#if "missing(…)"}}`,
    });
  }
  const number = finiteNumber(call, expression);
  const isPlain = !unitOf(format) && !format.prefix && Math.abs(number) < 10_000;
  const unit = isPlain && isYear(parseExpression(expression), model) ? YEAR_UNIT : unitOf(format);
  const grouping = format.grouping ?? unit !== YEAR_UNIT;
  return computed(call, expression, formatNumber(number, { ...format, grouping }, lang), unit);
}

type Wording = Record<'up' | 'down' | 'same', string>;
const wordShape = { up: z.string().optional(), down: z.string().optional(), same: z.string().optional() };

/** A word for how one number stands to another, once both are rounded as `value` would print them. */
function wordPicker(usage: string, subject: 0 | 1, english: Wording): Helper {
  return {
    usage,
    operands: [1, 2],
    hasOptions: true,
    give(call) {
      const { up, down, same, ...format } = call.options({ ...numberFormatShape, ...wordShape });
      const sides = call.operands.map((_, index) => call.expression(index));
      if (subject === 1) sides.reverse();
      const numbers = sides.map((side) => finiteNumber(call, side));
      if (sides.length > 1) checkSides(call.composition, sides);
      const [a, b = 0] = numbers.map((each) => Number(formatNumber(each, format, 'en').plain));
      const way = a > b ? 'up' : a < b ? 'down' : 'same';
      const isEnglish = /^en\b/i.test(call.composition.lang);
      // A default could be in the wrong tense or language beside the author's own words.
      const word = { up, down, same }[way] ?? (isEnglish && !(up ?? down) ? english[way] : undefined);
      if (word === undefined) {
        fail(
          `{{${call.name}}} has no word for "${way}": the numbers are ${(subject ? [b, a] : [a, b]).join(' and ')}`,
          {
            hint: `add ${way}="…"`,
          },
        );
      }
      const difference =
        sides.length === 1 ? sides[0] : sides.map((each) => totalled(call.composition, each)).join(' - ');
      return computed(call, difference, { text: word, plain: word });
    },
  };
}

export const valueHelpers: HelperTable = {
  value: { usage: '{{value "x[year=2030]" decimals=1}}', operands: [1, 1], hasOptions: true, give: value },
  trend: wordPicker('{{trend "before" "after"}}', 1, { up: 'rises', down: 'falls', same: 'stays the same' }),
  compare: wordPicker('{{compare "a" "b"}}', 0, { up: 'higher than', down: 'lower than', same: 'the same as' }),
};
