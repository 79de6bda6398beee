// From a slice of probabilities by origin, year, sex, age and destination to the table that a projection follows.
import { blockOf } from '../../../demography/projection/blocks.js';
import type { Schedule, Table } from '../../../demography/regions/flows.js';
import type { Component } from '../projection/components.js';

/** For each age of the projection, which of an input's `groups` of ages make it up, and their weights. */
export interface AgeTerms {
  groups: number;
  terms: { group: number; weight: number }[][];
}

export function ageTermsOf({ operand: { cube }, onGrid }: Component): AgeTerms {
  const groups = cube.has('age') ? cube.labels('age').length : 1;
  const identity = new Float64Array(groups * groups);
  for (let group = 0; group < groups; group++) identity[group * (groups + 1)] = 1;
  const weights = onGrid(identity);
  const ages = weights.length / groups;
  const terms: AgeTerms['terms'] = Array.from({ length: ages }, () => []);
  for (let cell = 0; cell < weights.length; cell++)
    if (weights[cell] > 0) terms[cell % ages].push({ group: Math.floor(cell / ages), weight: weights[cell] });
  return { groups, terms };
}

/** One origin's rows, with one for each age of the projection. */
function blended(rows: Float64Array, { groups, terms }: AgeTerms, labels: number): Float64Array {
  const result = new Float64Array((rows.length / groups) * terms.length);
  for (let cell = 0; cell * labels < result.length; cell++) {
    const first = Math.floor(cell / terms.length) * groups;
    for (const { group, weight } of terms[cell % terms.length])
      for (let to = 0; to < labels; to++) result[cell * labels + to] += weight * rows[(first + group) * labels + to];
  }
  return result;
}

/** The slice is used where it lies, unless an age of the projection takes in several of its groups. */
export function tableOf(slice: Float64Array, ages: AgeTerms, labels: number): Table {
  const { groups, terms } = ages;
  const given = Array.from({ length: labels }, (_, from) => blockOf(slice, slice.length / labels, from));
  const isAsGiven = terms.every((own) => own.length === 0 || (own.length === 1 && own[0].weight === 1));
  const rowOf = new Int32Array((given[0].length / labels / groups) * terms.length);
  for (let cell = 0; cell < rowOf.length; cell++) {
    const own = terms[cell % terms.length];
    rowOf[cell] = !isAsGiven ? cell : own.length > 0 ? Math.floor(cell / terms.length) * groups + own[0].group : -1;
  }
  return { origins: isAsGiven ? given : given.map((rows) => blended(rows, ages, labels)), rowOf };
}

/** The probability of leaving an origin for any other. */
export function leavingOf({ origins, rowOf }: Table, from: number): Schedule {
  const [rows, labels] = [origins[from], origins.length];
  const leaving = new Float64Array(rowOf.length);
  for (let cell = 0; cell < rowOf.length; cell++) {
    if (rowOf[cell] < 0) continue;
    const first = rowOf[cell] * labels;
    let sum = 0;
    for (let route = first; route < first + from; route++) sum += rows[route];
    for (let route = first + from + 1; route < first + labels; route++) sum += rows[route];
    leaving[cell] = sum;
  }
  return leaving;
}
