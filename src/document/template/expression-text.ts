import { PARAM } from '../../cube/expression/syntax.js';
import { type Datum, isList, scalarOf } from './datum.js';
import type { Scope } from './scope.js';

const QUOTED = /"(?:[^"]|"")*"|'(?:[^']|'')*'/g;
const NAME_IN_BRACES = /\{\{\s*((?:\.\.\/)*)(@?)([\p{L}\d_.]+)\s*\}\}/gu;
const SLOT = new RegExp(`${NAME_IN_BRACES.source}|${PARAM.source}`, 'gu');

/** A datum as an expression would spell it. No label can break out of its quotes. */
export function literalOf(datum: Datum): string {
  if (isList(datum)) return `[${datum.map(literalOf).join(', ')}]`;
  const scalar = scalarOf(datum);
  const text = String(typeof scalar === 'boolean' ? Number(scalar) : scalar);
  if (!Number.isFinite(Number(text)) || String(Number(text)) !== text) return `'${text.replaceAll("'", "''")}'`;
  return text.startsWith('-') ? `(${text})` : text;
}

/** The quote mark that is open at the end of the start of an expression. */
function openQuote(before: string): string | undefined {
  return /["']/.exec(before.replace(QUOTED, ''))?.[0];
}

/** A datum as it must be written after `before`, if that ends inside a selector; otherwise undefined. */
export function labelAfter(before: string, datum: Datum): string | undefined {
  const open: number[] = [];
  const selector = before.slice(Math.max(0, before.search(/\[\s*[\p{L}_][\p{L}\d_]*\s*!?=/u)));
  const bare = selector.replace(QUOTED, '').replace(/["'][^]*/, '');
  for (const { 0: bracket, index } of bare.matchAll(/[[\]]/g)) {
    if (bracket === '[') open.push(index);
    else open.pop();
  }
  if (!open.some((index) => /^\[\s*[\p{L}_][\p{L}\d_]*\s*!?=/u.test(bare.slice(index)))) return undefined;
  const quote = openQuote(selector);
  if (quote) return String(scalarOf(datum)).replaceAll(quote, quote + quote);
  if (isList(datum)) return /\[\s*$/.test(before) ? literalOf(datum).slice(1, -1) : literalOf(datum);
  const label = String(scalarOf(datum));
  return /^[\p{L}\d_+-]+$/u.test(label) ? label : literalOf(datum);
}

/** What `$name` becomes after `before`. */
export function variableAfter(before: string, datum: Datum): string {
  return labelAfter(before, datum) ?? literalOf(datum);
}

/**
 * Writes the template's variables into an expression, so that it stands on its own wherever it is shown. `$name` is
 * always a value; `{{name}}` is a label inside a selector, and elsewhere a piece of the expression.
 */
export function bindExpression(text: string, scope: Scope): string {
  let result = '';
  let end = 0;
  for (const match of text.matchAll(SLOT)) {
    const [whole, parents, at, dotted, braced, bare] = match as (string | undefined)[];
    result += text.slice(end, match.index);
    end = match.index + match[0].length;
    const name = braced ?? bare ?? '';
    if (dotted) {
      const parts = dotted.split('.').filter((part) => part !== 'this' && part !== '');
      const original = `${parents}${at}${dotted}`;
      const datum = scope.get({ data: at === '@', depth: (parents?.length ?? 0) / 3, parts, original });
      const quote = openQuote(result);
      result +=
        labelAfter(result, datum) ??
        (quote ? String(scalarOf(datum)).replaceAll(quote, quote + quote) : String(scalarOf(datum)));
    } else if (Object.hasOwn(scope.variables, name) && !openQuote(result)) {
      result += variableAfter(result, scope.variables[name]);
    } else result += whole;
  }
  return (result + text.slice(end)).trim().replace(/\s*\n\s*/g, ' ');
}
