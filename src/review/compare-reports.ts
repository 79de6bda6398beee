import type { DocumentChanges, ReportChanges } from './changes.js';
import { compareAssumptions } from './compare-assumptions.js';
import { compareCharts } from './compare-charts.js';
import { compareTables } from './compare-tables.js';
import { compareValues } from './compare-values.js';
import type { DocumentSnapshot, Snapshot } from './snapshot.js';

/** A report's tracked output on the two sides. One side lacks it if it was added or removed. */
export interface ReportPair {
  name: string;
  renamedFrom?: string;
  old?: Snapshot;
  current?: Snapshot;
}

export function compareReports({ name, renamedFrom, old, current }: ReportPair): ReportChanges {
  if (!old || !current) return { name, status: current ? 'added' : 'removed', assumptions: [], documents: [] };
  const assumptions = compareAssumptions(old.manifest, current.manifest);
  const documents = [...new Set([...current.documents.keys(), ...old.documents.keys()])].flatMap((label) => {
    const changes = compareDocuments(old.documents.get(label), current.documents.get(label));
    return changes ? [{ edition: label || undefined, ...changes }] : [];
  });
  const isChanged = assumptions.length + documents.length > 0 || renamedFrom !== undefined;
  return { name, renamedFrom, status: isChanged ? 'changed' : 'unchanged', assumptions, documents };
}

function compareDocuments(old?: DocumentSnapshot, current?: DocumentSnapshot): DocumentChanges | undefined {
  if (!old || !current)
    return { status: current ? 'added' : 'removed', wordingChanged: false, values: [], tables: [], charts: [] };
  const [values, tables] = [compareValues(old.values, current.values), compareTables(old.tables, current.tables)];
  const charts = compareCharts(old.charts, current.charts);
  if (values.length + tables.length + charts.length === 0 && old.markdown === current.markdown) return undefined;
  const wording = ({ markdown }: DocumentSnapshot): string =>
    markdown.replace(/^\|.*\n/gm, '').replace(/[^\p{L}]+/gu, ' ');
  return {
    status: 'changed',
    wordingChanged:
      values.length + tables.length === 0 ? old.markdown !== current.markdown : wording(old) !== wording(current),
    values,
    tables,
    charts,
  };
}
