/**
 * The advance of each character of a TrueType font, in ems; undefined for one that it lacks. It reads the tables head,
 * hhea, hmtx and cmap (format 4) of the OpenType specification. Loading a font library takes longer than drawing a chart.
 */
export function advancesOf(font: Buffer): (codePoint: number) => number | undefined {
  const word = (offset: number): number => font.readUInt16BE(offset);
  const records = (first: number, count: number, size: number): number[] =>
    Array.from({ length: count }, (_, index) => first + index * size);
  const { head, hhea, hmtx, cmap } = Object.fromEntries(
    records(12, word(4), 16).map((at) => [font.toString('latin1', at, at + 4), font.readUInt32BE(at + 8)]),
  );
  const [map] = records(cmap + 4, word(cmap + 2), 8)
    .map((at) => cmap + font.readUInt32BE(at + 4))
    .filter((at) => word(at) === 4);
  const size = word(map + 6);
  const segments = records(map + 14, size / 2, 2);

  return (codePoint) => {
    const end = segments.find((at) => word(at) >= codePoint);
    if (end === undefined) return undefined;
    const [start, delta, range] = [1, 2, 3].map((list) => end + 2 + list * size);
    if (codePoint < word(start)) return undefined;
    const listed = word(range) === 0 ? codePoint : word(range + word(range) + 2 * (codePoint - word(start)));
    const glyph = listed === 0 ? 0 : (listed + word(delta)) % 0x10000;
    return glyph === 0 ? undefined : word(hmtx + 4 * Math.min(glyph, word(hhea + 34) - 1)) / word(head + 18);
  };
}
