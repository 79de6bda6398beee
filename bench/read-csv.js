// Reads a tidy CSV of 100 MB, and one a tenth of that, each in a process of its own.
import { spawnSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const CLI = fileURLToPath(new URL('../lib/cli.js', import.meta.url));
const [YEARS, AGES] = [50, 101];
const REPORT_MEMORY =
  'data:text/javascript,process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS))';

function writeTable(file, areas) {
  writeFileSync(file, 'area,year,sex,age,value\n');
  for (let area = 0; area < areas; area++) {
    const lines = [];
    for (let year = 2000; year < 2000 + YEARS; year++) {
      for (const sex of ['male', 'female']) {
        for (let age = 0; age < AGES; age++)
          lines.push(`A${area},${year},${sex},${age},${((area * 7919 + year * age) % 99991) / 10}\n`);
      }
    }
    appendFileSync(file, lines.join(''));
  }
  return areas * YEARS * 2 * AGES;
}

/** The quickest of three runs. */
function timed(command, args) {
  const runs = [1, 2, 3].map(() => {
    const start = performance.now();
    const run = spawnSync(command, args, { encoding: 'utf8' });
    return { ...run, seconds: (performance.now() - start) / 1000 };
  });
  return runs.sort((a, b) => a.seconds - b.seconds)[0];
}

function read(file, rows) {
  const { stdout, stderr, seconds } = timed(process.execPath, ['--import', REPORT_MEMORY, CLI, 'read', file]);
  if (!stdout.includes(`Values: ${rows},`)) throw new Error(`${file} was not read whole: ${stderr}`);
  return { seconds, megabytes: Number(/peak (\d+)/.exec(stderr)[1]) / 1024 };
}

export default async function measure() {
  const folder = mkdtempSync(join(tmpdir(), 'cohortpress-bench-'));
  try {
    const [smallFile, largeFile] = ['small.csv', 'large.csv'].map((name) => join(folder, name));
    const small = read(smallFile, writeTable(smallFile, 41));
    const rows = writeTable(largeFile, 410);
    const large = read(largeFile, rows);
    const peer = timed('Rscript', ['-e', 'invisible(read.csv(commandArgs(TRUE)[1]))', largeFile]);
    const size = `${Math.round(statSync(largeFile).size / 1e6)} MB`;
    return [
      {
        work: `Read a CSV of ${size}`,
        ours: large.seconds,
        peer: peer.status === 0 ? peer.seconds : undefined,
        peerName: "R's read.csv",
        unit: 's',
        note: `${rows} rows, with start-up`,
      },
      { work: `Peak memory in reading ${size}`, ours: large.megabytes, unit: 'MB', must: 'under 1,000 MB' },
      {
        work: 'Time for ten times the rows',
        ours: large.seconds / small.seconds,
        unit: 'times',
        must: 'about 10 or less',
      },
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
