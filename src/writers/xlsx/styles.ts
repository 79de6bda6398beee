import { escapeMarkup } from '../text.js';

const FONTS = {
  plain: '<sz val="11"/>',
  bold: '<b/><sz val="11"/>',
  title: '<b/><sz val="13"/><color rgb="FF17375E"/>',
  small: '<sz val="10"/><color rgb="FF4A5563"/>',
};
const BORDERS = {
  none: '<left/><right/><top/><bottom/>',
  under: '<left/><right/><top/><bottom style="thin"><color rgb="FF17375E"/></bottom>',
};
const FILLS = [
  '<patternFill patternType="none"/>',
  '<patternFill patternType="gray125"/>',
  '<patternFill patternType="solid"><fgColor rgb="FFEEF2F7"/></patternFill>',
];
/** Lower ids belong to the built-in number formats. */
const FIRST_FORMAT_ID = 164;
const TEXT_FORMAT_ID = 49;

export interface CellStyle {
  font?: keyof typeof FONTS;
  border?: keyof typeof BORDERS;
  shaded?: boolean;
  align?: 'left' | 'center' | 'right';
  wrap?: boolean;
  /** A number format code. Without one the cell is formatted as text, so that editing `5-9` makes no date. */
  format?: string;
}

/** The styles that a workbook uses, numbered in order of first use. */
export class StyleSheet {
  private readonly formats = new Map<string, number>();
  private readonly ids = new Map<string, number>();
  private readonly records = ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>'];

  idOf({ font = 'plain', border = 'none', shaded = false, align = 'left', wrap = false, format }: CellStyle): number {
    const key = `${font} ${border} ${shaded} ${align} ${wrap} ${format}`;
    const known = this.ids.get(key);
    if (known !== undefined) return known;
    if (format && !this.formats.has(format)) this.formats.set(format, FIRST_FORMAT_ID + this.formats.size);
    const record =
      `<xf numFmtId="${format ? this.formats.get(format) : TEXT_FORMAT_ID}" fontId="${Object.keys(FONTS).indexOf(font)}"` +
      ` fillId="${shaded ? 2 : 0}" borderId="${Object.keys(BORDERS).indexOf(border)}" xfId="0" applyNumberFormat="1"` +
      ` applyFont="1" applyFill="1" applyBorder="1" applyAlignment="1">` +
      `<alignment horizontal="${align}" wrapText="${Number(wrap)}"/></xf>`;
    this.ids.set(key, this.records.length);
    return this.records.push(record) - 1;
  }

  /** The content of `styleSheet`. */
  xml(): string {
    const list = (name: string, items: string[]): string =>
      items.length > 0 ? `<${name} count="${items.length}">${items.join('')}</${name}>` : '';
    const formats = [...this.formats].map(
      ([code, id]) => `<numFmt numFmtId="${id}" formatCode="${escapeMarkup(code)}"/>`,
    );
    const fonts = Object.values(FONTS).map((font) => `<font>${font}<name val="Calibri"/><family val="2"/></font>`);
    const fills = FILLS.map((fill) => `<fill>${fill}</fill>`);
    const borders = Object.values(BORDERS).map((sides) => `<border>${sides}<diagonal/></border>`);
    return [
      list('numFmts', formats),
      list('fonts', fonts),
      list('fills', fills),
      list('borders', borders),
      list('cellStyleXfs', ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>']),
      list('cellXfs', this.records),
      list('cellStyles', ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
    ].join('');
  }
}
