import type { Nodes, PhrasingContent, RootContent } from 'mdast';
import type { ChartNode } from '../../document/chart/chart-node.js';
import { notesOf } from '../captions.js';
import { plainText } from '../text.js';
import type { PdfState } from './state.js';

/** In ems of the body type, as templates/pdf/layout.typ sets them. */
const EMS = { letter: 0.67, line: 1.39, paragraph: 1.25, item: 0.95, exhibit: 2, heading: 1.7, equation: 2.2 };
/** In points: the size of the type, and the height of a line. */
export const CAPTION = [9.5, 11.5] as const;
export const NOTE = [8, 10.5] as const;
const POINTS_PER_PIXEL = 0.75;
/** The share of a page that a chart or picture may take. */
export const TALLEST_PICTURE = 0.82;

/** The points that one pixel of a chart takes. */
export function chartScale(node: ChartNode, { theme, indent }: PdfState): number {
  const { width, height } = theme.portrait;
  return Math.min(POINTS_PER_PIXEL, (width - indent) / node.width, (TALLEST_PICTURE * height) / node.height);
}

function linesOf(content: readonly Nodes[], font: string, size: number, state: PdfState): number {
  // The ruler knows no kerning, which about makes up for the ragged ends of lines.
  const width = state.fonts.ruler(font, false)(plainText(content)) * size;
  return Math.max(1, Math.ceil(width / (state.theme.portrait.width - state.indent)));
}

function chartHeight(node: ChartNode, state: PdfState): number {
  const text = (content: PhrasingContent[], [size, line]: readonly [number, number]): number =>
    linesOf(content, state.theme.tableFont, size, state) * line;
  const notes = notesOf(node, state.words).reduce((sum, { content }) => sum + text(content, NOTE), 0);
  return text(node.caption, CAPTION) + 5 + node.height * chartScale(node, state) + notes;
}

/** In points: the space over a block. Of two spaces that meet, only the larger counts. */
export function spaceAbove(node: RootContent, previous: RootContent | undefined, { theme }: PdfState): number {
  const isExhibit = [node.type, previous?.type].some((type) => ['dataTable', 'chart', 'picture'].includes(type ?? ''));
  if (isExhibit) return EMS.exhibit * theme.bodySize;
  if (node.type === 'heading') return EMS.heading * headingSize(node.depth) * theme.bodySize;
  return EMS.paragraph * theme.bodySize;
}

function headingSize(depth: number): number {
  return [1.62, 1.24][depth - 1] ?? 1.05;
}

/** In points, roughly, for any block but a table of data. */
export function blockHeight(node: RootContent, state: PdfState): number {
  const { bodySize, bodyFont, portrait } = state.theme;
  const stacked = (nodes: RootContent[], gap: number, indent: number): number => {
    const inner = { ...state, indent: state.indent + indent };
    return nodes.reduce((sum, each) => sum + blockHeight(each, inner) + gap * bodySize, -gap * bodySize);
  };
  const lines = (count: number, size: number): number => (EMS.letter + (count - 1) * EMS.line) * size;
  if (node.type === 'chart') return chartHeight(node, state);
  if (node.type === 'picture') return 0.4 * portrait.height;
  if (node.type === 'math') return EMS.equation * bodySize * node.value.split('\\\\').length;
  if (node.type === 'code') return lines(node.value.split('\n').length, 0.75 * bodySize) + 16;
  if (node.type === 'table') return node.children.length * 1.8 * state.theme.tableSize;
  if (node.type === 'list') return stacked(node.children, EMS.item, 16);
  if (node.type === 'listItem' || node.type === 'blockquote') return stacked(node.children, EMS.paragraph, 0);
  const size = bodySize * (node.type === 'heading' ? headingSize(node.depth) : 1);
  return lines(linesOf([node], bodyFont, size, state), size);
}
