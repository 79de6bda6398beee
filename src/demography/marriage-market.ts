import { fail } from '../diagnostics/problem.js';
import type { CoupleTable } from './couple-table.js';

const TOLERANCE = 1e-6;
const MOST_ROUNDS = 20_000;

/** Each list is laid out as the margins of a table of couples. The result is valid until the next call. */
export type MarriageMarket = (rates: CoupleTable, exposure: Float64Array, available: Float64Array) => Float64Array;

/**
 * Solves for the square roots x and y of the unmarried men and women at mid-year, given that ages i and j make
 * rate(i, j) x(i) y(j) marriages and that half of them happen before mid-year. `exposure` is the mid-year unmarried if
 * nobody married. Each sex in turn solves its quadratic exactly, and is held back where more than the `available`
 * people would marry.
 */
export function marriageMarket(span: number): MarriageMarket {
  const roots = new Float64Array(2 * span);
  return (rates, exposure, available) => {
    for (let margin = 0; margin < 2 * span; margin++) roots[margin] = Math.sqrt(exposure[margin]);
    for (let round = 0; round < MOST_ROUNDS; round++) if (settles(rates, exposure, available, roots)) return roots;
    return fail('the mid-year iteration for marriages does not converge', {
      hint: 'check the units of marriage_rates',
    });
  };
}

function rootFor(offer: number, exposure: number, available: number): number {
  if (!(exposure > 0)) return 0;
  const root = (2 * exposure) / (offer / 2 + Math.sqrt((offer * offer) / 4 + 4 * exposure));
  return root * offer > available ? available / offer : root;
}

/** One turn for men and one for women. True if the marriages hardly moved. */
function settles(rates: CoupleTable, exposure: Float64Array, available: Float64Array, roots: Float64Array): boolean {
  const span = roots.length >> 1;
  let offers = rates.sumRows(roots);
  for (let husband = 0; husband < span; husband++)
    roots[husband] = rootFor(offers[husband], exposure[husband], available[husband]);
  offers = rates.sumColumns(roots);
  let moved = 0;
  let marriages = 0;
  for (let wife = span; wife < 2 * span; wife++) {
    const root = rootFor(offers[wife], exposure[wife], available[wife]);
    moved += Math.abs(root - roots[wife]) * offers[wife];
    marriages += root * offers[wife];
    // Women's roots only ever fall, so no man's limit is passed after it was applied.
    roots[wife] = Math.min(root, roots[wife]);
  }
  return moved <= TOLERANCE * marriages;
}
