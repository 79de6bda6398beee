import type { ChartChange, DocumentChanges, TableChange } from '../changes.js';
import { matchTables } from '../compare/match-tables.js';
import { type Exhibit, titleOf } from '../exhibits.js';
import {
  chartName,
  chartNotes,
  chartStatus,
  count,
  moveText,
  placeText,
  tableName,
  tableNotes,
  tableStatus,
} from '../formats/phrases.js';
import type { DocumentSnapshot, TableSnapshot } from '../snapshot.js';
import { figureHtml } from './figure.js';
import { mapsHtml } from './maps.js';
import { escaped } from './markup.js';
import { tableHtml } from './table.js';

const MOST_VALUES_LISTED = 200;
const NO_TABLE: TableSnapshot = { labelHeads: [], columns: [], rows: [], series: undefined };

export interface Sides {
  old?: DocumentSnapshot;
  current?: DocumentSnapshot;
  changes?: DocumentChanges;
  threshold?: number;
}

/** A table or a figure, ready to be put in the page. */
export interface ShownExhibit {
  title: string;
  /** What happened to it. Undefined if nothing did. */
  status?: string;
  /** Its caption and what goes with it, on each side, as Markdown. */
  leads: [old: string, current: string];
  body: string;
  /** Roughly, in lines. */
  height: number;
}

const notesHtml = (notes: readonly string[]): string =>
  notes.map((note) => `<p class="note">${escaped(note)}.</p>`).join('');
const leadsOf = ([old, current]: (Exhibit | undefined)[]): ShownExhibit['leads'] => [
  old?.lead ?? '',
  current?.lead ?? '',
];

/** `anchor` is the new one, unless only the old side has it. */
export function showExhibit(anchor: string, sides: Sides): ShownExhibit {
  const id = anchor.slice('tbl-'.length);
  return anchor.startsWith('tbl-')
    ? showTable(
        id,
        sides.changes?.tables.find((table) => table.id === id),
        sides,
      )
    : showFigure(
        id,
        sides.changes?.charts.find((chart) => chart.id === id),
        sides,
      );
}

function showTable(id: string, change: TableChange | undefined, { old, current, threshold }: Sides): ShownExhibit {
  const oldId = change?.renamedFrom ?? id;
  const [before, after] = [old?.tables.get(oldId), current?.tables.get(id)];
  const exhibits = [old?.layout.exhibits.get(`tbl-${oldId}`), current?.layout.exhibits.get(`tbl-${id}`)];
  const { html, rows } = tableHtml(matchTables(before ?? NO_TABLE, after ?? NO_TABLE), exhibits, threshold);
  const title = change ? tableName(change) : (titleOf(exhibits[1] ?? exhibits[0]) ?? `Table ${id}`);
  const status = change
    ? tableStatus(change)
    : !before
      ? 'added'
      : !after
        ? 'removed'
        : /<(?:ins|del)>/.test(html)
          ? 'printed differently'
          : undefined;
  const grid = `<div class="grid" tabindex="0" role="group" aria-label="${escaped(title)}">${html}</div>`;
  return {
    title,
    status,
    leads: leadsOf(exhibits),
    body: notesHtml(change ? tableNotes(change, 12) : []) + grid,
    height: Math.min(rows, 24) + 4,
  };
}

function showFigure(id: string, change: ChartChange | undefined, { old, current }: Sides): ShownExhibit {
  const exhibits = [old, current].map((side) => side?.layout.exhibits.get(`fig-${id}`));
  const title = change ? chartName(change) : (titleOf(exhibits[1] ?? exhibits[0]) ?? `Figure ${id}`);
  const status = change ? chartStatus(change) : !old ? 'added' : !current ? 'removed' : undefined;
  // A chart that only has a new id is no change.
  const leads = leadsOf(status ? exhibits : [exhibits[0] ?? exhibits[1], exhibits[1]]);
  if (!status) return { title, leads, body: '', height: 3 };
  const points = change?.points ?? [];
  const items = points
    .slice(0, MOST_VALUES_LISTED)
    .map((point) => `<li>${escaped(`${placeText(point)}: ${moveText(point)}`)}</li>`);
  const more =
    points.length > items.length ? `<li>… and ${count(points.length - items.length, 'smaller move')}</li>` : '';
  const others =
    items.length > 3
      ? `<details><summary>The other values that moved</summary><ul>${items.slice(3).join('')}${more}</ul></details>`
      : '';
  const moved = items.length > 0 ? `<ul class="moved">${items.slice(0, 3).join('')}</ul>${others}` : '';
  const body =
    mapsHtml(old?.maps?.get(id), current?.maps?.get(id)) +
    figureHtml(old?.charts.get(id), current?.charts.get(id)) +
    notesHtml(change ? chartNotes(change) : []) +
    moved;
  return { title, status, leads, body, height: 18 };
}
