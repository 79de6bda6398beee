import { expect, test } from 'vitest';
import { vectorTimesMatrix } from '../../src/demography/matrix-product.js';

test.each([1, 2, 11, 12, 16, 51, 55, 56, 57, 131, 12])(
  'a product of size %i has the very bits of plain sums in the order of the rows',
  (size) => {
    const vector = new Float64Array(size).map((_, row) => 1000 / (row + 3));
    const matrix = new Float64Array(size * size).map((_, cell) => ((cell * 7919) % 101) / 997);
    const expected = vector.map((_, column) =>
      vector.reduce((sum, factor, row) => sum + factor * matrix[row * size + column], 0),
    );
    const result = new Float64Array(size).fill(NaN);
    vectorTimesMatrix(vector, matrix, result);
    vectorTimesMatrix(vector, matrix, result);
    expect(result).toEqual(expected);
  },
);
