import type { ValueNode } from '../../document/tree.js';
import { escapeMarkup } from '../text.js';
import type { HtmlState } from './state.js';

/** A computed number links to a panel at the end of the page, so that its sentence holds nothing but its own words. */
export function value(node: ValueNode, state: HtmlState): string {
  if (state.inLink) return escapeMarkup(node.text);
  const number = state.values.push(node);
  const title = escapeMarkup(node.expression);
  return `<a class="value" id="value:${number}" href="#trace:${number}" title="${title}">${escapeMarkup(node.text)}</a>`;
}

/** The style sheet shows a panel while it is the address's target, which needs no script. */
export function tracePanels({ values, words }: HtmlState): string {
  const code = (text: string): string => `<code>${escapeMarkup(text)}</code>`;
  const fact = (term: string, html: string): string => html && `<dt>${escapeMarkup(term)}</dt><dd>${html}</dd>`;
  const panels = values.map(({ text, expression, unrounded, steps, files }, index) => {
    const facts = [
      fact(words.expression, code(expression)),
      fact(words.unrounded, Number.isFinite(unrounded) ? code(String(unrounded)) : ''),
      fact(words.steps, steps.map(({ name, step }) => `${code(name)} (${escapeMarkup(step)})`).join(', ')),
      fact(words.files, files.map(code).join(', ')),
    ];
    return (
      `<aside class="trace" id="trace:${index + 1}" tabindex="-1" aria-label="${escapeMarkup(text)}">` +
      `<p><b>${escapeMarkup(text)}</b> <a href="#value:${index + 1}">${escapeMarkup(words.close)}</a></p><dl>${facts.join('')}</dl></aside>\n`
    );
  });
  return panels.join('');
}
