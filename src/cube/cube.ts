import { checkLimit } from '../diagnostics/limits.js';
import { fail } from '../diagnostics/problem.js';
import { suggest } from '../diagnostics/suggest.js';
import { type Dimension, positionOf } from './dimension.js';
import type { Kind } from './kind.js';
import { type Meaning, meaningAsKind, meaningOn, NO_MEANING, tidied } from './meaning/meaning.js';

/** One label for each of some dimensions. */
export type Cell = Readonly<Record<string, string>>;

/**
 * A labelled array, never changed once made. The last dimension varies fastest, values are in base units, and a
 * missing value is NaN.
 */
export class Cube {
  constructor(
    readonly dimensions: readonly Dimension[],
    readonly values: Float64Array,
    readonly kind: Kind,
    /** It has no `year` because it holds for every year. */
    readonly timeless: boolean = false,
    readonly meaning: Meaning = NO_MEANING,
  ) {
    const cells = cellCount(dimensions);
    if (values.length !== cells) fail(`a cube of ${cells} cells was given ${values.length} values`);
    for (let axis = 0; axis < dimensions.length; axis++)
      if (this.axisOf(dimensions[axis].name) !== axis)
        fail(`a cube cannot have the dimension "${dimensions[axis].name}" twice`);
  }

  static scalar(value: number, kind: Kind = 'number'): Cube {
    return new Cube([], Float64Array.of(value), kind, false, kind === 'number' ? { isConstant: true } : NO_MEANING);
  }

  /** Builds a cube cell by cell: convenient, but slow for millions of cells. */
  static from(dimensions: readonly Dimension[], kind: Kind, valueAt: (cell: Cell) => number): Cube {
    const values = allocate(dimensions).map((_, index) => valueAt(cellAt(dimensions, index)));
    return new Cube(dimensions, values, kind);
  }

  get names(): string[] {
    return this.dimensions.map(({ name }) => name);
  }

  has(name: string): boolean {
    return this.axisOf(name) >= 0;
  }

  /** The place of a dimension among the others, or -1. */
  axisOf(name: string): number {
    for (let axis = 0; axis < this.dimensions.length; axis++) if (this.dimensions[axis].name === name) return axis;
    return -1;
  }

  dimension(name: string): Dimension {
    return (
      this.dimensions[this.axisOf(name)] ??
      fail(`there is no dimension "${name}" here`, {
        hint: Object.hasOwn(this.meaning.picked ?? {}, name)
          ? `one ${name}, or one sum, was picked; a range or a list keeps the dimension, as in [${name}=a..b] or [${name}=a, b]`
          : this.dimensions.length > 0
            ? suggest(name, this.names)
            : 'this is a single number',
      })
    );
  }

  labels(name: string): readonly string[] {
    return this.dimension(name).labels;
  }

  /** The value at one stored label of each dimension. */
  get(cell: Readonly<Record<string, string | number>> = {}): number {
    for (const name of Object.keys(cell)) this.dimension(name);
    let index = 0;
    for (const dimension of this.dimensions) {
      const label = String(cell[dimension.name] ?? fail(`no ${dimension.name} is given`));
      const position =
        positionOf(dimension, label) ??
        fail(`there is no ${dimension.name} "${label}"`, { hint: suggest(label, dimension.labels) });
      index = index * dimension.labels.length + position;
    }
    return this.values[index];
  }

  *cells(): Generator<[cell: Cell, value: number]> {
    for (let index = 0; index < this.values.length; index++) yield [cellAt(this.dimensions, index), this.values[index]];
  }

  map(transform: (value: number) => number, kind: Kind = this.kind): Cube {
    return this.with({ values: this.values.map((value) => transform(value)), kind });
  }

  with(changes: Partial<CubeFields>): Cube {
    const { dimensions = this.dimensions, values = this.values, kind = this.kind, timeless = this.timeless } = changes;
    const meaning = changes.meaning ? tidied(changes.meaning) : meaningAsKind(this.meaning, this.kind, kind);
    const hasYear = dimensions.some(({ name }) => name === 'year');
    return new Cube(dimensions, values, kind, timeless && !hasYear, meaningOn(meaning, dimensions));
  }

  /** The same values, with these parts of their meaning changed. */
  knowing(meaning: Meaning): Cube {
    return this.with({ meaning: { ...this.meaning, ...meaning } });
  }
}

export type CubeFields = Pick<Cube, 'dimensions' | 'values' | 'kind' | 'timeless' | 'meaning'>;

/** Named cubes again, after the disk or another thread has left only their fields. */
export function revivedCubes(cubes: Iterable<readonly [string, CubeFields]>): Map<string, Cube> {
  const revived = (cube: CubeFields): Cube =>
    cube instanceof Cube ? cube : new Cube(cube.dimensions, cube.values, cube.kind, cube.timeless, cube.meaning);
  return new Map([...cubes].map(([name, cube]) => [name, revived(cube)]));
}

export function cellCount(dimensions: readonly Dimension[]): number {
  let count = 1;
  for (const { labels } of dimensions) count *= labels.length;
  return count;
}

/** Zeros for a cube of these dimensions, if it is within the limit. */
export function allocate(dimensions: readonly Dimension[]): Float64Array {
  const count = cellCount(dimensions);
  const shape = dimensions.map(({ name, labels }) => `${labels.length} of ${name}`).join(' by ');
  checkLimit('cubeCells', count, { hint: `it would be ${shape}; select fewer labels` });
  return new Float64Array(count);
}

/** How far apart in `values` two neighbouring labels of each dimension lie. */
export function stridesOf(dimensions: readonly Dimension[]): number[] {
  return dimensions.map((_, axis) => cellCount(dimensions.slice(axis + 1)));
}

export function cellAt(dimensions: readonly Dimension[], index: number): Cell {
  const entries: [string, string][] = [];
  for (let axis = dimensions.length - 1, rest = index; axis >= 0; axis--) {
    const { name, labels } = dimensions[axis];
    entries.unshift([name, labels[rest % labels.length]]);
    rest = Math.floor(rest / labels.length);
  }
  return Object.fromEntries(entries);
}

/** A cell as a selector would name it: `year=2000, sex=male`. */
export function describeCell(cell: Cell): string {
  return Object.entries(cell)
    .map(([name, label]) => `${name}=${label}`)
    .join(', ');
}

/** Whether a result made from these cubes holds for every year. Bare numbers do not count either way. */
export function allTimeless(cubes: readonly Cube[]): boolean {
  return cubes.some((cube) => cube.timeless) && cubes.every((cube) => cube.timeless || cube.dimensions.length === 0);
}
