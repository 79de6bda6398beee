import type { Changes } from './changes.js';
import type { ReportPair } from './compare-reports.js';

export const DIFF_FORMATS = ['text', 'markdown', 'html', 'json'] as const;
export type DiffFormat = (typeof DIFF_FORMATS)[number];

const FORMATTERS: Readonly<Record<DiffFormat, (changes: Changes, pairs: readonly ReportPair[]) => Promise<string>>> = {
  text: async (changes) =>
    (await import('./formats/text.js')).outlineText((await import('./formats/outline.js')).outline(changes)),
  markdown: async (changes) =>
    (await import('./formats/markdown.js')).outlineMarkdown((await import('./formats/outline.js')).outline(changes)),
  html: async (changes, pairs) => (await import('./formats/html.js')).redlinePage(changes, pairs),
  json: async (changes) => `${JSON.stringify(changes, null, 2)}\n`,
};

export function formatChanges(format: DiffFormat, changes: Changes, pairs: readonly ReportPair[]): Promise<string> {
  return FORMATTERS[format](changes, pairs);
}
