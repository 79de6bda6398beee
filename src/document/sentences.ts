import type { PhrasingContent, Root } from 'mdast';
import { passagesOf, visitInOrder } from './reading-order.js';
import type { ClaimNode, ReportMeta, ValueNode } from './tree.js';

interface Span {
  node: ValueNode | ClaimNode;
  start: number;
  end: number;
}

const ABBREVIATION = /(?:^|[\s(.])(?:\p{L}|vs|cf|al|no|nos|nr|pp|ca|st|dr|fig|vol|approx)$/iu;
const STOP = /[.!?]["'”’)]* (?=["'“‘„«($]?[\p{Lu}\d])/gu;

/** Gives each value its sentence, and has each false claim quote its own. The result is the values, in order. */
export function fillSentences(root: Root, meta: ReportMeta): ValueNode[] {
  const values: ValueNode[] = [];
  visitInOrder(root, meta, (holder) => {
    for (const passage of passagesOf(holder)) {
      const spans: Span[] = [];
      const text = textOf(passage, spans);
      const starts = spans.length > 0 ? sentenceStarts(text) : [];
      for (const { node, start, end } of spans) {
        const first = starts.findLast((each) => each <= start) ?? 0;
        const sentence = text
          .slice(
            first,
            starts.find((each) => each >= end && each > start),
          )
          .trimEnd();
        if (node.type === 'value') values.push(Object.assign(node, { sentence, offset: start - first }));
        else if (node.failure) {
          const words = text.slice(start, end).trim();
          const quoted = words === sentence ? `"${words}"` : `"${words}" in "${sentence}"`;
          node.failure = { ...node.failure, message: `false claim ${quoted}: ${node.failure.message}` };
        }
      }
    }
  });
  return values;
}

/** Running text on one line, without its formatting. `spans` is told where its values and claims lie. */
export function textOf(nodes: readonly PhrasingContent[], spans: Span[] = []): string {
  let text = '';
  const add = (node: PhrasingContent): void => {
    const start = text.length;
    if ('children' in node) node.children.forEach(add);
    else if ('text' in node) text += node.text;
    else if ('value' in node) text += node.value.replace(/[ \t\n]+/g, ' ');
    else if (node.type === 'break') text += ' ';
    if (node.type === 'value' || node.type === 'claim') spans.push({ node, start, end: text.length });
  };
  nodes.forEach(add);
  return text;
}

// Intl.Segmenter would do this, but its answers change with Node's version, and these are tracked.
function sentenceStarts(text: string): number[] {
  return [...text.matchAll(STOP)]
    .filter(({ 0: stop, index }) => stop[0] !== '.' || !ABBREVIATION.test(text.slice(Math.max(0, index - 8), index)))
    .map(({ 0: stop, index }) => index + stop.length);
}
