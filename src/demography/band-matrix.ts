/** Rows that `multiplyRows` takes at a time; the storage is padded by as many so that it need not mind the edges. */
const BLOCK = 4;

/**
 * A symmetric positive definite matrix that is zero beyond `bandwidth` places from the diagonal. Factoring it, and
 * finding the band of its inverse, take time in proportion to size × bandwidth².
 */
export class BandMatrix {
  /** The lower triangle, at `indexOf`. After `factor`, it holds L below the diagonal and D on it. */
  readonly cells: Float64Array;
  /** How far apart the same column of two neighbouring rows lies. */
  readonly stride: number;
  private readonly vector: Float64Array;
  private readonly products: Float64Array;
  /** The same for the second of two columns. */
  private readonly nextVector: Float64Array;
  private readonly nextProducts: Float64Array;

  constructor(
    readonly size: number,
    readonly bandwidth: number,
  ) {
    this.stride = 2 * bandwidth + BLOCK;
    this.cells = new Float64Array((size + BLOCK) * (this.stride + 1));
    this.vector = new Float64Array(size);
    this.products = new Float64Array(size + BLOCK);
    this.nextVector = new Float64Array(size);
    this.nextProducts = new Float64Array(size + BLOCK);
  }

  indexOf(row: number, column: number): number {
    return row * this.stride + column;
  }

  /** Replaces the matrix by its factors L D L′. False if it is not positive definite. */
  factor(): boolean {
    const { cells, size, bandwidth, stride, vector, products, nextVector, nextProducts } = this;
    for (let column = 0; column < size; column += 2) {
      const next = column + 1;
      const end = Math.min(size, next + bandwidth + 1);
      for (let k = Math.max(0, column - bandwidth); k < column; k++) {
        const pivot = cells[k * stride + k];
        vector[k] = cells[column * stride + k] * pivot;
        nextVector[k] = cells[next * stride + k] * pivot;
      }
      for (let row = column; row < end; row += BLOCK) this.multiplyRowsTwice(row, Math.max(0, row - bandwidth), column);
      if (!this.eliminate(column, products)) return false;
      if (next === size) break;
      const weight = cells[next * stride + column] * cells[column * stride + column];
      for (let row = next; row < end; row++) nextProducts[row] += cells[row * stride + column] * weight;
      if (!this.eliminate(next, nextProducts)) return false;
    }
    return true;
  }

  /** Finishes a column of the factors, given what the columns before it take from each row. */
  private eliminate(column: number, products: Float64Array): boolean {
    const { cells, size, bandwidth, stride } = this;
    const diagonal = column * stride + column;
    const pivot = cells[diagonal] - products[column];
    if (!(pivot > cells[diagonal] * Number.EPSILON)) return false;
    cells[diagonal] = pivot;
    const reciprocal = 1 / pivot;
    const end = Math.min(size, column + bandwidth + 1);
    for (let row = column + 1, at = diagonal + stride; row < end; row++, at += stride) {
      cells[at] = (cells[at] - products[row]) * reciprocal;
    }
    return true;
  }

  /** Turns b into the x of A x = b, once the matrix is factored. */
  solve(values: Float64Array): void {
    const { cells, size, bandwidth, stride, vector, products } = this;
    for (let first = 0; first < size; first += BLOCK) {
      this.multiplyRows(first, Math.max(0, first - bandwidth), first);
      for (let row = first; row < Math.min(size, first + BLOCK); row++) {
        let value = values[row] - products[row];
        for (let k = first; k < row; k++) value -= cells[row * stride + k] * vector[k];
        values[row] = vector[row] = value;
      }
    }
    for (let row = 0; row < size; row++) values[row] /= cells[row * stride + row];
    for (let row = size - 1; row > 0; row -= 2) {
      const start = row * stride;
      const value = values[row];
      const before = (values[row - 1] -= cells[start + row - 1] * value);
      for (let k = Math.max(0, row - 1 - bandwidth), at = start + k; k < row - 1; k++, at++)
        values[k] -= cells[at] * value + cells[(at - stride) | 0] * before;
    }
  }

