import { plus, times } from '../doubles';
import { BLOCK, matrix, product, size, vector } from './space';

export { matrix, product, vector };

/**
 * Adds `count` rows of the matrix, from the `first`, to the product. The last block runs past the last column, into
 * the spare end of the product.
 */
export function addRows(first: i32, count: i32): void {
  const width = size;
  const factors = vector.from(first);
  for (let column = 0; column < width; column += BLOCK) {
    let sum0 = product.pair(column);
    let sum1 = product.pair(column + 2);
    let sum2 = product.pair(column + 4);
    let sum3 = product.pair(column + 6);
    for (let row = 0, cell = matrix.from(column); row < count; row++, cell = cell.from(width)) {
      const factor = factors.both(row);
      sum0 = plus(sum0, times(factor, cell.pair(0)));
      sum1 = plus(sum1, times(factor, cell.pair(2)));
      sum2 = plus(sum2, times(factor, cell.pair(4)));
      sum3 = plus(sum3, times(factor, cell.pair(6)));
    }
    product.setPair(column, sum0);
    product.setPair(column + 2, sum1);
    product.setPair(column + 4, sum2);
    product.setPair(column + 6, sum3);
  }
}
