import { isValueLike } from '../spelling/numbers.js';
import { type Grid, gridOfStream, SAMPLE_ROWS } from './grid.js';

interface Span {
  start: number;
  end: number;
}

const RULE = /^[-=_+|\s]*$/;

/** Text whose columns are parted by spaces: word by word where every row has the same words, else by position. */
export function alignedGrid(text: string, file: string): Grid {
  const lines: string[] = [];
  eachLine(text, (line) => lines.push(line) < SAMPLE_ROWS);
  const body = lines.filter(endsInValue);
  const count = wordsOf(body.at(-1) ?? '').length;
  const first = lines.findIndex((line) => endsInValue(line) && wordsOf(line).length === count);
  const isByWords =
    !body.some((line) => /\S {2,}\S/.test(line)) ||
    (lines.slice(0, first + 1).some((line) => wordsOf(line).length === count && !isValueLike(wordsOf(line)[0])) &&
      lines.slice(first).every((line) => !endsInValue(line) || wordsOf(line).length === count) &&
      // `0 to 4  12` has as many words as any other row, but is not four fields.
      !body.every((line) => / (to|years?) /i.test(line)) &&
      isHeadedByWords(lines, first, count));
  const spans = isByWords ? [] : columnSpans(body.filter((line) => phrasesOf(line).length > 1));
  const split = isByWords ? wordsOf : (line: string): string[] => fieldsAt(line, spans);
  return gridOfStream((visit) => eachLine(text, (content, line) => visit({ fields: split(content), line })), {
    file,
    delimiter: ' ',
  });
}

function isHeadedByWords(lines: readonly string[], first: number, count: number): boolean {
  const header = isValueLike(wordsOf(lines[first])[0]) || !/^\s*(age|year|sex)/i.test(lines[first]) ? first - 1 : first;
  const above = lines[header - 1];
  // Headings over other headings are placed by position alone.
  const isSpanned = above !== undefined && /^\s{4,}\S/.test(above) && phrasesOf(above).length > 1;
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
  return spansOf(line, /\S+(?: \S+)*/g);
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

function fieldsAt(line: string, spans: readonly Span[]): string[] {
  const overlap = (a: Span, b: Span): number => Math.min(a.end, b.end) - Math.max(a.start, b.start);
  const touched = (piece: Span): number => spans.filter((span) => overlap(piece, span) > 0).length;
  const phrases = phrasesOf(line);
  if (spans.length === 0 || (phrases.length === 1 && phrases[0].start < spans[0].end)) return [line.trim()];
  const pieces = phrases.flatMap((phrase) =>
    touched(phrase) > 1 && phrase.text.includes(' ')
      ? spansOf(' '.repeat(phrase.start) + phrase.text, /\S+/g)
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