  /**
   * Replaces the factors by the band of the inverse, which needs no cell outside the band (Takahashi, Fagan and Chen
   * 1973).
   */
  invert(): void {
    const { cells, size, bandwidth, stride, vector, products, nextVector, nextProducts } = this;
    for (let column = size - 1; column >= 0; column -= 2) {
      const before = Math.max(column - 1, 0);
      const end = Math.min(size, column + bandwidth + 1);
      for (let row = column + 1; row < end; row++) {
        vector[row] = cells[row * stride + column];
        nextVector[row] = cells[row * stride + before];
      }
      for (let row = column + 1; row < end; row += BLOCK) this.multiplyRowsTwice(row, column + 1, end);
      this.invertColumn(column, vector, products);
      if (column === 0) break;
      const weight = (nextVector[column] = cells[column * stride + before]);
      let product = cells[column * stride + column] * weight;
      for (let row = column + 1; row < end; row++) {
        nextProducts[row] -= products[row] * weight;
        product -= products[row] * nextVector[row];
      }
      nextProducts[column] = product;
      this.invertColumn(before, nextVector, nextProducts);
    }
  }

  /** Writes a column of the inverse and its mirror image, given that column of L and the later inverse times it. */
  private invertColumn(column: number, vector: Float64Array, products: Float64Array): void {
    const { cells, size, bandwidth, stride } = this;
    let diagonal = 1 / cells[column * stride + column];
    for (let row = column + 1, end = Math.min(size, column + bandwidth + 1); row < end; row++) {
      cells[row * stride + column] = cells[column * stride + row] = -products[row];
      diagonal += products[row] * vector[row];
    }
    cells[column * stride + column] = diagonal;
  }

  /** The trace of the product with another symmetric matrix of this shape. */
  traceOfProduct({ cells: other }: BandMatrix): number {
    const { cells, size, bandwidth, stride } = this;
    let trace = 0;
    for (let row = 0; row < size; row++) {
      const diagonal = row * stride + row;
      for (let at = diagonal - Math.min(row, bandwidth); at < diagonal; at++) trace += 2 * cells[at] * other[at];
      trace += cells[diagonal] * other[diagonal];
    }
    return trace;
  }

  /** Four rows times `vector`, over some columns. Four sums that do not wait on each other run twice as fast as one. */
  private multiplyRows(row: number, from: number, to: number): void {
    const { cells, stride, vector, products } = this;
    let sum0 = 0;
    let sum1 = 0;
    let sum2 = 0;
    let sum3 = 0;
    const stride2 = 2 * stride;
    const stride3 = 3 * stride;
    for (let column = from, at = row * stride + from; column < to; column++, at++) {
      const factor = vector[column];
      sum0 += cells[at] * factor;
      sum1 += cells[(at + stride) | 0] * factor;
      sum2 += cells[(at + stride2) | 0] * factor;
      sum3 += cells[(at + stride3) | 0] * factor;
    }
    products[row] = sum0;
    products[row + 1] = sum1;
    products[row + 2] = sum2;
    products[row + 3] = sum3;
  }

  /** The same for both vectors at once, which loads each cell half as often. */
  private multiplyRowsTwice(row: number, from: number, to: number): void {
    const { cells, stride, vector, products, nextVector, nextProducts } = this;
    let sum0 = 0;
    let sum1 = 0;
    let sum2 = 0;
    let sum3 = 0;
    let next0 = 0;
    let next1 = 0;
    let next2 = 0;
    let next3 = 0;
    for (let column = from, start = row * stride; column < to; column++) {
      const factor = vector[column];
      const nextFactor = nextVector[column];
      let at = (start + column) | 0;
      let cell = cells[at];
      sum0 += cell * factor;
      next0 += cell * nextFactor;
      cell = cells[(at = (at + stride) | 0)];
      sum1 += cell * factor;
      next1 += cell * nextFactor;
      cell = cells[(at = (at + stride) | 0)];
      sum2 += cell * factor;
      next2 += cell * nextFactor;
      cell = cells[(at + stride) | 0];
      sum3 += cell * factor;
      next3 += cell * nextFactor;
    }
    products[row] = sum0;
    products[row + 1] = sum1;
    products[row + 2] = sum2;
    products[row + 3] = sum3;
    nextProducts[row] = next0;
    nextProducts[row + 1] = next1;
    nextProducts[row + 2] = next2;
    nextProducts[row + 3] = next3;
  }
}
