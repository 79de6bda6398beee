import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { withFile, withFileAsync } from '../diagnostics/file-errors.js';
import { fail } from '../diagnostics/problem.js';
import { obsoleteFiles, type OutputFiles } from './output-folder.js';
import { withStage } from './staging.js';

/**
 * Replaces an output folder as a whole: the new one is completed beside it and swapped in. Files that are not the
 * build's own are carried over untouched, and so are those that have not changed.
 */
export async function publish(named: string, files: OutputFiles): Promise<void> {
  const output = fs.existsSync(named) ? fs.realpathSync(named) : named;
  if (['model.yaml', 'reports', '.git'].some((name) => fs.existsSync(join(output, name)))) {
    fail(`${output} holds sources, so the build will not write there`, { hint: 'choose another folder with --out' });
  }
  await withFileAsync('write', output, () =>
    withStage(output, ({ next, previous }) => {
      const changed = [...files].filter(([name, content]) => !holds(join(output, name), content));
      const obsolete = obsoleteFiles(output, files);
      if (changed.length + obsolete.length === 0) return;
      const replaces = fs.existsSync(output);
      fs.mkdirSync(next);
      if (replaces) carryOver(output, next, '', new Set([...obsolete, ...changed.map(([name]) => name)]));
      for (const [name, content] of changed) {
        withFile('write', join(output, name), () => {
          fs.mkdirSync(dirname(join(next, name)), { recursive: true });
          fs.writeFileSync(join(next, name), content, { flag: 'wx' });
        });
      }
      if (replaces) fs.renameSync(output, previous);
      fs.renameSync(next, output);
    }),
  );
}

function holds(file: string, content: string | Uint8Array): boolean {
  const stats = fs.existsSync(file) ? fs.statSync(file) : undefined;
  if (!stats?.isFile() || stats.size !== Buffer.byteLength(content)) return false;
  return fs.readFileSync(file).equals(typeof content === 'string' ? Buffer.from(content) : content);
}

/** Links what stays into the new folder, and says whether anything did. A folder emptied by the build goes. */
function carryOver(from: string, to: string, prefix: string, leftBehind: ReadonlySet<string>): boolean {
  const entries = fs.readdirSync(from, { withFileTypes: true });
  fs.mkdirSync(to, { recursive: true });
  fs.chmodSync(to, fs.statSync(from).mode);
  const carried = entries.filter((entry) => {
    const [source, target] = [join(from, entry.name), join(to, entry.name)];
    if (entry.isDirectory()) {
      if (carryOver(source, target, `${prefix}${entry.name}/`, leftBehind)) return true;
      fs.rmdirSync(target);
      return false;
    }
    if (leftBehind.has(prefix + entry.name)) return false;
    if (entry.isSymbolicLink()) fs.symlinkSync(fs.readlinkSync(source), target);
    else linkOrCopy(source, target);
    return true;
  });
  return entries.length === 0 || carried.length > 0;
}

function linkOrCopy(source: string, target: string): void {
  try {
    fs.linkSync(source, target);
  } catch {
    // Some file systems have no hard links.
    fs.cpSync(source, target, { preserveTimestamps: true });
  }
}
