import { fail } from '../diagnostics/problem.js';
import { combine } from './arithmetic.js';
import type { Cube } from './cube.js';
import { addsOver, isAdditive } from './kind.js';
import { warnOfOtherPeople } from './meaning/people.js';

/** Refuses people as weights if they have none of the dimensions that are averaged. */
export function checkWeightsVary(weights: Cube, over: readonly string[], hint?: string): void {
  if (isAdditive(weights.kind) && !over.some((name) => weights.has(name)))
    fail(`the weights have no ${over.join(' or ')}, so all would weigh the same`, { hint });
}

/** What a weighted mean adds up above and below the line, on the same cells. */
export function weigh(values: Cube, given: Cube): { weighted: Cube; spread: Cube } {
  // Life expectancy at birth is averaged with people of all ages.
  const picked = (values.meaning.isLifeTableColumn ? ['sex'] : ['sex', 'age']).filter(
    (name) => !values.has(name) && !given.has(name),
  );
  // Either sex is standardised by the ages of both.
  const isStandardised = values.has('age') && !values.has('area');
  if (given.kind === 'count' && !isStandardised)
    warnOfOtherPeople(['what is averaged', values], ['the weight', given], picked);
  const dimensions = given.dimensions.map((each) =>
    values.has(each.name) || !addsOver(given.kind, each) ? each : { ...each, isOfWeights: true },
  );
  const weights = given.with({ dimensions });
  return {
    // A cell with no weight may have no value, as a rate has none where nobody is exposed.
    weighted: combine(values, weights, 'number', (value, weight) => (weight === 0 ? 0 : value * weight)),
    spread: combine(values, weights, 'number', (_, weight) => weight),
  };
}
