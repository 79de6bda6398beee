import type { Cell } from '../../cube/cube.js';
import { TOTAL } from '../../cube/dimension.js';
import { fail, type Place } from '../../diagnostics/problem.js';
import { suggest } from '../../diagnostics/suggest.js';
import { listOf, quote, type Reading } from '../reading.js';
import { ageBehindDate, readAge } from '../spelling/ages.js';
import { dimensionHeaded } from '../spelling/headings.js';
import { refuseLabel } from '../spelling/labels.js';
import { readSex } from '../spelling/sexes.js';
import { isTotal, nameOf } from '../spelling/words.js';
import { readYear } from '../spelling/years.js';
import { type Column, describeColumn } from './columns.js';

/** A column of values, with the text of the labels that its heading gives them. */
export interface ValueColumn extends Column {
  labels: Cell;
}

/** Reads the headings of the values as years, sexes, ages or measures, and keeps the columns that `value` picks. */
export function valueColumns(columns: readonly Column[], reading: Reading, place: Place): ValueColumn[] {
  const values = columns.filter(({ role }) => role?.as === 'value');
  if (values.length === 0) {
    fail('no column holds numbers', {
      place,
      hint: 'name the column of values with value: NAME; if the columns are not told apart, set delimiter',
    });
  }
  const taken = columns.flatMap(({ role }) => (role?.as === 'key' ? [role.dimension] : []));
  const given = (column: Column): Cell | undefined => (column.role?.as === 'value' ? column.role.labels : undefined);
  const wanted = listOf(reading.settings.value);
  const outright = values.filter(({ heading }) => heading === reading.settings.value);
  // A column named outright stands alone, whatever its neighbours are.
  if (outright.length === 1 && !given(outright[0]) && outright[0].parts.length === 1)
    return [{ ...outright[0], labels: {} }];
  const open = values.filter((column) => !given(column));
  const read = labelsOfHeadings(open, taken, reading, place);
  const labelled = values.map((column) => ({ ...column, labels: given(column) ?? read[open.indexOf(column)] }));
  const picked = wanted.length > 0 ? wanted.flatMap((name) => pickMeasure(labelled, name, place)) : labelled;
  return withCommonDimensions(picked, Array.isArray(reading.settings.value), taken, place);
}

function pickMeasure(columns: readonly ValueColumn[], name: string, place: Place): ValueColumn[] {
  const namesOf = ({ labels, heading }: ValueColumn): string[] => [labels.measure ?? heading, heading];
  const exact = columns.filter((column) => namesOf(column).includes(name));
  const loose = columns.filter((column) => namesOf(column).some((each) => nameOf(each) === nameOf(name)));
  const found = exact.length > 0 ? exact : loose;
  if (found.length > 0) return found;
  return fail(`there is no column of values ${quote(name)}`, {
    place,
    hint: suggest(name, new Set(columns.map((column) => namesOf(column)[0]))),
  });
}

function withCommonDimensions(
  columns: ValueColumn[],
  keepMeasure: boolean,
  taken: readonly string[],
  place: Place,
): ValueColumn[] {
  const measures = new Set(columns.map(({ labels }) => labels.measure));
  const names = new Set(columns.flatMap(({ labels }) => Object.keys(labels)));
  if (measures.size === 1 && !keepMeasure) names.delete('measure');
  const clash = [...names].find((name) => taken.includes(name));
  if (clash) {
    fail(`both a column and the headings of the values give the ${clash}`, {
      place,
      hint: `pick one column of values, as in value: ${quote(columns[0].heading)}`,
    });
  }
  const seen = new Map<string, Column>();
  return columns.map((column) => {
    const lacking = [...names].find((name) => !Object.hasOwn(column.labels, name));
    if (lacking) {
      fail(`${describeColumn(column)} has no ${lacking}, as the other columns of values do`, {
        place,
        hint: `write columns: { ${quote(column.heading || column.index + 1)}: ignore }, or give it labels in place of ignore`,
      });
    }
    const labels = Object.fromEntries([...names].map((name) => [name, column.labels[name]]));
    const twin = seen.get(JSON.stringify(labels));
    if (twin) {
      fail(`columns ${twin.index + 1} and ${column.index + 1} have the same heading, ${quote(column.heading)}`, {
        place,
        hint: `say what each holds, as in columns: { ${twin.index + 1}: { sex: male }, ${column.index + 1}: ignore }, or name the lines of the header with header: [1, 2]`,
      });
    }
    seen.set(JSON.stringify(labels), column);
    return { ...column, labels };
  });
}

