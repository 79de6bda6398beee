import type { Nodes, PhrasingContent, Root } from 'mdast';
import type { ReportMeta } from './tree.js';

/** The runs of text that a node holds itself: a paragraph's words, or a table's caption and notes. */
export function passagesOf(node: Nodes): PhrasingContent[][] {
  if (node.type === 'paragraph' || node.type === 'heading' || node.type === 'tableCell') return [node.children];
  if (node.type === 'picture') return [node.caption];
  if (node.type !== 'dataTable' && node.type !== 'chart') return [];
  const footnotes = node.type === 'dataTable' ? node.footnotes.map(({ content }) => content) : [];
  return [node.caption, ...footnotes, ...node.notes, node.source ?? []];
}

/** Visits every node, those in the abstract and in captions and notes too. */
export function visitInOrder(root: Root, { abstract = [] }: ReportMeta, visitor: (node: Nodes) => void): void {
  const visit = (node: Nodes): void => {
    visitor(node);
    for (const child of 'children' in node ? node.children : passagesOf(node).flat()) visit(child);
  };
  visit({ type: 'paragraph', children: abstract });
  visit(root);
}
