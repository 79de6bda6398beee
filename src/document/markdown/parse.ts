import type { Nodes, Root } from 'mdast';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { visit } from 'unist-util-visit';
import { at, type Place } from '../../diagnostics/problem.js';
import { colonLines, colonLinesToTree } from './colon-lines.js';
import { checkTextNesting, checkTreeNesting } from './depth.js';
import { rememberedByText } from '../../cube/remembered.js';

const RAW_HTML = ['htmlFlow', 'htmlText'];
const BLOCKS = [
  'blockQuote',
  'codeFenced',
  'codeIndented',
  'definition',
  'headingAtx',
  'list',
  'setextUnderline',
  'thematicBreak',
  'table',
  'fence',
  'colonItem',
];

function parserWithout(constructs: string[]): (text: string) => Root {
  // One tilde means "about", as in ~28, far more often than it strikes text out.
  const parser = unified()
    .use(remarkParse)
    .use(remarkGfm, { singleTilde: false })
    .data('micromarkExtensions', [colonLines, { disable: { null: constructs } }])
    .data('fromMarkdownExtensions', [colonLinesToTree])
    .freeze();
  // Numbers are placeholders here, so a new assumption or the next county's page has the same text.
  return rememberedByText((text) => parser.parse(text));
}

const parsers = {
  document: parserWithout(RAW_HTML),
  abstract: parserWithout([...RAW_HTML, ...BLOCKS]),
  caption: parserWithout([...RAW_HTML, ...BLOCKS, 'gfmFootnoteDefinition']),
};

/** Parses Markdown in which raw HTML is text. A caption has only paragraphs, so "1990. A year" starts no list. */
export function parseMarkdown(text: string, kind: keyof typeof parsers, placeOf: (line: number) => Place): Root {
  checkTextNesting(text, placeOf);
  const root = at(placeOf(1), () => parsers[kind](text));
  checkTreeNesting(root, placeOf);
  return copyOf(root);
}

/** For the caller to change. Positions are only ever read, so they are shared. */
function copyOf<Node extends Nodes>(node: Node): Node {
  const copy = { ...node, ...(node.data && { data: structuredClone(node.data) }) };
  return 'children' in node ? { ...copy, children: node.children.map(copyOf) } : copy;
}

/** Where each node of the tree was written. A node's own `position` is in the expanded text. */
export class Origins {
  private readonly places = new WeakMap<Nodes, (line: number) => Place>();

  /** `placeOfLine` gives the origin of each line of the text that `root` was parsed from. */
  record(root: Root, placeOfLine: (line: number) => Place): void {
    visit(root, (node) => {
      const first = node.position?.start.line ?? 1;
      this.places.set(node, (line) => placeOfLine(first + line));
    });
  }

  set<Node extends Nodes>(node: Node, place: Place): Node {
    this.places.set(node, () => place);
    return node;
  }

  /** For a piece of `node` that starts so many lines into it. */
  copy<Node extends Nodes>(node: Nodes, piece: Node, lines = 0): Node {
    this.places.set(piece, (line) => this.of(node, lines + line));
    return piece;
  }

  /** The origin of a node's first line, or of one that many lines further on. */
  of(node: Nodes, line = 0): Place {
    return (this.places.get(node) as (line: number) => Place)(line);
  }
}
