import { Doubles, plus, times } from '../doubles';
import { BLOCK, grid, height, lines, result, runs, width } from './space';

export { grid, result, runs };

/** The same column of two lines. */
function column(line: Doubles, apart: i32): v128 {
  return v128.load64_lane(line.address(apart), v128.load64_zero(line.address(0)), 1);
}

/** What the empty lines of the last block write into the next row of the result, that row writes over. */
export function rotate(): void {
  const apart = width;
  const count = lines;
  for (let row = 0, run = runs; row < height; row++) {
    const start = grid.from(i32(run[0]));
    const length = i32(run[1]);
    const target = result.from(row * count);
    run = run.from(2);
    for (let line = 0; line < count; line += BLOCK) {
      let sum0 = f64x2.splat(0);
      let sum1 = sum0;
      let sum2 = sum0;
      let sum3 = sum0;
      for (let k = 0, cell = start.from(line * apart); k < length; k++, cell = cell.from(1)) {
        const factor = run.both(k);
        sum0 = plus(sum0, times(factor, column(cell, apart)));
        sum1 = plus(sum1, times(factor, column(cell.from(2 * apart), apart)));
        sum2 = plus(sum2, times(factor, column(cell.from(4 * apart), apart)));
        sum3 = plus(sum3, times(factor, column(cell.from(6 * apart), apart)));
      }
      target.setPair(line, sum0);
      target.setPair(line + 2, sum1);
      target.setPair(line + 4, sum2);
      target.setPair(line + 6, sum3);
    }
    run = run.from(length);
  }
}
