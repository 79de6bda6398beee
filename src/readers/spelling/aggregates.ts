import { type Dimension, partLabels } from '../../cube/dimension.js';
import { wholeAmong } from './places.js';
import { plain, wordsFor } from './vocabulary.js';
import { withoutFootnote } from './words.js';

/** A label that is the whole of some others in its dimension, if one is known to be. */
export function aggregateIn(dimension: Dimension): string | undefined {
  const labels = partLabels(dimension);
  if (labels.length < 2 || labels.length > 100_000) return undefined;
  // `Canada, place of residence`
  const ending = /, [^,]+$/.exec(labels[0])?.[0] ?? '';
  const cut = ending !== '' && labels.every((label) => label.endsWith(ending)) ? -ending.length : undefined;
  const names = labels.map((label) => plain(withoutFootnote(label.slice(0, cut))).replace(/^\W+|^\d+ /, ''));
  // `30 Viken` holds `3001 Halden`.
  const codes = labels.map((label) => /^\d{2,}(?=[ -]+\p{Lu})/u.exec(label)?.[0] ?? '');
  const known = new Set(codes);
  const inner = codes.find((code) => code.length > 3 && known.has(code.slice(0, 2)));
  if (inner) return labels[codes.indexOf(inner.slice(0, 2))];
  const whole = wholeAmong(names, 'wholes');
  return labels[whole >= 0 ? whole : names.findIndex((name) => wordsFor('wholeCountry').has(name))];
}

/** Whether one code starts with another, as a district's does with its region's. Zeros alone stand for the country. */
export function areNested(codes: readonly string[]): boolean {
  const all = new Set(codes);
  const isInside = (code: string): boolean =>
    [2, 3, 4, 5].some((length) => length < code.length && all.has(code.slice(0, length)));
  return codes.length > 1 && codes.some((code) => isInside(code) || /^0+$/.test(code));
}
