import { expect, it } from 'vitest';
import { RowSums } from '../../src/demography/row-sums.js';

it.each([1, 2, 7, 51, 700, 2051, 3])('gives the very bits of plain sums, for rows of %i', (width) => {
  const sums = new RowSums(width);
  const picks = Int32Array.of(-1, 2, 2, 3, 4, -1).subarray(sums.most > 5 ? 0 : 1, sums.most > 5 ? 6 : 1 + sums.most);
  const terms = [0, 1, 2].map((term) => ({
    skipped: term % width,
    factors: new Float64Array(8).map((_, at) => 1000 / (at + term + 3)),
    block: new Float64Array(5 * width).map((_, cell) =>
      cell % width === term % width ? NaN : ((cell * 7919 + term) % 101) / 997,
    ),
  }));
  for (let round = 0; round < 2; round++) {
    sums.begin(picks);
    for (const { block, factors, skipped } of terms) sums.add(block, factors, 1, skipped);
  }
  for (const column of [0, width >> 1, width - 1]) {
    const result = new Float64Array(picks.length + 1);
    sums.addColumnTo(result, 1, column);
    const expected = [...picks].map((row, at) =>
      terms
        .filter(({ skipped }) => row >= 0 && skipped !== column)
        .reduce((sum, { block, factors }) => sum + factors[1 + at] * block[row * width + column], 0),
    );
    expect([...result]).toEqual([0, ...expected]);
  }
});
