import { TOTAL } from '../../cube/dimension.js';
import { readDay } from './days.js';
import { monthNumber } from './months.js';
import { plain, withoutFootnote } from './words.js';
import { readYear } from './years.js';

interface PartOfYear {
  year: string;
  dimension: string;
  label: string;
}

const YEAR = '(?<year>(?:1[5-9]|2[0-4])\\d\\d)';
const SPELLINGS = (
  [
    ['quarter', `${YEAR}[ _/-]?(?:[qkt]|kw0|qtr ?|quarter )(?<part>[1-4])`],
    ['quarter', `${YEAR},? (?<part>[1-4])(?:e|st|nd|rd|th|\\.) (?:k[vw]arta+l|quarter|quartal)`],
    ['quarter', `(?:[qkt]|quarter )(?<part>[1-4])[ _/,-]{0,2}${YEAR}`],
    ['half_year', `${YEAR}[ _-]?[sh](?<part>[12])`],
    ['week', `${YEAR}[ _-]?[wu](?<part>[0-5]?\\d)`],
    ['month', `${YEAR}(?:[ _-]?mm?|[-/])(?<part>0?[1-9]|1[0-2])`],
    ['month', `(?<part>0?[1-9]|1[0-2])[-/.]${YEAR}`],
    ['month', `${YEAR}[ -](?<part>[a-z]{3,})`],
    ['month', `(?<part>[a-z]{3,})\\.?,?[ -]${YEAR}`],
  ] as const
).map(([dimension, source]) => ({ dimension, pattern: new RegExp(`^${source}$`) }));
const PREFIXES: Readonly<Record<string, string>> = { quarter: 'Q', half_year: 'H' };

/** `2024Q2`, `2024-M07`, `Jul 2024`, or a date. */
export function readPartOfYear(written: string): PartOfYear | undefined {
  if (written.length > 40 || /^\d{4}$/.test(written)) return undefined;
  const text = plain(withoutFootnote(written));
  for (const { dimension, pattern } of SPELLINGS) {
    const { year, part } = pattern.exec(text)?.groups ?? {};
    const number = part && (/^\d/.test(part) ? Number(part) : monthNumber(part));
    if (number) return { year, dimension, label: `${PREFIXES[dimension] ?? ''}${number}` };
  }
  const [year, day] = [readYear(written), readDay(written)];
  return year && day ? { year, dimension: 'day', label: day } : undefined;
}

/** How to part times into a year and a quarter, month or the like. */
export interface YearSplit {
  dimension: string;
  year(text: string): string;
  part(text: string): string;
}

/** The split that these times need, if some are not whole years or one date in each. */
export function yearSplitOf(texts: Iterable<string>): YearSplit | undefined {
  const parts = new Map([...texts].map((text) => [text, readPartOfYear(text)]));
  const found = [...parts.values()].filter((part) => part !== undefined);
  const count = (keyOf: (part: PartOfYear) => string): number => new Set(found.map(keyOf)).size;
  const times = count(({ year, label }) => `${year} ${label}`);
  const isNeeded = count(({ year }) => year) < times || [...parts].some(([text, part]) => part && !readYear(text));
  const isUnsure = [...parts].some(([text, part]) => !part && /\d[-/]\d+[-/]\d/.test(text));
  if (!isNeeded || isUnsure || count(({ dimension }) => dimension) > 1) return undefined;
  const isMonthly = found[0].dimension === 'day' && count(({ year, label }) => year + label.slice(0, 2)) === times;
  return {
    dimension: isMonthly ? 'month' : found[0].dimension,
    year: (text) => parts.get(text)?.year ?? text,
    part(text) {
      const label = parts.get(text)?.label;
      return label === undefined ? text && TOTAL : isMonthly ? String(parseInt(label)) : label;
    },
  };
}
