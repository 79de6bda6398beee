/** People are laid out by sex (men first), age and these statuses. */
export const STATUSES = ['single', 'married', 'widowed', 'divorced'] as const;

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

/** For each margin of a table of couples, where its sex and age start among people by status. */
export function cellsOfMargins({ ages, first, span }: MaritalGrid): Int32Array {
  return Int32Array.from(
    { length: 2 * span },
    (_, margin) => 4 * (first + (margin < span ? margin : ages + margin - span)),
  );
}
