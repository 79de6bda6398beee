import Handlebars from 'handlebars';
import { rememberedByText } from '../../cube/remembered.js';
import { checkLimit, LIMITS } from '../../diagnostics/limits.js';
import { fail, type Place } from '../../diagnostics/problem.js';
import type { Marks } from './marks.js';
import { shield, type Shielded, type Syntax } from './shield.js';

/** A parsed template. Line N of its program is `lines[N - 1]`. */
export interface Template extends Shielded {
  program: hbs.AST.Program;
}

const programOf = rememberedByText((text) => Handlebars.parse(text));

export function parseTemplate(text: string, start: Place, syntax: Syntax, marks: Marks): Template {
  const shielded = shield(text, start, syntax, marks);
  checkDepth(shielded);
  try {
    return { ...shielded, program: programOf(shielded.text) };
  } catch (error) {
    return explain(error as Error & { lineNumber?: number }, shielded);
  }
}

/** Before the parser, whose time grows with the square of the depth. */
function checkDepth({ text, lines }: Shielded): void {
  let blocks = 0;
  for (const { 0: tag, 1: mark, index } of text.matchAll(/\{\{(?:~?!--[^]*?--~?\}\}|~?([#/]?)[^{}]*)/g)) {
    blocks += mark === '#' ? 1 : mark === '/' ? -1 : 0;
    let [open, deepest] = [0, blocks];
    for (const bracket of tag.replace(/"[^"]*"|'[^']*'/g, '').match(/[()]/g) ?? [])
      deepest = Math.max(deepest, (open += bracket === '(' ? 1 : -1));
    if (deepest > LIMITS.blockDepth.most)
      checkLimit('blockDepth', deepest, { place: lines[text.slice(0, index).split('\n').length - 1].place });
  }
}

function explain(error: Error & { lineNumber?: number }, { text, lines }: Shielded): never {
  const placeOf = (line: number): Place => lines[Math.min(line, lines.length) - 1].place;
  const lineAt = (offset: number): number => text.slice(0, offset).split('\n').length;
  const line = error.lineNumber ?? Number(/line (\d+)/.exec(error.message)?.[1] ?? 1);
  const mismatch = /^(.*) doesn't match (.*?) - /.exec(error.message);
  if (mismatch) {
    fail(`{{#${mismatch[1]}}} is closed by {{/${mismatch[2]}}}`, {
      place: placeOf(line),
      hint: `close it with {{/${mismatch[1]}}}`,
    });
  }
  const unclosed = /got 'EOF'$/.test(error.message) ? unclosedBlock(text) : undefined;
  if (unclosed) {
    fail(`{{#${unclosed[2]}}} is never closed`, {
      place: placeOf(lineAt(unclosed.index)),
      hint: `close it with {{/${unclosed[2]}}}`,
    });
  }
  // The parser names the line where it gave up, which may be well after the tag that is at fault.
  const broken = /\{\{(?!~?!)(?!(?:"(?:\\"|[^"\n])*"|'[^'\n]*'|[^"'}])*\}\})/.exec(text);
  const stray = /got 'OPEN_ENDBLOCK'$/.test(error.message) && !broken;
  const tags = [...text.matchAll(stray ? /\{\{~?\//g : /\{\{/g)].map(({ index }) => lineAt(index));
  const at =
    broken && lineAt(broken.index) <= line ? lineAt(broken.index) : (tags.find((each) => each >= line) ?? line);
  return fail(stray ? 'this closes a block that was never opened' : 'a {{ }} tag cannot be read', {
    place: placeOf(at),
    hint: stray
      ? 'a block opens with #, as in {{#claim "…"}} or {{#if …}}'
      : 'put an expression in double quotes and its labels in single quotes, and end with }}; \\{{ prints the braces',
  });
}

function unclosedBlock(text: string): RegExpExecArray | undefined {
  const open: RegExpExecArray[] = [];
  for (const tag of text.matchAll(/\{\{~?([#/])[>*]?\s*([^\s~}]+)/g)) {
    if (tag[1] === '#') open.push(tag);
    else open.pop();
  }
  return open.at(-1);
}
