import { fail, type Place } from '../../diagnostics/problem.js';
import { suggest } from '../../diagnostics/suggest.js';
import type { Line } from './axis.js';
import type { Grid } from './grid.js';
import type { Target } from './table-schema.js';

/** The lines of one axis that a target names, and the innermost level that it names there. */
export interface AxisMatch {
  lines: ReadonlySet<Line>;
  depth: number;
}

/** An axis is absent if the target names none of its levels. */
export interface Match {
  rows?: AxisMatch;
  columns?: AxisMatch;
}

/** Finds what `at:` points to. A note that has lost its cell is an error, lest it go on the wrong one or on none. */
export function matchOf(target: Target, grid: Grid, place: Place): Match {
  const levels = [...grid.layout.rows, ...grid.layout.columns];
  const unknown = Object.keys(target).find((name) => !levels.includes(name));
  if (unknown !== undefined) fail(`the table does not show ${unknown}`, { place, hint: suggest(unknown, levels) });
  const along = (axis: 'rows' | 'columns'): AxisMatch | undefined => {
    const named = grid.layout[axis].flatMap((level, depth) => (Object.hasOwn(target, level) ? [{ level, depth }] : []));
    if (named.length === 0) return undefined;
    for (const { level, depth } of named) {
      const keys = new Set(grid[axis].map(({ members }) => members[depth].key));
      const absent = target[level].find((label) => !keys.has(label));
      if (absent !== undefined) fail(`the table has no ${level} "${absent}"`, { place, hint: suggest(absent, keys) });
    }
    const lines = grid[axis].filter(({ members }) =>
      named.every(({ level, depth }) => target[level].includes(members[depth].key)),
    );
    if (lines.length === 0)
      fail(`none of the table's ${axis} has all of these labels`, { place, hint: 'name fewer of them' });
    return { lines: new Set(lines), depth: named[named.length - 1].depth };
  };
  return { rows: along('rows'), columns: along('columns') };
}

export function covers({ rows, columns }: Match, row: Line, column: Line): boolean {
  return (rows?.lines.has(row) ?? true) && (columns?.lines.has(column) ?? true);
}

/** The marks of footnotes, a to z and then aa: digits would be read as part of a number. */
export class Marks {
  constructor(private readonly matches: readonly Match[]) {}

  static nth(index: number): string {
    return (index >= 26 ? Marks.nth(Math.floor(index / 26) - 1) : '') + String.fromCharCode(97 + (index % 26));
  }

  /** The notes that name this axis alone, down to one of these levels. */
  onLabel(axis: 'rows' | 'columns', lines: readonly Line[], from: number, to = from): { marks?: string[] } {
    return this.where((match) => {
      const own = match[axis];
      if (!own || (match.rows && match.columns)) return false;
      return own.depth >= from && own.depth <= to && lines.some((line) => own.lines.has(line));
    });
  }

  onCell(row: Line, column: Line): { marks?: string[] } {
    return this.where((match) => Boolean(match.rows && match.columns) && covers(match, row, column));
  }

  private where(applies: (match: Match) => boolean): { marks?: string[] } {
    if (!this.matches.some(applies)) return {};
    return { marks: this.matches.flatMap((match, index) => (applies(match) ? [Marks.nth(index)] : [])) };
  }
}
