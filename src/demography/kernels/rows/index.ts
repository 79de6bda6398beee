import { plus, times } from '../doubles';
import { factors, given, picks, sums } from './space';

export { factors, given, picks, sums };

/** Each sum has `stride` places, and those past its `width` get what follows the row. */
export function addRows(count: i32, width: i32, stride: i32, skipped: i32): void {
  for (let at = 0; at < count; at++) {
    const pick = i32(picks[at]);
    if (pick < 0) continue;
    const row = given.from(pick * width);
    const sum = sums.from(at * stride);
    const factor = factors.both(at);
    const kept = sum[skipped];
    for (let column = 0; column < stride; column += 4) {
      sum.setPair(column, plus(sum.pair(column), times(factor, row.pair(column))));
      sum.setPair(column + 2, plus(sum.pair(column + 2), times(factor, row.pair(column + 2))));
    }
    sum[skipped] = kept;
  }
}
