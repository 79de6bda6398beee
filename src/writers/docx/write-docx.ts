// Written directly: the libraries that make Word files cannot keep an office's headers, or take our equations.
import type { RootContent } from 'mdast';
import type { Problem } from '../../diagnostics/problem.js';
import type { Sources } from '../../document/sources.js';
import type { ReportDocument } from '../../document/tree.js';
import { leadsIn } from '../lead-ins.js';
import { loadMathml } from '../mathml.js';
import { OfficePackage } from '../office-package.js';
import { outlineOf } from '../outline.js';
import { printedBlocks, startsPage, turnedNodes } from '../turned-pages.js';
import { Bookmarks } from './bookmarks.js';
import type { StyleName } from './built-in-styles.js';
import { embedFonts } from './embedded-fonts.js';
import { contents, titlePage } from './front-pages.js';
import { writeNodes } from './handlers.js';
import { Numbering } from './numbering.js';
import { Pictures } from './pictures.js';
import { findReference, type Reference } from './reference.js';
import { elements } from './reference-xml.js';
import { Sections } from './sections.js';
import { type DocxState, styled } from './state.js';
import { Styles } from './styles.js';
import { group, MAIN_PART, property, runOf, WORD_TYPE, wordPart } from './syntax.js';
import { fitOf } from './table.js';

const SEPARATORS = ['separator', 'continuationSeparator'];

const endOfSection = (section: string, state: DocxState): string => styled('Spacer', '', state, { line: 0.1, section });

/** The report's text, in a section for each run of upright or turned pages. */
function body(all: RootContent[], sections: Sections, state: DocxState): string {
  const nodes = printedBlocks(all);
  const turned = turnedNodes(
    nodes,
    (node) => (node.type === 'dataTable' || node.type === 'table') && fitOf(node, state).turned,
  );
  let [count, isAtTop] = [0, true];
  const section = (isTurned: boolean): string => sections.xml(count++ === 0 ? 'first' : 'later', isTurned);
  const written = nodes.map((node, at) => {
    const turns = at > 0 && turned[at] !== turned[at - 1];
    const opening = turns ? endOfSection(section(turned[at - 1]), state) : '';
    const next = nodes[at + 1];
    isAtTop ||= turns;
    // A page ends once, whatever asks for it.
    if (node.type === 'pageBreak' && (isAtTop || !next || startsPage(next) || turned[at + 1] !== turned[at]))
      return opening;
    const isIntroduction = node.type === 'paragraph' && (next?.type === 'math' || next?.type === 'list');
    const keepNext = isIntroduction || leadsIn(node, nodes[at - 1], next);
    const format = { startsPage: startsPage(node) && !isAtTop, keepNext };
    isAtTop = node.type === 'pageBreak';
    return opening + writeNodes([node], { ...state, ...sections.area(turned[at]), format });
  });
  return (written.join('') || styled('Spacer', '', state)) + section(turned.at(-1) ?? false);
}

function settings(reference: Reference | undefined, hasContents: boolean): string {
  const own = (name: string): string => elements(reference?.xmlOf('settings') ?? '', `w:${name}`).join('');
  return [
    property('embedTrueTypeFonts', true) + own('mirrorMargins') + own('autoHyphenation') + own('evenAndOddHeaders'),
    property('updateFields', hasContents && 'true'),
    group('footnotePr', SEPARATORS.map((_, at) => `<w:footnote w:id="${at - 1}"/>`).join('')),
    group(
      'compat',
      '<w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"/>',
    ),
  ].join('');
}

/** The report as a Word file, in the styles of the office's `reference.docx` if it has one. */
export async function writeDocx(
  document: ReportDocument,
  sources: Sources,
  warn: (problem: Problem) => void = () => undefined,
): Promise<Uint8Array> {
  const { meta, root } = document;
  const outline = outlineOf(document);
  const reference = findReference(meta, sources);
  const office = new OfficePackage(MAIN_PART, meta.title, meta.lang, meta.authors);
  const styles = new Styles(meta, reference?.styles);
  const sections = new Sections(meta, reference, styles, office);
  // Our numbers join the heading styles only where those are ours.
  const linksHeadings = !reference && [...outline.sections.keys()].some(({ data }) => /^\d/.test(data?.number ?? ''));
  const headings = linksHeadings ? [1, 2, 3, 4, 5, 6].map((level) => styles.id(`heading ${level}` as StyleName)) : [];
  const numbering = new Numbering(meta.words.appendix, headings, reference?.xmlOf('numbering'));
  const [pictures, toMathml] = await Promise.all([Pictures.of(document, sources, warn), loadMathml(outline.hasMath)]);
  const state: DocxState = {
    ...{ words: meta.words, outline, toMathml, styles, numbering, pictures, office, write: writeNodes },
    ...{ bookmarks: new Bookmarks(), footnotes: new Map(), part: MAIN_PART, inLink: false },
    ...{ ...sections.area(false), pageWidths: [sections.area(false).width, sections.area(true).width] },
    ...{ prose: 'Body Text', format: {}, text: {}, indent: 0, listDepth: 0 },
  };

  const [title, lists] = [titlePage(meta, state), contents(meta, state)];
  const text = title + lists + endOfSection(sections.xml('front'), state) + body(root.children, sections, state);
  office.set(MAIN_PART, `${WORD_TYPE}.document.main+xml`, wordPart('document', group('body', text)));
  const separators = SEPARATORS.map(
    (type, at) => `<w:footnote w:type="${type}" w:id="${at - 1}"><w:p>${runOf(`<w:${type}/>`)}</w:p></w:footnote>`,
  );
  const parts = {
    styles: styles.xml(linksHeadings ? numbering.sections : undefined),
    numbering: numbering.xml,
    footnotes: wordPart('footnotes', [...separators, ...state.footnotes.values()].join('')),
    settings: wordPart('settings', settings(reference, lists !== '')),
  };
  for (const [kind, xml] of Object.entries(parts))
    office.add(MAIN_PART, kind, `word/${kind}.xml`, `${WORD_TYPE}.${kind}+xml`, xml);
  if (reference) for (const kind of ['theme', 'fontTable']) reference.copy(office, kind);
  else if (meta.brand) embedFonts(meta.brand, sources, office);
  return office.zip();
}
