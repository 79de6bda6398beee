import { gfmToMarkdown } from 'mdast-util-gfm';
import { mathToMarkdown } from 'mdast-util-math';
import { toMarkdown } from 'mdast-util-to-markdown';
import { outlineTree } from './outline-tree.js';
import type { Block } from './outline.js';

export function outlineMarkdown(blocks: readonly Block[]): string {
  return toMarkdown(outlineTree(blocks), {
    bullet: '-',
    extensions: [gfmToMarkdown({ tablePipeAlign: false }), mathToMarkdown()],
  });
}
