import { sharedDimensions } from '../cube/align.js';
import { allocate, allTimeless, type Cell, cellAt, cellCount, Cube, describeCell, stridesOf } from '../cube/cube.js';
import { type Dimension, positionOf } from '../cube/dimension.js';
import type { Kind } from '../cube/kind.js';
import { moveLast } from '../cube/reshape.js';
import { amending, fail } from '../diagnostics/problem.js';

export interface Operand {
  cube: Cube;
  /** The dimensions that the step works on, in the order that it wants: the last varies fastest. */
  on: readonly string[];
  /** Pass missing values as NaN. Otherwise one is an error that names its cell. */
  allowMissing?: boolean;
}

export interface ResultShape {
  /** The dimensions that the step fills in each time, in that order. */
  on: readonly Dimension[];
  kind: Kind;
}

type Slices<Operands> = {
  [Name in keyof Operands]: undefined extends Operands[Name] ? Float64Array | undefined : Float64Array;
};

/**
 * Calls `run` once for each combination of the dimensions that the operands have beyond those they work `on`.
 * It reads the operands' slices, which it must not change, and fills the results' slices, which start as zeros.
 * Name each operand after its option, since messages use the name.
 */
export function broadcast<Operands extends Record<string, Operand | undefined>, Name extends string>(
  operands: Operands,
  shapes: Record<Name, ResultShape>,
  run: (slices: Slices<Operands>, results: Record<Name, Float64Array>, where: () => Cell) => void,
): Record<Name, Cube> {
  const given = Object.entries(operands).flatMap(([name, operand]) => (operand ? [prepare(name, operand)] : []));
  const repeated = repeatedDimensions(given);
  const timeless = allTimeless(given.map(({ cube }) => cube));
  const results = Object.entries<ResultShape>(shapes).map(([name, { on, kind }]) => {
    const clash = given.find(({ outer }) => outer.some((each) => on.some((own) => own.name === each.name)));
    if (clash)
      fail(
        `${clash.name} cannot vary by ${clash.outer
          .map((each) => each.name)
          .filter((each) => on.some((own) => own.name === each))
          .join(' and ')}`,
      );
    const dimensions = [...repeated, ...on];
    return { name, size: cellCount(on), cube: new Cube(dimensions, allocate(dimensions), kind).with({ timeless }) };
  });

  const readers = given.map((operand) => ({ name: operand.name, read: sliceReader(operand, repeated) }));
  const count = cellCount(repeated);
  for (let index = 0; index < count; index++) {
    const where = (): Cell => cellAt(repeated, index);
    const slices = Object.fromEntries(readers.map(({ name, read }) => [name, read(index)]));
    const targets = Object.fromEntries(
      results.map(({ name, size, cube }) => [name, cube.values.subarray(index * size, (index + 1) * size)]),
    );
    amending(
      () => run(slices as Slices<Operands>, targets as Record<Name, Float64Array>, where),
      (problem) =>
        repeated.length > 0 ? { ...problem, message: `${problem.message} (for ${describeCell(where())})` } : problem,
    );
  }
  return Object.fromEntries(results.map(({ name, cube }) => [name, cube])) as Record<Name, Cube>;
}

interface Prepared extends Operand {
  name: string;
  outer: readonly Dimension[];
}

/** Meets the operands two by two first, so that a mismatch names just those that differ. */
function repeatedDimensions(given: readonly Prepared[]): Dimension[] {
  const meet = (some: readonly Prepared[]): Dimension[] =>
    amending(
      () => sharedDimensions(some.map(({ outer }) => outer)),
      (problem) => ({
        ...problem,
        message: `between ${some.map(({ name }) => name).join(' and ')}: ${problem.message}`,
      }),
    );
  given.forEach((second, index) => given.slice(0, index).forEach((first) => meet([first, second])));
  return meet(given);
}

function prepare(name: string, operand: Operand): Prepared {
  const lacking = operand.on.find((dimension) => !operand.cube.has(dimension));
  if (lacking)
    fail(`${name} needs the dimension "${lacking}"`, {
      hint: `it has ${operand.cube.names.join(', ') || 'no dimensions'}`,
    });
  const cube = moveLast(operand.cube, operand.on);
  return { ...operand, name, cube, outer: cube.dimensions.slice(0, cube.dimensions.length - operand.on.length) };
}

/** Finds an operand's slice for each combination, without copying it for dimensions that it lacks. */
function sliceReader(
  { name, cube, outer, allowMissing }: Prepared,
  repeated: readonly Dimension[],
): (index: number) => Float64Array {
  const size = cellCount(cube.dimensions.slice(outer.length));
  const [ownStrides, strides] = [stridesOf(cube.dimensions), stridesOf(repeated)];
  const axes = outer.map((own, axis) => {
    const shared = repeated.findIndex((each) => each.name === own.name);
    const offsets = repeated[shared].labels.map((label) => (positionOf(own, label) ?? 0) * ownStrides[axis]);
    return { stride: strides[shared], offsets };
  });
  const checked = new Set<number>();
  return (index) => {
    const start = axes.reduce(
      (sum, { stride, offsets }) => sum + offsets[Math.floor(index / stride) % offsets.length],
      0,
    );
    const slice = cube.values.subarray(start, start + size);
    if (allowMissing || checked.has(start)) return slice;
    if (slice.includes(NaN)) {
      const cell = describeCell(cellAt(cube.dimensions, start + slice.findIndex(Number.isNaN)));
      fail(`${name} has no value${cell && ` for ${cell}`}`, {
        hint: 'mend the data, or fill the gap with the step fill or interpolate',
      });
    }
    checked.add(start);
    return slice;
  };
}
