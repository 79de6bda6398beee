import { fail } from '../diagnostics/problem.js';
import type { ClaimChange } from './changes.js';
import { type Layout, layoutOf } from './exhibits.js';
import { chartFile, type Manifest, MANIFEST_FILE, type ManifestTable, parseManifest } from './manifest.js';
import { ordinalsOf } from './ordinals.js';
import { readChart, readTable, readValues } from './tracked-csv.js';
import { VALUES_FILE } from './value-rows.js';

/** The tracked files of one report, wherever they come from: a folder, a git revision or a build in memory. */
export interface TrackedFiles {
  /** What messages call the folder. */
  origin: string;
  read(name: string): string | undefined;
}

/** A number as it was printed. `text` is empty if it was missing. */
export interface Printed {
  text: string;
  unit?: string;
  /** It is a rank, an age or a year. */
  isOrdinal?: boolean;
}

export interface TableSnapshot {
  labelHeads: string[];
  columns: string[];
  rows: { labels: string[]; cells: Printed[] }[];
  series: ManifestTable['series'];
}

export interface ChartPoint extends Printed {
  labels: string[];
}

export interface ChartSnapshot {
  dimensions: string[];
  points: ChartPoint[];
}

/** `mark` is what report.md has after its words, in brackets. */
export type FalseClaim = ClaimChange & { mark: string; copy?: string };

export interface ValueSnapshot extends Printed {
  expression: string;
  /** The sentence with gaps for its values, which stays the same when they change. */
  pattern: string;
  /** The sentence as printed, before and after this value. */
  context: [string, string];
}

export interface DocumentSnapshot {
  markdown: string;
  layout: Layout;
  tables: Map<string, TableSnapshot>;
  values: ValueSnapshot[];
  chartDigests: Manifest['charts'];
  /** Output of the first release has none. */
  charts: Map<string, ChartSnapshot>;
  maps?: ReadonlyMap<string, string>;
  /** Only a build that has not been written can have false claims. */
  claims: FalseClaim[];
}

export interface Snapshot {
  manifest: Manifest;
  /** By the label of the copy; a report that is not repeated, or the page above the copies, is under ''. Each is read on demand. */
  documents: Map<string, () => DocumentSnapshot>;
  /** The drawings of the maps of the document '', if it was built in memory. */
  maps: Map<string, string>;
}

export function readSnapshot(
  files: TrackedFiles,
  falseClaims: readonly FalseClaim[] = [],
  maps = new Map<string, string>(),
): Snapshot {
  const optional = (name: string): string | undefined => files.read(name)?.replaceAll('\r\n', '\n');
  const text = (name: string): string =>
    optional(name) ?? fail(`${files.origin}/${name} is missing`, { hint: 'build the report again' });
  const manifestIn = (prefix: string): Manifest =>
    parseManifest(text(prefix + MANIFEST_FILE), `${files.origin}/${prefix}${MANIFEST_FILE}`);
  const manifest = manifestIn('');
  const isOrdinal = ordinalsOf(manifest);

  const documentIn = (prefix: string, label?: string): (() => DocumentSnapshot) => {
    const own = prefix ? manifestIn(prefix) : manifest;
    const [markdown, values] = [text(`${prefix}report.md`), text(prefix + VALUES_FILE)];
    const tableTexts = (own.tables ?? []).map((table) => ({ table, csv: text(`${prefix}tables/${table.id}.csv`) }));
    // An object lists keys that are numbers first, so the order of the report is that of the files.
    const place = (id: string): number => own.files.indexOf(chartFile(id));
    const chartIds = Object.keys(own.charts ?? {}).sort((a, b) => place(a) - place(b));
    const chartTexts = chartIds.map((id) => ({ id, csv: optional(prefix + chartFile(id)) }));
    const read = (): DocumentSnapshot => {
      const tables = new Map(tableTexts.map(({ table, csv }) => [table.id, readTable(csv, table, isOrdinal)]));
      const sizes = [...tables].map(([id, { rows, columns }]) => ({ id, rows: rows.length, columns: columns.length }));
      return {
        markdown,
        layout: layoutOf(markdown, sizes, chartIds),
        tables,
        values: readValues(values).map((value) => ({ ...value, isOrdinal: isOrdinal(value.expression) })),
        chartDigests: own.charts,
        charts: new Map(chartTexts.flatMap(({ id, csv }) => (csv === undefined ? [] : [[id, readChart(csv)]]))),
        maps: prefix ? undefined : maps,
        claims: falseClaims.filter(({ copy }) => copy === label),
      };
    };
    // Thousands of copies are kept as text, which is much smaller.
    let only: DocumentSnapshot | undefined;
    return prefix ? read : () => (only ??= read());
  };
  const copies = Object.entries(manifest.editions?.folders ?? {}).map(
    ([folder, label]) => [label, documentIn(`${folder}/`, label)] as const,
  );
  const hasOwn = !manifest.editions || manifest.files.includes('report.md');
  return { manifest, maps, documents: new Map([...(hasOwn ? [['', documentIn('')] as const] : []), ...copies]) };
}
