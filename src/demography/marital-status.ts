/** People are laid out by sex (men first), age and these statuses. */
export const STATUSES = ['single', 'married', 'widowed', 'divorced'] as const;

/** An enum, since the bundler writes its values into the loops that use them. */
export enum Status {
  Single,
  Married,
  Widowed,
  Divorced,
}

/**
 * The single ages from 0, the last of them open, and the `span` of them from `first` on at which people can be
 * married. A table of couples is `span` by `span`, a row for each age of husband. A list of its margins holds those of
 * the husbands, then those of the wives.
 */
export interface MaritalGrid {
  readonly ages: number;
  readonly first: number;
  readonly span: number;
}

export function unmarriedAt(people: Float64Array, cell: number): number {
  return people[cell + Status.Single] + people[cell + Status.Widowed] + people[cell + Status.Divorced];
}

export function everyoneAt(people: Float64Array, cell: number): number {
  return unmarriedAt(people, cell) + people[cell + Status.Married];
}

/** For each margin of a table of couples, where its sex and age start among people by status. */
export function cellsOfMargins({ ages, first, span }: MaritalGrid): Int32Array {
  return Int32Array.from(
    { length: 2 * span },
    (_, margin) => 4 * (first + (margin < span ? margin : ages + margin - span)),
  );
}

/**
 * Shares `total` among the four statuses from `cell` on, in proportion to `weights` but with none above its limit.
 * What the weighted statuses cannot take goes to the others.
 */
export function apportion(
  total: number,
  weights: Float64Array,
  limits: Float64Array,
  cell: number,
  shares: Float64Array,
): void {
  // Nearly always no limit is reached, and one division does.
  const each = total / (weights[0] + weights[1] + weights[2] + weights[3]);
  let fits = each >= 0;
  for (let status = 0; fits && status < 4; status++)
    fits = (shares[status] = each * weights[status]) <= limits[cell + status];
  if (!fits) apportionWithinLimits(total, weights, limits, cell, shares);
}

function apportionWithinLimits(
  total: number,
  weights: Float64Array,
  limits: Float64Array,
  cell: number,
  shares: Float64Array,
): void {
  let full = 0;
  let rest = total;
  for (let before = -1; before !== full;) {
    before = full;
    let weight = 0;
    let room = 0;
    for (let status = 0; status < 4; status++) {
      if (full & (1 << status)) continue;
      weight += weights[status];
      room += limits[cell + status];
    }
    const shared = Math.max(rest, 0);
    for (let status = 0; status < 4; status++) {
      if (before & (1 << status)) continue;
      const limit = limits[cell + status];
      const share = shared * (weight > 0 ? weights[status] / weight : room > 0 ? limit / room : 0);
      shares[status] = Math.min(share, limit);
      if (share <= limit) continue;
      full |= 1 << status;
      rest -= limit;
    }
  }
}
