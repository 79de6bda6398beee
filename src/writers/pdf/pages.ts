import type { RootContent } from 'mdast';
import { visit } from 'unist-util-visit';
import { anchorOf, isShortCode, leadsIn } from '../lead-ins.js';
import { fitTable } from '../table-fit.js';
import { plainText } from '../text.js';
import { printedBlocks, startsPage, turnedNodes } from '../turned-pages.js';
import { type Ask, measureBlocks, type Size } from './measure.js';
import { planPages } from './page-plan.js';
import type { Piece, Step } from './piece.js';
import { areaOf, type PdfState, roomOf } from './state.js';
import { points } from './syntax.js';

/** How far a table's type, as a fraction of the theme's, and a chart may shrink in order to fit a page. */
const SMALLEST = { table: 0.83, chart: 0.85 };

/** An exhibit may leave its place if the text finds it by number, and does not lead straight into it. */
function movableNodes(nodes: RootContent[]): boolean[] {
  const named = new Set<string>();
  visit({ type: 'root', children: nodes }, 'crossReference', ({ target }) => void named.add(target));
  let isLedInto = true;
  return nodes.map((node) => {
    const anchor = anchorOf(node);
    if (anchor !== undefined) return !isLedInto && named.has(anchor);
    isLedInto = ['heading', 'code', 'pageBreak'].includes(node.type) || /[:：]$/.test(plainText([node]));
    return false;
  });
}

function kindOf(node: RootContent, { heights: [height] }: Size, page: number): Piece['kind'] {
  if (anchorOf(node) !== undefined) return 'exhibit';
  return isShortCode(node) || ['picture', 'math'].includes(node.type) || (node.type === 'callout' && height < page / 4)
    ? 'whole'
    : 'text';
}

function planOf(nodes: RootContent[], states: PdfState[], ask: Ask): Step[] {
  const { sizes, floats, spacing, row: rowHeight } = measureBlocks(nodes, states, ask);
  let inAppendix = false;
  const movable = movableNodes(nodes).map((isMovable, at) => {
    const node = nodes[at];
    if (node.type === 'heading' && node.depth === 1) inAppendix = node.data?.appendix === true;
    return {
      prefersTop: inAppendix || states[at].isTurned === true,
      isMovable: floats && isMovable && !inAppendix && !states[at].isTurned,
    };
  });
  const topDepth = nodes.reduce((least, node) => (node.type === 'heading' ? Math.min(least, node.depth) : least), 6);
  let section = 0;
  const pieces = nodes.map((node, at): Piece => {
    const [size, { isTurned, theme }, page] = [sizes[at], states[at], areaOf(states[at]).height];
    // A typed table's rows differ in height; their mean serves to say where it may break.
    const count = node.type === 'table' ? node.children.length : 0;
    const row = size.heights[0] / (count + 2);
    return {
      size: count > 0 ? { ...size, scalable: count * row, rows: { count, height: row, size: 0, notes: 0 } } : size,
      kind: kindOf(node, size, page),
      page,
      opensPage: startsPage(node) || (at > 0 && isTurned !== states[at - 1].isTurned),
      isKept:
        node.type === 'heading' ||
        node.type === 'pageBreak' ||
        (leadsIn(node, nodes[at - 1], nodes[at + 1]) && !movable[at + 1].isMovable),
      level: node.type === 'heading' ? node.depth - topDepth : undefined,
      section: node.type === 'heading' && node.depth === topDepth ? ++section : section,
      isBarrier: nodes[at + 1]?.type === 'bibliography',
      smallest:
        node.type === 'chart'
          ? SMALLEST.chart
          : size.rows
            ? Math.min(1, (SMALLEST.table * theme.tableSize) / size.rows.size)
            : 1,
      ...movable[at],
    };
  });
  return planPages(pieces, spacing).map(({ setting, ...step }) => ({
    ...step,
    setting: setting && { ...setting, rowHeight },
  }));
}

/** The report's body, with its page breaks, turned pages and floats. */
export function pages(all: RootContent[], state: PdfState, ask: Ask): string {
  const nodes = printedBlocks(all);
  const isWide = (node: RootContent): boolean =>
    (node.type === 'dataTable' || node.type === 'table') && fitTable(node, roomOf(state)).turned;
  const states = turnedNodes(nodes, isWide).map((isTurned): PdfState => ({ ...state, isTurned }));
  const steps = nodes.some(anchorOf)
    ? planOf(nodes, states, ask)
    : nodes.map((_, index): Step => ({ index, isKept: true }));
  const turned = steps.map(({ index }) => states[index].isTurned);
  return steps
    .map(({ index, setting, float, isKept }, at) => {
      const node = nodes[index];
      const opening = turned[at] && !turned[at - 1] ? '#turned[\n' : startsPage(node) ? '#pagebreak(weak:true)\n' : '';
      const numbering = at === 0 ? '#counter(page).update(1)\n' : '';
      let markup = state.write([node], { ...states[index], setting });
      const isLeadIn = turned[at] === turned[at + 1] && leadsIn(node, nodes[index - 1], nodes[index + 1]);
      if (isLeadIn && isKept) markup = `#block(sticky:true)[${markup}]`;
      if (float !== undefined) markup = `#floating(top,${points(float)})[${markup}]`;
      // Should a float still be waiting, an exhibit that stands in the text must not overtake it.
      else if (steps[at - 1]?.float === undefined && follows(at)) markup = `#place.flush()\n${markup}`;
      return `${opening}${numbering}${markup}\n\n${turned[at] && !turned[at + 1] ? ']\n\n' : ''}`;
    })
    .join('');

  /** Whether the step at `at` starts what leads to the first exhibit after a float. */
  function follows(at: number): boolean {
    if (steps[at - 1]?.isKept) return false;
    const next = steps.slice(at).find(({ isKept }) => !isKept);
    return next?.setting !== undefined && steps.slice(0, at).findLast(({ setting }) => setting)?.float !== undefined;
  }
}
