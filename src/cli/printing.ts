import { once } from 'node:events';
import { describeProblem, type Problem, type Progress, relativeToHere } from '../diagnostics/problem.js';

/** Writes results to standard output, no faster than the reader takes them. */
export async function printLines(lines: Iterable<string>): Promise<void> {
  let pending = '';
  for (const line of lines) {
    pending += line;
    if (pending.length < 65_536) continue;
    if (!process.stdout.write(pending)) await once(process.stdout, 'drain');
    pending = '';
  }
  process.stdout.write(pending);
}

/** Writes a message to standard error, with paths under the working directory made relative. */
export function say(message: string): void {
  // Text from a data file must not drive the terminal.
  const safe = relativeToHere(message).replace(/[^\P{Cc}\n\t]/gu, '\uFFFD');
  process.stderr.write(`${process.stderr.isTTY ? '\r\x1b[K' : ''}${safe}\n`);
}

export function sayProblems(problems: readonly Problem[], severity: 'error' | 'warning'): void {
  for (const problem of problems) say(describeProblem(problem, severity));
}

const BAR_WIDTH = 24;
let lastShown = 0;

/** A bar on a terminal; elsewhere a line every few seconds, so that logs stay short. */
export const showProgress: Progress = (task, done, total) => {
  const { isTTY } = process.stderr;
  const now = performance.now();
  if (done >= total && isTTY) process.stderr.write('\r\x1b[K');
  if (done >= total || now - lastShown < (isTTY ? 100 : 3000)) return;
  lastShown = now;
  const bar = '#'.repeat(Math.round((BAR_WIDTH * done) / total)).padEnd(BAR_WIDTH, '.');
  process.stderr.write(`${isTTY ? '\r\x1b[K' : ''}[${bar}] ${done}/${total} ${task}${isTTY ? '' : '\n'}`);
};
