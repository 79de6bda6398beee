import type { FootnoteReference, Link, LinkReference, Parents, PhrasingContent, RootContent } from 'mdast';
import type { SpanNode } from '../../document/structure-nodes.js';
import type { CrossReferenceNode } from '../../document/tree.js';
import type { Handlers } from '../handlers.js';
import { linkTarget } from '../outline.js';
import { printable } from '../text.js';
import { officeMath } from './math.js';
import type { DocxState } from './state.js';
import { field, run, type RunFormat, runOf } from './syntax.js';

export const FOOTNOTES_PART = 'word/footnotes.xml';
const LEFT_TO_RIGHT = '\u200E';

const SPANS: Readonly<Record<SpanNode['style'], RunFormat>> = {
  superscript: { script: 'superscript' },
  subscript: { script: 'subscript' },
  smallcaps: { smallCaps: true },
  underline: { underline: true },
  mark: { highlight: true },
  isolate: { rightToLeft: true },
};

function formatted(format: RunFormat): (node: Parents, state: DocxState) => string {
  return (node, state) => state.write(node.children, { ...state, text: { ...state.text, ...format } });
}

const words = (text: string, state: DocxState): string => run(printable(text).replace(/ {2,}/g, ' '), state.text);

function linkTo(url: string | undefined, children: RootContent[], state: DocxState): string {
  const anchor = url?.startsWith('#') ? url.slice(1) : undefined;
  const leadsNowhere = url === undefined || (anchor !== undefined && !state.outline.anchors.has(anchor));
  if (leadsNowhere || state.inLink) return state.write(children, state);
  if (anchor)
    return `<w:hyperlink w:anchor="${state.bookmarks.name(anchor)}">${state.write(children, { ...state, inLink: true })}</w:hyperlink>`;
  const address = url.replace(/[^!#-;=?-[\]_a-z~]/gu, (character) => encodeURIComponent(printable(character)));
  const text = { ...state.text, style: state.styles.id('Hyperlink') };
  const id = state.office.relate(state.part, 'hyperlink', address, true);
  return `<w:hyperlink r:id="${id}">${state.write(children, { ...state, text, inLink: true })}</w:hyperlink>`;
}

function link(node: Link | LinkReference, state: DocxState): string {
  return linkTo(linkTarget(node, state.outline), node.children, state);
}

/** A field, which follows its target when tables or sections are added in Word. */
function crossReference({ target, text }: CrossReferenceNode, state: DocxState): string {
  const { outline, bookmarks } = state;
  if (!outline.anchors.has(target) || state.inLink) return words(text, state);
  const refer = (shown: string, switches = '', part?: string): string =>
    field(`REF ${bookmarks.name(target, part)} ${switches}\\h \\* MERGEFORMAT`, shown, state.text);
  const section = [...outline.sections.values()].find(({ anchor }) => anchor === target);
  if (section && !section.number) return refer(text);
  if (section?.number) {
    if (!text.endsWith(section.number)) return linkTo(`#${target}`, [{ type: 'text', value: text }], state);
    return words(text.slice(0, -section.number.length), state) + refer(section.number, '\\r ');
  }
  const [, word, number] = /^(.*?)(\S*)$/s.exec(text) as RegExpExecArray;
  return words(word.replace(/ $/, '\u00A0'), state) + refer(number, '', 'number');
}

function footnoteReference({ identifier }: FootnoteReference, state: DocxState): string {
  const { footnotes, bookmarks, styles } = state;
  const mark = { ...state.text, style: styles.id('footnote reference') };
  const blocks = state.outline.footnotes.get(identifier)?.children ?? [];
  const known = [...footnotes.keys()].indexOf(identifier) + 1;
  if (known > 0) return field(`NOTEREF ${bookmarks.name(identifier, 'note')} \\f \\h`, String(known), mark);
  if (state.part === FOOTNOTES_PART) {
    // Word allows no footnote in a footnote, so this one's text stands in brackets.
    const others = new Map([...state.outline.footnotes].filter(([name]) => name !== identifier));
    const text = blocks.flatMap((block) => (block.type === 'paragraph' ? block.children : []));
    return (
      words(' (', state) +
      state.write(text, { ...state, outline: { ...state.outline, footnotes: others } }) +
      words(')', state)
    );
  }
  const id = footnotes.set(identifier, '').size;
  const fresh = { indent: 0, listDepth: 0, format: {}, text: {}, inLink: false, pageWidths: undefined };
  const opening: RootContent[] = blocks[0]?.type === 'paragraph' ? [] : [{ type: 'paragraph', children: [] }];
  const content = state.write([...opening, ...blocks], {
    ...state,
    ...fresh,
    part: FOOTNOTES_PART,
    prose: 'footnote text',
  });
  const number = runOf('<w:footnoteRef/>', { style: mark.style }) + run(' ');
  footnotes.set(
    identifier,
    `<w:footnote w:id="${id}">${content.replace('</w:pPr>', (end) => end + number)}</w:footnote>`,
  );
  return bookmarks.around(runOf(`<w:footnoteReference w:id="${id}"/>`, mark), identifier, 'note');
}

/** The handlers of all that stands inside a paragraph. */
export const INLINE: Pick<Handlers<DocxState>, Exclude<PhrasingContent['type'], 'html'>> = {
  break: () => runOf('<w:br/>'),
  citation: (node, state) => linkTo(`#${node.target}`, node.children, state),
  claim: ({ children, failure }, state) =>
    state.write(children, state) + (failure ? run(` [${state.words.falseClaim}]`, { ...state.text, bold: true }) : ''),
  crossReference,
  delete: formatted({ strike: true }),
  emphasis: formatted({ italic: true }),
  footnoteReference,
  image: (node, state) => words(node.alt ?? '', state),
  imageReference: (node, state) => words(node.alt ?? '', state),
  inlineCode: (node, state) => run(node.value, { ...state.text, style: state.styles.id('Verbatim Char') }),
  inlineMath: (node, state) => officeMath(state.toMathml(node)),
  link,
  linkReference: link,
  span: (node, state) => {
    const edge = node.style === 'isolate' ? run(LEFT_TO_RIGHT) : '';
    return edge + formatted(SPANS[node.style])(node, state) + edge;
  },
  strong: formatted({ bold: true }),
  text: (node, state) => words(node.value, state),
  value: (node, state) => words(node.text, state),
};
