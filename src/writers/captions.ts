import type { PhrasingContent } from 'mdast';
import type { Words } from '../document/tree.js';

export interface Note {
  /** A footnote's mark. */
  mark?: string;
  /** "Note" or "Source". */
  label?: string;
  content: PhrasingContent[];
}

interface Annotated {
  footnotes?: { mark: string; content: PhrasingContent[] }[];
  notes: PhrasingContent[][];
  source?: PhrasingContent[];
}

/** The lines under a table or chart, in the order that every format prints them. */
export function notesOf({ footnotes = [], notes, source }: Annotated, words: Words): Note[] {
  const label = notes.length > 1 ? words.notes : words.note;
  return [
    ...footnotes,
    ...notes.map((content, index) => (index === 0 ? { label, content } : { content })),
    ...(source ? [{ label: words.source, content: source }] : []),
  ];
}
