import { cellCount } from '../cube.js';
import { conform, moveLast, withoutTotals } from '../reshape.js';
import type { FunctionTable } from './function.js';
import { warnOfUnequalYears } from '../meaning/lengths.js';

/** Two growth rates of a tenth are a tie, even if the last bits of their divisions differ. */
export function comparable(value: number): number {
  return Number(value.toPrecision(12));
}

/** 1 for the highest. Equal values share the best of their places, as in 1, 2, 2, 4; a missing one has none. */
export function ranksOf(values: ArrayLike<number>): Float64Array {
  const keys = Float64Array.from(values, comparable);
  const order = [...keys.keys()].filter((at) => !Number.isNaN(keys[at])).sort((a, b) => keys[b] - keys[a] || 0);
  const ranks = new Float64Array(keys.length).fill(NaN);
  order.forEach((at, place) => (ranks[at] = keys[at] === keys[order[place - 1]] ? ranks[order[place - 1]] : place + 1));
  return ranks;
}

export const rankFunctions: FunctionTable = {
  rank: {
    usage: 'rank(x over area)',
    summary: '1 for the highest, and `rank(-x over area)` for the lowest. Equal values share a rank: 1, 2, 2, 4',
    operands: [1, 1],
    over: [1, Infinity],
    run(call) {
      const parts = withoutTotals(call.cube(0), call.over);
      if (call.over.includes('year')) warnOfUnequalYears(parts);
      const moved = moveLast(parts, call.over);
      const length = cellCount(call.over.map((name) => parts.dimension(name)));
      const values = new Float64Array(moved.values.length);
      for (let start = 0; start < values.length; start += length)
        values.set(ranksOf(moved.values.subarray(start, start + length)), start);
      return conform(moved.with({ values, kind: 'number' }), parts.dimensions);
    },
  },
};
