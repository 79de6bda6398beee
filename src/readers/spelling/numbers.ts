import type { Field } from '../grid/grid.js';

export type DecimalMark = 'point' | 'comma';

const MISSING =
  /^(?:[.…]{1,7}|\.\.[a-z]|[-–—−]{1,3}|[*†‡]{1,5}|:(?: ?[a-z]{0,3}(?:@[a-z])?)?|[x/?]|\((?:x|na|d|s|z|-)\)|\[[a-z]{1,3}\]|n[./]?[ad]\.?|nan|null|missing|suppressed|unreliable|confidential|not (?:applicable|available)|#[a-z/0]+[!?]?|< ?\d+)$/i;
// Letters that could be a unit (k, m, bn) are no flags.
const FLAGS =
  /(?: ?(?:[*†‡¹²³⁰⁴-⁹]{1,4}|\((?:[a-z]|unreliable|provisional|revised)\)|\[\w{1,2}\]|(?<= )\(?\d\))| ?(?!bn)[bcdefinprsuz]{1,4}| ?@[a-z]| ?a$){1,2}$/i;
const NUMBER = /^(?:([-+−–±]) ?)?[$€£]?(\d[\d.,' ’]*|[.,]\d+)(?:[eE]([-+]?\d{1,3}))? ?(%?)$/;
const GROUPED = /^[1-9]\d{0,2}(?:([.,' ’])\d{3})(?:\1\d{3})*$|^[1-9]\d?(?:,\d\d)+,\d{3}$/;

export function isMissingMark(text: string): boolean {
  return MISSING.test(text);
}

function partsOf(text: string): RegExpExecArray | null {
  if (text.length > 60) return null;
  const spaced = text
    .replace(/[\uFF05-\uFF19]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[\u00A0\u2009\u202F]/g, ' ');
  return NUMBER.exec(spaced) ?? NUMBER.exec(spaced.replace(FLAGS, ''));
}

/** The number that a field spells, less any flag or footnote mark; undefined if it spells none. */
export function readNumber(text: string, mark: DecimalMark): number | undefined {
  const parts = partsOf(text);
  if (!parts) return undefined;
  const [, sign = '', digits, exponent = '0', percent] = parts;
  const [whole, fraction = '', extra] = digits.trimEnd().split(mark === 'point' ? '.' : ',');
  if (extra !== undefined || !/^\d*$/.test(fraction) || !(/^\d*$/.test(whole) || GROUPED.test(whole))) return undefined;
  // Shifting the exponent keeps 1.1% the same number as 0.011.
  const value = Number(`${whole.replace(/\D/g, '')}.${fraction}e${Number(exponent) - (percent ? 2 : 0)}`);
  if (!Number.isFinite(value)) return undefined;
  return sign === '' || sign === '+' || sign === '±' || value === 0 ? value : -value;
}

export function isNumberLike(field: Field): boolean {
  if (typeof field === 'number' || /^-?\d+(?:\.\d+)?$/.test(field)) return true;
  return /\p{Nd}/u.test(field) && (readNumber(field, 'point') ?? readNumber(field, 'comma')) !== undefined;
}

/** A number, or a mark that stands for a missing one. */
export function isValueLike(field: Field): boolean {
  return isNumberLike(field) || isMissingMark(field as string);
}

/** The decimal mark that this number proves; `either` if it is another number with each, as `1,234` is. */
export function markOf(text: string): DecimalMark | 'either' | undefined {
  if (!/[.,]/.test(text)) return undefined;
  if (/^[1-9]\d{0,2}[.,]\d{3}$/.test(text)) return 'either';
  const [withPoint, withComma] = [readNumber(text, 'point'), readNumber(text, 'comma')];
  if (withPoint === withComma) return undefined;
  return withComma === undefined || (withPoint !== undefined && /[$£]/.test(text))
    ? 'point'
    : withPoint === undefined
      ? 'comma'
      : 'either';
}
