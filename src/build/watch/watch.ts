import type { BuildOptions } from '../build.js';
import { findReports } from '../report.js';
import { LiveReport, type Rebuild } from './live-report.js';
import { PreviewServer } from './server.js';

export interface WatchOptions extends Omit<BuildOptions, 'onBuilt'> {
  port: number;
  onRebuild?(rebuild: Rebuild): void;
}

export interface Watching {
  /** Where each report is served. */
  urls: string[];
  close(): Promise<void>;
}

/** Builds reports, serves them, and keeps them built. It resolves once each has had its first build. */
export async function watch(named: readonly string[], options: WatchOptions): Promise<Watching> {
  const found = await findReports(named, options);
  const reports = new Map<string, LiveReport>();
  const server = new PreviewServer(reports);
  await server.listen(options.port);
  const onRebuild = (rebuild: Rebuild): void => {
    server.announce(rebuild.name);
    options.onRebuild?.(rebuild);
  };
  const formats = [...new Set(['html' as const, ...(options.formats ?? [])])];
  const cacheMode = options.cache === false ? 'off' : 'read-write';
  for (const report of found)
    reports.set(report.name, new LiveReport(report, { formats, cacheMode, onProgress: options.onProgress, onRebuild }));
  server.ready = [...reports.values()].reduce((before, live) => before.then(() => live.refresh()), Promise.resolve());
  await server.ready;
  return {
    urls: found.map(({ name }) => `${server.url}${encodeURIComponent(name)}/`),
    async close() {
      await Promise.all([...reports.values()].map((live) => live.close()));
      await server.close();
    },
  };
}
