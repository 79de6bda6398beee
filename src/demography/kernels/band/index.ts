import { Doubles, minus, plus, times } from '../doubles';
import { bandwidth, BLOCK, cells, products, size, stride, values, vectors } from './space';

export { cells, values };

/** Four rows times both vectors, over some columns. */
function multiplyRows(row: i32, from: i32, to: i32): void {
  const row0 = cells.from(row * stride);
  const row1 = row0.from(stride);
  const row2 = row1.from(stride);
  const row3 = row2.from(stride);
  let sum0 = f64x2.splat(0);
  let sum1 = sum0;
  let sum2 = sum0;
  let sum3 = sum0;
  for (let column = from; column < to; column++) {
    const factors = vectors.pair(2 * column);
    sum0 = plus(sum0, times(row0.both(column), factors));
    sum1 = plus(sum1, times(row1.both(column), factors));
    sum2 = plus(sum2, times(row2.both(column), factors));
    sum3 = plus(sum3, times(row3.both(column), factors));
  }
  products.setPair(2 * row, sum0);
  products.setPair(2 * row + 2, sum1);
  products.setPair(2 * row + 4, sum2);
  products.setPair(2 * row + 6, sum3);
}

/** Finishes a column of the factors down to row `end`, given what the columns before it take from each row. */
function eliminate(column: i32, end: i32, products: Doubles): bool {
  const diagonal = column * stride + column;
  const pivot = cells[diagonal] - products[2 * column];
  if (!(pivot > cells[diagonal] * f64.EPSILON)) return false;
  cells[diagonal] = pivot;
  const reciprocal = 1 / pivot;
  for (let row = column + 1, at = diagonal + stride; row < end; row++, at += stride)
    cells[at] = (cells[at] - products[2 * row]) * reciprocal;
  return true;
}

export function factor(): bool {
  for (let column = 0; column < size; column += 2) {
    const next = column + 1;
    const end = min(size, next + bandwidth + 1);
    for (let k = max(0, column - bandwidth); k < column; k++) {
      const pair = f64x2(cells[column * stride + k], cells[next * stride + k]);
      vectors.setPair(2 * k, times(pair, cells.both(k * stride + k)));
    }
    for (let row = column; row < end; row += BLOCK) multiplyRows(row, max(0, row - bandwidth), column);
    if (!eliminate(column, min(size, next + bandwidth), products)) return false;
    if (next === size) break;
    const weight = cells[next * stride + column] * cells[column * stride + column];
    for (let row = next; row < end; row++) products[2 * row + 1] += cells[row * stride + column] * weight;
    if (!eliminate(next, end, products.from(1))) return false;
  }
  return true;
}

export function solve(): void {
  for (let first = 0; first < size; first += BLOCK) {
    const row0 = cells.from(first * stride);
    const row1 = row0.from(stride);
    const row2 = row1.from(stride);
    const row3 = row2.from(stride);
    let sum0: f64 = 0;
    let sum1: f64 = 0;
    let sum2: f64 = 0;
    let sum3: f64 = 0;
    for (let k = max(0, first - bandwidth); k < first; k++) {
      const value = values[k];
      sum0 += row0[k] * value;
      sum1 += row1[k] * value;
      sum2 += row2[k] * value;
      sum3 += row3[k] * value;
    }
    values.setPair(first, minus(values.pair(first), f64x2(sum0, sum1)));
    values.setPair(first + 2, minus(values.pair(first + 2), f64x2(sum2, sum3)));
    for (let row = first + 1; row < min(size, first + BLOCK); row++)
      for (let k = first; k < row; k++) values[row] -= cells[row * stride + k] * values[k];
  }
  for (let row = 0; row < size; row++) values[row] /= cells[row * stride + row];
  for (let row = size - 1; row > 0; row -= 2) {
    const lower = cells.from(row * stride);
    const upper = lower.from(-stride);
    const value = values[row];
    const before = values[row - 1] - lower[row - 1] * value;
    values[row - 1] = before;
    let k = max(0, row - 1 - bandwidth);
    for (; k < row - 2; k += 2) {
      const taken = plus(times(lower.pair(k), f64x2.splat(value)), times(upper.pair(k), f64x2.splat(before)));
      values.setPair(k, minus(values.pair(k), taken));
    }
    if (k < row - 1) values[k] -= lower[k] * value + upper[k] * before;
  }
}

/** Writes a column of the inverse and its mirror image, given that column of L and the later inverse times it. */
function invertColumn(column: i32, end: i32, vectors: Doubles, products: Doubles): void {
  let diagonal = 1 / cells[column * stride + column];
  for (let row = column + 1; row < end; row++) {
    const product = products[2 * row];
    cells[row * stride + column] = -product;
    cells[column * stride + row] = -product;
    diagonal += product * vectors[2 * row];
  }
  cells[column * stride + column] = diagonal;
}

export function invert(): void {
  for (let column = size - 1; column >= 0; column -= 2) {
    const before = max(column - 1, 0);
    const end = min(size, column + bandwidth + 1);
    for (let row = column + 1; row < end; row++)
      vectors.setPair(2 * row, f64x2(cells[row * stride + column], cells[row * stride + before]));
    for (let row = column + 1; row < end; row += BLOCK) multiplyRows(row, column + 1, end);
    invertColumn(column, end, vectors, products);
    if (column === 0) break;
    const weight = cells[column * stride + before];
    vectors[2 * column + 1] = weight;
    let product = cells[column * stride + column] * weight;
    for (let row = column + 1; row < end; row++) {
      products[2 * row + 1] -= products[2 * row] * weight;
      product -= products[2 * row] * vectors[2 * row + 1];
    }
    products[2 * column + 1] = product;
    invertColumn(before, min(size, column + bandwidth), vectors.from(1), products.from(1));
  }
}
