import type { Place } from '../../diagnostics/problem.js';
import type { Assembly } from '../composition.js';
import { EVIDENT_TAG } from '../template/math-span.js';

/** What means something to Quarto or Pandoc and is only text here. */
const FOREIGN: readonly { pattern: RegExp; name: string; hint: string }[] = [
  { pattern: /^:{3,} *[{\w].*/gm, name: 'a ::: block', hint: 'write a quotation with >, or a condition with {{#if}}' },
  { pattern: /\^\[/g, name: 'a note written as ^[…]', hint: 'write [^a], and a paragraph that starts [^a]:' },
  { pattern: /\]\{[.#][\w-]+[^{}]*\}/g, name: 'a span with attributes', hint: 'use *emphasis* or **bold**' },
  {
    pattern: /^(?:Table)?: .*\{#tbl-[^{}]*\}$/gm,
    name: 'the caption of a typed table',
    hint: 'only a table block has a caption and a number',
  },
  { pattern: /^\\(?:newpage|clearpage|pagebreak)$/gm, name: 'a TeX page break', hint: 'write {{pagebreak}}' },
];

/** Warns of markup that would otherwise reach the printed page unnoticed. */
export function warnOfForeignText(text: string, placeAt: (offset: number) => Place, { warnings }: Assembly): void {
  if (!/[:^{\\]/.test(text)) return;
  for (const { pattern, name, hint } of FOREIGN) {
    for (const { index } of text.matchAll(pattern))
      warnings.add({ message: `${name} is printed as it is written`, place: placeAt(index), hint });
  }
}

export function warnOfCodeCell(word: string | null | undefined, place: Place, { warnings }: Assembly): void {
  if (!/^\{(?:r|python|julia|ojs)\b/i.test(word ?? '')) return;
  const hint = 'compute in model.yaml, and show the result with {{value}} or a table or chart block';
  warnings.add({ message: 'this code is printed, not run', place, hint });
}

export function warnOfTagInMath(tex: string, place: Place, { warnings }: Assembly): void {
  if (!new RegExp(EVIDENT_TAG.source).test(tex)) return;
  const hint = 'end the math before the tag, as in $e_0 =$ {{value "…"}}';
  warnings.add({ message: 'a tag inside math is not filled in', place, hint });
}
