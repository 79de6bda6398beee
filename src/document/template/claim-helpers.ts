import { isCondition, type Verdict } from '../../cube/expression/judge.js';
import { parseExpression } from '../../cube/expression/parse.js';
import { at, fail } from '../../diagnostics/problem.js';
import type { ClaimNode } from '../tree.js';
import { verdictOn } from './answers.js';
import type { Body, HelperCall, HelperTable } from './helper.js';

/** Enough digits to tell the sides apart, however close they are. */
function describeSides({ sides }: Verdict): string {
  const at = (digits: number): number[] =>
    sides.map(({ value }) => (Math.abs(value) >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits))));
  const exact = sides.map(({ value }) => value);
  const shown = new Set(at(7)).size === new Set(exact).size ? at(7) : exact;
  const parts = sides.map(({ expression }, i) => `${expression} is ${Number.isNaN(shown[i]) ? 'missing' : shown[i]}`);
  return [...new Set(parts)].join(', and ');
}

/** The truth of a condition. One that rests on a missing value is neither true nor false. */
export function holds(call: HelperCall): boolean {
  const verdict = verdictOn(call.composition, call.expression(0));
  const missing = verdict.sides.find(({ value }) => Number.isNaN(value));
  if (missing && !verdict.isDecided) {
    fail(`the condition cannot be decided, since ${missing.expression} is missing`, {
      hint: `test for that first, with missing(${missing.expression})`,
    });
  }
  return verdict.holds;
}

function claim(call: HelperCall, body: Body): void {
  const { composition, place } = call;
  const expression = call.expression(0);
  if (body.hasElse) fail('a claim has no {{else}}', { hint: 'to choose between wordings, write {{#if "a > b"}}' });
  const verdict = composition.problems.attempt(() => judged(call, expression));
  // The sentence is put before this message once it is known.
  const failure = verdict?.holds === false && {
    message: `${expression} does not hold${verdict.sides.length > 0 ? `: ${describeSides(verdict)}` : ''}`,
    hint: 'reword the sentence and its claim to match the numbers',
    place,
  };
  const newClaim = (): ClaimNode => {
    const node: ClaimNode = { type: 'claim', expression, children: [], ...(failure && { failure }) };
    composition.claims.push(node);
    return node;
  };
  const before = composition.claims.length;
  body.draft.enclose(
    () => body.write(call.scope),
    () => {
      const ends = { node: newClaim(), text: '', place };
      const open = composition.marks.add({ type: 'claimStart', ...ends });
      return { open, close: composition.marks.add({ type: 'claimEnd', ...ends }) };
    },
  );
  if (composition.claims.length === before) newClaim();
}

function judged({ composition, place }: HelperCall, expression: string): Verdict {
  return at(place, () => {
    if (!isCondition(parseExpression(expression))) {
      fail(`the claim "${expression}" is a quantity, which cannot be true or false`, {
        hint: `compare it with something, as in ${expression} > 0`,
      });
    }
    return verdictOn(composition, expression);
  });
}

export const claimHelpers: HelperTable = {
  claim: { usage: '{{#claim "a > b"}}words{{/claim}}', operands: [1, 1], block: claim },
  holds: { usage: '(holds "a > b")', operands: [1, 1], give: holds },
};
