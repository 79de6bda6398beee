import type { Emphasis, PhrasingContent, Strong } from 'mdast';

const STYLES: Readonly<Record<string, 'emphasis' | 'strong'>> = { i: 'emphasis', b: 'strong' };
const ADDRESS = /(https?:\/\/[^\s<>]*[^\s<>.,;)])/;

/** The few tags that citeproc writes, as nodes. It escapes the text between them by number. */
export function readStyledText(html: string): PhrasingContent[] {
  const open: { children: PhrasingContent[] }[] = [{ children: [] }];
  const line = html.replace(/\s*(?:<\/?div[^>]*>\s*)+/g, ' ').replace(/[ \n]+/g, ' ');
  for (const [, slash, tag, text] of line.trim().matchAll(/<(\/?)(\w+)[^>]*>|([^<]+)/g)) {
    const { children } = open[open.length - 1];
    if (text) children.push(...linked(text.replace(/&#(\d+);/g, (_, code) => String.fromCodePoint(Number(code)))));
    else if (!Object.hasOwn(STYLES, tag)) continue;
    else if (slash) open.splice(Math.max(1, open.length - 1));
    else {
      const node: Emphasis | Strong = { type: STYLES[tag], children: [] };
      children.push(node);
      open.push(node);
    }
  }
  return open[0].children;
}

function linked(text: string): PhrasingContent[] {
  return text.split(ADDRESS).flatMap((value, index): PhrasingContent[] => {
    if (index % 2 === 1) return [{ type: 'link', url: value, children: [{ type: 'text', value }] }];
    return value === '' ? [] : [{ type: 'text', value }];
  });
}
