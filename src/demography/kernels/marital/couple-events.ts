import { minus, plus, times } from '../doubles';
import { addToRows, endOfFilled, firstFilled, trim } from './couple-sums';
import {
  briefRates,
  couples,
  divorced,
  divorceRates,
  factors,
  intact,
  lasting,
  lastingRates,
  marriageRates,
  partingShares,
  roots,
  span,
} from './space';

/**
 * Divorces are the rate d times the mean of the couples at the start and at the end, which solves to the parting share
 * d / (2 + d) of the sum of the couples at the start, the survivors and the year's marriages. That last part splits the
 * marriage rates into the lasting and the brief.
 */
export function splitRates(marriageLevel: f64, divorceLevel: f64): void {
  for (let cell = 0; cell < span * span; cell += 2) {
    const rate = times(divorceRates.pair(cell), f64x2.splat(divorceLevel));
    const share = f64x2.div(rate, plus(f64x2.splat(2), rate));
    const made = times(marriageRates.pair(cell), f64x2.splat(marriageLevel));
    partingShares.setPair(cell, share);
    lastingRates.setPair(cell, times(made, minus(f64x2.splat(1), share)));
    briefRates.setPair(cell, times(made, share));
  }
  trim(lastingRates);
  trim(briefRates);
}

/** Moves every couple a year on. The last row and column are open. */
export function ageCouples(): void {
  const last = span - 1;
  for (let end = last; end < span * span; end += span) {
    couples[end - 1] += couples[end];
    couples[end] = 0;
  }
  for (let cell = last * span; cell < span * span; cell++) couples[cell - span] += couples[cell];
  // The emptied last column comes round as the first.
  couples.copyTo(couples.from(span + 1), last * span - 1);
  couples.clear(span + 1);
}

/**
 * Takes migration, deaths and divorces out of `couples`. Each row and column is multiplied by its one of `factors`,
 * since partners die independently. `intact` gets the margins before divorce, and `divorced` those of the divorces.
 */
export function dissolve(): void {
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
      const before0 = couples.pair(at0);
      const before1 = couples.pair(at1);
      const alive0 = times(times(before0, factor0), factor);
      const alive1 = times(times(before1, factor1), factor);
      const parted0 = f64x2.pmin(times(partingShares.pair(at0), plus(before0, alive0)), alive0);
      const parted1 = f64x2.pmin(times(partingShares.pair(at1), plus(before1, alive1)), alive1);
      if (wife + 1 < span) {
        couples.setPair(at0, minus(alive0, parted0));
        couples.setPair(at1, minus(alive1, parted1));
      } else {
        couples[at0] = f64x2.extract_lane(minus(alive0, parted0), 0);
        couples[at1] = f64x2.extract_lane(minus(alive1, parted1), 0);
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

/** Adds the marriages that last the year to `couples`, and sets `lasting` to their margins. */
export function wed(): void {
  const ofWives = roots.from(span);
  lasting.clear(2 * span);
  for (let row = 0; row < span; row += 2) {
    const root0 = roots.both(row);
    const root1 = roots.both(row + 1);
    let rows = f64x2.splat(0);
    for (let wife = firstFilled(lastingRates, row), end = endOfFilled(lastingRates, row); wife < end; wife += 2) {
      const at = row * span + wife;
      const root = ofWives.pair(wife);
      const made0 = times(times(lastingRates.pair(at), root0), root);
      const made1 = times(times(lastingRates.pair(at + span), root1), root);
      couples.addPair(at, made0);
      couples.addPair(at + span, made1);
      rows = addToRows(rows, made0, made1);
      lasting.addPair(span + wife, plus(made0, made1));
    }
    lasting.addPair(row, rows);
  }
}
