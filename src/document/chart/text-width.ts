import { readFileSync } from 'node:fs';
import { create, type Font } from 'fontkit';
import { fontFile, SANS_FAMILY } from '../fonts.js';

const faces = new Map<boolean, { font: Font; advances: Map<string, number> }>();

/** The width of one line in the bundled font. Kerning is left out: it changes a label by about a pixel. */
export function textWidth(text: string, size: number, isBold = false): number {
  let face = faces.get(isBold);
  if (!face) {
    const font = create(readFileSync(fontFile(SANS_FAMILY, isBold ? '600SemiBold' : '400Regular'))) as Font;
    faces.set(isBold, (face = { font, advances: new Map() }));
  }
  const { font, advances } = face;
  let ems = 0;
  for (const character of text) {
    let advance = advances.get(character);
    if (advance === undefined) {
      const glyph = font.glyphForCodePoint(character.codePointAt(0) ?? 0);
      // A character that the font lacks is given a full square, as in Chinese.
      advances.set(character, (advance = glyph?.id ? glyph.advanceWidth / font.unitsPerEm : 1));
    }
    ems += advance;
  }
  return ems * size;
}

export function widest(texts: readonly string[], size: number): number {
  return texts.reduce((most, text) => Math.max(most, textWidth(text, size)), 0);
}

/** Breaks text between words. A word wider than `width` stays whole. */
export function wrap(text: string, width: number, size: number, isBold = false): string[] {
  const lines: string[] = [];
  for (const word of text.trim().split(/[ \t\r\n]+/)) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && textWidth(longer, size, isBold) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}
