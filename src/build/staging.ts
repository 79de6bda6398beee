import { existsSync, mkdirSync, readdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { errorCode } from '../diagnostics/file-errors.js';

/** Nobody writes an output for this long, so a live process with the same id is another program. */
const ABANDONED_AFTER_MS = 120_000;

/** A hidden folder beside the output: `next` is filled and swapped in, and `previous` takes the old output. */
export interface Stage {
  next: string;
  previous: string;
}

/**
 * Runs `work` as the only writer of `output`. Each writer makes its own stage and then looks for others; if it sees a
 * live one it steps back. Two can never both see none, and a killed build leaves no lock to break.
 */
export async function withStage(output: string, work: (stage: Stage) => void): Promise<void> {
  const prefix = `.${basename(output)}.stage-`;
  const own = join(dirname(output), prefix + process.pid);
  mkdirSync(dirname(output), { recursive: true });
  for (;;) {
    mkdirSync(own, { recursive: true });
    const others = readdirSync(dirname(output))
      .filter((name) => name.startsWith(prefix) && name !== basename(own))
      .map((name) => ({ folder: join(dirname(output), name), pid: Number(name.slice(prefix.length)) }));
    if (!others.some(isAtWork)) {
      for (const folder of [own, ...others.map((other) => other.folder)]) clear(folder, output);
      for (const { folder } of others) remove(folder);
      break;
    }
    // A stage left by a killed build with this same id may hold the only copy of the output.
    if (!existsSync(join(own, 'previous'))) remove(own);
    await sleep(10 + Math.random() * 60);
  }
  try {
    work({ next: join(own, 'next'), previous: join(own, 'previous') });
  } finally {
    clear(own, output);
    remove(own);
  }
}

function remove(folder: string): void {
  rmSync(folder, { recursive: true, force: true });
}

function isAtWork({ folder, pid }: { folder: string; pid: number }): boolean {
  const made = statSync(folder, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  if (pid === process.pid || !(pid > 0) || Date.now() - made > ABANDONED_AFTER_MS) return false;
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}

/** Empties a stage. If its build stopped between the two renames of the swap, the earlier output is put back. */
function clear(stage: string, output: string): void {
  const previous = join(stage, 'previous');
  if (existsSync(previous) && existsSync(join(stage, 'next')) && !existsSync(output)) renameSync(previous, output);
  for (const part of ['previous', 'next']) remove(join(stage, part));
}
