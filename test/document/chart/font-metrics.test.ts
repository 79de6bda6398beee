import { readFileSync } from 'node:fs';
import { create, type Font } from 'fontkit';
import { expect, it } from 'vitest';
import { advancesOf } from '../../../src/document/chart/font-metrics.js';
import { fontFile, SANS_FAMILY } from '../../../src/document/fonts.js';

it.each(['400Regular', '600SemiBold'] as const)('reads the same advances as fontkit from %s', (style) => {
  const bytes = readFileSync(fontFile(SANS_FAMILY, style));
  const [advanceOf, font] = [advancesOf(bytes), create(bytes) as Font];
  const codePoints = font.characterSet.filter((each) => each > 0 && each < 0xffff);
  expect(codePoints.length).toBeGreaterThan(1000);
  expect(codePoints.map(advanceOf)).toEqual(
    codePoints.map((each) => font.glyphForCodePoint(each).advanceWidth / font.unitsPerEm),
  );
  expect([0x4e2d, 0x1f600].map(advanceOf)).toEqual([undefined, undefined]);
});
