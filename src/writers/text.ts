import type { Nodes } from 'mdast';

const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Noncharacter_Code_Point}\u2028\u2029\uFEFF]/gu;
const SPACING = '\t\n\v\f\r\u0085\u2028\u2029';
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Text on one line, the same in every format: tabs and line ends become spaces, other control characters go. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => (SPACING.includes(character) ? ' ' : ''));
}

/** The same for text whose lines matter, such as code. */
export function printableLines(text: string): string {
  return text.replaceAll('\t', '    ').split('\n').map(printable).join('\n');
}

/** Text for an element or a double-quoted attribute, in HTML or XML. */
export function escapeMarkup(text: string): string {
  if (!/[^ !#-%'-;=?-~]/.test(text)) return text;
  return printable(text).replace(/[&<>"]/g, (character) => ENTITIES[character]);
}

/** The words of some nodes without their formatting, for titles, bookmarks and spreadsheets. */
export function plainText(nodes: readonly Nodes[]): string {
  return printable(nodes.map(wordsOf).join(''));
}

function wordsOf(node: Nodes): string {
  if (node.type === 'break') return ' ';
  if ('children' in node) return node.children.map(wordsOf).join('');
  if ('text' in node) return node.text;
  if ('value' in node) return node.value;
  return ('alt' in node && node.alt) || '';
}
