import { checkLimit } from '../diagnostics/limits.js';
import { cellCount, Cube, type CubeFields } from './cube.js';
import type { Dimension } from './dimension.js';
import type { Kind } from './kind.js';

/** Filling the memory for more cells than this takes longer than working them out again. */
export const MOST_CELLS_KEPT = 2 ** 24;

/** Working out all blocks this often costs about as much as storing them. */
const PASSES_BEFORE_STORING = 4;

/** Values that are worked out a block at a time, and stored only once they are needed whole or read often. */
export class Blocks {
  private stored?: Float64Array;
  private reads = 0;

  constructor(
    readonly count: number,
    readonly size: number,
    /** Must give the same values every time, and never fail. They need be valid only until the next call. */
    private readonly compute: (index: number) => Float64Array,
  ) {
    checkLimit('cubeCells', count * size, { hint: 'select fewer labels' });
  }

  /** Valid until any block of any cube is read again. */
  read(index: number): Float64Array {
    if (!this.stored && ++this.reads <= PASSES_BEFORE_STORING * this.count) return this.compute(index);
    return this.all().subarray(index * this.size, (index + 1) * this.size);
  }

  all(): Float64Array {
    if (this.stored) return this.stored;
    const values = new Float64Array(this.count * this.size);
    for (let index = 0; index < this.count; index++) values.set(this.compute(index), index * this.size);
    return (this.stored = values);
  }
}

/** A large cube from which selectors take what they need, block by block. A block is all of its last dimensions. */
export class DeferredCube extends Cube {
  /** Private, so that a copy for another thread takes the values and leaves this. */
  readonly #blocks: Blocks;

  constructor(dimensions: readonly Dimension[], blocks: Blocks, kind: Kind, timeless = false) {
    super([], new Float64Array(1), kind, timeless);
    if (cellCount(dimensions) !== blocks.count * blocks.size) throw new Error('the blocks do not fill the cube');
    this.#blocks = blocks;
    Object.defineProperties(this, { dimensions: { value: dimensions }, values: { get: () => blocks.all() } });
  }

  get blocks(): Blocks {
    return this.#blocks;
  }

  override with(changes: Partial<CubeFields>): Cube {
    if (changes.values) return super.with(changes);
    const { dimensions = this.dimensions, kind = this.kind, timeless = this.timeless } = changes;
    return new DeferredCube(
      dimensions,
      this.#blocks,
      kind,
      timeless && !dimensions.some(({ name }) => name === 'year'),
    );
  }
}
