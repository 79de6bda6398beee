import { fail } from '../diagnostics/problem.js';
import { abridge } from '../diagnostics/suggest.js';
import { allTimeless, type Cube } from './cube.js';
import { type Dimension, partLabels, positionOf, sortLabels } from './dimension.js';
import { addsOver } from './kind.js';
import { conform } from './reshape.js';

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

function meet(left: Dimension, right: Dimension): Dimension {
  if (left === right) return left;
  const { name } = left;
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
        hint: `select or regroup so that both have the same, as in [${name}=a, b]`,
      });
    }
  }
  return { ...(right.alternatives ? right : left), labels };
}

/** One cube from several, on all their labels. The first that has a value for a cell gives it. */
export function merge(cubes: readonly Cube[]): Cube {
  const kinds = [...new Set(cubes.map(({ kind }) => kind).filter((kind) => kind !== 'number'))];
  if (kinds.length > 1) fail(`a ${kinds[0]} and a ${kinds[1]} cannot be merged into one cube`);
  const united = new Map<string, Dimension>();
  for (const dimension of cubes.flatMap((cube) => cube.dimensions)) {
    const earlier = united.get(dimension.name);
    const labels = sortLabels(dimension.name, [...new Set([...(earlier?.labels ?? []), ...dimension.labels])]);
    united.set(dimension.name, { ...earlier, ...dimension, labels });
  }
  const dimensions = [...united.values()];
  for (const cube of cubes) {
    const lacking = dimensions.find(
      (each) => !cube.has(each.name) && addsOver(cube.kind, each) && each.labels.length > 1,
    );
    if (lacking) {
      fail(`only some parts have the dimension ${lacking.name}, and a ${cube.kind} cannot be repeated over it`, {
        hint: `total the others, as in [${lacking.name}=total], or write label(x, 'total' over ${lacking.name})`,
      });
    }
  }
  const first = conform(cubes[0], dimensions);
  const values = first.values.slice();
  for (const cube of cubes.slice(1)) {
    const further = conform(cube, dimensions).values;
    for (let index = 0; index < values.length; index++) if (Number.isNaN(values[index])) values[index] = further[index];
  }
  return first.with({ values, kind: kinds[0] ?? 'number', timeless: allTimeless(cubes) });
}
