import type { Line } from './axis.js';
import type { Grid } from './grid.js';
import type { HeaderCell } from './table-node.js';
import type { Marks } from './targets.js';

interface Step {
  /** Neighbouring columns share a cell if they agree in this and in every step above. */
  id: string;
  text: string;
  /** The level that it labels; absent for the heading of a dimension. */
  depth?: number;
}

/**
 * Nests the labels of the columns. A column with fewer labels than others has its last one reach the bottom.
 * `spanners` are headings set over the labels of a level; `fallback` heads a column that has no label at all.
 */
export function headerOf(
  grid: Grid,
  marks: Marks,
  spanners: ReadonlyMap<string, string>,
  fallback: string,
): HeaderCell[][] {
  const paths = grid.columns.map((column) => {
    const path = stepsOf(column, grid.layout.columns, spanners);
    return path.length > 0 ? path : [{ id: '', text: fallback }];
  });
  const height = paths.reduce((most, { length }) => Math.max(most, length), 0);
  return Array.from({ length: height }, (_, row) => {
    const cells: HeaderCell[] = [];
    for (let column = 0, end = 1; column < paths.length; column = end++) {
      const path = paths[column];
      if (row >= path.length) continue;
      const isLast = row === path.length - 1;
      const continues = (other?: Step[]): boolean =>
        other !== undefined && other.length > row + 1 && other[row].id === path[row].id;
      while (!isLast && continues(paths[end])) end++;
      const { text, depth } = path[row];
      cells.push({
        text,
        ...(depth !== undefined && marks.onLabel('columns', grid.columns.slice(column, end), depth)),
        column,
        columnSpan: end - column,
        rowSpan: isLast ? height - row : 1,
      });
    }
    return cells;
  });
}

function stepsOf({ members }: Line, levels: readonly string[], spanners: ReadonlyMap<string, string>): Step[] {
  let id = '';
  return members.flatMap(({ text, rank }, depth) => {
    const above = id;
    id += ` ${rank}`;
    if (text === '') return [];
    const spanner = spanners.get(levels[depth]);
    return [...(spanner ? [{ id: `${above} heading`, text: spanner }] : []), { id, text, depth }];
  });
}
