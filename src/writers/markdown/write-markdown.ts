import type { Paragraph, PhrasingContent, RootContent, Text } from 'mdast';
import { gfmToMarkdown } from 'mdast-util-gfm';
import { mathToMarkdown } from 'mdast-util-math';
import { toMarkdown, type Options } from 'mdast-util-to-markdown';
import type { ReportDocument, ReportMeta } from '../../document/tree.js';
import { notesOf, type Note } from '../captions.js';
import { sectionNumber } from '../outline.js';
import type { Words } from '../../document/words.js';
import { printable, printableLines } from '../text.js';
import { footnoteMark, markdownTable } from './table.js';

/** `$5` cannot close an equation, nor `~28` after a space a deletion, so both stay as they were written. */
function escapingLess({ unsafe, extensions, ...rest }: Options): Options {
  const narrowed = unsafe?.map((pattern) => {
    if (pattern.character === '$' && !pattern.atBreak && pattern.inConstruct === 'phrasing')
      return { ...pattern, after: '(?!\\d)' };
    return pattern.character === '~' ? { ...pattern, before: '\\S' } : pattern;
  });
  return { ...rest, unsafe: narrowed, extensions: extensions?.map(escapingLess) };
}

const OPTIONS: Options = {
  bullet: '-',
  rule: '-',
  extensions: [gfmToMarkdown({ tablePipeAlign: false }), mathToMarkdown()].map(escapingLess),
};

const text = (value: string): Text => ({ type: 'text', value: printable(value) });
const paragraph = (...children: PhrasingContent[]): Paragraph => ({ type: 'paragraph', children });

const bold = ({ children }: Paragraph): Paragraph => paragraph({ type: 'strong', children });

/** These stand for their contents, which may themselves be ours. */
const WRAPPERS = new Set(['claim', 'citation', 'span', 'columns', 'figureGroup', 'definitionList']);

function caption(word: string, number: string, content: PhrasingContent[]): Paragraph {
  return paragraph({ type: 'strong', children: [text(`${word} ${number}.`)] }, text(' '), ...content);
}

function note({ mark, label, content }: Note): Paragraph {
  return paragraph(text(mark ? `${footnoteMark(mark)} ` : label ? `${label.trimEnd()}: ` : ''), ...content);
}

type Rewrites = {
  [Type in RootContent['type']]?: (node: Extract<RootContent, { type: Type }>, words: Words) => RootContent[];
};

/** Each gives the standard Markdown nodes that stand for one of ours. */
const REWRITES: Rewrites = {
  // The author's line breaks stay, so that a changed number changes one line of its paragraph.
  text: ({ value }) => [{ type: 'text', value: printableLines(value.replaceAll('\t', ' ')) }],
  value: (node) => [text(node.text)],
  crossReference: (node) => [text(node.text)],
  citation: ({ children }) => children,
  claim: ({ children, failure }, words) => (failure ? [...children, text(` [${words.falseClaim}]`)] : children),
  pageBreak: () => [],
  span: ({ style, children }) => {
    const sign = style === 'superscript' ? '^' : style === 'subscript' ? '~' : undefined;
    return sign ? [{ type: 'html', value: sign }, ...children, { type: 'html', value: sign }] : children;
  },
  callout: ({ children: [title, ...body] }) => [{ type: 'blockquote', children: [bold(title), ...body] }],
  columns: ({ children }) => children.flatMap((column) => column.children),
  figureGroup: (node, words) => [caption(words.figure, node.number, node.caption), ...node.children],
  definitionList: ({ children }) => children.flatMap(({ children: [term, ...meaning] }) => [bold(term), ...meaning]),
  table: (node, words) => {
    const { number, caption: title = [] } = node.data ?? {};
    return [number ? caption(words.table, number, title) : paragraph(...title), node];
  },
  bibliography: ({ entries }) => entries.map(({ content }) => paragraph(...content)),
  heading: (node, words) => {
    const number = sectionNumber(node, words);
    const children = number ? [text(`${number}${number.includes(' ') ? '.' : ''} `), ...node.children] : node.children;
    return [{ type: 'heading', depth: Math.min(6, node.depth + 1) as 6, children }];
  },
  math: ({ value, data }) => [{ type: 'math', value: data?.number ? `${value} \\tag{${data.number}}` : value }],
  picture: (node, words) => [
    paragraph({ type: 'image', url: node.url, alt: printable(node.alt) }),
    node.number ? caption(words.figure, node.number, node.caption) : paragraph(...node.caption),
  ],
  chart: (node, words) => [
    caption(words.figure, node.number, node.caption),
    { type: 'blockquote', children: [paragraph(text(node.alt.trim()))] },
    ...notesOf(node, words).map(note),
  ],
  dataTable: (node, words) => [
    caption(words.table, node.number, node.caption),
    ...(node.units ? [paragraph(text(node.units))] : []),
    node,
    ...notesOf(node, words).map(note),
  ],
};

function rewrite(nodes: readonly RootContent[], words: Words): RootContent[] {
  const result: RootContent[] = [];
  const add = (node: RootContent): void => {
    const last = result.at(-1);
    // Neighbouring texts are escaped as one: "1" and ". " together would start a list.
    if (node.type === 'text' && last?.type === 'text') last.value += node.value;
    else if (node.type !== 'paragraph' || node.children.length > 0) result.push(node);
  };
  for (const node of nodes) {
    const handler = REWRITES[node.type] as ((node: RootContent, words: Words) => RootContent[]) | undefined;
    for (const made of handler?.(node, words) ?? [node]) {
      if (WRAPPERS.has(node.type)) rewrite([made], words).forEach(add);
      else if ('children' in made) add({ ...made, children: rewrite(made.children, words) } as RootContent);
      else add(made);
    }
  }
  return result;
}

function titleBlock({ title, subtitle, authors, affiliations, publisher, date, abstract }: ReportMeta): RootContent[] {
  const byline = affiliations?.map((line, index) => (line ? `${authors[index]} (${line})` : authors[index])) ?? [
    authors.join(', '),
  ];
  const lines = [subtitle, ...byline, publisher, date].flatMap((line) => (line ? [paragraph(text(line))] : []));
  // Every heading moves down a level, which puts this one at the top.
  return [{ type: 'heading', depth: 0 as 1, children: [text(title)] }, ...lines, paragraph(...(abstract ?? []))];
}

/** The report as the text file that is tracked in git. */
export function writeMarkdown({ meta, root }: ReportDocument): string {
  const children = rewrite([...titleBlock(meta), ...root.children], meta.words);
  return toMarkdown({ type: 'root', children }, { ...OPTIONS, handlers: { dataTable: markdownTable } });
}
