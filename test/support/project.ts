import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { CohortpressError, type Problem } from '../../src/diagnostics/problem.js';
import { openModel } from '../../src/model/open-model.js';

export const ROOT = resolve(import.meta.dirname, '../..');
export const CLI = join(ROOT, 'lib/cli.js');
/** Downloads that cannot be shipped. Only test/external may read them. */
export const EXTERNAL_DATA = resolve(process.env.COHORTPRESS_DATA ?? join(ROOT, '../shared/data'));

export type Files = Record<string, string | Uint8Array>;

export function writeFiles(folder: string, files: Files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

/** A new folder with these files, removed when the test ends. */
export function folderWith(files: Files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'cohortpress-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  writeFiles(folder, files);
  return folder;
}

export function modelOf(yaml: string, files: Files = {}) {
  return openModel(folderWith({ 'model.yaml': yaml, ...files }));
}

/** Runs the compiled command. */
export function cohortpress(cwd: string, args: string[], env: NodeJS.ProcessEnv = {}) {
  return spawnSync(process.execPath, [CLI, ...args], {
    cwd,
    env: { ...process.env, ...env },
    encoding: 'utf8',
    maxBuffer: 1 << 30,
  });
}

/** The problems that `work` must throw. */
export function problemsOf(work: () => unknown): readonly Problem[] {
  try {
    work();
  } catch (error) {
    if (error instanceof CohortpressError) return error.problems;
    throw error;
  }
  throw new Error('expected a problem, and there was none');
}

/** Asserts an absolute tolerance. */
export function expectWithin(actual: number, expected: number, tolerance: number, what = 'value') {
  expect(Math.abs(actual - expected), `${what}: got ${actual}, expected ${expected}`).toBeLessThanOrEqual(tolerance);
}

/** The least cell of an expression. */
export const leastOf = (model: { evaluate(expression: string): { values: Float64Array } }, expression: string) =>
  model.evaluate(expression).values.reduce((least, value) => Math.min(least, value));
