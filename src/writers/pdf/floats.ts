import type { RootContent } from 'mdast';
import { visit } from 'unist-util-visit';
import { plainText } from '../text.js';
import { blockHeight, spaceAbove } from './block-height.js';
import type { PdfState } from './state.js';
import { tableHeight, TALLEST_FLOAT } from './table-height.js';

/** A float, of so many points, lets the text that follows pass it. `flush` sets the waiting floats before a block. */
export type Placement = { float: number; side: 'top' | 'auto' } | 'flush' | undefined;

/** In points: what the estimate of a page may be out by. */
const DOUBT = 30;
/** The pages of exhibits that may be waiting when a section or a subsection starts. */
const BACKLOG = [1, 1.6];
/** In lines of text: what a heading needs under it. */
const UNDER_HEADING = 3;

function anchorOf(node: RootContent): string | undefined {
  if (node.type === 'dataTable') return `tbl-${node.id}`;
  return node.type === 'chart' ? `fig-${node.id}` : node.type === 'picture' ? node.anchor : undefined;
}

/** An exhibit may leave its place if the text finds it by number, and does not lead straight into it. */
export function movableNodes(nodes: RootContent[], states: PdfState[], turned: boolean[]): boolean[] {
  const named = new Set<string>();
  visit({ type: 'root', children: nodes }, 'crossReference', ({ target }) => void named.add(target));
  let isLedInto = true;
  return nodes.map((node, at) => {
    const anchor = anchorOf(node);
    if (anchor === undefined) {
      isLedInto = ['heading', 'code', 'pageBreak'].includes(node.type) || /[:：]$/.test(plainText([node]));
      return false;
    }
    const state = states[at];
    // A picture stays, since only Typst knows its height.
    if (node.type === 'picture' || isLedInto || turned[at] || state.inAppendix || !named.has(anchor)) return false;
    return (
      node.type !== 'dataTable' ||
      tableHeight(node, { ...state, isMovable: true }) <= TALLEST_FLOAT * state.theme.portrait.height
    );
  });
}

/** Follows the pages as Typst will fill them. */
class Galley {
  used = 0;
  readonly waiting: number[] = [];

  constructor(
    private readonly height: number,
    private readonly gap: number,
  ) {}

  get backlog(): number {
    return this.waiting.reduce((sum, each) => sum + each, 0) / this.height;
  }

  fits(height: number): boolean {
    return this.used === 0 || this.used + height <= this.height;
  }

  turn(): void {
    this.used = 0;
    while (this.waiting.length > 0 && this.fits(this.waiting[0])) this.used += (this.waiting.shift() ?? 0) + this.gap;
  }

  flush(): void {
    while (this.waiting.length > 0) this.turn();
  }

  /** Adds a block, of which `whole` must stand on one page. */
  add(above: number, height: number, whole: number): void {
    let rest = this.used > 0 ? above + height : height;
    while (!this.fits(above + whole)) {
      this.turn();
      rest = height;
    }
    while (this.used + rest > this.height) {
      rest -= Math.max(0, this.height - this.used);
      this.turn();
    }
    this.used += rest;
  }
}

/**
 * Typst can float an exhibit, but not keep it in place when it fits there. So the pages are estimated, and only what
 * may not fit is floated. A wrong estimate costs some white space and nothing else.
 */
export function placements(nodes: RootContent[], states: PdfState[], opensPage: boolean[]): Placement[] {
  if (!states.some(({ isMovable }) => isMovable)) return [];
  const { portrait, bodySize } = states[0].theme;
  const galley = new Galley(portrait.height, 2 * bodySize);
  let [mayWait, surelyWaits] = [false, false];
  return nodes.map((node, at): Placement => {
    const state = states[at];
    if (state.inAppendix) return undefined;
    if (opensPage[at]) [galley.used, galley.waiting.length, mayWait] = [0, 0, false];
    const above = spaceAbove(node, nodes[at - 1], state);
    const height = node.type === 'dataTable' ? tableHeight(node, state) : blockHeight(node, state);
    if (state.isMovable && (galley.waiting.length > 0 || !galley.fits(above + height + DOUBT))) {
      // The top is right only on a later page. On this one, it would come before the text that introduces it.
      surelyWaits = (surelyWaits && galley.waiting.length > 0) || !galley.fits(above + height - DOUBT);
      const side = surelyWaits && galley.waiting.length > 0 ? 'top' : 'auto';
      if (galley.waiting.length === 0 && galley.fits(above + height)) galley.used += above + height;
      else galley.waiting.push(height);
      mayWait = true;
      return { float: height, side };
    }
    // Exhibits stay in the order of their numbers, and near their sections.
    const isExhibit = anchorOf(node) !== undefined;
    const leadsIn = anchorOf(nodes[at + 1] ?? node) !== undefined && !states[at + 1]?.isMovable;
    const isOverdue = node.type === 'heading' && galley.backlog > BACKLOG[Math.min(node.depth, 2) - 1];
    const isEnd = nodes[at + 1]?.type === 'bibliography';
    const flushes = mayWait && (isExhibit || isOverdue || isEnd || (leadsIn && node.type !== 'paragraph'));
    if (flushes) galley.flush();
    mayWait &&= !flushes;
    const lines = node.type === 'heading' ? height + UNDER_HEADING * 1.4 * bodySize : Math.min(height, 2 * bodySize);
    galley.add(above, height, isExhibit && (state.isMovable || height < portrait.height / 2) ? height : lines);
    return flushes ? 'flush' : undefined;
  });
}
