import { CoupleTable } from './couple-table.js';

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
  readonly parting: Float64Array;
  readonly lasting: CoupleTable;
  readonly brief: CoupleTable;
  private given?: CoupleRates;

  constructor(span: number) {
    [this.lasting, this.brief] = [new CoupleTable(span), new CoupleTable(span)];
    this.parting = new Float64Array(this.lasting.cells.length);
  }

  /** Does nothing if these are the last rates again, so a table must not be changed in place. */
  update(rates: CoupleRates): void {
    const { marriage, marriageLevel, divorce, divorceLevel } = rates;
    const { given } = this;
    const isSameDivorce = given?.divorce === divorce && given.divorceLevel === divorceLevel;
    if (isSameDivorce && given.marriage === marriage && given.marriageLevel === marriageLevel) return;
    this.given = rates;
    this.split(rates);
    this.lasting.trim();
    this.brief.trim();
  }

  private split({ marriage, marriageLevel, divorce, divorceLevel }: CoupleRates): void {
    const { parting } = this;
    const [lasting, brief] = [this.lasting.cells, this.brief.cells];
    for (let cell = 0; cell < divorce.length; cell++) {
      const rate = divorce[cell] * divorceLevel;
      const share = rate / (2 + rate);
      const made = marriage[cell] * marriageLevel;
      parting[cell] = share;
      lasting[cell] = made * (1 - share);
      brief[cell] = made * share;
    }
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
 * divorces. It takes two rows at a time, which share the loads and stores for wives.
 */
export function dissolve(
  { cells, span }: CoupleTable,
  factors: Float64Array,
  parting: Float64Array,
  intact: Float64Array,
  divorced: Float64Array,
): void {
  intact.fill(0);
  divorced.fill(0);
  for (let row = 0; row < span; row += 2) {
    const next = Math.min(row + 1, span - 1);
    const factor0 = factors[row];
    const factor1 = factors[next];
    let intact0 = 0;
    let intact1 = 0;
    let divorced0 = 0;
    let divorced1 = 0;
    for (let wife = span, end = 2 * span, start = (row - 1) * span; wife < end; wife++) {
      const at0 = (start + wife) | 0;
      const at1 = (at0 + span) | 0;
      const factor = factors[wife];
      const before0 = cells[at0];
      const before1 = cells[at1];
      const alive0 = before0 * factor0 * factor;
      const alive1 = before1 * factor1 * factor;
      let parted0 = parting[at0] * (before0 + alive0);
      let parted1 = parting[at1] * (before1 + alive1);
      if (parted0 > alive0) parted0 = alive0;
      if (parted1 > alive1) parted1 = alive1;
      cells[at0] = alive0 - parted0;
      cells[at1] = alive1 - parted1;
      intact0 += alive0;
      intact1 += alive1;
      divorced0 += parted0;
      divorced1 += parted1;
      intact[wife] += alive0 + alive1;
      divorced[wife] += parted0 + parted1;
    }
    intact[row] = intact0;
    divorced[row] = divorced0;
    intact[next] += intact1;
    divorced[next] += divorced1;
  }
}

/** Adds the marriages that `rates` and `roots` give to `couples`, and sets `wed` to their margins. */
export function wed({ cells, span }: CoupleTable, rates: CoupleTable, roots: Float64Array, wed: Float64Array): void {
  const { cells: perPair, bounds } = rates;
  wed.fill(0);
  for (let row = 0; row < span; row += 2) {
    const next = Math.min(row + 1, span - 1);
    const root0 = roots[row];
    const root1 = roots[next];
    const block = (row >> 2) << 1;
    let sum0 = 0;
    let sum1 = 0;
    for (
      let wife = span + bounds[block], end = span + bounds[block + 1], start = (row - 1) * span;
      wife < end;
      wife++
    ) {
      const at0 = (start + wife) | 0;
      const at1 = (at0 + span) | 0;
      const root = roots[wife];
      const made0 = perPair[at0] * root0 * root;
      const made1 = perPair[at1] * root1 * root;
      cells[at0] += made0;
      cells[at1] += made1;
      sum0 += made0;
      sum1 += made1;
      wed[wife] += made0 + made1;
    }
    wed[row] = sum0;
    wed[next] += sum1;
  }
}
