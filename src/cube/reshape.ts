import { fail } from '../diagnostics/problem.js';
import { allocate, cellCount, type Cube, stridesOf } from './cube.js';
import { type Dimension, partLabels, positionOf, sortDimensions, sortLabels } from './dimension.js';

/**
 * Lays a cube out on other dimensions, matching by name and label. It repeats over dimensions that it lacks, and
 * labels that it lacks get `absent`. Each of its own dimensions must be among the new ones.
 */
export function conform(cube: Cube, dimensions: readonly Dimension[], absent = NaN): Cube {
  const dropped = cube.names.find((name) => !dimensions.some((dimension) => dimension.name === name));
  if (dropped) fail(`the dimension "${dropped}" is not expected here`, { hint: `pick one, as in [${dropped}=…]` });
  const unchanged = (dimension: Dimension, axis: number): boolean =>
    dimension.name === cube.dimensions[axis]?.name && sameLabels(dimension.labels, cube.dimensions[axis].labels);
  if (dimensions.every(unchanged)) return cube.with({ dimensions });

  const strides = stridesOf(cube.dimensions);
  // A label that the cube lacks has the offset -Infinity, which survives every sum below.
  const offsets = dimensions.map(({ name, labels }) => {
    const axis = cube.axisOf(name);
    return labels.map((label) =>
      axis < 0 ? 0 : (positionOf(cube.dimensions[axis], label) ?? -Infinity) * strides[axis],
    );
  });
  const values = allocate(dimensions);
  const source = cube.values;
  let next = 0;
  const copy = (axis: number, base: number): void => {
    if (axis < offsets.length - 1) for (const offset of offsets[axis]) copy(axis + 1, base + offset);
    else for (const offset of offsets[axis]) values[next++] = base + offset >= 0 ? source[base + offset] : absent;
  };
  if (values.length > 0) copy(0, 0);
  return cube.with({ dimensions, values });
}

export function sameLabels(left: readonly string[], right: readonly string[]): boolean {
  return left === right || (left.length === right.length && left.every((label, index) => label === right[index]));
}

/** Keeps these labels of one dimension, in this order. Labels that the cube lacks get `absent`. */
export function withLabels(cube: Cube, name: string, labels: readonly string[], absent = NaN): Cube {
  const changed = { ...cube.dimension(name), labels };
  return conform(
    cube,
    cube.dimensions.map((dimension) => (dimension.name === name ? changed : dimension)),
    absent,
  );
}

/** Moves these dimensions to the end, in this order, so that their cells lie side by side. */
export function moveLast(cube: Cube, names: readonly string[]): Cube {
  const others = cube.dimensions.filter(({ name }) => !names.includes(name));
  return conform(cube, [...others, ...names.map((name) => cube.dimension(name))]);
}

/** Drops stored totals and overlapping age bands, in the named dimensions or in all. */
export function withoutTotals(cube: Cube, names: readonly string[] = cube.names): Cube {
  return conform(
    cube,
    cube.dimensions.map((each) => (names.includes(each.name) ? { ...each, labels: partLabels(each) } : each)),
  );
}

/** The usual order of dimensions and labels, so that the layout of a file leaves no trace. */
export function inUsualOrder(cube: Cube): Cube {
  return conform(
    cube,
    sortDimensions(cube.names).map((name) => ({
      ...cube.dimension(name),
      labels: sortLabels(name, cube.labels(name)),
    })),
  );
}

/** Drops a dimension that has one label. */
export function squeeze(cube: Cube, name: string): Cube {
  return cube.with({ dimensions: cube.dimensions.filter((dimension) => dimension.name !== name) });
}

/** Replaces one dimension by new labels, each the sum of some old positions. */
export function sumPositions(cube: Cube, result: Dimension, members: readonly (readonly number[])[]): Cube {
  const axis = cube.axisOf(result.name);
  const size = cube.dimensions[axis].labels.length;
  const outer = cellCount(cube.dimensions.slice(0, axis));
  const inner = cellCount(cube.dimensions.slice(axis + 1));
  const dimensions = cube.dimensions.with(axis, result);
  const values = allocate(dimensions);
  const source = cube.values;
  for (let block = 0, to = 0; block < outer; block++) {
    for (const positions of members) {
      for (const position of positions) {
        const from = (block * size + position) * inner;
        for (let offset = 0; offset < inner; offset++) values[to + offset] += source[from + offset];
      }
      to += inner;
    }
  }
  return cube.with({ dimensions, values });
}

/** Drops dimensions by turning each run of their cells into one number. */
export function reduceOver(cube: Cube, names: readonly string[], reduce: (run: Float64Array) => number): Cube {
  const moved = moveLast(cube, names);
  const dimensions = moved.dimensions.slice(0, moved.dimensions.length - names.length);
  const length = cellCount(moved.dimensions.slice(dimensions.length));
  const values = allocate(dimensions).map((_, run) => reduce(moved.values.subarray(run * length, (run + 1) * length)));
  return cube.with({ dimensions, values });
}

/** Visits each run of cells along one dimension: its first cell, and the distance from one cell to the next. */
export function eachSeries(cube: Cube, name: string, visit: (start: number, stride: number) => void): void {
  const axis = cube.axisOf(name);
  const stride = cellCount(cube.dimensions.slice(axis + 1));
  const length = stride * cube.labels(name).length;
  for (let block = 0; block < cube.values.length; block += length) {
    for (let start = block; start < block + stride; start++) visit(start, stride);
  }
}
