import type { Sources } from '../../document/sources.js';
import type { ReportMeta } from '../../document/tree.js';
import { printable } from '../text.js';
import { logoHtml } from './brand.js';
import { type CopyLink, listIntroduction, searchBox } from './copy-list.js';
import { fillLayout, markup, styleSheets } from './layout.js';
import { textFontCss } from './web-fonts.js';

export type IndexMeta = Pick<ReportMeta, 'title' | 'subtitle' | 'publisher' | 'lang' | 'words' | 'brand'>;

/** The page that lists the copies of a report that is repeated for each area, where the author has not written one. */
export function writeIndex(meta: IndexMeta, links: readonly CopyLink[], sources: Sources): string {
  const { title, subtitle, publisher, lang, words } = meta;
  const fonts = textFontCss([title, subtitle, publisher, ...Object.values(words), ...links.map(({ text }) => text)]);
  const search = searchBox(words);
  const fields = {
    ...{ title, subtitle, publisher, lang, words },
    introduction: listIntroduction(links, words),
    logo: markup(logoHtml(meta)),
    search: markup(search.html),
    links: links.map(({ text, href }) => ({ text: printable(text), href })),
    styles: markup(`<style>${fonts}${styleSheets(sources, meta.brand)}</style>`),
  };
  return fillLayout('index.hbs', fields, sources, search.hash);
}
