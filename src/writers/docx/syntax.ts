// WordprocessingML (ECMA-376, part 1). Word refuses properties that are out of the schema's order, so only these write them.
import { RELATIONS, SCHEMAS, xmlPart } from '../office-package.js';
import { escapeMarkup } from '../text.js';

export const WORD_TYPE = 'application/vnd.openxmlformats-officedocument.wordprocessingml';
export const MAIN_PART = 'word/document.xml';
export const WORD_NAMESPACE = `${SCHEMAS}/wordprocessingml/2006/main`;
const NAMESPACES = Object.entries({
  w: WORD_NAMESPACE,
  r: RELATIONS,
  m: `${SCHEMAS}/officeDocument/2006/math`,
  wp: `${SCHEMAS}/drawingml/2006/wordprocessingDrawing`,
  a: `${SCHEMAS}/drawingml/2006/main`,
  pic: `${SCHEMAS}/drawingml/2006/picture`,
  mc: `${SCHEMAS}/markup-compatibility/2006`,
  w15: 'http://schemas.microsoft.com/office/word/2012/wordml',
}).map(([prefix, name]) => `xmlns:${prefix}="${name}"`);

export const wordPart = (root: string, content: string): string => xmlPart(`w:${root}`, NAMESPACES.join(' '), content);

/** All lengths here are in points. Word counts in twentieths. */
export const twips = (points: number): number => Math.round(points * 20);
/** A colour is `#rrggbb`. */
export const hex = (color: string): string => color.slice(1).toUpperCase();

/** A property with its value, or nothing if it has none. */
export function property(name: string, value: string | number | boolean | undefined): string {
  if (value === undefined || value === false) return '';
  return value === true ? `<w:${name}/>` : `<w:${name} w:val="${value}"/>`;
}

export const group = (name: string, content: string): string => content && `<w:${name}>${content}</w:${name}>`;

function lengths(name: string, values: Readonly<Record<string, number | undefined>>, more = ''): string {
  const set = Object.entries(values).flatMap(([key, value]) =>
    value === undefined ? [] : ` w:${key}="${twips(value)}"`,
  );
  return set.length > 0 ? `<w:${name}${set.join('')}${more}/>` : '';
}

export function border(side: string, width: number, color: string, space = 0): string {
  return `<w:${side} w:val="single" w:sz="${Math.round(width * 8)}" w:space="${space}" w:color="${hex(color)}"/>`;
}

export const shading = (color: string | undefined): string =>
  color ? `<w:shd w:val="clear" w:color="auto" w:fill="${hex(color)}"/>` : '';

export interface RunFormat {
  style?: string;
  font?: string;
  bold?: boolean;
  italic?: boolean;
  smallCaps?: boolean;
  strike?: boolean;
  color?: string;
  size?: number;
  highlight?: boolean;
  underline?: boolean;
  script?: 'superscript' | 'subscript';
  rightToLeft?: boolean;
}

export function runFormat(format: RunFormat): string {
  const { bold, italic, color } = format;
  const [font, size] = [format.font && escapeMarkup(format.font), format.size && Math.floor(format.size * 2 + 0.01)];
  return [
    property('rStyle', format.style),
    font ? `<w:rFonts w:ascii="${font}" w:hAnsi="${font}" w:cs="${font}"/>` : '',
    property('b', bold) + property('bCs', bold) + property('i', italic) + property('iCs', italic),
    property('smallCaps', format.smallCaps) +
      property('strike', format.strike) +
      property('color', color && hex(color)),
    property('sz', size) + property('szCs', size) + property('highlight', format.highlight && 'yellow'),
    property('u', format.underline && 'single') +
      property('vertAlign', format.script) +
      property('rtl', format.rightToLeft),
  ].join('');
}

export interface ParagraphFormat {
  style?: string;
  keepNext?: boolean;
  keepLines?: boolean;
  startsPage?: boolean;
  /** The list 0 is none. */
  numbering?: { list: number; level: number };
  borders?: string;
  fill?: string;
  /** Where a tab leads to, along a row of dots. */
  rightTab?: number;
  before?: number;
  after?: number;
  /** The height of a line, as a multiple of the font's. */
  line?: number;
  left?: number;
  right?: number;
  hanging?: number;
  firstLine?: number;
  side?: string;
  outlineLevel?: number;
  /** The settings of the section that the paragraph ends. */
  section?: string;
}

export function paragraphFormat(format: ParagraphFormat): string {
  const { numbering, before, after, line, left, right, hanging, firstLine, rightTab } = format;
  return [
    property('pStyle', format.style) + property('keepNext', format.keepNext) + property('keepLines', format.keepLines),
    property('pageBreakBefore', format.startsPage),
    numbering ? group('numPr', property('ilvl', numbering.level) + property('numId', numbering.list)) : '',
    group('pBdr', format.borders ?? '') + shading(format.fill),
    group('tabs', rightTab ? `<w:tab w:val="right" w:leader="dot" w:pos="${twips(rightTab)}"/>` : ''),
    lengths('spacing', { before, after, line: line && 12 * line }, line ? ' w:lineRule="auto"' : ''),
    lengths('ind', { left, right, hanging, firstLine }),
    property('jc', format.side) + property('outlineLvl', format.outlineLevel) + (format.section ?? ''),
  ].join('');
}

export const paragraph = (content: string, format: ParagraphFormat): string =>
  `<w:p>${group('pPr', paragraphFormat(format))}${content}</w:p>`;

export const runOf = (content: string, format: RunFormat = {}): string =>
  `<w:r>${group('rPr', runFormat(format))}${content}</w:r>`;

export const textOf = (text: string): string => `<w:t xml:space="preserve">${escapeMarkup(text)}</w:t>`;
export const run = (text: string, format?: RunFormat): string => text && runOf(textOf(text), format);

/** What stands before and after the result of a field, which Word works out again when it is asked to. */
export function fieldMarks(instruction: string, inRun: (content: string) => string): [string, string] {
  const mark = (type: string): string => inRun(`<w:fldChar w:fldCharType="${type}"/>`);
  const code = inRun(`<w:instrText xml:space="preserve"> ${escapeMarkup(instruction)} </w:instrText>`);
  return [mark('begin') + code + mark('separate'), mark('end')];
}

/** A run that Word 2013 and later read, and other programs pass over (ECMA-376, part 3). */
export const runForWord = (content: string): string =>
  runOf(`<mc:AlternateContent><mc:Choice Requires="w15">${content}</mc:Choice><mc:Fallback/></mc:AlternateContent>`);

export const field = (instruction: string, result: string, format?: RunFormat): string =>
  fieldMarks(instruction, (content) => runOf(content, format)).join(run(result, format));
