import type { Code, Heading, List, RootContent } from 'mdast';
import type { Math as DisplayMath } from 'mdast-util-math';
import type { CalloutNode, ColumnsNode, DefinitionListNode } from '../../document/structure-nodes.js';
import { handle, type Handlers } from '../handlers.js';
import type { Section } from '../outline.js';
import { printableLines } from '../text.js';
import { RULE, type StyleName } from './built-in-styles.js';
import { chart, counted, figureGroup, notes, picture } from './exhibit.js';
import { cell, grid, row } from './grid.js';
import { INLINE } from './inline.js';
import { officeMath } from './math.js';
import { DEEPEST_LEVEL, LIST_INDENT } from './numbering.js';
import { type DocxState, inCell, indented, styled } from './state.js';
import { border, paragraph, run, runOf, textOf } from './syntax.js';
import { dataTable, typedTable } from './table.js';

/** In points. */
const [GUTTER, CALLOUT_INSET, EQUATION_NUMBER] = [16, 10, 44];
/** The colour and the ground of each kind of callout but a note, which has the report's. */
const CALLOUTS: Partial<Record<CalloutNode['kind'], [string, string]>> = {
  tip: ['#1d6b45', '#eff6f2'],
  important: ['#a3160f', '#fbf0ef'],
  warning: ['#8a4b00', '#fcf5e9'],
  caution: ['#8a4b00', '#fcf5e9'],
};

export function writeNodes(nodes: readonly RootContent[], state: DocxState): string {
  return nodes.map((node) => handle(HANDLERS, node, state)).join('');
}

function heading(node: Heading, state: DocxState): string {
  const { anchor, number, level } = state.outline.sections.get(node) as Section;
  const { sections, appendices } = state.numbering;
  const title = state.bookmarks.around(writeNodes(node.children, state), anchor);
  const list = !number ? 0 : /^\d/.test(node.data?.number ?? '') ? sections : appendices;
  const unlisted = level === 1 ? 'TOC Heading' : 'Unlisted Heading';
  const style = node.data?.unlisted ? unlisted : (`heading ${Math.min(level, 6)}` as StyleName);
  return styled(style, title, state, { ...state.format, numbering: { list, level: list && level - 1 } });
}

function list({ ordered, start, spread, children }: List, state: DocxState): string {
  const numbering = {
    list: state.numbering.list(ordered ? (start ?? 1) : undefined),
    level: Math.min(state.listDepth, DEEPEST_LEVEL),
  };
  const prose = state.prose === 'Body Text' && !spread ? 'Compact' : state.prose;
  const inner = { ...indented(state, LIST_INDENT, prose), listDepth: state.listDepth + 1, format: {} };
  const items = children.map(({ checked, children: blocks }, at) => {
    const box = run(typeof checked === 'boolean' ? (checked ? '☑ ' : '☐ ') : '');
    const [first] = blocks;
    const text = first?.type === 'paragraph' ? writeNodes(first.children, inner) : '';
    const isLast = at === children.length - 1 && blocks.length <= 1 && state.listDepth === 0;
    const format = { numbering, hanging: LIST_INDENT - 4, ...(isLast && prose === 'Compact' && { after: 8 }) };
    return (
      styled(prose, box + text, inner, format) + writeNodes(blocks.slice(first?.type === 'paragraph' ? 1 : 0), inner)
    );
  });
  return items.join('');
}

function code({ value }: Code, state: DocxState): string {
  const lines = printableLines(value).split('\n').map(textOf);
  return styled('Source Code', runOf(lines.join('<w:br/>')), state, { keepNext: state.format.keepNext });
}

/** Word sets an equation at its full size only if it is alone in its paragraph, so its number has a cell beside it. */
function equation(node: DisplayMath, state: DocxState): string {
  const { anchor, number } = node.data ?? {};
  const math = `<m:oMathPara>${officeMath(state.toMathml(node))}</m:oMathPara>`;
  if (!number) return styled('Equation', math, state, { side: 'center' });
  const style = state.styles.id('Equation');
  const label = run('(') + counted(state.words.equation, number, anchor, { ...state, group: undefined }) + run(')');
  const widths = [state.width - EQUATION_NUMBER, EQUATION_NUMBER];
  const cells = [paragraph(math, { style, side: 'center' }), paragraph(label, { style, side: 'right' })];
  const line = row(cells.map((text, at) => cell(text, widths[at], { align: 'center', margins: [0, 0, 0, 0] })));
  return grid([line], widths, state) + styled('Spacer', '', state, { line: 0.1 });
}

function callout({ kind, children: [title, ...body] }: CalloutNode, state: DocxState): string {
  const [color, fill] = CALLOUTS[kind] ?? [state.styles.look.accent, state.styles.look.tint];
  const inner = inCell(state, state.width - 2 * CALLOUT_INSET);
  const content =
    styled('Callout Title', writeNodes(title.children, { ...inner, text: { color } }), inner) + writeNodes(body, inner);
  const box = cell(content, state.width, {
    borders: border('left', 2.25, color),
    fill,
    margins: [7, CALLOUT_INSET, 0, CALLOUT_INSET],
  });
  return grid([row([box], body.length > 2 ? 'breakable' : 'whole')], [state.width], state) + notes([], state);
}

function columns({ children }: ColumnsNode, state: DocxState): string {
  const free = state.width - GUTTER * (children.length - 1);
  const gaps = children.map((_, at) => (at < children.length - 1 ? GUTTER : 0));
  const widths = children.map(({ width }, at) => width * free + gaps[at]);
  const cells = children.map((column, at) =>
    cell(writeNodes(column.children, inCell(state, widths[at] - gaps[at])), widths[at], {
      margins: [0, 0, 0, gaps[at]],
    }),
  );
  return grid([row(cells, state.group ? 'whole' : 'breakable')], widths, state) + notes([], state);
}

function definitionList({ children }: DefinitionListNode, state: DocxState): string {
  const terms = children.map(
    ({ children: [term, ...meaning] }) =>
      styled('Definition Term', writeNodes(term.children, state), state) +
      writeNodes(meaning, indented(state, LIST_INDENT, 'Definition')),
  );
  return terms.join('');
}

const HANDLERS: Handlers<DocxState> = {
  ...INLINE,
  ...{ callout, chart, code, columns, dataTable, definitionList, figureGroup, heading, list, picture },
  bibliography: ({ entries }, state) =>
    entries
      .map(({ anchor, content }) =>
        styled('Bibliography', state.bookmarks.around(writeNodes(content, state), anchor), state),
      )
      .join(''),
  blockquote: (node, state) => writeNodes(node.children, indented(state, 14, 'Block Text')),
  definition: () => '',
  footnoteDefinition: () => '',
  math: equation,
  pageBreak: (_, state) => (state.pageWidths ? styled('Spacer', '', state, { startsPage: true, line: 0.1 }) : ''),
  paragraph: (node, state) => styled(state.prose, writeNodes(node.children, state), state, state.format),
  table: typedTable,
  thematicBreak: (_, state) => styled('Spacer', '', state, { borders: border('bottom', 0.5, RULE), after: 12 }),
};
