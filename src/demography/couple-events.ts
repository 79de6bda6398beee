import type { CoupleTable } from './couple-table.js';

/** One year's rates by the ages reached, and what multiplies each table. */
export interface CoupleRates {
  marriage: Float64Array;
  marriageLevel: number;
  divorce: Float64Array;
  divorceLevel: number;
}

/**
 * Divorces are the rate d times the mean of the couples at the start and at the end, which solves to the `parting`
 * share d / (2 + d) of the sum of the couples at the start, the survivors and the year's marriages. That last part
 * splits the marriage rates into `lasting` and `brief`.
 */
export class NetRates {
  private given?: CoupleRates;

  constructor(
    readonly parting: CoupleTable,
    readonly lasting: CoupleTable,
    readonly brief: CoupleTable,
  ) {}

  /** Does nothing if these are the last rates again, so a table must not be changed in place. */
  update(rates: CoupleRates): void {
    const { marriage, marriageLevel, divorce, divorceLevel } = rates;
    const { given, parting, lasting, brief } = this;
    const isSameDivorce = given?.divorce === divorce && given.divorceLevel === divorceLevel;
    if (isSameDivorce && given.marriage === marriage && given.marriageLevel === marriageLevel) return;
    this.given = rates;
    parting.cells.set(divorce);
    lasting.cells.set(marriage);
    parting.shared.kernels.splitRates(divorce.length, marriageLevel, divorceLevel, parting.at, lasting.at, brief.at);
    lasting.trim();
    brief.trim();
  }
}

/** Moves every couple a year on, in place. The last row and column are open. */
export function ageCouples({ cells, span }: CoupleTable): void {
  const last = span - 1;
  for (let end = last; end < span * span; end += span) {
    cells[end - 1] += cells[end];
    cells[end] = 0;
  }
  for (let cell = last * span; cell < span * span; cell++) cells[cell - span] += cells[cell];
  // The emptied last column comes round as the first.
  cells.copyWithin(span + 1, 0, last * span - 1);
  cells.fill(0, 0, span + 1);
}

/**
 * Takes migration, deaths and divorces out of `couples`, in place. Each row and column is multiplied by its one of
 * `factors`, since partners die independently. `intact` gets the margins before divorce, and `divorced` those of the
 * divorces.
 */
export function dissolve(
  couples: CoupleTable,
  factors: Float64Array,
  parting: CoupleTable,
  intact: Float64Array,
  divorced: Float64Array,
): void {
  const { kernels, arrays, addresses } = couples.shared;
  arrays.vector.set(factors);
  kernels.dissolve(couples.span, couples.at, parting.at, addresses.vector, addresses.sums, addresses.otherSums);
  intact.set(arrays.sums);
  divorced.set(arrays.otherSums);
}

/** Adds the marriages that `rates` and `roots` give to `couples`, and sets `wed` to their margins. */
export function wed(couples: CoupleTable, rates: CoupleTable, roots: Float64Array, wed: Float64Array): void {
  const { kernels, arrays, addresses } = couples.shared;
  arrays.vector.set(roots);
  kernels.wed(couples.span, couples.at, rates.at, rates.boundsAt, addresses.vector, addresses.sums);
  wed.set(arrays.sums);
}
