import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { folderWith, ROOT, writeFiles } from '../support/project.js';
import { git, succeeded } from '../support/sample-project.js';

// npm passes its own settings to scripts, and they would point the inner npm back at this checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_(local_)?prefix)/.test(name)),
);
const run = (cwd: string, command: string, ...args: string[]) =>
  succeeded(spawnSync(command, args, { cwd, env, encoding: 'utf8' }));

/** The files that git would track, with nothing installed or compiled. */
function freshCopy() {
  const copy = folderWith();
  const names = git(ROOT, 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0');
  for (const name of names) if (name && existsSync(join(ROOT, name))) cpSync(join(ROOT, name), join(copy, name));
  return copy;
}

function expectWorking(source: string) {
  const home = folderWith({ 'package.json': '{ "private": true, "type": "module" }' });
  run(home, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', source);
  const command = join(home, 'node_modules/.bin/cohortpress');
  run(home, command, 'init', 'demo');
  const report = 'demo/reports/population/report.md';
  writeFiles(home, {
    [report]: `${readFileSync(join(home, report), 'utf8').replace('smart:', 'bibliography: r.bib\nsmart:')}\n$e_x$ [@a]\n`,
    'demo/reports/population/r.bib': '@book{a, author={{Office}}, title={Cited}, year={2000}}',
  });
  run(join(home, 'demo'), command, 'build');
  expect(readFileSync(join(home, 'demo/dist/population/index.html'), 'utf8')).toMatch(/<svg[^]*<math[^]*Cited/);
  expect(readFileSync(join(home, 'demo/dist/population/report.pdf'), 'latin1')).toMatch(/^%PDF/);

  writeFiles(home, {
    'use.ts': `import { loadModel } from 'cohortpress';
      export const people: number = loadModel('demo/reports/population').number('start[year=1995]');`,
  });
  run(home, join(ROOT, 'node_modules/.bin/tsc'), '--strict', '--module', 'nodenext', '--skipLibCheck', 'use.ts');
  const printed = run(
    home,
    process.execPath,
    '-e',
    "import('./use.js').then(({ people }) => console.log(people > 2e8))",
  );
  expect(printed.stdout).toContain('true');
}

test('a fresh copy starts with one command, and its tarball installs', () => {
  const copy = freshCopy();
  run(copy, 'npm', 'start');
  expect(readFileSync(join(copy, 'dist/ssa-population/report.pdf'), 'latin1')).toMatch(/^%PDF/);
  const tarball = run(copy, 'npm', 'pack', '--silent').stdout.trim().split('\n').at(-1)!;
  expectWorking(join(copy, tarball));
});

test('a git URL installs', () => {
  const copy = freshCopy();
  git(copy, 'init', '-q');
  git(copy, 'add', '.');
  git(copy, 'commit', '-qm', 'Copy');
  expectWorking(`git+${pathToFileURL(copy).href}`);
});
