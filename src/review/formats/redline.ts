import { diffArrays } from 'diff';
import type { Nodes, Parent, PhrasingContent, Root, RootContent } from 'mdast';
import { toString } from 'mdast-util-to-string';
import remarkGfm from 'remark-gfm';
import remarkMath from 'remark-math';
import remarkParse from 'remark-parse';
import { unified } from 'unified';

const HOLDS_WORDS = ['paragraph', 'heading', 'tableCell'];
/** A number with its separators is one word, so that a changed number is struck out whole. */
const WORD = /[−+-]?\d(?:[\d.,\u00a0\u202f]*\d)?|[\p{L}\p{M}]+|\s+|[^]/gu;

/** The new report with all that was taken out of the old one struck through, and all that was put in marked. */
export function redline(old: string, current: string): Root {
  const parser = unified().use(remarkParse).use(remarkGfm).use(remarkMath);
  const after = parser.parse(current);
  return old === current ? after : (compare(parser.parse(old), after) as Root);
}

function compare(old: Nodes, current: Nodes): Nodes {
  if (textOf(old) === textOf(current)) return current;
  if (HOLDS_WORDS.includes(current.type))
    return { ...current, children: compareWords(textOf(old), textOf(current)) } as Nodes;
  const [before, after] = [(old as Parent).children, (current as Parent).children];
  return { ...current, children: compareChildren(before, after) } as Nodes;
}

function textOf(node: Nodes): string {
  return node.type === 'table' || node.type === 'tableRow' ? node.children.map(textOf).join('|') : toString(node);
}

/** What stays the same in a block when only its numbers change. */
function identityOf(node: RootContent): string {
  if (node.type === 'tableRow') return toString(node.children[0]);
  if (node.type === 'table') return `table ${textOf(node.children[0])}`;
  return `${node.type} ${'children' in node ? toString(node).replace(/[^\p{L}]+/gu, '') : toString(node)}`;
}

function compareChildren(before: readonly RootContent[], after: readonly RootContent[]): RootContent[] {
  const [old, current] = [[...before], [...after]];
  const result: RootContent[] = [];
  let gone: RootContent[] = [];
  const dropGone = (): void => void result.push(...gone.splice(0).map((node) => marked(node, 'del')));
  for (const { added, removed, count } of diffArrays(before.map(identityOf), after.map(identityOf))) {
    if (removed) {
      gone = old.splice(0, count);
      continue;
    }
    for (const node of current.splice(0, count)) {
      if (!added) dropGone();
      // A block that takes the place of one of its own type is that block reworded. A row is known by its label alone.
      const isReworded = gone[0]?.type === node.type && 'children' in node && node.type !== 'tableRow';
      const partner = added ? (isReworded ? gone.shift() : undefined) : old.shift();
      result.push(partner ? (compare(partner, node) as RootContent) : marked(node, 'ins'));
    }
  }
  dropGone();
  return result;
}

function mark(value: string, tag: 'ins' | 'del'): PhrasingContent {
  return { type: 'emphasis', data: { hName: tag }, children: [{ type: 'text', value }] };
}

function marked(node: RootContent, tag: 'ins' | 'del'): RootContent {
  if (HOLDS_WORDS.includes(node.type)) return { ...node, children: [mark(toString(node), tag)] } as RootContent;
  if ('children' in node) return { ...node, children: node.children.map((child) => marked(child, tag)) } as RootContent;
  return { type: 'paragraph', children: [mark(toString(node), tag)] };
}

function compareWords(old: string, current: string): PhrasingContent[] {
  return diffArrays(old.match(WORD) ?? [], current.match(WORD) ?? []).map(({ added, removed, value }) =>
    added || removed ? mark(value.join(''), added ? 'ins' : 'del') : { type: 'text', value: value.join('') },
  );
}
