// One report of 20 tables and 10 charts, from the same made-up numbers, by Cohortpress and by R Markdown.
import assert from 'node:assert/strict';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSeconds, median, ROOT, scratchFolder, timed, watchSeconds } from './commands.js';

const upTo = (length, from = 1) => Array.from({ length }, (_, index) => from + index);

export function writeSample(report) {
  const cells = upTo(20).flatMap((part) =>
    upTo(100, 0).flatMap((age) =>
      upTo(8, 2030).map(
        (year) => `${part},${age},${year},${1000 + ((part * 7919 + age * 104729 + year * 1299709) % 899999)}`,
      ),
    ),
  );
  const points = upTo(10).flatMap((part) =>
    ['low', 'middle', 'high'].flatMap((scenario, rank) =>
      upTo(86, 1995).map(
        (year) =>
          `${part},${scenario},${year},${(250 + part + (year - 1995) * (rank + 1) * 0.7 + Math.sin(year / part)).toFixed(3)}`,
      ),
    ),
  );
  const prose = 'Some words about the numbers that follow, with a little *emphasis*.';
  const tables = upTo(20).map(
    (part) =>
      `# Part ${part}\n\n${prose}\n\n\`\`\`table\nid: t${part}\ncaption: Table of part ${part}\ndata: cells[part=${part}]\nrows: [age]\ncolumns: [year]\n\`\`\`\n`,
  );
  const charts = upTo(10).map(
    (part) =>
      `\`\`\`chart\nid: c${part}\ncaption: Chart of part ${part}\nalt: Three lines\ndata: points[part=${part}]\ntype: line\nx: year\ncolor: scenario\n\`\`\`\n`,
  );
  mkdirSync(report, { recursive: true });
  for (const [name, lines] of Object.entries({
    'cells.csv': ['part,age,year,value', ...cells],
    'points.csv': ['part,scenario,year,value', ...points],
    'model.yaml': [
      'inputs:',
      '  cells: { file: cells.csv, kind: count }',
      '  points: { file: points.csv, kind: count }',
    ],
    'report.md': ['---', 'title: Benchmark', '---', ...tables, ...charts],
  })) {
    writeFileSync(join(report, name), `${lines.join('\n')}\n`);
  }
}

const printedCells = (file) =>
  [...readFileSync(file, 'utf8').matchAll(/<td[^>]*>\s*(\d+,\d{3})\s*</g)].map(([, text]) => text);

export default async function measure() {
  const project = scratchFolder();
  const report = join(project, 'reports/sample');
  writeSample(report);
  cpSync(join(ROOT, 'bench/peers/report.Rmd'), join(report, 'report.Rmd'));
  const render = () => timed(report, 'Rscript', '-e', 'rmarkdown::render("report.Rmd", quiet = TRUE)').seconds;
  const peer = median([render(), render(), render()]);
  const cold = buildSeconds(project, { cold: true });
  const unchanged = buildSeconds(project, { cold: false });
  const ours = printedCells(join(project, 'dist/sample/index.html'));
  assert.equal(ours.length, 20 * 100 * 8);
  assert.deepEqual(ours, printedCells(join(report, 'report.html')));
  const watched = await watchSeconds(project, 'sample', join(report, 'report.md'), (text, run) =>
    text.replace('Some words', `Edit ${run}`),
  );
  return [
    { work: 'Cold HTML build: 20 tables of 100 by 8, 10 charts of 258 points', ours: cold, must: '5' },
    { work: 'The same, with nothing changed', ours: unchanged, must: '20' },
    { work: 'Watch on it: from saving prose to the updated page', ours: watched, must: '40' },
  ].map((row) => ({ ...row, peer, peerName: 'R Markdown', unit: 's' }));
}
