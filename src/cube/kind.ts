import { fail } from '../diagnostics/problem.js';
import type { Cube } from './cube.js';
import { type Dimension, roleOf } from './dimension.js';

export const KINDS = ['count', 'flow', 'rate', 'probability', 'number'] as const;

/** What a cube holds, which says what may be added up. */
export type Kind = (typeof KINDS)[number];

export function isAdditive(kind: Kind): boolean {
  return kind === 'count' || kind === 'flow';
}

/** Shares add up as people do, over the dimensions that they are shares of. */
export function kindAlong({ kind, meaning }: Cube, name: string): Kind {
  return !isAdditive(kind) && meaning.sharesOver?.includes(name) ? 'count' : kind;
}

/** Whether values add over a dimension. Flows add over time only when that is asked `outright`. */
export function addsOver(kind: Kind, dimension: Dimension, outright = false): boolean {
  const role = roleOf(dimension);
  return role === 'parts' ? isAdditive(kind) : role === 'time' && kind === 'flow' && outright;
}

/** Whether a dimension divides the whole into several parts, so that what lacks it would be repeated in a total. */
export function hasPartsToAdd(kind: Kind, dimension: Dimension): boolean {
  return dimension.labels.length > 1 && addsOver(kind, dimension);
}

export function kindOfSum(left: Kind, right: Kind): Kind {
  if (left === right || right === 'number') return left;
  if (left === 'number') return right;
  if (isAdditive(left) !== isAdditive(right)) {
    fail(`a ${left} and a ${right} cannot be added or subtracted`, {
      hint: 'multiply the rate or probability by the people it applies to, or check the kind of each input',
    });
  }
  return isAdditive(left) ? 'count' : 'number';
}

export function kindOfProduct(left: Kind, right: Kind): Kind {
  if (left === 'number') return right;
  if (right === 'number') return left;
  if (left === right) return left === 'probability' ? left : 'number';
  const has = (kind: Kind): boolean => left === kind || right === kind;
  if (has('count')) return has('probability') ? 'count' : 'flow';
  return has('flow') ? 'flow' : 'rate';
}

export function kindOfQuotient(left: Kind, right: Kind): Kind {
  if (isAdditive(right)) return left === 'flow' && right === 'count' ? 'rate' : 'number';
  return isAdditive(left) || right === 'number' ? left : 'number';
}
