import { readFileSync } from 'node:fs';
import Handlebars from 'handlebars';
import { toHtml } from 'hast-util-to-html';
import type { Root } from 'mdast';
import { toHast } from 'mdast-util-to-hast';
import { packageFile } from '../../document/package-files.js';
import type { Changes } from '../changes.js';
import type { ReportPair } from '../compare-reports.js';
import { outlineTree } from './outline-tree.js';
import { outline } from './outline.js';
import { redline } from './redline.js';

function htmlOf(tree: Root, clobberPrefix: string): string {
  // The pictures are not among the tracked files, so their descriptions stand in.
  return toHtml(
    toHast(tree, {
      clobberPrefix,
      handlers: { image: (_, node: { alt?: string }) => ({ type: 'text', value: node.alt ?? '' }) },
    }),
  );
}

/** One page: the list of changes, then the whole of each changed report with its changes marked. */
export function redlinePage(changes: Changes, pairs: readonly ReportPair[]): string {
  const changed = pairs.filter((_, index) => changes.reports[index].status !== 'unchanged');
  const documents = (changed.length > 0 ? changed : pairs).flatMap(({ name, old, current }) =>
    [...new Set([...(current?.documents.keys() ?? []), ...(old?.documents.keys() ?? [])])].map((label) => ({
      title: label ? `${name}: ${label}` : name,
      tree: redline(old?.documents.get(label)?.markdown ?? '', current?.documents.get(label)?.markdown ?? ''),
    })),
  );
  const layout = Handlebars.compile(readFileSync(packageFile('templates', 'review', 'redline.hbs'), 'utf8'));
  return layout({
    title: `Changes from ${changes.from} to ${changes.to}`,
    summary: htmlOf(outlineTree(outline(changes)), 'summary-'),
    documents: documents.map(({ title, tree }, index) => ({ title, html: htmlOf(tree, `report-${index}-`) })),
  });
}
