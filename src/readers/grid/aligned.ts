import { dimensionHeaded } from '../spelling/headings.js';
import { isValueLike } from '../spelling/numbers.js';
import { type Grid, gridOfStream, SAMPLE_ROWS } from './grid.js';

interface Span {
  start: number;
  end: number;
}

const HEADER_LINES = 30;
const RULE = /^[-=_+|\s]*$/;

/** Text whose columns are parted by spaces: word by word where every row has the same words, else by position. */
export function alignedGrid(text: string, file: string): Grid {
  const lines: string[] = [];
  eachLine(text, (line) => lines.push(line) < SAMPLE_ROWS);
  const body = lines.filter(endsInValue);
  const spaced = body.filter((line) => phrasesOf(line).length > 1);
  const count = wordsOf(spaced.at(-1) ?? '').length;
  const isByWords = spaced.length <= body.length / 2 || hasOneWordFields(lines, spaced, count);
  const spans = isByWords ? [] : withEmptyColumns(columnSpans(spaced), lines);
  const split = isByWords ? wordsOf : (line: string): string[] => fieldsAt(line, spans);
  return gridOfStream((visit) => eachLine(text, (content, line) => visit({ fields: split(content), line })), {
    file,
    delimiter: ' ',
  });
}

/** Whether the header and every row have the same number of words, however badly they are lined up. */
function hasOneWordFields(lines: readonly string[], rows: readonly string[], count: number): boolean {
  if (rows.some((row) => wordsOf(row).length !== count || /\d (?:to|and|years?)\b/i.test(row))) return false;
  const first = lines.indexOf(rows[0]);
  const header = wordsOf(rows[0]).some((word) => word.length > 1 && dimensionHeaded(word)) ? first : first - 1;
  const above = lines[header - 1] ?? '';
  // Headings over other headings are placed by position alone.
  const isSpanned = /^ {4,}\S/.test(above) && phrasesOf(above).length > 1;
  return header < 0 || (wordsOf(lines[header]).length === count && !isSpanned);
}

function eachLine(text: string, visit: (content: string, line: number) => unknown): void {
  for (let start = 0, line = 1; start < text.length; line++) {
    const found = text.indexOf('\n', start);
    const end = found < 0 ? text.length : found;
    const content = text.slice(start, end);
    if (!RULE.test(content) && visit(content, line) === false) return;
    start = end + 1;
  }
}

function wordsOf(line: string): string[] {
  const words = line.trim().split(/[ \t\f]+/);
  if (!line.includes('"')) return words;
  return Array.from(line.matchAll(/"([^"]*)"|\S+/g), ([word, quoted]) => quoted?.trim() ?? word);
}

function endsInValue(line: string): boolean {
  const words = wordsOf(line);
  if (words.length < 2 || /^(source|note|table|last)\b|:\s+\S*\p{L}|\p{L}:\s/iu.test(line.trim())) return false;
  return isValueLike(words[words.length - 1]) || isValueLike(words.slice(-2).join(' '));
}

function spansOf(line: string, pattern: RegExp): (Span & { text: string })[] {
  return Array.from(line.matchAll(pattern), ({ 0: text, index }) => ({ text, start: index, end: index + text.length }));
}

/** Runs of words with single spaces between them. */
function phrasesOf(line: string): (Span & { text: string })[] {
  return spansOf(line, /[^ \t\f]+(?: [^ \t\f]+)*/g);
}

/** The stretches of the line that some row writes in. */
function columnSpans(lines: readonly string[]): Span[] {
  const spans: Span[] = [];
  for (const { start, end } of lines.flatMap(phrasesOf).sort((a, b) => a.start - b.start)) {
    const last = spans.at(-1);
    if (last && start < last.end) last.end = Math.max(last.end, end);
    else spans.push({ start, end });
  }
  return spans;
}

/** A column in which every value is blank shows only in the header. */
function withEmptyColumns(spans: Span[], lines: readonly string[]): Span[] {
  const header = lines.slice(0, HEADER_LINES).find((line) => {
    const phrases = phrasesOf(line);
    return (
      phrases.length > spans.length &&
      spans.every((span) => phrases.filter((each) => overlap(each, span) > 0).length === 1)
    );
  });
  const empty = phrasesOf(header ?? '').filter((phrase) => spans.every((span) => overlap(phrase, span) <= 0));
  return [...spans, ...empty].sort((a, b) => a.start - b.start);
}

function overlap(a: Span, b: Span): number {
  return Math.min(a.end, b.end) - Math.max(a.start, b.start);
}

function fieldsAt(line: string, spans: readonly Span[]): string[] {
  const touched = (piece: Span): number => spans.filter((span) => overlap(piece, span) > 0).length;
  const phrases = phrasesOf(line);
  const isTitle =
    phrases.length === 1 &&
    (phrases[0].start < spans[0]?.end || (touched(phrases[0]) > 1 && phrases[0].text.includes(' ')));
  if (spans.length === 0 || isTitle) return [line.trim()];
  const pieces = phrases.flatMap((phrase) =>
    touched(phrase) > 1 && phrase.text.includes(' ')
      ? spansOf(' '.repeat(phrase.start) + phrase.text, /[^ ]+/g)
      : [phrase],
  );
  const fields = spans.map(() => '');
  for (const piece of pieces) {
    const overlaps = spans.map((span) => overlap(piece, span));
    const column = overlaps.indexOf(Math.max(...overlaps));
    // Two spaces keep neighbours from passing for one number with a space between its thousands.
    fields[column] += fields[column] === '' ? piece.text : `  ${piece.text}`;
  }
  return fields;
}
