import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { packageFile } from '../../document/package-files.js';
import { fillWord, type Words } from '../../document/words.js';
import { escapeMarkup } from '../text.js';

/** One copy of a repeated report. */
export interface CopyLink {
  label: string;
  text: string;
  href: string;
}

/** The box that narrows the list, with the one script that any page has, and the hash by which the page allows it. */
export function searchBox(words: Words): { html: string; hash: string } {
  const script = readFileSync(packageFile('templates', 'html', 'search.js'), 'utf8').replaceAll('\r\n', '\n');
  const html =
    `<div class="search" role="search"><label>${escapeMarkup(words.search)} <input type="search" autocomplete="off"></label>` +
    `<p role="status" data-none="${escapeMarkup(words.nothingFound)}"></p></div><script>${script}</script>`;
  return { html, hash: `sha256-${createHash('sha256').update(script).digest('base64')}` };
}

export const listIntroduction = (links: readonly CopyLink[], words: Words): string =>
  fillWord(words.listIntroduction, { count: String(links.length) });

/** The section that follows the author's own text. */
export function copyList(links: readonly CopyLink[], search: string, words: Words): string {
  const opening = `<h2 id="page:list">${escapeMarkup(words.allPages)}</h2>\n<p>${escapeMarkup(listIntroduction(links, words))}</p>\n`;
  const items = links.map(({ text, href }) => `<li><a href="${escapeMarkup(href)}">${escapeMarkup(text)}</a></li>\n`);
  return `${opening}${search}<ul class="index">\n${items.join('')}</ul>\n`;
}

/** Makes each area of a map a link to its page. The keyboard has the list, and need not pass through them all. */
export function withLinkedAreas(svg: string, links: readonly CopyLink[]): string {
  const hrefs = new Map(links.map(({ label, href }) => [escapeMarkup(label), escapeMarkup(href)]));
  return svg.replace(/<path [^>]* data-area="([^"]*)">.*?<\/path>/g, (path, label: string) =>
    hrefs.has(label) ? `<a href="${hrefs.get(label)}" tabindex="-1">${path}</a>` : path,
  );
}
