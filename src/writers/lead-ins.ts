import type { RootContent } from 'mdast';
import { plainText } from './text.js';

/** The characters of a paragraph, and the lines of code, that are short enough to move to the next page whole. */
const LEAD_IN = 200;
const SHORT_CODE = 22;

export const isShortCode = (node: RootContent): boolean =>
  node.type === 'code' && node.value.split('\n').length <= SHORT_CODE;

/** The anchor of a table or figure. */
export function anchorOf(node: RootContent): string | undefined {
  if (node.type === 'dataTable' || node.type === 'chart') return `${node.type === 'chart' ? 'fig' : 'tbl'}-${node.id}`;
  if (node.type === 'table') return node.data?.anchor;
  return node.type === 'picture' || node.type === 'figureGroup' ? node.anchor : undefined;
}

/** Whether a node only introduces the next, so that no page should end between them. */
export function leadsIn(node: RootContent, previous?: RootContent, next?: RootContent): boolean {
  const isExhibit = next !== undefined && anchorOf(next) !== undefined;
  if (node.type === 'code') return isExhibit && isShortCode(node);
  if (node.type !== 'paragraph' || plainText([node]).length > LEAD_IN) return false;
  if (next?.type === 'math' || next?.type === 'list') return true;
  return previous?.type === 'heading' && (isExhibit || next?.type === 'code');
}
