import { PERSON_YEARS } from '../cube/meaning/units.js';
import type { ReadSettings } from './reading.js';
import { readDay } from './spelling/days.js';
import { speaksOf } from './spelling/vocabulary.js';
import { plain, startsNote } from './spelling/words.js';

/** What a file or its format says of its values. What it does not say is left unset. */
export interface Stated {
  /** `MM-DD`: the day of a count, or the day on which a flow's years start or end. */
  date?: string;
  /** A flow's year is the one that ends on `date` in that year. */
  years?: 'ending';
  /** `people`, or a currency. */
  unit?: string;
}

export const MID_YEAR_PEOPLE: Stated = { date: '07-01', unit: 'people' };
export const NEW_YEAR_PEOPLE: Stated = { date: '01-01', unit: 'people' };
export const EXPOSURE: Stated = { unit: PERSON_YEARS };
export const CALENDAR_YEARS: Stated = { date: '01-01' };
export const YEARS_TO_MID_YEAR: Stated = { date: '07-01', years: 'ending' };

/** Titles also give the day of a release. People are counted at the turn of a quarter. */
const COUNTING_DAYS = /^(?:(?:01|04|07|10)-01|(?:03|12)-31|(?:06|09)-30)$/;

/** What titles such as `Population on 1 January` and `Births, year ended 30 June` say. */
export function statedInTitles(lines: readonly string[], { kind = 'count' }: ReadSettings): Stated {
  const days = lines.flatMap((line) => {
    const text = plain(line.slice(0, 400));
    const about =
      kind === 'flow'
        ? /\byears? (?:end(?:ing|ed)|to) .*/.exec(text)?.[0]
        : (/popul|resident/.test(text) || speaksOf('people', text)) && text;
    const day = about && !startsNote(text) ? readDay(about) : undefined;
    return day && COUNTING_DAYS.test(day) ? [day] : [];
  });
  if (new Set(days).size !== 1) return {};
  return kind === 'flow' ? { date: days[0], years: 'ending' } : { date: days[0] };
}

/** What all the parts of an input agree on. Rates and other numbers have no day. */
export function agreed(parts: readonly Stated[], { kind = 'count', year_end }: ReadSettings): Stated {
  if (kind !== 'count' && kind !== 'flow') return {};
  const [{ date, years, unit } = {}] = parts;
  const isDated = date !== undefined && parts.every((part) => part.date === date && part.years === years);
  return {
    ...(isDated && { date: date === '12-31' && year_end === 'next' ? '01-01' : date }),
    ...(isDated && years && { years }),
    ...(unit !== undefined && parts.every((part) => part.unit === unit) && { unit }),
  };
}
