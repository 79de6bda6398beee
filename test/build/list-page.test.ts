import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cohortpress, folderWith } from '../support/project.js';
import { REGIONS } from '../support/area-pages.js';

function built(files = {}, formats = 'html') {
  const folder = folderWith({ ...REGIONS, ...files });
  const run = (...args) => cohortpress(folder, args);
  expect(run('build', '--format', formats).status).toBe(0);
  return { folder, run, read: (name) => readFileSync(join(folder, 'dist/regions', name), 'utf8') };
}

test(
  "the author's list is of the whole model, has the report's labels, and is tracked and compared",
  { timeout: 60_000 },
  () => {
    const { folder, run, read } = built();
    expect(read('report.md')).toContain('There will be 6,700 people.');
    expect(read('index.html')).toMatch(/<a href="south\/index.html" tabindex="-1"><path[^>]*><title>The South: −25.0/);
    expect(read('index.html')).toMatch(
      /href="#page:list"[^]*<h2 id="page:list">All pages<\/h2>\s*<p>[^<]*3 in all[^]*type="search"/,
    );
    expect(run('check').status).toBe(0);
    writeFileSync(
      join(folder, 'reports/regions/people.csv'),
      REGIONS['reports/regions/people.csv'].replace('1500', '1600'),
    );
    expect(run('build', '--format', 'md', '--out', 'new').status).toBe(0);
    expect(run('diff', 'dist', 'new').stdout).toMatch(/6,?700[^]*6,?800/);
  },
);

test('without one, the list still has an introduction and a search box', { timeout: 60_000 }, () => {
  const report = REGIONS['reports/regions/report.md'].replace(', index: index.md', '').replace('The South', '<South>');
  const { read } = built({ 'reports/regions/report.md': report });
  expect(read('index.html')).toMatch(/3 in all[^]*type="search"[^]*<a href="south\/index.html">&lt;South&gt;<\/a>/);
  expect(read('north/index.html')).toContain('<a href="../index.html">');
});

test('a page links to the files that have its numbers, and to no others', { timeout: 60_000 }, () => {
  const { folder, run, read } = built({}, 'html,figures');
  const links = () => read('index.html').match(/(?<=href=")(?:figures|data)\/[^"]*/g);
  expect(links()).toEqual(['data/people.csv', 'data/datapackage.json', 'figures/growth.svg', 'figures/growth.png']);
  writeFileSync(
    join(folder, 'reports/regions/people.csv'),
    REGIONS['reports/regions/people.csv'].replace('1500', '1600'),
  );
  run('build', '--format', 'html');
  expect(links()).toEqual(['data/people.csv', 'data/datapackage.json']);
  expect(read('data/people.csv')).toContain('North,01,North,2030,1600\n');
});

test('the HTML review shows a changed map as it was and as it is', { timeout: 60_000 }, () => {
  const { folder, run } = built({}, 'md');
  for (const command of ['init -q', 'add .', '-c user.name=A -c user.email=a@example.org commit -qm First'])
    execFileSync('git', command.split(' '), { cwd: folder });
  writeFileSync(
    join(folder, 'reports/regions/people.csv'),
    REGIONS['reports/regions/people.csv'].replace('1500', '1600'),
  );
  const maps = [...run('diff', '--format', 'html').stdout.matchAll(/<img src="data:image\/svg\+xml;base64,([^"]*)/g)];
  const north = maps.map(([, text]) => /North: \D?(\d+)/.exec(Buffer.from(text, 'base64').toString())?.[1]);
  expect(north).toEqual(['50', '60']);
});
