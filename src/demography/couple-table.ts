/**
 * A table by the ages of husband and wife, and its sums against vectors that are laid out as its margins. These sums
 * are most of a marital projection. They take four rows at a time, which share each load of the vector and do not wait
 * on each other, and pass over the zeros at the ends of those rows.
 */
export class CoupleTable {
  /** Row by row, with empty rows up to a multiple of four. */
  readonly cells: Float64Array;
  /** For each four rows, the first column that may not be zero, and the one after the last. */
  readonly bounds: Int32Array;

  constructor(readonly span: number) {
    const blocks = Math.ceil(span / 4);
    this.cells = new Float64Array(4 * blocks * span);
    this.bounds = new Int32Array(2 * blocks).map((_, index) => (index % 2) * span);
  }

  /** Finds the zeros that can be passed over. Call it again whenever one of them is filled. */
  trim(): void {
    const { cells, span, bounds } = this;
    const isEmpty = (at: number): boolean =>
      cells[at] === 0 && cells[at + span] === 0 && cells[at + 2 * span] === 0 && cells[at + 3 * span] === 0;
    for (let block = 0, start = 0; block < bounds.length; block += 2, start += 4 * span) {
      let [from, to] = [0, span];
      while (to > 0 && isEmpty(start + to - 1)) to--;
      while (from < to && isEmpty(start + from)) from++;
      bounds[block] = from;
      bounds[block + 1] = to;
    }
  }

  /** The margins that the table would have with each row and column multiplied by its factor. */
  margins(factors: Float64Array, margins: Float64Array): void {
    const { cells, span, bounds } = this;
    margins.fill(0);
    for (let row = 0; row < span; row += 4) {
      const row1 = Math.min(row + 1, span - 1);
      const row2 = Math.min(row + 2, span - 1);
      const row3 = Math.min(row + 3, span - 1);
      const factor0 = factors[row];
      const factor1 = factors[row1];
      const factor2 = factors[row2];
      const factor3 = factors[row3];
      let sum0 = 0;
      let sum1 = 0;
      let sum2 = 0;
      let sum3 = 0;
      const start = (row - 1) * span;
      for (let wife = span + bounds[row >> 1], end = span + bounds[(row >> 1) + 1]; wife < end; wife++) {
        let at = (start + wife) | 0;
        const factor = factors[wife];
        const cell0 = cells[at];
        const cell1 = cells[(at = (at + span) | 0)];
        const cell2 = cells[(at = (at + span) | 0)];
        const cell3 = cells[(at + span) | 0];
        sum0 += cell0 * factor;
        sum1 += cell1 * factor;
        sum2 += cell2 * factor;
        sum3 += cell3 * factor;
        margins[wife] += cell0 * factor0 + cell1 * factor1 + (cell2 * factor2 + cell3 * factor3);
      }
      margins[row] = sum0;
      margins[row1] += sum1;
      margins[row2] += sum2;
      margins[row3] += sum3;
    }
    for (let margin = 0; margin < 2 * span; margin++) margins[margin] *= factors[margin];
  }

  /** Sets the husbands' half of `sums` to each row times the wives' half of `vector`. */
  sumRows(vector: Float64Array, sums: Float64Array): void {
    const { cells, span, bounds } = this;
    for (let row = 0; row < span; row += 4) {
      let sum0 = 0;
      let sum1 = 0;
      let sum2 = 0;
      let sum3 = 0;
      const start = (row - 1) * span;
      for (let wife = span + bounds[row >> 1], end = span + bounds[(row >> 1) + 1]; wife < end; wife++) {
        let at = (start + wife) | 0;
        const factor = vector[wife];
        sum0 += cells[at] * factor;
        sum1 += cells[(at = (at + span) | 0)] * factor;
        sum2 += cells[(at = (at + span) | 0)] * factor;
        sum3 += cells[(at + span) | 0] * factor;
      }
      sums[row] = sum0;
      if (row + 1 < span) sums[row + 1] = sum1;
      if (row + 2 < span) sums[row + 2] = sum2;
      if (row + 3 < span) sums[row + 3] = sum3;
    }
  }

  /** Sets the wives' half of `sums` to each column times the husbands' half of `vector`. */
  sumColumns(vector: Float64Array, sums: Float64Array): void {
    const { cells, span, bounds } = this;
    sums.fill(0, span);
    for (let row = 0; row < span; row += 4) {
      const factor0 = vector[row];
      const factor1 = vector[Math.min(row + 1, span - 1)];
      const factor2 = vector[Math.min(row + 2, span - 1)];
      const factor3 = vector[Math.min(row + 3, span - 1)];
      const start = (row - 1) * span;
      for (let wife = span + bounds[row >> 1], end = span + bounds[(row >> 1) + 1]; wife < end; wife++) {
        let at = (start + wife) | 0;
        const upper = cells[at] * factor0 + cells[(at = (at + span) | 0)] * factor1;
        sums[wife] += upper + (cells[(at = (at + span) | 0)] * factor2 + cells[(at + span) | 0] * factor3);
      }
    }
  }
}
