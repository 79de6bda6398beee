import { cellAt, describeCell } from '../../../cube/cube.js';
import type { Dimension } from '../../../cube/dimension.js';
import type { Schedule } from '../../../demography/regions/flows.js';
import { fail } from '../../../diagnostics/problem.js';
import type { Groups } from './groups.js';

/** For binary noise in probabilities that are meant to add up to 1. */
const NOISE = 1e-9;

const NOBODY = new Float64Array(1);

/** The shorter schedule repeats. */
function firstOverOne(one: Schedule, other: Schedule): number {
  const length = Math.max(one.length, other.length);
  for (let cell = 0; cell < length; cell++)
    if (!(one[cell % one.length] + other[cell % other.length] <= 1 + NOISE)) return cell;
  return -1;
}

/** Refuses probabilities out of a cell that pass 1. `cells` are the periods, and then the dimensions of one block. */
export function checkLeaving(
  option: string,
  leaving: readonly Schedule[],
  emigration: readonly Schedule[] | undefined,
  groups: Groups,
  cells: readonly Dimension[],
): void {
  const size = cells.slice(1).reduce((count, { labels }) => count * labels.length, 1);
  for (const [group, moving] of leaving.entries()) {
    const emigrating = emigration?.[group] ?? NOBODY;
    const cell = firstOverOne(moving, emigrating);
    if (cell < 0) continue;
    const gone = emigrating[cell % emigrating.length];
    const total = moving[cell % moving.length] + gone;
    const isByPeriod = Math.max(moving.length, emigrating.length) > size;
    const where = describeCell({ ...cellAt(groups, group), ...cellAt(cells.slice(isByPeriod ? 0 : 1), cell) });
    fail(
      `the probabilities of ${option}${gone > 0 ? ' and emigration' : ''} add up to ${Number(total.toPrecision(6))} for ${where}, and cannot pass 1`,
      { hint: 'each is the share of a group that leaves in a whole step; percentages need per: 100 on their input' },
    );
  }
}
