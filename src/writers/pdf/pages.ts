import type { RootContent } from 'mdast';
import { plainText } from '../text.js';
import { movableNodes, placements } from './floats.js';
import type { PdfState } from './state.js';
import { points } from './syntax.js';
import { fitTable } from './table-fit.js';

/** Prose up to this many characters would look lost on an upright page of its own. */
const SHORT_PROSE = 900;
/** The characters of a paragraph, and the lines of code, that are short enough to move to the next page whole. */
const LEAD_IN = 200;
const SHORT_CODE = 22;

function startsPage(node: RootContent): boolean {
  return node.type === 'pageBreak' || (node.type === 'heading' && node.data?.appendix === true && node.depth === 1);
}

/** Which nodes go on turned pages: wide tables, their headings, and short prose that has a page end before it. */
function turnedNodes(nodes: RootContent[], state: PdfState): boolean[] {
  const turned = nodes.map((node) => node.type === 'dataTable' && fitTable(node, state).turned);
  turned.slice().forEach((isTurned, table) => {
    if (!isTurned) return;
    let [first, length] = [table, 0];
    for (let at = table - 1; at >= 0 && ['heading', 'paragraph'].includes(nodes[at].type); at--) {
      length += plainText([nodes[at]]).length;
      const followsPageEnd = at === 0 || startsPage(nodes[at]) || turned[at - 1] || nodes[at - 1].type === 'pageBreak';
      if ((nodes[at].type === 'heading' && first === at + 1) || (followsPageEnd && length <= SHORT_PROSE)) first = at;
    }
    turned.fill(true, first, table);
  });
  return turned;
}

/** Whether a node only introduces the next, so that no page should end between them. */
function leadsIn(node: RootContent, previous?: RootContent, next?: RootContent): boolean {
  const isExhibit = next?.type === 'chart' || next?.type === 'dataTable';
  if (node.type === 'code') return isExhibit && node.value.split('\n').length <= SHORT_CODE;
  if (node.type !== 'paragraph' || plainText([node]).length > LEAD_IN) return false;
  if (next?.type === 'math' || next?.type === 'list') return true;
  return previous?.type === 'heading' && (isExhibit || next?.type === 'code');
}

/** In points, roughly. Longer prose is left out, since it can fill a page of its own. */
function leadHeight(nodes: RootContent[], index: number): number {
  let height = 0;
  for (let at = index - 1; at >= 0; at--) {
    const node = nodes[at];
    if (node.type !== 'heading' && node.type !== 'paragraph') break;
    const { length } = plainText([node]);
    if (length > SHORT_PROSE || height > 200) break;
    height += node.type === 'heading' ? 20 + 20 * Math.ceil(length / 55) : 8 + 15 * Math.ceil(length / 85);
  }
  return height;
}

/** The report's body, with its page breaks, turned pages and floats. */
export function pages(all: RootContent[], state: PdfState): string {
  const nodes = all.filter(({ type }) => type !== 'definition' && type !== 'footnoteDefinition');
  const turned = turnedNodes(nodes, state);
  let inAppendix = false;
  const fixed = nodes.map((node, at): PdfState => {
    if (node.type === 'heading' && node.depth === 1) inAppendix = node.data?.appendix === true;
    return { ...state, inAppendix, lead: leadHeight(nodes, at) };
  });
  const states = movableNodes(nodes, fixed, turned).map((isMovable, at) => ({ ...fixed[at], isMovable }));
  const opensPage = nodes.map((node, at) => startsPage(node) || (at > 0 && turned[at] !== turned[at - 1]));
  const placed = placements(nodes, states, opensPage);
  return nodes
    .map((node, at) => {
      const opening = turned[at] && !turned[at - 1] ? '#turned[\n' : startsPage(node) ? '#pagebreak(weak:true)\n' : '';
      const numbering = at === 0 ? '#counter(page).update(1)\n' : '';
      let markup = state.write([node], states[at]);
      const isKept = turned[at] === turned[at + 1] && leadsIn(node, nodes[at - 1], nodes[at + 1]);
      if (isKept && placed[at + 1] === undefined) markup = `#block(sticky:true)[${markup}]`;
      const placement = placed[at];
      if (placement === 'flush') markup = `#place.flush()\n${markup}`;
      else if (placement) markup = `#floating(${placement.side},${points(placement.float)})[${markup}]`;
      return `${opening}${numbering}${markup}\n\n${turned[at] && !turned[at + 1] ? ']\n\n' : ''}`;
    })
    .join('');
}
