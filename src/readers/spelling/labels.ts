import { isAgeDimension } from '../../cube/ages.js';
import { TOTAL } from '../../cube/dimension.js';
import type { Place } from '../../diagnostics/problem.js';
import { quote, type Reading } from '../reading.js';
import { isAgeStatistic, readAge } from './ages.js';
import { readDay } from './days.js';
import type { Habit } from './habits.js';
import { refuseLabel } from './label-hints.js';
import { readSex } from './sexes.js';
import { isTotal, plain } from './words.js';
import { isYearEnd, readYear } from './years.js';

/** Whether only certain labels make sense in a dimension. */
export function hasSpelling(dimension: string): boolean {
  return dimension === 'year' || dimension === 'sex' || isAgeDimension(dimension);
}

/** The usual label for some text; undefined if it cannot be a label of this dimension. */
export function usualLabel(dimension: string, text: string): string | undefined {
  if (dimension === 'year')
    return readYear(text) ?? (/^\d{1,3}$/.test(text) ? text : isTotal(text) ? TOTAL : undefined);
  if (dimension === 'sex') return readSex(text);
  if (isAgeDimension(dimension)) return readAge(text);
  if (dimension !== 'scenario' && dimension !== 'measure' && isTotal(text)) return TOTAL;
  // The apostrophe is what keeps an exported label from running as a formula.
  return text === ''
    ? undefined
    : text
        .normalize('NFC')
        .replace(/\s+/g, ' ')
        .replace(/^'(?='*[=+\-@])/, '');
}

/** Turns the text of a file into labels, by the model's mappings first and the usual spellings after. */
export class Labeller {
  private readonly mappings = new Map<string, Map<string, string>>();
  private readonly spellings = new Map<string, string>();

  /** For each year, the days that the file has spelt it with. */
  private readonly days = new Map<string, Set<string | undefined>>();

  private readonly surveyed = new Map<string, { texts: readonly string[]; habit: Habit }>();
  /** For ages that are filtered, the group that each label stands for in the whole file. */
  readonly regrouped = new Map<string, ReadonlyMap<string, string>>();
  /** The years that the file marks as less than whole, with its text for them. */
  readonly partialYears = new Map<string, string>();
  /** For a dimension other than year, sex and age, the file's own word for its total. */
  readonly totalWords = new Map<string, string>();

  constructor(private readonly reading: Reading) {
    for (const [dimension, mapping] of Object.entries(reading.settings.labels ?? {})) {
      this.mappings.set(dimension, new Map(Object.entries(mapping).map(([from, to]) => [plain(from), to])));
    }
  }

  /** Takes note of what a look at many `texts` of a dimension has shown. */
  learn(dimension: string, texts: readonly string[], habit: Habit): void {
    this.surveyed.set(dimension, { texts, habit });
  }

  find(dimension: string, text: string): string | undefined {
    const label = this.spelt(dimension, text);
    return (label !== undefined && this.regrouped.get(dimension)?.get(label)) || label;
  }

  private spelt(dimension: string, text: string): string | undefined {
    const usual = usualLabel(dimension, this.surveyed.get(dimension)?.habit(text) ?? text);
    const mapping = this.mappings.get(dimension);
    const mapped = mapping && (mapping.get(plain(text)) ?? mapping.get(plain(usual ?? text)));
    if (mapped !== undefined) return hasSpelling(dimension) ? (usualLabel(dimension, mapped) ?? mapped) : mapped;
    if (usual === undefined) return undefined;
    if (usual === TOTAL && !hasSpelling(dimension) && plain(text) !== TOTAL) this.totalWords.set(dimension, text);
    if (dimension === 'year') {
      const year = isYearEnd(text) ? this.atYearEnd(usual) : usual;
      this.days.set(year, (this.days.get(year) ?? new Set<string | undefined>()).add(readDay(text)));
      if (/partial|incomplete|to date|ytd|\d ?(?:[qk]1|m0[17])$/i.test(text)) this.partialYears.set(year, text);
      return year;
    }
    // Letter case tells apart codes and symbols, such as lx and Lx, but not words.
    if (hasSpelling(dimension) || dimension === 'measure' || usual.length < 3) return usual;
    const key = `${dimension} ${usual.normalize('NFKC').toLowerCase().replace(/\.$/, '')}`;
    if (!this.spellings.has(key)) this.spellings.set(key, usual);
    return this.spellings.get(key);
  }

  /** The day that these years were all written with, if there is one. */
  dayOf(years: readonly string[]): string | undefined {
    const days = new Set(years.flatMap((year) => [...(this.days.get(year) ?? [undefined])]));
    return days.size === 1 ? [...days][0] : undefined;
  }

  /** Whether rows with this text, which is no label, are known to hold no data. */
  passesOver(dimension: string, text: string): boolean {
    if (!isAgeDimension(dimension) || !isAgeStatistic(text)) return false;
    this.reading.remarks.add(`the rows for ${quote(text)} are left out`);
    return true;
  }

  label(dimension: string, text: string, place: Place): string {
    return this.find(dimension, text) ?? this.refuse(dimension, text, place);
  }

  refuse(dimension: string, text: string, place: Place): never {
    const others = this.surveyed
      .get(dimension)
      ?.texts.filter((each) => !this.find(dimension, each) && !isAgeStatistic(each));
    return refuseLabel(dimension, text, place, others);
  }

  private atYearEnd(year: string): string {
    const { year_end, kind } = this.reading.settings;
    if (year_end === undefined && kind === 'count') {
      this.reading.warn({
        message:
          'the counts are dated 31 December, so each is labelled with the year before the one that starts from it',
        hint: 'write year_end: next to label them with the next year, or year_end: same',
      });
    }
    return year_end === 'next' ? String(Number(year) + 1) : year;
  }
}
