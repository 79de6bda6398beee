import { Doubles, times } from '../doubles';
import { ages, first, span, weights } from './space';

export const SINGLE = 0;
export const MARRIED = 1;
export const WIDOWED = 2;
export const DIVORCED = 3;

/** The sex and age that a margin of a table of couples stands for. */
export function cohortOf(margin: i32): i32 {
  return first + (margin < span ? margin : ages + margin - span);
}

export function unmarriedOf(statuses: Doubles): f64 {
  return statuses[SINGLE] + statuses[WIDOWED] + statuses[DIVORCED];
}

export function everyoneOf(statuses: Doubles): f64 {
  return unmarriedOf(statuses) + statuses[MARRIED];
}

export function setWeights(people: Doubles, relative: Doubles): void {
  weights.setPair(0, times(people.pair(0), relative.pair(0)));
  weights.setPair(2, times(people.pair(2), relative.pair(2)));
}

/**
 * Shares `total` among the four statuses in proportion to `weights`, but with none above its limit. What the weighted
 * statuses cannot take goes to the others.
 */
export function apportion(total: f64, limits: Doubles, shares: Doubles): void {
  // Nearly always no limit is reached, and one division does.
  const each = total / (weights[0] + weights[1] + weights[2] + weights[3]);
  const lower = times(f64x2.splat(each), weights.pair(0));
  const upper = times(f64x2.splat(each), weights.pair(2));
  shares.setPair(0, lower);
  shares.setPair(2, upper);
  const fits = i64x2.all_true(v128.and(f64x2.le(lower, limits.pair(0)), f64x2.le(upper, limits.pair(2))));
  if (!(each >= 0 && fits)) apportionWithinLimits(total, limits, shares);
}

function apportionWithinLimits(total: f64, limits: Doubles, shares: Doubles): void {
  let full = 0;
  let rest = total;
  for (let before = -1; before !== full;) {
    before = full;
    let weight: f64 = 0;
    let room: f64 = 0;
    for (let status = 0; status < 4; status++) {
      if (full & (1 << status)) continue;
      weight += weights[status];
      room += limits[status];
    }
    const shared = max(rest, 0);
    for (let status = 0; status < 4; status++) {
      if (before & (1 << status)) continue;
      const limit = limits[status];
      const share = shared * (weight > 0 ? weights[status] / weight : room > 0 ? limit / room : 0);
      shares[status] = min(share, limit);
      if (share <= limit) continue;
      full |= 1 << status;
      rest -= limit;
    }
  }
}
