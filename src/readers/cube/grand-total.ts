import { type Cube, stridesOf } from '../../cube/cube.js';
import { TOTAL } from '../../cube/dimension.js';
import { hasPartsToAdd } from '../../cube/kind.js';
import { withLabels, withoutTotals } from '../../cube/reshape.js';
import { pick } from '../../cube/select.js';
import { ProblemList } from '../../diagnostics/problem.js';
import type { Draft } from './assemble.js';

/**
 * A grand total brings a label `total` to every dimension. Where it is the only total in the file and just repeats the
 * sum, the cube is the same without them.
 */
export function withoutGrandTotal({ cube, present }: Draft): Cube {
  const strides = stridesOf(cube.dimensions);
  const axes = cube.dimensions.flatMap((dimension, axis) => {
    const at = dimension.labels.indexOf(TOTAL);
    const isAdded = at >= 0 && hasPartsToAdd(cube.kind, dimension);
    return isAdded ? [{ ...dimension, at, stride: strides[axis] }] : [];
  });
  const isOverYears = cube.has('year') && cube.labels('year').includes(TOTAL);
  if (axes.length < (isOverYears ? 1 : 2)) return cube;
  const isSubtotal = (cell: number): boolean => {
    const totals = axes.filter(({ labels, at, stride }) => Math.floor(cell / stride) % labels.length === at).length;
    return totals > 0 && totals < axes.length;
  };
  if (present.some((isPresent, cell) => isPresent && isSubtotal(cell))) return cube;
  const parts = axes.reduce((rest, { name, labels, at }) => withLabels(rest, name, labels.toSpliced(at, 1)), cube);
  const totalOf = (whole: Cube): Float64Array =>
    axes.reduce((rest, { name }) => pick(rest, name, TOTAL), withoutTotals(whole, ['year'])).values;
  const [printed, sums] = [totalOf(cube), new ProblemList().attempt(() => totalOf(parts))];
  const agrees = sums?.every((sum, cell) => Math.abs(sum - printed[cell]) <= 1e-12 * Math.abs(sum));
  return agrees ? parts : cube;
}
