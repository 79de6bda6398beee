import { existsSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { CohortpressError, fail, type Problem, ProblemList } from '../../diagnostics/problem.js';
import { abridge, suggest } from '../../diagnostics/suggest.js';
import { DEFAULT_MODEL, namesToOverride } from '../../model/open-model.js';
import { pathParams } from '../../model/definition/params.js';
import type { ReportChanges } from '../../review/changes.js';
import type { Comparison } from '../../review/format.js';
import { compareReports, type Narrowing, type ReportPair } from '../../review/compare/reports.js';
import { readSnapshot, type Snapshot } from '../../review/snapshot.js';
import { BuildCache } from '../cache.js';
import type { CheckOptions } from '../check.js';
import { renderTracked } from '../render.js';
import { findReports } from '../report.js';
import { trackedInMemory } from '../tracked-sources.js';
import { Workbench } from '../workbench.js';
import { explainReport } from './explain-report.js';
import { builtReportsIn, pairFolders, snapshotIn } from './folders.js';
import { recoverCharts } from './recover-charts.js';
import { redrawMaps } from './redraw-maps.js';
import { Revision } from './revision.js';

export interface DiffOptions extends CheckOptions, Narrowing {
  /** Also say which changed assumption moved each number in the text by how much. */
  explain?: boolean;
  /** Explain these expressions instead. */
  of?: readonly string[];
  /** Draw the old side of each changed map too. */
  drawsMaps?: boolean;
}

export type Findings = Comparison & { warnings: Problem[] };

export function diffFolders(old: string, current: string, narrowing: Narrowing = {}): Findings {
  const pairs = pairFolders(old, current);
  checkCopies(pairs, narrowing);
  const reports = pairs.map((pair) => compareReports(pair, narrowing));
  return { changes: { from: old, to: current, threshold: narrowing.threshold, reports }, pairs, warnings: [] };
}

function checkCopies(pairs: readonly ReportPair[], { copies = [] }: Narrowing): void {
  const labels = new Set(
    pairs.flatMap(({ old, current }) => [old, current].flatMap((side) => [...(side?.documents.keys() ?? [])])),
  );
  labels.delete('');
  const unknown = copies.find((label) => !labels.has(label));
  if (unknown !== undefined)
    fail(`no report has a copy for "${unknown}"`, {
      hint: labels.size > 0 ? suggest(unknown, labels) : '--copy is for reports with repeat',
    });
}

/** Compares what was tracked at a git revision with what the working tree gives now, built or not. Nothing is written. */
export async function diffRevision(name: string, named: readonly string[], options: DiffOptions): Promise<Findings> {
  const reports = await findReports(named, options);
  const revision = new Revision(name);
  const out = resolve(options.out ?? 'dist');
  const comparison: Findings = {
    changes: { from: name, to: 'the working tree', threshold: options.threshold, reports: [] },
    pairs: [],
    warnings: [],
  };
  const add = (pair: ReportPair, changes: ReportChanges): void => {
    comparison.pairs.push(pair);
    comparison.changes.reports.push(changes);
  };
  try {
    revision.linkUntracked([out]);
    const unexplained = new Map(options.of?.map((expression) => [expression, new ProblemList()]));
    const gone = options.model ? [] : removedReports(revision, out);
    for (const report of reports) {
      const now = new Workbench(
        report,
        new BuildCache(report.folder, options.cache === false ? 'off' : 'read-only'),
        options.onProgress,
      );
      const current = await builtSnapshot(now, comparison.warnings);
      const former = existsSync(revision.pathOf(report.folder)) ? undefined : takeFormer(gone, current);
      const then = oldWorkbench(now, revision.pathOf(former ? resolve('reports', former.name) : report.folder));
      // A revision without tracked output is built from its sources.
      const old =
        former?.old ??
        snapshotIn(revision.pathOf(report.output), now.model) ??
        (then && (await rebuiltSnapshot(then, revision, comparison.warnings)));
      const pair = { name: report.name, renamedFrom: former?.name, old, current };
      if (then && old) await recoverCharts(old, current, () => builtSnapshot(then, []));
      if (then && old && options.drawsMaps) await redrawMaps(old, current, () => builtSnapshot(then, []));
      const changes = compareReports(pair, options);
      // With several reports, an expression is explained in those that have its names.
      const own = (options.of ?? []).filter((each) =>
        (unexplained.get(each) ?? new ProblemList()).attempt(() => now.model.lineage(each)),
      );
      for (const expression of own) unexplained.delete(expression);
      if (then && old && (options.of?.length ? own.length > 0 : options.explain && changes.status === 'changed')) {
        const sides = {
          before: then.model,
          after: now.model,
          oldManifest: old.manifest,
          dimension: current.manifest.editions?.dimension,
        };
        changes.reconciliation = explainReport(sides, changes, own);
      }
      add(pair, changes);
    }
    for (const problems of unexplained.values()) problems.throwIfAny();
    for (const pair of named.length === 0 ? gone : []) add(pair, compareReports(pair));
    checkCopies(comparison.pairs, options);
    return comparison;
  } catch (error) {
    throw error instanceof CohortpressError ? withRevisionPaths(error, revision) : error;
  } finally {
    revision.dispose();
  }
}

async function builtSnapshot(workbench: Workbench, warnings: Problem[]): Promise<Snapshot> {
  const { files, falseClaims, claims, maps } = await renderTracked(workbench);
  // The changes are what the author needs in order to mend a false claim, so it does not stop the comparison.
  warnings.push(...falseClaims);
  return readSnapshot(trackedInMemory(files, workbench.report.output), claims, maps);
}

async function rebuiltSnapshot(then: Workbench, revision: Revision, warnings: Problem[]): Promise<Snapshot> {
  const snapshot = await builtSnapshot(then, []);
  const borrowed = [...then.footprint.files.keys()].filter((path) => revision.isBorrowed(path));
  if (borrowed.length > 0)
    warnings.push({
      message: `${revision.name} has neither the output of ${then.report.name} nor ${abridge(
        borrowed.map((path) => basename(path)),
        6,
      )}, so changes in that data cannot be seen`,
      hint: 'commit the text files of dist/',
    });
  return snapshot;
}

/** The report as it was, if it was there. Of `--set` it takes only the places of data: the rest is what is being tried. */
function oldWorkbench({ report, model, cache, progress }: Workbench, folder: string): Workbench | undefined {
  if (!existsSync(join(folder, report.model ?? DEFAULT_MODEL))) return undefined;
  const paths = Object.entries(report.set ?? {}).filter(([name]) => pathParams(model.definition).has(name));
  const set = Object.fromEntries(paths.filter(([name]) => namesToOverride(folder, report).includes(name)));
  return new Workbench({ ...report, folder, set }, cache, progress);
}

function removedReports(revision: Revision, out: string): ReportPair[] {
  return builtReportsIn(revision.pathOf(out))
    .filter(
      (name) =>
        !existsSync(resolve('reports', name, 'report.md')) && existsSync(revision.pathOf(resolve('reports', name))),
    )
    .map((name) => ({ name, old: snapshotIn(revision.pathOf(join(out, name))) }));
}

/** Takes from the reports that went the one that a new report was, if only one has its inputs and outputs. */
function takeFormer(gone: ReportPair[], current: Snapshot): ReportPair | undefined {
  const namesOf = ({ manifest }: Snapshot): string =>
    Object.keys({ ...manifest.inputs, ...manifest.outputs })
      .sort()
      .join();
  const alike = gone.filter(({ old }) => old && namesOf(old) === namesOf(current));
  return alike.length === 1 ? gone.splice(gone.indexOf(alike[0]), 1)[0] : undefined;
}

function withRevisionPaths({ problems, exitCode }: CohortpressError, revision: Revision): CohortpressError {
  const moved = ({ message, place }: Problem): Problem => ({
    message: revision.describe(message),
    place: place && { ...place, file: revision.describe(place.file) },
  });
  const amend = (problem: Problem): Problem => ({
    ...moved(problem),
    hint: problem.hint,
    notes: problem.notes?.map(moved),
  });
  return new CohortpressError([...problems, ...revision.warnings].map(amend), exitCode);
}
