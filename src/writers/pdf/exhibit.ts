import type { PhrasingContent } from 'mdast';
import type { Place } from '../../diagnostics/problem.js';
import type { ChartNode } from '../../document/chart/chart-node.js';
import type { PictureNode } from '../../document/tree.js';
import { notesOf, type Note } from '../captions.js';
import { plainText } from '../text.js';
import { chartScale, TALLEST_PICTURE } from './block-height.js';
import type { PdfState } from './state.js';
import { withOwnFonts } from './svg-fonts.js';
import { array, dictionary, label, literal, points } from './syntax.js';
import { string } from './text.js';

/** What the layout is told of a table or figure. */
export function exhibit(
  anchor: string | undefined,
  word: string,
  { number, caption }: { number?: string; caption: PhrasingContent[] },
  notes: Note[],
  state: PdfState,
  more: Parameters<typeof dictionary>[0] = {},
): string {
  const captionMarkup = caption.length > 0 || number ? `[${state.write(caption, state)}]` : undefined;
  const lines = notes.map(({ mark, label, content }) =>
    dictionary({
      mark: mark && string(mark, state),
      label: label && string(label, state),
      body: `[${state.write(content, state)}]`,
    }),
  );
  return dictionary({
    anchor: anchor && label(anchor),
    word: string(word, state),
    number: number && string(number, state),
    caption: captionMarkup,
    notes: array(lines),
    ...more,
  });
}

function pictureFile(content: string | Uint8Array, type: string, place: Place, state: PdfState): string {
  const path = `/pictures/${state.files.size}.${type}`;
  const bytes = type === 'svg' ? withOwnFonts(Buffer.from(content).toString(), state.fonts) : content;
  state.files.set(path, { content: bytes, place });
  return literal(path);
}

export function chart(node: ChartNode, state: PdfState): string {
  const scale = chartScale(node, state);
  const about = exhibit(`fig-${node.id}`, state.words.figure, node, notesOf(node, state.words), state);
  const file = pictureFile(node.svg, 'svg', node.place, state);
  return `#illustration(${about},image(${file},alt:${string(node.alt, state)},width:${points(node.width * scale)}))\n\n`;
}

export function picture(node: PictureNode, state: PdfState): string {
  const type = node.mediaType.replace(/^image\/|\+xml$/g, '');
  const file = pictureFile(node.bytes, type, node.place, state);
  const alt = string(node.alt.trim() || plainText(node.caption) || node.url, state);
  const { width, height } = state.theme.portrait;
  const room = `width:${points((width - state.indent) * (node.width ?? 1))},height:${points(TALLEST_PICTURE * height)}`;
  const about = exhibit(node.anchor, state.words.figure, node, [], state);
  return `#illustration(${about},fitted(width=>image(${file},alt:${alt},width:width),${room},grow:${node.width !== undefined}))\n\n`;
}
