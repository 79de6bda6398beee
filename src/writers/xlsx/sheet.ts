import { escapeMarkup } from '../text.js';
import type { CellStyle, StyleSheet } from './styles.js';

const LONGEST_TEXT = 32_767;

function columnName(column: number): string {
  return (column >= 26 ? columnName(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26));
}

function address(row: number, column: number): string {
  return `${columnName(column)}${row + 1}`;
}

/** A worksheet being filled in. Rows and columns count from 0. */
export class Sheet {
  /** In characters. */
  readonly widths: number[] = [];
  /** In points. */
  readonly heights = new Map<number, number>();
  frozen?: { rows: number; columns: number };
  private readonly rows: string[][] = [];
  private readonly merges: string[] = [];

  constructor(private readonly styles: StyleSheet) {}

  /** An inline string, which no spreadsheet reads as a formula, number or date. */
  text(row: number, column: number, text: string, style: CellStyle = {}): void {
    // `_x0041_` would otherwise be read as an escaped character.
    const escaped = escapeMarkup(text.slice(0, LONGEST_TEXT)).replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_');
    const content = text === '' ? '/>' : ` t="inlineStr"><is><t xml:space="preserve">${escaped}</t></is></c>`;
    this.put(row, column, style, content);
  }

  number(row: number, column: number, digits: string, style: CellStyle): void {
    this.put(row, column, style, `><v>${digits}</v></c>`);
  }

  /** Text over a block of cells, each of which needs the style for the block's border to be whole. */
  merged(row: number, column: number, rowSpan: number, columnSpan: number, text: string, style: CellStyle): void {
    for (let down = 0; down < rowSpan; down++) {
      for (let across = 0; across < columnSpan; across++) this.text(row + down, column + across, '', style);
    }
    this.text(row, column, text, style);
    if (rowSpan * columnSpan === 1) return;
    this.merges.push(
      `<mergeCell ref="${address(row, column)}:${address(row + rowSpan - 1, column + columnSpan - 1)}"/>`,
    );
  }

  widen(column: number, characters: number): void {
    this.widths[column] = Math.max(this.widths[column] ?? 0, characters);
  }

  private put(row: number, column: number, style: CellStyle, content: string): void {
    (this.rows[row] ??= [])[column] = `<c r="${address(row, column)}" s="${this.styles.idOf(style)}"${content}`;
  }

  private pane(): string {
    if (!this.frozen) return '';
    const { rows, columns } = this.frozen;
    const across = columns > 0 ? `xSplit="${columns}" activePane="bottomRight"` : 'activePane="bottomLeft"';
    return `<pane ${across} ySplit="${rows}" topLeftCell="${address(rows, columns)}" state="frozen"/>`;
  }

  /** The content of `worksheet`. */
  xml(): string {
    const columns = this.widths.map(
      (width, at) => `<col min="${at + 1}" max="${at + 1}" width="${width}" customWidth="1"/>`,
    );
    const rows = this.rows.map((cells, row) => {
      const height = this.heights.has(row) ? ` ht="${this.heights.get(row)}" customHeight="1"` : '';
      return `<row r="${row + 1}"${height}>${cells.join('')}</row>`;
    });
    const lastColumn = Math.max(0, this.widths.length - 1);
    return [
      '<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>',
      `<dimension ref="A1:${address(Math.max(0, rows.length - 1), lastColumn)}"/>`,
      `<sheetViews><sheetView showGridLines="0" workbookViewId="0">${this.pane()}</sheetView></sheetViews>`,
      columns.length > 0 ? `<cols>${columns.join('')}</cols>` : '',
      `<sheetData>${rows.join('')}</sheetData>`,
      this.merges.length > 0 ? `<mergeCells count="${this.merges.length}">${this.merges.join('')}</mergeCells>` : '',
      '<pageSetup fitToHeight="0"/>',
    ].join('');
  }
}
