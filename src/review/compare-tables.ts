import type { CellChange, TableChange } from './changes.js';
import { isSame, largestFirst, numberChange } from './number-change.js';
import type { TableSnapshot } from './snapshot.js';

const NO_DETAILS = { cells: [], rowsAdded: [], rowsRemoved: [], columnsAdded: [], columnsRemoved: [] };

/** The tables that differ. Cells are matched by their labels, so a new row does not shift the rest. */
export function compareTables(
  old: ReadonlyMap<string, TableSnapshot>,
  current: ReadonlyMap<string, TableSnapshot>,
): TableChange[] {
  const oldIds = renamings(old, current);
  const taken = new Set(oldIds.values());
  return [...new Set([...current.keys(), ...old.keys()])].flatMap((id): TableChange[] => {
    if (taken.has(id)) return [];
    const renamedFrom = oldIds.get(id);
    const [before, after] = [old.get(renamedFrom ?? id), current.get(id)];
    if (!before || !after) return [{ id, status: after ? 'added' : 'removed', ...NO_DETAILS }];
    const details = {
      cells: changedCells(before, after),
      rowsAdded: rowsOnlyIn(after, before),
      rowsRemoved: rowsOnlyIn(before, after),
      columnsAdded: after.columns.filter((column) => !before.columns.includes(column)),
      columnsRemoved: before.columns.filter((column) => !after.columns.includes(column)),
    };
    const isChanged = renamedFrom !== undefined || Object.values(details).some(({ length }) => length > 0);
    return isChanged ? [{ id, renamedFrom, status: 'changed', ...details }] : [];
  });
}

/** The old id of each table that came with the headings of one that went, if neither has another such match. */
function renamings(
  old: ReadonlyMap<string, TableSnapshot>,
  current: ReadonlyMap<string, TableSnapshot>,
): Map<string, string> {
  const shapesOf = (own: typeof old, other: typeof old): { id: string; shape: string }[] =>
    [...own]
      .filter(([id]) => !other.has(id))
      .map(([id, { labelHeads, columns }]) => ({ id, shape: JSON.stringify([labelHeads, columns]) }));
  const [gone, come] = [shapesOf(old, current), shapesOf(current, old)];
  return new Map(
    come.flatMap(({ id, shape }): [string, string][] => {
      const [before, after] = [gone, come].map((tables) => tables.filter((table) => table.shape === shape));
      return before.length === 1 && after.length === 1 ? [[id, before[0].id]] : [];
    }),
  );
}

function rowsOnlyIn(table: TableSnapshot, other: TableSnapshot): string[] {
  return [...table.rows].filter(([key]) => !other.rows.has(key)).map(([, { labels }]) => labels.join(' / '));
}

function changedCells(before: TableSnapshot, after: TableSnapshot): CellChange[] {
  const oldColumns = after.columns.map((column) => before.columns.indexOf(column));
  const changes = [...after.rows].flatMap(([key, { labels, cells }]) =>
    cells.flatMap((cell, index) => {
      const old = before.rows.get(key)?.cells[oldColumns[index]];
      if (!old || isSame(old, cell)) return [];
      const row = Object.fromEntries(after.labelHeads.map((head, place) => [head, labels[place]]));
      return [{ row, column: after.columns[index], ...numberChange(old, cell) }];
    }),
  );
  return changes.sort(largestFirst);
}
