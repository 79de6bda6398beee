/** One work in a citation, in the terms of the Citation Style Language. */
export interface CitedItem {
  id: string;
  prefix?: string;
  suffix?: string;
  label?: string;
  locator?: string;
  'suppress-author'?: boolean;
}

/** The works that one pair of brackets cites. `inText` is `@key` without brackets: "Lee (1992)". */
export interface Cluster {
  items: CitedItem[];
  inText?: boolean;
}

/** Pandoc's rule: punctuation counts only inside a key. */
export const KEY = '[\\p{L}\\d_]+(?:[:.#$%&+?/-][\\p{L}\\d_]+)*';
const ITEM = new RegExp(`^\\s*(?:([^]*?)\\s+)?(-?)@(${KEY})([^]*)$`, 'u');
const LOCATOR = /^,?\s*(?:(pp?\.|pages?|ch(?:ap)?s?\.|chapters?|secs?\.|sections?)\s*)?(\d+(?:\s*[-–,]+\s*\d+)*)\s*$/i;

/** Reads `see @lee1992, p. 3; -@carter1990`. It gives nothing if a part names no work. */
export function readCluster(text: string): Cluster | undefined {
  const items: CitedItem[] = [];
  for (const part of text.replace(/\s+/g, ' ').split(';')) {
    const match = ITEM.exec(part);
    if (!match) return undefined;
    const [, prefix, minus, id, rest] = match;
    const [, word = 'p', locator] = LOCATOR.exec(rest) ?? [];
    const label = { p: 'page', c: 'chapter', s: 'section' }[word[0].toLowerCase()];
    items.push({
      id,
      ...(prefix && { prefix: `${prefix} ` }),
      ...(minus && { 'suppress-author': true }),
      ...(locator ? { label, locator } : rest.trim() && { suffix: rest.trimEnd() }),
    });
  }
  return { items };
}
