import { join } from 'node:path';
import { type Problem, ProblemList, type Progress } from '../diagnostics/problem.js';
import { REBUILD_HINT, staleFiles } from '../review/staleness.js';
import { BuildCache } from './cache.js';
import { obsoleteFiles, type OutputFiles } from './output-folder.js';
import { render } from './render.js';
import { findReports, type ReportChoice } from './report.js';
import { trackedInFolder } from './tracked-sources.js';
import { Workbench } from './workbench.js';

export interface CheckOptions extends ReportChoice {
  /** False does not read the cache. A check never writes it. */
  cache?: boolean;
  onProgress?: Progress;
}

export interface CheckResult {
  name: string;
  /** Stale tracked files, false claims, comparisons out of tolerance, and any error that stops the build. */
  problems: Problem[];
  warnings: Problem[];
}

/** Builds each report in memory and says what is wrong with it. Nothing is written. */
export async function check(reports: readonly string[] = [], options: CheckOptions = {}): Promise<CheckResult[]> {
  const results: CheckResult[] = [];
  for (const report of await findReports(reports, options)) {
    const workbench = new Workbench(
      report,
      new BuildCache(report.folder, options.cache === false ? 'off' : 'read-only'),
      options.onProgress,
    );
    const problems = new ProblemList();
    let warnings: Problem[] = [];
    try {
      const rendering = await render(workbench, []);
      problems.add(...rendering.falseClaims, ...workbench.model.failedChecks());
      warnings = rendering.warnings.filter((warning) => !problems.has(warning));
      // The output of another model than model.yaml is not tracked, so it cannot be stale.
      if (!report.isVariant) problems.add(...staleness(report.output, rendering.files));
    } catch (error) {
      problems.keep(error);
    }
    results.push({ name: report.name, problems: problems.problems, warnings });
  }
  return results;
}

function staleness(output: string, files: OutputFiles): Problem[] {
  const stale = [
    ...staleFiles(trackedInFolder(output), new Map([...files].map(([name, content]) => [name, content.toString()]))),
    ...obsoleteFiles(output, files).map((name) => ({
      message: 'stale: a build no longer writes this file',
      place: { file: join(output, name) },
    })),
  ];
  return stale.map((problem, index) => (index === stale.length - 1 ? { ...problem, hint: REBUILD_HINT } : problem));
}
