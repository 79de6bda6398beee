import { textWidth } from '../../document/chart/text-width.js';
import { pixelsOf } from '../../document/picture-file.js';
import type { ReportMeta } from '../../document/tree.js';
import { CONTENTS_DEPTH, type Entry, withoutFootnotes } from '../outline.js';
import { counterOf } from './bookmarks.js';
import { type StyleName, TITLE_SIZE } from './built-in-styles.js';
import { type DocxState, styled } from './state.js';
import { field, fieldMarks, run, runForWord, runOf } from './syntax.js';

/** In points. */
const LOGO = { width: 170, height: 56 };

/** Word would break a word that is wider than the page at any letter. */
function title(text: string, state: DocxState): string {
  const longest = Math.max(...text.split(/[ -]/).map((word) => textWidth(word, 1.1 * state.styles.slack, true)));
  const size = Math.max(TITLE_SIZE / 2, state.width / longest);
  return styled('Title', run(text, size < TITLE_SIZE && !state.styles.isOffices('Title') ? { size } : {}), state);
}

export function titlePage(meta: ReportMeta, state: DocxState): string {
  const line = (style: StyleName, text: string | undefined): string => (text ? styled(style, run(text), state) : '');
  const logo = meta.brand?.logo;
  const pixels = logo && pixelsOf(logo);
  const scale = pixels ? Math.min(LOGO.width / pixels.width, LOGO.height / pixels.height) : 0;
  return [
    logo &&
      pixels &&
      styled(
        'Figure',
        state.pictures.inline(
          logo,
          meta.publisher ?? meta.words.logo,
          pixels.width * scale,
          pixels.height * scale,
          state,
        ),
        state,
      ),
    line('Publisher', meta.publisher) + title(meta.title, state) + line('Subtitle', meta.subtitle),
    ...meta.authors.map((author, at) => line('Author', author) + line('Affiliation', meta.affiliations?.[at])),
    line('Date', meta.date),
    meta.abstract?.length ? styled('Abstract', state.write(meta.abstract, state), state) : '',
  ].join('');
}

/**
 * The contents and the lists of tables and figures. Each is a field that already has its lines, as links. Only the
 * program that shows the file knows where its pages end, so each page number is an empty field. LibreOffice fills those
 * in as it opens the file, but not inside a field of contents, which is therefore for Word's eyes alone.
 */
export function contents(meta: ReportMeta, state: DocxState): string {
  const { words, outline } = state;
  const lists: [boolean, string, string, string, (Entry & { level?: number })[]][] = [
    [
      meta.contents,
      words.contents,
      `\\o "1-${CONTENTS_DEPTH}"`,
      '',
      [...outline.sections.values()].filter(({ isListed }) => isListed),
    ],
    [meta.listOfTables, words.tables, `\\c "${counterOf(words.table)}"`, words.table, outline.tables],
    [meta.listOfFigures, words.figures, `\\c "${counterOf(words.figure)}"`, words.figure, outline.figures],
  ];
  const written = lists
    .filter(([isWanted, , , , entries]) => isWanted && entries.length > 0)
    .map(([, title, switches, word, entries], index) => {
      const [start, end] = fieldMarks(`TOC ${switches} \\h \\z`, runForWord);
      const lines = entries.map(({ anchor, number, title: content, level }, at) => {
        const label = number === undefined ? '' : word ? `${word} ${number}. ` : `${number}\u2002`;
        const target = state.bookmarks.name(anchor);
        const name = run(label) + state.write(withoutFootnotes(content), { ...state, inLink: true });
        const page = runOf('<w:tab/>') + field(`PAGEREF ${target} \\h`, '');
        const link = `<w:hyperlink w:anchor="${target}">${name}${page}</w:hyperlink>`;
        const style = level ? (`toc ${level}` as StyleName) : 'table of figures';
        const line = (at === 0 ? start : '') + link + (at === entries.length - 1 ? end : '');
        return styled(style, line, state, { rightTab: state.width });
      });
      return styled('TOC Heading', run(title), state, { startsPage: index === 0 }) + lines.join('');
    });
  return written.join('');
}