function labelsOfHeadings(
  columns: readonly Column[],
  taken: readonly string[],
  reading: Reading,
  place: Place,
): Cell[] {
  const labels: Record<string, string>[] = columns.map(() => ({}));
  const words: string[][] = columns.map(() => []);
  const across = listOf(reading.settings.across);
  const levels = levelsOf(columns, place);
  levels.forEach((texts, level) => {
    const named = across[level - (levels.length - across.length)];
    const free = ['year', 'sex', 'age'].filter((name) => !taken.includes(name) && !Object.hasOwn(labels[0], name));
    const cells = named ? texts.map((text) => ({ [named]: text })) : readLevel(texts, free, reading, place);
    cells.forEach(({ measure = '', ...rest }: Cell, at) => {
      Object.assign(labels[at], rest);
      words[at].push(measure);
    });
  });
  // Of a description over a symbol, or a symbol over its unit, the shortest row that tells the columns apart is enough.
  const whole = words.map((parts) => parts.filter(Boolean).join(' '));
  const [measures = whole] = levels
    .map((_, level) => words.map((parts) => parts[level]))
    .filter((texts) => !texts.includes('') && new Set(texts).size === new Set(whole).size)
    .sort((a, b) => a.join().length - b.join().length);
  return labels.map((cell, at) => (measures[at] ? { ...cell, measure: measures[at] } : cell));
}

/** The rows of the header that say something, with each heading carried over the columns that it spans. */
function levelsOf(columns: readonly Column[], place: Place): string[][] {
  const depth = columns[0]?.parts.length ?? 0;
  const levels = Array.from({ length: depth }, (_, level) => {
    const texts = columns.map(({ parts }) => (parts[level] === parts[level - 1] ? '' : parts[level]));
    if (level === depth - 1) return texts;
    const below = columns.map(({ parts }) => parts[level + 1]);
    if (texts[0] === '' && texts.some(Boolean) && below[0] !== '' && below.lastIndexOf(below[0]) > 0) {
      fail(`it is not clear which columns ${quote(texts.find(Boolean) ?? '')} stands over`, {
        place,
        hint: 'write each heading over the first of its columns, or label the columns with columns: { 2: { sex: male } }',
      });
    }
    let carried = '';
    return texts.map((text) => (carried = text || carried));
  });
  // One heading over all columns, such as `Population` or `Age`, tells none apart.
  const isCaption = (texts: string[]): boolean =>
    new Set(texts).size === 1 && !readYear(texts[0]) && !/male$/.test(readSex(texts[0]) ?? '');
  const telling = levels.filter((texts) => !isCaption(texts));
  return telling.length > 0 ? telling : levels.filter((texts) => texts[0] !== '').slice(-1);
}

function readLevel(texts: readonly string[], free: readonly string[], reading: Reading, place: Place): Cell[] {
  const readers: Record<string, (text: string) => string | undefined> = { year: readYear, sex: readSex, age: readAge };
  const distinct = [...new Set(texts)];
  for (const name of free) {
    const mapped = Object.keys(reading.settings.labels?.[name] ?? {});
    const isLabel = (text: string): boolean => mapped.includes(text) || readers[name](text) !== undefined;
    // `Total`, `Persons` or `M` over the only column says nothing of sex.
    const telling = distinct.filter(
      (text) => isLabel(text) && readSex(text) !== TOTAL && (distinct.length > 1 || text.length > 1),
    );
    if (telling.length === 0) continue;
    // A column under a spanning `Total` has no heading of its own.
    const strays = distinct.filter((text) => !isLabel(text) && text !== '');
    if (strays.length === 0)
      return texts.map((text): Cell => (text === '' && name === 'year' ? {} : { [name]: text || TOTAL }));
    if (name === 'age' && ageBehindDate(strays[0])) refuseLabel(name, strays[0], place);
    if (name !== 'sex' && telling.length > strays.length)
      return texts.map((text): Cell => (isLabel(text) ? { [name]: text } : {}));
  }
  const split = texts.map((text) => splitHeading(text, free));
  const shapeOf = (cell: Cell): string =>
    Object.keys(cell)
      .filter((name) => name !== 'measure')
      .join();
  const isAlike = split.every((cell) => shapeOf(cell) !== '' && shapeOf(cell) === shapeOf(split[0]));
  const differ = new Set(split.map((cell) => JSON.stringify({ ...cell, measure: '' }))).size > 1;
  return isAlike && differ ? split : texts.map((text): Cell => (text === '' ? {} : { measure: text }));
}

/** The labels inside a heading such as `Males 2020`, `pop_2020` or `f_0_4`. */
function splitHeading(heading: string, free: readonly string[]): Cell {
  const cell: Record<string, string> = {};
  let rest = heading;
  const take = (name: string, pattern: RegExp): void => {
    const found = free.includes(name) ? rest.match(pattern) : null;
    if (found?.length !== 1) return;
    cell[name] = found[0];
    rest = rest.replace(pattern, ' ').replace(/^[\s_.,:;()-]+|[\s_.,:;()-]+$/g, '');
  };
  take('year', /(?<!\d)(?:1[7-9]|2[0-2])\d\d(?:-\d{4})?(?!\d)/g);
  take('sex', /(?<![a-z])(?:(?:fe)?males?|(?:wo)?men|both[ _]sexes)(?![a-z])|^[mf](?![a-z(])/gi);
  if (!cell.sex && !isTotal(heading)) take('sex', /(?<![a-z])(?:total|persons)(?![a-z])/gi);
  if (free.includes('age') && /\d/.test(rest) && readAge(rest)) return { ...cell, age: rest };
  return rest === '' || dimensionHeaded(rest) ? cell : { ...cell, measure: rest.replace(/[\s_]{2,}/g, '_') };
}
