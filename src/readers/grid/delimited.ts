import Papa from 'papaparse';
import { fail } from '../../diagnostics/problem.js';
import type { ReadSettings } from '../reading.js';
import { isValueLike } from '../spelling/numbers.js';
import { alignedGrid } from './aligned.js';
import { type Grid, gridOfStream } from './grid.js';

// In order of preference: a file with semicolons may well have commas in its numbers, but not the other way round.
const DELIMITERS = { tab: '\t', semicolon: ';', bar: '|', comma: ',', spaces: ' ' } as const;
const CHUNK_CHARACTERS = 1 << 16;

export function textGrid(text: string, file: string, settings: ReadSettings): Grid {
  const declared = /^"?sep=([,;|\t])"?[,;]*\n/i.exec(text.slice(0, 200))?.[1];
  const delimiter = settings.delimiter ? DELIMITERS[settings.delimiter] : (declared ?? delimiterOf(text));
  if (delimiter === ' ') return alignedGrid(text, file);
  // The parser sees a quote only straight after the delimiter.
  const padded = new RegExp(`(^|[${delimiter}]) +(?=")`, 'gm');
  const tight = padded.test(text.slice(0, CHUNK_CHARACTERS)) ? text.replace(padded, '$1') : text;
  return gridOfStream((visit) => eachDelimitedRow(tight, delimiter, file, visit), { file, delimiter });
}

/** The delimiter that sets a number apart on the most lines. */
function delimiterOf(text: string): string {
  const lines = text
    .slice(0, CHUNK_CHARACTERS)
    .split('\n', 120)
    .map((line) => line.replace(/"([^"]*)"/g, (_, inner: string) => inner.replace(/[,;|\t ]/g, '')));
  const linesPartedBy = (delimiter: string): string[] =>
    lines.filter((line) => line.includes(delimiter) && line.split(delimiter).some((each) => isValueLike(each.trim())));
  const scored = ['\t', ';', '|', ','].map((delimiter) => ({ delimiter, parted: linesPartedBy(delimiter) }));
  const most = Math.max(...scored.map(({ parted }) => parted.length));
  const { delimiter, parted } = scored.find((each) => each.parted.length >= 0.8 * most) ?? scored[0];
  // Aligned text has commas too, but only inside its numbers.
  const isAligned = (line: string): boolean => /[^,\s] {2,}[^,\s]/.test(line) && !/\D,|,\D/.test(line);
  if (delimiter === ',' && parted.filter(isAligned).length > most / 2) return ' ';
  const spaced = lines.filter((line) => !line.includes(delimiter) && /\S\s+[-−]?[\d.]+\s*$/.test(line)).length;
  if (most > 0) return spaced > 2 * most + 2 ? ' ' : delimiter;
  return spaced > 0 ? ' ' : (['\t', ';'].find((each) => lines[0].includes(each)) ?? ',');
}

function eachDelimitedRow(text: string, delimiter: string, file: string, visit: Parameters<Grid['eachRow']>[0]): void {
  const parser = new Papa.Parser({ delimiter, newline: '\n' });
  let line = 1;
  for (let start = 0, size = CHUNK_CHARACTERS; start < text.length;) {
    const chunk = text.slice(start, start + size);
    const isLast = start + size >= text.length;
    const { data, errors, meta } = parser.parse(chunk, 0, !isLast) as Papa.ParseResult<string[]>;
    const hasQuotes = chunk.includes('"');
    const broken = errors.find(({ row = 0 }) => row < data.length)?.row;
    for (let index = 0; index < data.length; index++) {
      if (index === broken) {
        fail('a quotation mark is not closed, or has text straight after it', {
          place: { file, line },
          hint: 'inside a quoted field, write a quotation mark twice',
        });
      }
      const row = { fields: data[index], line: line++ };
      let isEmpty = true;
      for (let column = 0; column < row.fields.length; column++) {
        const field = row.fields[column];
        if (hasQuotes && field.includes('\n')) line += field.split('\n').length - 1;
        if ((row.fields[column] = field.trim()) !== '') isEmpty = false;
      }
      if (!isEmpty && visit(row) === false) return;
    }
    if (isLast) return;
    // A chunk that ends inside its first row is tried again, larger.
    size = meta.cursor === 0 ? size * 2 : CHUNK_CHARACTERS;
    start += meta.cursor;
  }
}
