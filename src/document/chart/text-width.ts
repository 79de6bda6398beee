import { readFileSync } from 'node:fs';
import { fontFile, SANS_FAMILY } from '../fonts.js';
import { advancesOf } from './font-metrics.js';

const faces = new Map<boolean, { advanceOf: ReturnType<typeof advancesOf>; advances: Map<string, number> }>();

/** The width of one line in the bundled font. Kerning is left out: it changes a label by about a pixel. */
export function textWidth(text: string, size: number, isBold = false): number {
  let face = faces.get(isBold);
  if (!face) {
    const advanceOf = advancesOf(readFileSync(fontFile(SANS_FAMILY, isBold ? '600SemiBold' : '400Regular')));
    faces.set(isBold, (face = { advanceOf, advances: new Map() }));
  }
  const { advanceOf, advances } = face;
  let ems = 0;
  for (const character of text) {
    let advance = advances.get(character);
    // A character that the font lacks is given a full square, as in Chinese.
    if (advance === undefined) advances.set(character, (advance = advanceOf(character.codePointAt(0) ?? 0) ?? 1));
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
