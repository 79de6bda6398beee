import { spawnSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { CLI, folderWith } from '../support/project.js';
import { range, tidy } from '../support/tidy.js';

it.runIf(process.platform === 'linux' && process.arch === 'x64')(
  'says what to do where virtual memory is limited',
  () => {
    const folder = folderWith({
      'people.csv': tidy({ year: range(1990, 2001), age: range(40, 69) }, () => 10_000),
      'model.yaml': `inputs:
  people: { file: people.csv, kind: count }
outputs:
  smooth: { step: smooth-surface, deaths: "as(people / 100, 'flow')", exposure: people }`,
    });
    const show = (options: string) =>
      spawnSync('bash', ['-c', 'ulimit -v 8000000; "$@"', '-', process.execPath, CLI, 'show', folder, 'smooth.rates'], {
        encoding: 'utf8',
        env: { ...process.env, NODE_OPTIONS: options },
      });
    const [, advice] = /set NODE_OPTIONS=(\S+)/.exec(show('').stderr)!;
    expect(show(advice).status).toBe(0);
  },
);
