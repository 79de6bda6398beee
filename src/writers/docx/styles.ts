import type { ReportMeta } from '../../document/tree.js';
import { mixedWithWhite } from '../../document/brand/colors.js';
import { builtInStyles, type Look, type Style, type StyleName, TABLE_SIZE } from './built-in-styles.js';
import { appendTo, attribute, elements } from './reference-xml.js';
import { group, paragraphFormat, property, runFormat, wordPart } from './syntax.js';

/** Fonts that come with Word, and that LibreOffice has twins of, since the file is made to be edited. */
const LOOK: Look = {
  accent: '#17375e',
  link: '#17599c',
  tint: '#f1f4f8',
  ink: '#1b1f24',
  serif: 'Cambria',
  sans: 'Calibri',
};
const CUSTOM =
  /^(?:Compact|Source Code|Definition|Publisher|Author|Affiliation|Abstract|Unlisted|Callout|Table|Image|Caption|Figure|Exhibit|Equation|Spacer|Verbatim)/;

/** The styles of an office's reference file, with ours for those that it lacks. */
export class Styles {
  readonly look: Look;
  /** How much wider a table's text may be than in the font that it is measured in. */
  readonly slack: number;
  /** In points. */
  readonly tableSize: number;
  /** The office's styles by name, which is the same in every language of Word, where the id is not. */
  private readonly own = new Map<string, string>();
  private readonly ids = new Map<string, string>();
  private readonly added: [string, Style][];

  constructor(
    private readonly meta: ReportMeta,
    private readonly reference?: string,
  ) {
    for (const style of elements(reference ?? '', 'w:style')) {
      const name = attribute(elements(style, 'w:name')[0], 'w:val')?.toLowerCase() ?? '';
      this.own.set(name, style);
      this.ids.set(name, attribute(style, 'w:styleId') ?? '');
    }
    const setting = (style: string, name: string): string | undefined =>
      attribute(elements(this.own.get(style) ?? '', name)[0], 'w:val');
    const { colors = {}, fonts = {} } = meta.brand ?? {};
    const office = /^[\da-f]{6}$/i.exec(setting('heading 1', 'w:color') ?? '')?.[0] ?? '404040';
    const accent = colors.primary ?? (reference ? `#${office}` : LOOK.accent);
    this.look = {
      accent,
      link: colors.link ?? LOOK.link,
      tint: colors.tint ?? (reference ? mixedWithWhite(accent, 0.07) : LOOK.tint),
      ...(!reference && {
        ink: colors.text ?? LOOK.ink,
        serif: fonts.text?.family ?? LOOK.serif,
        sans: fonts.headings?.family ?? LOOK.sans,
      }),
    };
    this.slack = reference ? 1.24 : 1.03 * (fonts.headings?.width ?? 1);
    this.tableSize = Number(setting('table text', 'w:sz')) / 2 || TABLE_SIZE;
    this.added = Object.entries(builtInStyles(this.look)).filter(([name]) => !this.own.has(name.toLowerCase()));
    for (const [name] of this.added) {
      let id = name.replace(/(?:^| )(.)/g, (_, first: string) => first.toUpperCase());
      while ([...this.ids.values()].includes(id)) id += '1';
      this.ids.set(name.toLowerCase(), id);
    }
  }

  isOffices(name: StyleName): boolean {
    return this.own.has(name.toLowerCase());
  }

  id(name: StyleName): string {
    return this.ids.get(name.toLowerCase()) as string;
  }

  /** `headings` is the list that numbers the sections, so that a heading which is added in Word gets a number too. */
  xml(headings: number | undefined): string {
    const styles = this.added.map(([name, { type = 'paragraph', basedOn, next, paragraph, text, table }]) => {
      const level = Number(/^heading (\d)/.exec(name)?.[1]) - 1;
      const numbering = headings !== undefined && level >= 0 ? { numbering: { list: headings, level } } : {};
      const flag = name === 'Normal' ? ' w:default="1"' : CUSTOM.test(name) ? ' w:customStyle="1"' : '';
      const related = [basedOn, next].map((other) => other && this.id(other as StyleName));
      return [
        `<w:style w:type="${type}"${flag} w:styleId="${this.id(name as StyleName)}">`,
        property('name', name) +
          property('basedOn', related[0]) +
          property('next', related[1]) +
          property('qFormat', true),
        group('pPr', paragraphFormat({ ...paragraph, ...numbering })) + group('rPr', runFormat(text ?? {})),
        `${group('tblPr', table ?? '')}</w:style>`,
      ].join('');
    });
    // The language is the report's, so that Word checks its spelling and reads it aloud rightly.
    const language = property('lang', this.meta.lang);
    if (this.reference)
      return appendTo(
        this.reference.replace(/(<w:lang\b[^>]*?\sw:val=")[^"]*/g, `$1${this.meta.lang}`),
        'w:styles',
        styles.join(''),
      );
    const defaults =
      group('rPrDefault', group('rPr', language)) + group('pPrDefault', group('pPr', property('widowControl', true)));
    return wordPart('styles', group('docDefaults', defaults) + styles.join(''));
  }
}
