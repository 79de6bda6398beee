/** Math found in a template. `end` is the offset after its last character. */
export interface MathSpan {
  tex: string;
  display: boolean;
  /** From `{#eq-NAME}` after display math. */
  label?: string;
  end: number;
}

/** Any Handlebars tag. Its strings may hold `}}`. */
export const TAG =
  /\{\{~?!--[^]*?--~?\}\}|\{\{~?![^]*?\}\}|\{\{\{[^{}]*\}\}\}|\{\{(?:"(?:\\"|[^"])*"|'(?:\\'|[^'])*'|[^"'}])*\}\}/y;
/** The start of a tag that no TeX resembles, as `{{a}}` does in `\frac{{a}}{b}`. */
export const EVIDENT_TAG = /\{\{~?\s*(?:[#/>][\s\w]|else\s*~?\}\}|params\.\w|[a-z]{3,}\s+["'][^"'{}\s])/y;

const BLANK_LINE = /\n[ \t>]*(?:\n|$)/y;
const LABEL = /[ \t]*\n?[ \t]*\{#(eq-(?:\{\{[^{}]*\}\}|[^\s{}])*)\}/y;

export function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

/**
 * The math that opens at the `$` at `start`, by Pandoc's rule: no space just inside either dollar, and no digit after
 * the second. So `$100 and $200` is prose. In YAML, a dollar before a name is a param, and closes nothing.
 */
export function mathAt(text: string, start: number, inYaml: boolean): MathSpan | undefined {
  if (text[start + 1] === '$') return displayMathAt(text, start);
  if (!/\S/.test(text[start + 1] ?? ' ') || matchAt(EVIDENT_TAG, text, start + 1)) return undefined;
  const isAmount = /\d/.test(text[start + 1]);
  for (let at = start + 1; at < text.length; at++) {
    if (text[at] === '\\') at++;
    else if (text[at] === '`' || (text[at] === '\n' && (inYaml || matchAt(BLANK_LINE, text, at)))) break;
    else if (matchAt(EVIDENT_TAG, text, at)) {
      if (isAmount || inYaml) break;
      at += (matchAt(TAG, text, at)?.[0].length ?? 1) - 1;
    } else if (text[at] === '$') {
      const opensSomething = inYaml ? /^[\p{L}\d_{]/u : /^(?:\d|\{\{(?!~?(?:[#/!]|else\b))|\uFDD0)/;
      if (/\s/.test(text[at - 1]) || opensSomething.test(text.slice(at + 1, at + 10))) break;
      return { tex: withoutQuoteMarks(text, start, text.slice(start + 1, at)), display: false, end: at + 1 };
    }
  }
  return undefined;
}

function displayMathAt(text: string, start: number): MathSpan | undefined {
  const close = text.indexOf('$$', start + 2);
  const tex = text.slice(start + 2, close);
  // Blank lines may stand only in math that starts on a line of its own.
  if (close < 0 || tex.trim() === '' || (/\n\s*\n/.test(tex) && !/^[ \t]*\n(?![ \t]*\n)/.test(tex))) return undefined;
  const label = matchAt(LABEL, text, close + 2);
  const end = close + 2 + (label?.[0].length ?? 0);
  return { tex: withoutQuoteMarks(text, start, tex).trim(), display: true, label: label?.[1], end };
}

/** Math of several lines inside a block quote has the quote's marks on each. */
function withoutQuoteMarks(text: string, start: number, tex: string): string {
  if (!tex.includes('\n')) return tex;
  const depth = /^[ \t>]*/.exec(text.slice(text.lastIndexOf('\n', start) + 1, start))?.[0].replace(/\s/g, '').length;
  return tex.replace(new RegExp(`\\n(?:[ \\t]*>){0,${depth}}[ \\t]*`, 'g'), '\n');
}
