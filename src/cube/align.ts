import { fail } from '../diagnostics/problem.js';
import { abridge } from '../diagnostics/suggest.js';
import { type Dimension, partLabels, positionOf, sameLabels } from './dimension.js';
import { warnOfNamesakes } from './meaning/codes.js';

/**
 * The dimensions on which several cubes meet. Years narrow to those that all have. Any other dimension must have the
 * same labels everywhere, stored totals aside, since dropping an age or a county would change a total unseen.
 */
export function sharedDimensions(shapes: readonly (readonly Dimension[])[]): Dimension[] {
  const shared = new Map<string, Dimension>();
  for (const dimension of shapes.flat()) {
    const earlier = shared.get(dimension.name);
    shared.set(dimension.name, earlier ? meet(earlier, dimension) : dimension);
  }
  return [...shared.values()];
}

/** What is noted of either side holds for what is made from both. */
function marksOf(dimension: Dimension): Partial<Dimension> {
  return Object.fromEntries(Object.entries(dimension).filter(([, value]) => value === true));
}

function meet(left: Dimension, right: Dimension): Dimension {
  if (left === right) return left;
  const { name } = left;
  warnOfNamesakes(left, right);
  const merged = { ...right, ...left, ...marksOf(right) };
  if (left.labels.length > 0 && sameLabels(left.labels, right.labels)) return merged;
  const inRight = (label: string): boolean => positionOf(right, label) !== undefined;
  const labels = left.labels.filter(inRight);
  if (name === 'year') {
    if (labels.length === 0) {
      fail(`no year is on both sides: one has ${abridge(left.labels, 6)}, the other ${abridge(right.labels, 6)}`, {
        hint: 'pick one year, as in [year=2020], to use it for every year',
      });
    }
  } else {
    const onlyLeft = partLabels(left).filter((label) => !inRight(label));
    const onlyRight = partLabels(right).filter((label) => positionOf(left, label) === undefined);
    if (onlyLeft.length + onlyRight.length > 0) {
      const sides = [onlyLeft, onlyRight].filter((side) => side.length > 0).map((side) => abridge(side, 8));
      fail(`the labels of ${name} do not match: only one side has ${sides.join('; only the other has ')}`, {
        hint: `pick the same on both sides, as in [${name}=a, b]; if they are spelt or grouped differently, use labels on the input or the step regroup`,
      });
    }
  }
  return { ...merged, labels };
}
