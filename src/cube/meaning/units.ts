import { fail } from '../../diagnostics/problem.js';
import type { Cube } from '../cube.js';
import { isAdditive } from '../kind.js';
import { agreed } from './meaning.js';

export const PERSON_YEARS = 'person-years';

/** One spelling for each unit, so that `Persons` and `people` are the same. Person-years stand in for people. */
function keyOf(unit: string): string {
  const words = unit.toLowerCase().split(/\s+/);
  return words.map((word) => word.replace(/s$/, '').replace(/^(?:people|inhabitant|person-year)$/, 'person')).join(' ');
}

/** The unit of values that are added, compared or joined. `what` ends the sentence that refuses two. */
export function sameUnit(cubes: readonly Cube[], what: string): string | undefined {
  const units = cubes.flatMap(({ meaning }) => meaning.unit ?? []);
  const other = units.find((unit) => keyOf(unit) !== keyOf(units[0]));
  if (other)
    fail(`${units[0]} and ${other} cannot be ${what}`, {
      hint: `if a product has turned one into the other, give it a formula of its own with unit: ${other}, or unit: ${units[0]}`,
    });
  return units[0];
}

/** People times dollars for each person are dollars. People times a rate with no unit could be anything. */
export function unitOfProduct(left: Cube, right: Cube): string | undefined {
  const [amount, factor] = isAdditive(right.kind) ? [right, left] : [left, right];
  const [own, other] = [amount.meaning.unit, factor.meaning.unit];
  if (isAdditive(factor.kind)) return undefined;
  if (!isAdditive(amount.kind)) return agreed([own, other]);
  return other?.replace(/ per .*$/, '') ?? (factor.kind === 'rate' ? undefined : own);
}

export function unitOfQuotient(left: Cube, right: Cube): string | undefined {
  const [above, below] = [left.meaning.unit, right.meaning.unit];
  if (below === undefined) return isAdditive(right.kind) || right.kind === 'rate' ? undefined : above;
  if (above === undefined || keyOf(above) === keyOf(below) || `${above} ${below}`.includes(' per ')) return undefined;
  return `${above} per ${keyOf(below)}`;
}
