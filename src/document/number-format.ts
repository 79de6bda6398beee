import * as z from 'zod';
import { roundDecimal } from '../cube/rounding.js';
import type { PrintedNumber } from './tree.js';

const SCALES = { one: 1, thousand: 1e3, million: 1e6, billion: 1e9, trillion: 1e12, percent: 0.01 } as const;
const scaleNames = Object.keys(SCALES) as (keyof typeof SCALES)[];

/** The settings that values and tables share. */
export const numberFormatShape = {
  scale: z.union([z.enum(scaleNames), z.number().positive()]).optional(),
  per: z.number().positive().optional(),
  decimals: z.number().int().min(-12).max(15).optional(),
  /** Shows + before a positive number. */
  sign: z.boolean().optional(),
  /** False leaves out the thousands separator, as for a year. */
  grouping: z.boolean().optional(),
  prefix: z.string().optional(),
  suffix: z.string().optional(),
};

export type NumberFormat = z.output<z.ZodObject<typeof numberFormatShape>>;

/** A value in base units, in the unit that it is shown in. */
export function scaled(value: number, { scale = 1, per = 1 }: NumberFormat): number {
  return scale === 'percent' ? value * per * 100 : (value * per) / (typeof scale === 'number' ? scale : SCALES[scale]);
}

export function unitOf({ scale = 1, per = 1 }: NumberFormat): string | undefined {
  const parts = [
    scale === 1 || scale === 'one' ? '' : typeof scale === 'number' ? `units of ${scale}` : scale,
    per === 1 ? '' : `per ${per}`,
  ];
  return parts.filter(Boolean).join(' ') || undefined;
}

/** Decimals for scaled values when the author gives none: none for whole numbers, else three digits of the largest. */
export function naturalDecimals(values: Iterable<number>): number {
  let [largest, whole] = [0, true];
  const sizes: number[] = [];
  for (const value of values) {
    if (Number.isNaN(value)) continue;
    largest = Math.max(largest, Math.abs(value));
    if (value !== 0) sizes.push(Math.abs(value));
    whole &&= Number.isInteger(value) || Number.isInteger(Number(value.toPrecision(12)));
  }
  if (whole) return 0;
  const forDigits = (digits: number, size: number): number =>
    Math.min(15, Math.max(0, digits - 1 - Math.floor(Math.log10(size))));
  const decimals = forDigits(3, largest);
  if (decimals === 0) return 0;
  // Chances of dying run up to 1, and most would print as 0.00. Much smaller values are rounding noise.
  const small = Float64Array.from(sizes).sort()[sizes.length >> 2];
  const isLost = small < 0.5 / 10 ** decimals && small > 1e-6 * largest;
  return isLost ? forDigits(2, small) : decimals;
}

const formatters = new Map<string, Intl.NumberFormat>();

function formatterFor(lang: string, digits: number, grouping: boolean): Intl.NumberFormat {
  const key = `${lang} ${digits} ${grouping}`;
  let formatter = formatters.get(key);
  if (!formatter) {
    // English is named second, so that an unknown language never falls back on the machine's own.
    formatter = new Intl.NumberFormat([lang, 'en'], {
      minimumFractionDigits: digits,
      maximumFractionDigits: digits,
      useGrouping: grouping,
      numberingSystem: 'latn',
    });
    formatters.set(key, formatter);
  }
  return formatter;
}

const PLAIN_ENGLISH = /^en(-US|-GB)?$/;

/** What Intl would give, without the time that it takes to start and to run. */
function inEnglish(plain: string, grouping: boolean): string {
  let text = plain.startsWith('-') ? plain.slice(1) : plain;
  const point = text.indexOf('.');
  for (let at = (point < 0 ? text.length : point) - 3; grouping && at > 0; at -= 3)
    text = `${text.slice(0, at)},${text.slice(at)}`;
  return text;
}

/** Prints a finite value that is in base units. Halves round away from zero, and zero has no sign. */
export function formatNumber(value: number, format: NumberFormat, lang: string): PrintedNumber {
  const shown = scaled(value, format);
  const decimals = format.decimals ?? naturalDecimals([shown]);
  const rounded = roundDecimal(shown, decimals);
  const digits = Math.max(0, decimals);
  const sign = rounded < 0 ? '\u2212' : format.sign && rounded > 0 ? '+' : '';
  // Up to 15 digits `toFixed` is exact, and far faster than Intl.
  const isShort = Math.abs(rounded) * 10 ** digits < 1e15;
  const plain = isShort ? rounded.toFixed(digits) : formatterFor('en', digits, false).format(rounded);
  const grouping = format.grouping ?? true;
  const body = PLAIN_ENGLISH.test(lang)
    ? inEnglish(plain, grouping)
    : formatterFor(lang, digits, grouping).format(Math.abs(rounded));
  return {
    text: `${sign}${format.prefix ?? ''}${body}${format.suffix ?? ''}`,
    plain,
  };
}
