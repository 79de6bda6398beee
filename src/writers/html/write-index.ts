import type { Sources } from '../../document/sources.js';
import { printable } from '../text.js';
import { fillLayout, markup, styleSheets } from './layout.js';
import { textFontCss } from './web-fonts.js';

/** The page that lists the copies of a report that is repeated for each area. */
export function writeIndex(
  title: string,
  lang: string,
  links: { text: string; href: string }[],
  sources: Sources,
): string {
  const fonts = textFontCss([title, ...links.map(({ text }) => text)]);
  const fields = {
    title,
    lang,
    links: links.map(({ text, href }) => ({ text: printable(text), href })),
    styles: markup(`<style>${fonts}${styleSheets(sources)}</style>`),
  };
  return fillLayout('index.hbs', fields, sources);
}
