// The sums of `CoupleTable`. They take two wives' ages at a time. Where the ages are odd, the last pair runs into the
// next row, and meets the zero that follows the wives' half of each vector.
import { Doubles, minus, plus, times } from './doubles';

/** Adds a pair of cells from each of two rows to the sums of those rows, the younger wife first. */
function addToRows(sums: v128, upper: v128, lower: v128): v128 {
  return plus(plus(sums, v128.shuffle<f64>(upper, lower, 0, 2)), v128.shuffle<f64>(upper, lower, 1, 3));
}

/** The first column of the four rows around `row` that may not be zero. */
function firstFilled(bounds: Doubles, row: i32): i32 {
  return i32(bounds[(row >> 2) << 1]);
}

function endOfFilled(bounds: Doubles, row: i32): i32 {
  return i32(bounds[((row >> 2) << 1) + 1]);
}

export function margins(span: i32, cells: Doubles, bounds: Doubles, factors: Doubles, sums: Doubles): void {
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
    for (let wife = firstFilled(bounds, row), end = endOfFilled(bounds, row); wife < end; wife += 2) {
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

export function sumRows(span: i32, cells: Doubles, bounds: Doubles, vector: Doubles, sums: Doubles): void {
  const ofWives = vector.from(span);
  for (let row = 0; row < span; row += 4) {
    const row0 = cells.from(row * span);
    const row1 = row0.from(span);
    const row2 = row1.from(span);
    const row3 = row2.from(span);
    let upper = f64x2.splat(0);
    let lower = upper;
    for (let wife = firstFilled(bounds, row), end = endOfFilled(bounds, row); wife < end; wife += 2) {
      const factor = ofWives.pair(wife);
      upper = addToRows(upper, times(row0.pair(wife), factor), times(row1.pair(wife), factor));
      lower = addToRows(lower, times(row2.pair(wife), factor), times(row3.pair(wife), factor));
    }
    sums.setPair(row, upper);
    sums.setPair(row + 2, lower);
  }
}

export function sumColumns(span: i32, cells: Doubles, bounds: Doubles, vector: Doubles, sums: Doubles): void {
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
    for (let wife = firstFilled(bounds, row), end = endOfFilled(bounds, row); wife < end; wife += 2) {
      const younger = plus(times(row0.pair(wife), factor0), times(row1.pair(wife), factor1));
      columns.addPair(wife, plus(younger, plus(times(row2.pair(wife), factor2), times(row3.pair(wife), factor3))));
    }
  }
}

/** `parting` comes holding the divorce rates, and `lasting` the marriage rates. */
export function splitRates(
  count: i32,
  marriageLevel: f64,
  divorceLevel: f64,
  parting: Doubles,
  lasting: Doubles,
  brief: Doubles,
): void {
  for (let cell = 0; cell < count; cell += 2) {
    const rate = times(parting.pair(cell), f64x2.splat(divorceLevel));
    const share = f64x2.div(rate, plus(f64x2.splat(2), rate));
    const made = times(lasting.pair(cell), f64x2.splat(marriageLevel));
    parting.setPair(cell, share);
    lasting.setPair(cell, times(made, minus(f64x2.splat(1), share)));
    brief.setPair(cell, times(made, share));
  }
}

export function dissolve(
  span: i32,
  cells: Doubles,
  parting: Doubles,
  factors: Doubles,
  intact: Doubles,
  divorced: Doubles,
): void {
  const ofWives = factors.from(span);
  intact.clear(2 * span);
  divorced.clear(2 * span);
  for (let row = 0; row < span; row += 2) {
    const factor0 = factors.both(row);
    const factor1 = factors.both(row + 1);
    let intactRows = f64x2.splat(0);
    let divorcedRows = intactRows;
    for (let wife = 0, at0 = row * span; wife < span; wife += 2, at0 += 2) {
      const at1 = at0 + span;
      const factor = ofWives.pair(wife);
      const before0 = cells.pair(at0);
      const before1 = cells.pair(at1);
      const alive0 = times(times(before0, factor0), factor);
      const alive1 = times(times(before1, factor1), factor);
      const parted0 = f64x2.pmin(times(parting.pair(at0), plus(before0, alive0)), alive0);
      const parted1 = f64x2.pmin(times(parting.pair(at1), plus(before1, alive1)), alive1);
      if (wife + 1 < span) {
        cells.setPair(at0, minus(alive0, parted0));
        cells.setPair(at1, minus(alive1, parted1));
      } else {
        cells[at0] = f64x2.extract_lane(minus(alive0, parted0), 0);
        cells[at1] = f64x2.extract_lane(minus(alive1, parted1), 0);
      }
      intactRows = addToRows(intactRows, alive0, alive1);
      divorcedRows = addToRows(divorcedRows, parted0, parted1);
      intact.addPair(span + wife, plus(alive0, alive1));
      divorced.addPair(span + wife, plus(parted0, parted1));
    }
    intact.addPair(row, intactRows);
    divorced.addPair(row, divorcedRows);
  }
}

export function wed(span: i32, cells: Doubles, rates: Doubles, bounds: Doubles, roots: Doubles, sums: Doubles): void {
  const ofWives = roots.from(span);
  sums.clear(2 * span);
  for (let row = 0; row < span; row += 2) {
    const root0 = roots.both(row);
    const root1 = roots.both(row + 1);
    let rows = f64x2.splat(0);
    for (let wife = firstFilled(bounds, row), end = endOfFilled(bounds, row); wife < end; wife += 2) {
      const at = row * span + wife;
      const root = ofWives.pair(wife);
      const made0 = times(times(rates.pair(at), root0), root);
      const made1 = times(times(rates.pair(at + span), root1), root);
      cells.addPair(at, made0);
      cells.addPair(at + span, made1);
      rows = addToRows(rows, made0, made1);
      sums.addPair(span + wife, plus(made0, made1));
    }
    sums.addPair(row, rows);
  }
}
