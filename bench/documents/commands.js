// Times whole commands, as a user meets them.
import { spawn, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const CLI = join(ROOT, 'lib/cli.js');

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'cohortpress-bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export function timed(cwd, command, ...args) {
  const start = performance.now();
  const { status, stderr, error } = spawnSync(command, args, { cwd, encoding: 'utf8' });
  if (status !== 0) throw new Error(`${command} failed (docs/speed.md lists what the peers need): ${error ?? stderr}`);
  return { seconds: (performance.now() - start) / 1000, stderr };
}

const USAGE_AT_EXIT = `data:text/javascript,process.on('exit', () => console.error('usage', JSON.stringify(process.resourceUsage())))`;

/** Runs our command once, for its output, time and peak memory. */
export function usageOf(cwd, args, env = {}) {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, ['--import', USAGE_AT_EXIT, CLI, ...args], {
    cwd,
    encoding: 'utf8',
    env: { ...process.env, ...env },
    maxBuffer: 1 << 28,
  });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(stderr);
  const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse([...stderr.matchAll(/^usage (.*)/gm)].at(-1)[1]);
  return { stdout, seconds, megabytes: maxRSS / 1024, cores: (userCPUTime + systemCPUTime) / 1e6 / seconds };
}

/** The median seconds of an HTML build. A cold one starts with no cache and no output. */
export function buildSeconds(project, { cold, runs = 5 }) {
  const once = () => {
    if (cold)
      for (const name of ['dist', '.cohortpress']) rmSync(join(project, name), { recursive: true, force: true });
    return timed(project, process.execPath, CLI, 'build', '--format', 'html').seconds;
  };
  return median(Array.from({ length: runs }, once));
}

function errorsIn(page) {
  const errors = /id="cohortpress-errors"[^>]*>([^<]*)/.exec(page)?.[1];
  return errors?.includes('false claim') ? undefined : errors;
}

/** Starts `watch`. `save` gives the seconds from saving a file until the page that the server announces has been fetched. */
export async function startWatch(project, name, cli = CLI) {
  const child = spawn(process.execPath, [cli, 'watch', '--port', '0'], { cwd: project });
  process.on('exit', () => child.kill());
  const url = await new Promise((resolve, reject) => {
    child.on('exit', () => reject(new Error('watch stopped')));
    child.stderr.on('data', (text) => /serving /.test(text) && resolve(/serving (\S+)/.exec(text)[1]));
  });
  const events = (await fetch(new URL(`/.cohortpress/events/${name}`, url))).body.getReader();
  const page = async () =>
    (await (await fetch(url, { headers: { connection: 'close' } })).text()).replace(/data-version="[^"]*"/, '');
  let shown = await page();
  return {
    async save(file, text) {
      await sleep(1000);
      const [start, before] = [performance.now(), shown];
      writeFileSync(file, text);
      // A build may catch the file between its being emptied and written. The next one then follows at once.
      const late = sleep(30_000, undefined, { ref: false });
      while (shown === before || errorsIn(shown)) {
        if (!(await Promise.race([events.read(), late])))
          throw new Error(`the edit broke the report: ${errorsIn(shown)}`);
        shown = await page();
      }
      return (performance.now() - start) / 1000;
    },
    async close() {
      await events.cancel();
      await new Promise((resolve) => child.on('exit', resolve).kill());
    },
  };
}

/** The median seconds of saving `edit(text, run)`. */
export async function watchSeconds(project, name, file, edit, runs = 11) {
  const original = readFileSync(file, 'utf8');
  const watch = await startWatch(project, name);
  try {
    const seconds = [];
    for (let run = 1; run <= runs; run++) seconds.push(await watch.save(file, edit(original, run)));
    return median(seconds);
  } finally {
    await watch.close();
    writeFileSync(file, original);
  }
}
