// Functions work on each cell, and values total the cells afterwards. A writer may have meant the other order.
import { warn } from '../../diagnostics/warnings.js';
import type { Cube } from '../cube.js';
import type { Dimension } from '../dimension.js';
import { isAdditive } from '../kind.js';

/** Rounding a population to whole persons moves its total by less than this share. */
const NOTICEABLE = 0.001;

const totalOf = ({ values }: Cube): number => values.reduce((sum, value) => sum + (value || 0), 0);

export function notingBend(name: string, before: Cube, after: Cube): Cube {
  if (!isAdditive(after.kind)) return after;
  const total = totalOf(before);
  const isBent = Math.abs(totalOf(after) - total) > NOTICEABLE * Math.abs(total);
  return isBent ? after.knowing({ bentBy: name }) : after;
}

/** A model that sets a floor or a cap in an output of its own means it for each cell. */
export function asOutput(cube: Cube): Cube {
  const { bentBy } = cube.meaning;
  return bentBy === 'min' || bentBy === 'max' ? cube.knowing({ bentBy: undefined }) : cube;
}

/** Before dimensions are totalled that nobody named: the total of rounded cells is not the rounded total. */
export function warnOfTotalByCell({ meaning }: Cube, dimensions: readonly Dimension[]): void {
  const names = dimensions.filter(({ labels }) => labels.length > 1).map(({ name }) => name);
  const used = meaning.isByCell ? 'abs' : meaning.bentBy;
  if (used && names.length > 0)
    warn(
      `${used} was applied to each ${names.join(' and ')}, and then they were added up`,
      `to apply it to the total, put sum(…) inside ${used}(…); if it is meant for each, write sum(${used}(…))`,
    );
}
