import type { Size } from './measure.js';

/** The share of a page beyond which a gap looks like a fault. */
const WIDE_GAP = 0.3;

const wasteOf = (gap: number): number => Math.max(0, gap) ** 2 + 2 * Math.max(0, gap - WIDE_GAP);

/** Follows the pages as Typst will fill them. Lengths are in points. */
export class Galley {
  private used = 0;
  /** The space that the last block wants under it. At the top of a page, or under its floats, no space counts. */
  private below?: number;
  /** What the floats of the next page will take of it. */
  private floating = 0;
  /** Set on the page where a broken table ends, since only Typst knows at which rows it broke. */
  isRough = false;
  pages = 0;
  /** The cost of the gaps that were left because the next block did not fit. */
  waste = 0;

  constructor(
    public height: number,
    private readonly spacing: number,
  ) {}

  copy(): Galley {
    return Object.assign(new Galley(this.height, this.spacing), this);
  }

  /** The share of this page that is taken. */
  get filled(): number {
    return this.used / this.height;
  }

  /** Of two spaces that meet, only the larger counts. If neither block has its own, it is that of paragraphs. */
  between(below: number, above: number): number {
    return Math.max(below, above) || this.spacing;
  }

  get isEmpty(): boolean {
    return this.used === 0;
  }

  get hasFloats(): boolean {
    return this.floating > 0;
  }

  /** The room for a block that wants this space above it. */
  free(above: number): number {
    return this.height - this.used - (this.below === undefined ? 0 : this.between(this.below, above));
  }

  /** Takes a float for the top of the next page, if there is room for it there. */
  float(height: number, clearance: number): boolean {
    if (this.hasFloats && this.floating + height > this.height) return false;
    this.floating += height + clearance;
    return true;
  }

  turn(): void {
    [this.used, this.below, this.floating] = [Math.min(this.floating, this.height), undefined, 0];
    this.isRough = false;
    this.pages++;
  }

  /**
   * Adds a block, of which the first `whole` points must stand on one page.
   * If it breaks, `repeated` is added on each new page, and it takes `end` or more of its last.
   */
  add({ above, below }: Pick<Size, 'above' | 'below'>, height: number, whole: number, repeated = 0, end = 0): void {
    while (!this.isEmpty && whole > this.free(above)) {
      this.waste += wasteOf(1 - this.filled);
      this.turn();
    }
    let rest = height;
    const page = this.pages;
    for (let free = this.free(above); rest > free && height > whole; free = this.free(0)) {
      rest = Math.max(rest + Math.min(repeated, this.height / 2) - free, Math.min(end, this.height / 2));
      this.turn();
    }
    this.used = this.height - this.free(page === this.pages ? above : 0) + rest;
    this.below = below;
  }
}
