// A table of couples has empty rows up to a multiple of four. After them it holds, for each four rows, the first column
// that may not be zero and the one after the last. Sums take four rows and two columns at a time. Where the ages are
// odd, the last pair runs into the next row, and meets the zero that follows the wives' half of each vector.
import { Doubles, plus, times } from '../doubles';
import { span } from './space';

function boundsOf(cells: Doubles, row: i32): Doubles {
  return cells.from(((span + 3) & ~3) * span + 2 * (row >> 2));
}

export function firstFilled(cells: Doubles, row: i32): i32 {
  return i32(boundsOf(cells, row)[0]);
}

export function endOfFilled(cells: Doubles, row: i32): i32 {
  return i32(boundsOf(cells, row)[1]);
}

function isEmpty(column: Doubles): bool {
  return column[0] === 0 && column[span] === 0 && column[2 * span] === 0 && column[3 * span] === 0;
}

/** Finds the zeros that sums can pass over. Call it again whenever one of them is filled. */
export function trim(cells: Doubles): void {
  for (let row = 0; row < span; row += 4) {
    let from = 0;
    let to = span;
    while (to > 0 && isEmpty(cells.from(row * span + to - 1))) to--;
    while (from < to && isEmpty(cells.from(row * span + from))) from++;
    boundsOf(cells, row).setPair(0, f64x2(from, to));
  }
}

/** Has sums pass over nothing. */
export function untrim(cells: Doubles): void {
  for (let row = 0; row < span; row += 4) boundsOf(cells, row).setPair(0, f64x2(0, span));
}

/** Adds a pair of cells from each of two rows to the sums of those rows, the younger wife first. */
export function addToRows(sums: v128, upper: v128, lower: v128): v128 {
  return plus(plus(sums, v128.shuffle<f64>(upper, lower, 0, 2)), v128.shuffle<f64>(upper, lower, 1, 3));
}

/** The margins that the table would have with each row and column multiplied by its factor. */
export function marginsOf(cells: Doubles, factors: Doubles, sums: Doubles): void {
  const ofWives = factors.from(span);
  const columns = sums.from(span);
  sums.clear(2 * span);
  for (let row = 0; row < span; row += 4) {
    const row0 = cells.from(row * span);
    const row1 = row0.from(span);
    const row2 = row1.from(span);
    const row3 = row2.from(span);
    const factor0 = factors.both(row);
    const factor1 = factors.both(row + 1);
    const factor2 = factors.both(row + 2);
    const factor3 = factors.both(row + 3);
    let upper = f64x2.splat(0);
    let lower = upper;
    for (let wife = firstFilled(cells, row), end = endOfFilled(cells, row); wife < end; wife += 2) {
      const factor = ofWives.pair(wife);
      const cell0 = row0.pair(wife);
      const cell1 = row1.pair(wife);
      const cell2 = row2.pair(wife);
      const cell3 = row3.pair(wife);
      upper = addToRows(upper, times(cell0, factor), times(cell1, factor));
      lower = addToRows(lower, times(cell2, factor), times(cell3, factor));
      const older = plus(times(cell2, factor2), times(cell3, factor3));
      columns.addPair(wife, plus(plus(times(cell0, factor0), times(cell1, factor1)), older));
    }
    sums.addPair(row, upper);
    sums.addPair(row + 2, lower);
  }
  for (let margin = 0; margin < 2 * span; margin += 2)
    sums.setPair(margin, times(sums.pair(margin), factors.pair(margin)));
}

/** Each row times the wives' half of `vector`, into the husbands' half of `sums`. */
export function sumRows(cells: Doubles, vector: Doubles, sums: Doubles): void {
  const ofWives = vector.from(span);
  for (let row = 0; row < span; row += 4) {
    const row0 = cells.from(row * span);
    const row1 = row0.from(span);
    const row2 = row1.from(span);
    const row3 = row2.from(span);
    let upper = f64x2.splat(0);
    let lower = upper;
    for (let wife = firstFilled(cells, row), end = endOfFilled(cells, row); wife < end; wife += 2) {
      const factor = ofWives.pair(wife);
      upper = addToRows(upper, times(row0.pair(wife), factor), times(row1.pair(wife), factor));
      lower = addToRows(lower, times(row2.pair(wife), factor), times(row3.pair(wife), factor));
    }
    sums.setPair(row, upper);
    sums.setPair(row + 2, lower);
  }
}

/** Each column times the husbands' half of `vector`, into the wives' half of `sums`. */
export function sumColumns(cells: Doubles, vector: Doubles, sums: Doubles): void {
  const columns = sums.from(span);
  columns.clear(span);
  for (let row = 0; row < span; row += 4) {
    const row0 = cells.from(row * span);
    const row1 = row0.from(span);
    const row2 = row1.from(span);
    const row3 = row2.from(span);
    const factor0 = vector.both(row);
    const factor1 = vector.both(row + 1);
    const factor2 = vector.both(row + 2);
    const factor3 = vector.both(row + 3);
    for (let wife = firstFilled(cells, row), end = endOfFilled(cells, row); wife < end; wife += 2) {
      const younger = plus(times(row0.pair(wife), factor0), times(row1.pair(wife), factor1));
      columns.addPair(wife, plus(younger, plus(times(row2.pair(wife), factor2), times(row3.pair(wife), factor3))));
    }
  }
}
