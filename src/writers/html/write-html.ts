import type { PhrasingContent } from 'mdast';
import type { Sources } from '../../document/sources.js';
import type { ReportDocument } from '../../document/tree.js';
import { loadMathml } from '../mathml.js';
import { outlineOf, withoutFootnotes, type Entry } from '../outline.js';
import { escapeMarkup, plainText, printable } from '../text.js';
import { logoHtml } from './brand.js';
import { copyList, searchBox } from './copy-list.js';
import { otherFiles } from './other-files.js';
import { writeNodes } from './handlers.js';
import { fillLayout, markup, styleSheets } from './layout.js';
import type { HtmlState, Surroundings } from './state.js';
import { tracePanels } from './values.js';
import { mathCss, textFontCss } from './web-fonts.js';

function entryList(entries: (Entry & { level?: number })[], state: HtmlState): string {
  const titleOf = (title: PhrasingContent[]): string => writeNodes(withoutFootnotes(title), { ...state, inLink: true });
  const items = entries.map(({ anchor, number, title, level = 1 }) => {
    const label = number ? `<span class="number">${escapeMarkup(number)}</span> ` : '';
    return `<li class="level-${level}"><a href="#${escapeMarkup(anchor)}">${label}<span>${titleOf(title)}</span></a></li>\n`;
  });
  return items.length > 0 ? `<ol>${items.join('')}</ol>` : '';
}

function footnoteList(state: HtmlState): string {
  let items = '';
  // A footnote can cite another, which lengthens the list.
  for (let number = 1; number <= state.footnotes.length; number++) {
    const content = writeNodes(state.outline.footnotes.get(state.footnotes[number - 1])?.children ?? [], state);
    const back = `<a class="back" href="#mark:${number}" role="doc-backlink" aria-label="${escapeMarkup(state.words.back)}">↑</a>`;
    items += `<li id="note:${number}">${content}${back}</li>\n`;
  }
  return items && `<ol>${items}</ol>`;
}

/** The report as one file that needs no network and no script. */
export async function writeHtml(
  document: ReportDocument,
  sources: Sources,
  surroundings: Surroundings = {},
): Promise<string> {
  const { title, subtitle, authors, publisher, date, abstract = [], lang, ...meta } = document.meta;
  const words = document.meta.words;
  const outline = outlineOf(document);
  const toMathml = await loadMathml(outline.hasMath);
  const sections = [...outline.sections.values()].filter(({ isListed }) => isListed);
  const state: HtmlState = {
    words,
    meta: document.meta,
    surroundings,
    outline,
    toMathml,
    values: [],
    footnotes: [],
    inLink: false,
    write: writeNodes,
  };
  const { beside = [], isCopy = false, copies } = surroundings;
  const search = copies && searchBox(words);
  const parts = {
    files: otherFiles(document, beside),
    abstract: writeNodes(abstract, state),
    body: writeNodes(document.root.children, state) + (copies && search ? copyList(copies, search.html, words) : ''),
    footnotes: footnoteList(state),
    traces: tracePanels(state),
    contents: entryList(meta.contents ? sections : [], state),
    tables: entryList(meta.listOfTables ? outline.tables : [], state),
    figures: entryList(meta.listOfFigures ? outline.figures : [], state),
  };
  const shown = [title, subtitle, ...authors, publisher, date, ...Object.values(words), ...Object.values(parts)];
  const styles = [
    textFontCss(shown),
    outline.hasMath ? mathCss() : '',
    `@page{size:${meta.paper}}`,
    styleSheets(sources, meta.brand),
  ];
  const fields = {
    ...{ title, subtitle, authors: authors.map(printable), publisher, date, lang, words },
    ...Object.fromEntries(Object.entries(parts).map(([name, html]) => [name, markup(html)])),
    logo: markup(logoHtml(document.meta)),
    affiliations: meta.affiliations?.map((line, index) => ({ name: printable(authors[index]), line: printable(line) })),
    hasList: copies !== undefined,
    up: isCopy ? '../index.html' : undefined,
    description: plainText(abstract),
    navigation: Boolean(parts.contents || parts.tables || parts.figures),
    styles: markup(`<style>${styles.join('\n')}</style>`),
  };
  return fillLayout('page.hbs', fields, sources, search?.hash);
}
