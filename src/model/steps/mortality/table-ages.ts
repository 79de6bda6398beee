import { type AgeInterval, ageLabel, consecutiveAges } from '../../../cube/ages.js';
import type { Cube } from '../../../cube/cube.js';
import { fail } from '../../../diagnostics/problem.js';

/** The ages of a life table, which a selector may not have cut short of its open group. */
export function agesOfTable(column: Cube): AgeInterval[] {
  const ages = consecutiveAges(column.labels('age'));
  if (ages[ages.length - 1].end < Infinity)
    fail('the life table must run to its open age group', {
      hint: 'select ages from the results of this step instead',
    });
  return ages;
}

export function singleAgesOfTable(column: Cube): AgeInterval[] {
  const ages = agesOfTable(column);
  const wide = ages.find(({ start, end }) => end > start + 1 && end < Infinity);
  if (wide) {
    fail(`the life table must be by single age, and it has the group ${ageLabel(wide)}`, {
      hint: 'split the rates with the step split-ages, or use method: social-security',
    });
  }
  return ages;
}
