import { anyOf, plain, wordsFor } from './vocabulary.js';

export { plain };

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
const TOTAL_OF = new RegExp(`^(?:total|all)(?:,| -)? (?:all )?(?:${WHOLES}|age|marital status(?:es)?)$`);

export function isTotal(written: string): boolean {
  const text = plain(written).replace(/[:.]$/, '');
  if (wordsFor('total').has(text) || wordsFor('allAges').has(text) || TOTAL_OF.test(text)) return true;
  // `Age, total` and `Nationality - total`.
  const [, , last] = /^((?:age|sex|alder),?|.+ -) (\S+)$/.exec(text) ?? [];
  return (
    last !== undefined &&
    wordsFor('total').has(last) &&
    /^(?:age|sex|alder|alter|geschlecht|spol|starost|staatsang|citizenship|nationalit|zivilstand|marital|etat civil)/.test(
      text,
    )
  );
}

export const UNKNOWN = 'unknown';

export function isUnknown(text: string): boolean {
  return wordsFor('unknown').has(plain(text).replace(/^(?:age|sex),? | (?:age|sex)$/, ''));
}

const NOTE = new RegExp(
  `^(?:(?:data )?sources?\\s*[:.-]|(?:foot)?notes?\\s*\\d*\\s*[:.-]|${anyOf('source')}\\s*:|last (?:updated?|modified)|(?:generated|created|exported|extracted|downloaded|printed|retrieved)(?: on| at| by|:| \\d)|copyright|©|[*†‡#]+ [a-z]|[¹²³])`,
  'i',
);

/** Whether a text starts as notes do. A row with numbers may be data all the same. */
export function startsNote(text: string): boolean {
  return NOTE.test(text);
}
