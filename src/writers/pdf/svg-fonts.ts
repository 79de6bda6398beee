import { CODE_FAMILY, SANS_FAMILY, SERIF_FAMILY } from '../../document/fonts.js';
import type { FontSet } from './fonts.js';

/** An attribute, or a declaration in a style: the name, then the value. */
const FONT_SETTING =
  /\b(font(?:-family|-weight)?)(?:\s*=\s*("[^"]*"|'[^']*')|\s*:\s*((?:&\w+;|'[\w -]+'|"[\w -]+"|[^;}"'<])+))/g;
const SIZE = /[\d.]+(?:px|pt|em|%)/;

function nearestFamily(names: string, fonts: FontSet): string {
  const own = fonts.families.find((family) => names.includes(family));
  if (own) return own;
  if (/mono|courier/i.test(names)) return CODE_FAMILY;
  return /(?<!sans-)serif|times/i.test(names) ? SERIF_FAMILY : SANS_FAMILY;
}

function nearestWeight(weight: string): string {
  return /bold|\b[6-9]00\b/.test(weight) ? '600' : '400';
}

/** Typst would draw an SVG's text in the machine's fonts, so each font and weight is replaced by the nearest of ours. */
export function withOwnFonts(svg: string, fonts: FontSet): string {
  const setting = (_: string, name: string, attribute: string | undefined, declared: string): string => {
    const value = attribute ?? declared;
    const [family, weight] = [`&apos;${nearestFamily(value, fonts)}&apos;`, nearestWeight(value)];
    const shorthand = `${/italic|oblique/.test(value) ? 'italic ' : ''}${weight} ${SIZE.exec(value)?.[0] ?? '12px'} ${family}`;
    const replaced = name === 'font-family' ? family : name === 'font-weight' ? weight : shorthand;
    return attribute ? `${name}="${replaced}"` : `${name}:${replaced}`;
  };
  // Typst would also search the machine for a character that the named font lacks.
  const character = (found: string, hex?: string, decimal?: string): string => {
    const code = hex ? parseInt(hex, 16) : Number(decimal ?? found.codePointAt(0));
    if (code < 0x100 || code > 0x10ffff) return found;
    const shown = fonts.shown(String.fromCodePoint(code));
    const family = fonts.familyWith(shown) ?? SANS_FAMILY;
    return family === SANS_FAMILY ? shown : `<tspan font-family="&apos;${family}&apos;">${shown}</tspan>`;
  };
  return svg
    .replace(/<style\b[^]*?<\/style>|<[^>]*>/g, (markup) => {
      const replaced = markup.replace(FONT_SETTING, setting);
      return markup.includes('<![CDATA[') ? replaced.replaceAll('&apos;', "'") : replaced;
    })
    .replace(/<text\b[^]*?<\/text>/g, (element) =>
      element.replace(/>[^<]+</g, (text) => text.replace(/&#x([\da-f]+);|&#(\d+);|[^\s -~]/giu, character)),
    );
}
