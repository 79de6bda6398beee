// Reads a tidy CSV of 100 MB, and one a tenth of that, each in a process of its own.
import { spawnSync } from 'node:child_process';
import { appendFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, scratchFolder, timed, usageOf } from './documents/commands.js';

const [YEARS, AGES] = [50, 101];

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

const quickestOfThree = (run) => [run(), run(), run()].sort((a, b) => a.seconds - b.seconds)[0];

function read(file, rows) {
  const usage = quickestOfThree(() => usageOf(ROOT, ['read', file]));
  if (!usage.stdout.includes(`Values: ${rows},`)) throw new Error(`${file} was not read whole`);
  return usage;
}

export default async function measure() {
  const folder = scratchFolder();
  const [smallFile, largeFile] = ['small.csv', 'large.csv'].map((name) => join(folder, name));
  const small = read(smallFile, writeTable(smallFile, 41));
  const rows = writeTable(largeFile, 410);
  const large = read(largeFile, rows);
  const readInR = () => timed(ROOT, 'Rscript', '-e', 'invisible(read.csv(commandArgs(TRUE)[1]))', largeFile);
  const peer = spawnSync('Rscript', ['--version']).status === 0 ? quickestOfThree(readInR) : undefined;
  const size = `${Math.round(statSync(largeFile).size / 1e6)} MB`;
  return [
    {
      work: `Read a CSV of ${size}`,
      ours: large.seconds,
      peer: peer?.seconds,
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
}
