import type { TableCell, TableNode } from '../document/table/table-node.js';

/** In digit widths, as in Source Sans. Any other character counts as one. */
const WIDTHS: Record<string, number> = { '.': 0.5, ',': 0.5, ' ': 0.4, '\u00A0': 0.4, '\u202F': 0.25, '%': 1.66 };

/** The width of what follows a number's units digit. */
function tailWidth({ text, plain }: TableCell): number {
  const point = plain.indexOf('.');
  let width = point < 0 ? 0 : plain.length - point - 0.5;
  for (let at = text.length - 1; at >= 0 && !(text[at] >= '0' && text[at] <= '9'); at--) width += WIDTHS[text[at]] ?? 1;
  return width;
}

/**
 * Gives the space, in digit widths, to leave after a right-aligned cell so that the units digits of a column line up
 * although its rows differ in decimals or suffix.
 */
export function digitPadding(table: TableNode): (cell: TableCell, column: number) => number {
  const widest = table.columns.map(() => 0);
  for (const { rows } of table.groups) {
    for (const { cells } of rows) {
      cells.forEach((cell, column) => {
        if (cell.plain !== '') widest[column] = Math.max(widest[column], tailWidth(cell));
      });
    }
  }
  return (cell, column) => (cell.plain === '' ? 0 : Math.round((widest[column] - tailWidth(cell)) * 100) / 100);
}
