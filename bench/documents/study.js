// The largest shipped report: watching it, and printing its longest table in full.
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSeconds, ROOT, scratchFolder, usageOf, watchSeconds } from './commands.js';

export default async function measure() {
  const project = scratchFolder();
  for (const name of ['data', 'reports/ssa-population'])
    cpSync(join(ROOT, name), join(project, name), { recursive: true });
  const cold = buildSeconds(project, { cold: true, runs: 3 });
  const model = join(project, 'reports/ssa-population/model.yaml');
  const edit = (text, run) => text.replace('immigration_factor: 1 ', `immigration_factor: ${1 + run / 1000} `);
  const watched = await watchSeconds(project, 'ssa-population', model, edit);

  // The HTML build fills the cache, so that what is timed is the PDF.
  const pdf = (fullTables) => {
    const build = (format) => usageOf(project, ['build', '--format', format, '--set', `full_tables=${fullTables}`]);
    build('html');
    const usage = build('pdf');
    const tables = join(project, 'dist/ssa-population/tables');
    const rows = readdirSync(tables).reduce(
      (sum, name) => sum + readFileSync(join(tables, name), 'utf8').split('\n').length - 2,
      0,
    );
    return { ...usage, rows };
  };
  const [short, full] = [pdf(false), pdf(true)];
  return [
    {
      work: 'Watch on ssa-population: from saving an assumption to the updated page',
      ...{ ours: watched, peer: cold, peerName: 'our cold HTML build', unit: 's', must: '3' },
    },
    {
      work: `Its PDF with all of Table 21 (${full.rows} table rows), for each row`,
      ours: (1000 * full.seconds) / full.rows,
      peer: (1000 * short.seconds) / short.rows,
      ...{ peerName: `the usual PDF (${short.rows} rows)`, unit: 'ms', must: 'about 1' },
    },
    { work: 'The same: memory', ours: full.megabytes, unit: 'MB', must: 'under 1,500' },
  ];
}
