/** Text without letter case, accents, doubled spaces or unusual dashes, for matching. */
export function plain(text: string): string {
  const simple = /^[ -~]*$/.test(text)
    ? text
    : text
        .replace(/[\u2010-\u2015\u2212]/g, '-')
        .normalize('NFKD')
        .replace(/[\p{M}\u200B-\u200D\uFEFF]/gu, '');
  return simple.toLowerCase().replace(/\s+/g, ' ').trim();
}

/** A heading as a name that an expression can use: `Marital status` is `marital_status`. */
export function nameOf(heading: string): string {
  return heading
    .normalize('NFC')
    .toLowerCase()
    .replace(/[^\p{L}\d]+/gu, '_')
    .replace(/^_|_$/g, '');
}

const FOOTNOTE_MARK = /(?<=\S) ?(?:[*†‡¹²³⁰⁴-⁹]{1,4}|\[(?:note )?\w{1,2}\]|\((?:\d|[a-z])\)|(?<= )\d\))$/i;

export function withoutFootnote(text: string): string {
  return text.replace(FOOTNOTE_MARK, '');
}

const WHOLES =
  'ages?|age groups|causes|races|origins|persons|people|areas|regions|countries|groups|statuses|population|states|counties|districts|provinces|municipalities';
const TOTAL_WORDS = new RegExp(
  `^(?:(?:grand |sub[ -]?|state |national )?totals?|todas las edades|tous ages|alle aldre|(?:alder |age,? )(?:i alt|total)|tot|_t|all|(?:total|all),? (?:all )?(?:${WHOLES})|insgesamt|gesamt|zusammen|ensemble|totaal|totalt|totale|i alt|yhteensa|razem|celkem)[:.]?$`,
);

export function isTotal(text: string): boolean {
  return TOTAL_WORDS.test(plain(text));
}

export const UNKNOWN = 'unknown';

export function isUnknown(text: string): boolean {
  return /^(?:age |sex )?(?:unknown|unk|not stated|not known|not specified|unspecified|ns|unbekannt)$/.test(
    plain(text),
  );
}

/** Whether a row that starts with this text is a note, whatever follows it. */
export function startsNote(text: string): boolean {
  return /^(?:(?:data )?sources?\s*[:.-]|(?:foot)?notes?\s*\d*\s*[:.-]|(?:quelle|fuente|kilde|bron)\s*:|last (?:updated?|modified)|(?:generated|created|exported|extracted|downloaded|printed|retrieved)(?: on| at| by|:| \d)|copyright|©|[*†‡#]+ [a-z]|[¹²³])/i.test(
    text,
  );
}
