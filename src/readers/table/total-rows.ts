import { TOTAL } from '../../cube/dimension.js';
import { filledFields, type Row, textAt } from '../grid/grid.js';
import { dimensionHeaded } from '../spelling/headings.js';
import { usualLabel } from '../spelling/labels.js';
import { isNumberLike } from '../spelling/numbers.js';
import { isTotal, startsNote } from '../spelling/words.js';
import type { Column } from './columns.js';
import type { Table } from './header.js';
import { type KeyReader, NOT_A_LABEL } from './key-reader.js';
import type { Layout } from './layout.js';

/** Labels the rows that say `Total` or `North Total` in one column and leave blank the others that they add over. */
export class TotalRows {
  /** For each key, whether the table writes a label once for several rows, so that a blank repeats it. */
  private readonly isCarried: boolean[];

  constructor(
    { body }: Table,
    private readonly layout: Layout,
    private readonly readers: readonly KeyReader[],
  ) {
    this.isCarried = layout.keys.map(({ index }, key) =>
      body.some((row) => {
        if (textAt(row, index) !== '') return false;
        const later = layout.keys.slice(key + 1).map((each) => textAt(row, each.index));
        return later.some((text) => text !== '' && !isTotal(text));
      }),
    );
  }

  /** Completes `found` if this is such a row. False if it is a total that the cube has no cell for. */
  label(row: Row, found: number[]): boolean {
    const { keys } = this.layout;
    const texts = keys.map(({ index }) => textAt(row, index));
    const first = texts.some(isTotal) ? texts.findIndex(isTotal) : texts.findLastIndex(Boolean);
    const isGrand = isTotal(String(filledFields(row)[0])) && texts.every((text) => text === '' || isTotal(text));
    // A publisher's format spells its own totals, so this one was added afterwards.
    if (keys.some(({ text }) => text) && isGrand) return !found.includes(NOT_A_LABEL);
    if (first < 0 && !isGrand) return true;
    const isOpen = (key: number): boolean =>
      texts[key] === '' &&
      !keys[key].text &&
      this.readers[key].find('') === NOT_A_LABEL &&
      (key > first || !this.isCarried[key]);
    const open = keys.map((_, key) => key).filter(isOpen);
    if (open.length === 0) return true;
    if (first >= 0 && isTotal(texts[first])) open.push(first);
    else if (first >= 0) {
      const [, before, after] = /^(.+) (?:sub)?total$|^(?:sub)?total (.+)$/i.exec(texts[first]) ?? [];
      const part = this.readers[first].find(before ?? after ?? '');
      if (!this.readers[first].isKnown(part) || (before ?? after) === undefined) return true;
      found[first] = part;
    }
    for (const key of open) {
      const reader = this.readers[key];
      const isUnadded = ['year', 'scenario', 'measure'].includes(reader.dimension);
      const only = isUnadded ? reader.onlyLabel() : undefined;
      if (isUnadded && only === undefined && reader.dimension !== 'year') return false;
      found[key] = only ?? reader.find(TOTAL);
    }
    return true;
  }
}

/** Tells the rows that are totals over a column that is left out, which `repeated: sum` must not add to their parts. */
export function totalsOverIgnored({ grid, headerLine }: Table, { columns, rowFilters }: Layout): (row: Row) => boolean {
  const says = (row: Row, { heading, index }: Column): boolean =>
    usualLabel(dimensionHeaded(heading) === 'sex' ? 'sex' : 'area', textAt(row, index)) === TOTAL;
  const ignored = columns.filter(
    ({ role, index }) => role?.as === 'ignored' && !rowFilters.some((filter) => filter.index === index),
  );
  const withParts = new Set<Column>();
  if (ignored.length > 0)
    grid.eachRow((row) => {
      if (row.line <= headerLine || !row.fields.some(isNumberLike) || startsNote(textAt(row, 0))) return;
      for (const column of ignored)
        if (!withParts.has(column) && textAt(row, column.index) !== '' && !says(row, column)) withParts.add(column);
    });
  const parted = [...withParts];
  return (row) => parted.some((column) => says(row, column));
}
