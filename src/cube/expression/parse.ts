import { checkLimit } from '../../diagnostics/limits.js';
import { fail } from '../../diagnostics/problem.js';
import { COMPARISONS, type Operator } from '../arithmetic.js';
import type { Expression, LabelSyntax, SelectionSyntax, Selector } from './syntax.js';
import { rememberedByText } from '../remembered.js';

const WORD = /[\p{L}_][\p{L}\d_]*/uy;
const NAME = /[\p{L}_][\p{L}\d_]*(?:\.[\p{L}_][\p{L}\d_]*)*/uy;
const PARAM = /\$(?:\{[\p{L}_][\p{L}\d_]*\}|[\p{L}_][\p{L}\d_]*)/uy;
const NUMBER = /(?:\d+(?:_\d{3})*(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?/iy;
const QUOTED = /"(?:[^"]|"")*"|'(?:[^']|'')*'/y;
const CALL = /(?:peak|trough|crossing)\(/y;
const BARE_LABEL = /(?:[^\s,[\]()"'=.]|\.(?!\.))+/y;
const NEXT_SELECTOR = /\s*[\p{L}_][\p{L}\d_]*\s*!?=/uy;

/** Binary operators from the loosest to the tightest. */
const LEVELS: readonly (readonly Operator[])[] = [['or'], ['and'], COMPARISONS, ['+', '-'], ['*', '/']];
const COMPARISON_LEVEL = 2;

export const parseExpression: (text: string) => Expression = rememberedByText((text) => new Parser(text).parse());

/** Recursive descent straight over the text, since `20-64` is a label inside brackets and a difference outside. */
class Parser {
  private offset = 0;
  private depth = 0;

  constructor(private readonly text: string) {}

  parse(): Expression {
    const expression = this.binary(0);
    this.skipSpace();
    if (this.text[this.offset] === '=') this.expected('a sign such as + or >', 'to compare, write ==');
    if (this.offset < this.text.length)
      this.expected(
        'a sign such as + or >, or the end,',
        'write numbers plainly, as in 1000 or 0.05, and pick with [ ], as in people[year=2030]',
      );
    return expression;
  }

  private binary(level: number): Expression {
    if (level === LEVELS.length) return this.unary();
    const start = this.skipSpace();
    const depth = this.depth;
    if (level === COMPARISON_LEVEL && this.take('not')) {
      const operand = this.nested(() => this.binary(level));
      return { type: 'unary', operator: 'not', operand, source: this.since(start) };
    }
    let left = this.binary(level + 1);
    for (let count = 0; ; count++) {
      const operator = LEVELS[level].find((each) => this.take(each));
      if (!operator) break;
      if (level === COMPARISON_LEVEL && count > 0) this.expected('"and"', 'write a < b and b < c');
      checkLimit('expressionDepth', ++this.depth);
      const right = this.binary(level + 1);
      left = { type: 'binary', operator, left, right, source: this.since(start) };
    }
    this.depth = depth;
    return left;
  }

  private unary(): Expression {
    const start = this.skipSpace();
    if (this.take('-')) {
      const operand = this.nested(() => this.unary());
      return { type: 'unary', operator: '-', operand, source: this.since(start) };
    }
    let left = this.primary();
    const selectors: Selector[] = [];
    while (this.take('[')) selectors.push(...this.selectors());
    if (selectors.length > 0) left = { type: 'select', from: left, selectors, source: this.since(start) };
    if (!this.take('^')) return left;
    const right = this.nested(() => this.unary());
    return { type: 'binary', operator: '^', left, right, source: this.since(start) };
  }

  private primary(): Expression {
    const start = this.skipSpace();
    if (this.take('(')) return this.parenthesised();
    const number = this.match(NUMBER);
    if (number) {
      const value = Number(number.replaceAll('_', ''));
      if (!Number.isFinite(value)) fail(`the number ${number} is too large`);
      return { type: 'number', value, source: number };
    }
    const param = this.match(PARAM);
    if (param) return { type: 'param', name: param.replace(/[${}]/g, ''), source: param };
    const quoted = this.match(QUOTED);
    if (quoted) return { type: 'text', value: unquote(quoted), source: quoted };
    const name = this.match(NAME) ?? this.expected('a name, a number or "("');
    if (!this.take('(')) return { type: 'name', name, source: name };
    const operands = this.list(() => this.nested(() => this.binary(0)));
    const over = this.take('over')
      ? this.list(() => this.match(WORD) ?? this.expected('a dimension, such as age or year,'))
      : [];
    if (!this.take(')'))
      this.expected('")"', 'a function is written as in sum(people over age), and a pick as in people[year=2030]');
    return { type: 'call', name, operands, over, source: this.since(start) };
  }

  private parenthesised(): Expression {
    const expression = this.nested(() => this.binary(0));
    this.require(')');
    return expression;
  }

  private selectors(): Selector[] {
    const selectors = this.list((): Selector => {
      const dimension = this.match(WORD) ?? this.expected('a dimension, as in [year=2030]');
      const excludes = this.take('!=');
      if (!excludes && !this.take('=')) this.expected('"="', 'pick as in [year=2030], [age=65+] or [age=20-64]');
      const bracketed = this.take('[');
      const selections = [this.selection()];
      while (!this.atNextSelector() && this.take(',')) selections.push(this.selection());
      if (bracketed) this.require(']');
      const keeps = bracketed || selections.length > 1 || selections[0].type === 'range';
      return { dimension, action: excludes ? 'exclude' : keeps ? 'keep' : 'pick', selections };
    });
    if (!this.take(']'))
      this.expected(
        '"," or "]"',
        "write ages as in [age=65+] or [age=20-64]; a label with spaces goes in quotes, as in [area='Van Wert']",
      );
    return selectors;
  }

  private atNextSelector(): boolean {
    NEXT_SELECTOR.lastIndex = this.skipSpace() + 1;
    return NEXT_SELECTOR.test(this.text);
  }

  private selection(): SelectionSyntax {
    const from = this.label();
    if (!this.take('..')) return from ?? this.expected('a label');
    let hasStep = this.take('by');
    const to = hasStep ? undefined : this.label();
    hasStep ||= this.take('by');
    return {
      type: 'range',
      from,
      to,
      by: hasStep ? (this.label() ?? this.expected('a number of years, as in 2000..2050 by 5,')) : undefined,
    };
  }

  private label(): LabelSyntax | undefined {
    if (this.take('(')) return { type: 'computed', expression: this.parenthesised() };
    CALL.lastIndex = this.skipSpace();
    if (CALL.test(this.text)) return { type: 'computed', expression: this.nested(() => this.binary(0)) };
    const quoted = this.match(QUOTED);
    if (quoted) return { type: 'quoted', text: unquote(quoted) };
    const text = this.match(BARE_LABEL);
    return text === undefined ? undefined : { type: 'bare', text };
  }

  private list<T>(item: () => T): T[] {
    const items = [item()];
    while (this.take(',')) items.push(item());
    return items;
  }

  private nested(parse: () => Expression): Expression {
    checkLimit('expressionDepth', ++this.depth);
    const expression = parse();
    this.depth--;
    return expression;
  }

  private skipSpace(): number {
    while (/\s/.test(this.text[this.offset] ?? '')) this.offset++;
    return this.offset;
  }

  private since(start: number): string {
    return this.text.slice(start, this.offset).trim();
  }

  private match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.skipSpace();
    const found = pattern.exec(this.text)?.[0];
    this.offset += found?.length ?? 0;
    return found;
  }

  private take(token: string): boolean {
    if (!this.text.startsWith(token, this.skipSpace())) return false;
    const end = this.offset + token.length;
    if (/\w$/.test(token) && /[\p{L}\d_]/u.test(this.text[end] ?? '')) return false;
    this.offset = end;
    return true;
  }

  private require(token: string): void {
    if (!this.take(token)) this.expected(`"${token}"`);
  }

  private expected(what: string, hint?: string): never {
    const rest = this.text.slice(this.offset, this.offset + 20);
    fail(`cannot read "${this.text.slice(0, 200)}": expected ${what} ${rest ? `at "${rest}"` : 'at the end'}`, {
      hint,
    });
  }
}

/** A quote mark inside quotes is written twice. */
function unquote(quoted: string): string {
  return quoted.slice(1, -1).replaceAll(quoted[0].repeat(2), quoted[0]);
}
