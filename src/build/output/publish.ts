import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { withFile, withFileAsync } from '../../diagnostics/file-errors.js';
import { fail } from '../../diagnostics/problem.js';
import { hashOfFile } from '../footprint.js';
import { type Content, obsoleteFiles, realOutput } from './output-folder.js';
import { Stage } from './stage.js';
import { stampIn } from './stamp.js';
import { NEXT, swapFiles, swapFolder } from './swap.js';

const CHUNK_LENGTH = 1 << 18;

/**
 * Replaces an output folder as a whole. Each file is written beside it as soon as it is made, and `finish` swaps them
 * all in. Files that are not the build's own are carried over untouched, and so are those that have not changed.
 */
export class Publication {
  /** Of each file that was added. */
  readonly hashes = new Map<string, string>();
  private readonly output: string;
  private readonly folders = new Set<string>();
  private opened?: Stage;

  constructor(named: string) {
    this.output = realOutput(named);
    if (['model.yaml', 'reports', '.git'].some((name) => fs.existsSync(join(this.output, name)))) {
      fail(`${this.output} holds sources, so the build will not write there`, {
        hint: 'choose another folder with --out',
      });
    }
  }

  add(name: string, content: Content): void {
    this.guard(name, () => {
      this.stage.touch();
      this.makeFolder(dirname(join(NEXT, name)));
      this.hashes.set(name, write(join(this.stage.folder, NEXT, name), content));
    });
  }

  /** `others` are the stamps of the files that the build found in the output and left there, and may link to. */
  async finish(others: ReadonlyMap<string, string | undefined>): Promise<void> {
    const { output, hashes } = this;
    await withFileAsync('write', output, async () => {
      const { stage } = this;
      await stage.takeTurn();
      for (const [name, stamp] of others) {
        if (stamp && stampIn(join(output, name)) !== stamp)
          fail(`${join(output, name)} was replaced while this build ran`, { hint: 'build again' });
      }
      const changed = [...hashes.keys()].filter((name) => hashOfFile(join(output, name)) !== hashes.get(name));
      const obsolete = obsoleteFiles(output, hashes);
      if (changed.length + obsolete.length === 0) return;
      stage.touch();
      if (fs.existsSync(output)) this.carryOver('', new Set([...obsolete, ...changed]));
      if (!(await swapFolder(stage.folder, output))) await swapFiles(stage.folder, output, changed, obsolete);
    });
  }

  /** Drops all that was not swapped in. */
  close(): void {
    this.opened?.close();
  }

  private get stage(): Stage {
    return (this.opened ??= new Stage(this.output));
  }

  private guard(name: string, work: () => void): void {
    if (this.opened && !fs.existsSync(this.opened.folder))
      fail(`${this.opened.folder} was removed while this build was writing to it`, { hint: 'build again' });
    withFile('write', join(this.output, name), work);
  }

  /** One level at a time, so that a stage which was cleared away is never made again. */
  private makeFolder(folder: string): void {
    if (folder === '.' || this.folders.has(folder)) return;
    this.makeFolder(dirname(folder));
    fs.mkdirSync(join(this.stage.folder, folder));
    this.folders.add(folder);
  }

  /** Links what stays into the new folder. A folder emptied by the build goes. */
  private carryOver(prefix: string, leftBehind: ReadonlySet<string>): void {
    const [from, to] = [join(this.output, prefix), join(this.stage.folder, NEXT, prefix)];
    const entries = fs.readdirSync(from, { withFileTypes: true });
    if (!fs.existsSync(to)) fs.mkdirSync(to);
    fs.chmodSync(to, fs.statSync(from).mode);
    for (const entry of entries) {
      const [name, source, target] = [prefix + entry.name, join(from, entry.name), join(to, entry.name)];
      if (entry.isDirectory()) this.carryOver(`${name}/`, leftBehind);
      else if (leftBehind.has(name)) continue;
      else if (this.hashes.has(name)) keepTimes(source, target);
      else if (entry.isSymbolicLink()) fs.symlinkSync(fs.readlinkSync(source), target);
      else withFile('read', source, () => linkOrCopy(source, target));
    }
    if (entries.length > 0 && fs.readdirSync(to).length === 0) fs.rmdirSync(to);
  }
}

/** Clears the stages of killed builds, and puts back an output that one of them was swapping. */
export async function clearLeftovers(output: string): Promise<void> {
  const stage = withFile('write', output, () => new Stage(realOutput(output)));
  await withFileAsync('write', output, () => stage.takeTurn()).finally(() => stage.close());
}

/** Gives the hash of what it wrote. */
function write(file: string, content: Content): string {
  const hash = createHash('sha256');
  if (typeof content !== 'function') {
    const bytes = typeof content === 'string' ? Buffer.from(content) : content;
    fs.writeFileSync(file, bytes, { flag: 'wx' });
    return hash.update(bytes).digest('hex');
  }
  const descriptor = fs.openSync(file, 'wx');
  let pending = '';
  const flush = (): void => {
    const bytes = Buffer.from(pending);
    fs.writeFileSync(descriptor, bytes);
    hash.update(bytes);
    pending = '';
  };
  try {
    for (const piece of content()) if ((pending += piece).length >= CHUNK_LENGTH) flush();
    flush();
  } finally {
    fs.closeSync(descriptor);
  }
  return hash.digest('hex');
}

/** An unchanged file stays the same file, so that make and rsync leave it alone. */
function keepTimes(source: string, target: string): void {
  try {
    fs.linkSync(source, `${target}.kept`);
    fs.renameSync(`${target}.kept`, target);
  } catch {
    fs.rmSync(`${target}.kept`, { force: true });
    const { atime, mtime } = fs.statSync(source);
    fs.utimesSync(target, atime, mtime);
  }
}

function linkOrCopy(source: string, target: string): void {
  try {
    fs.linkSync(source, target);
  } catch {
    // Some file systems have no hard links.
    fs.cpSync(source, target, { preserveTimestamps: true });
  }
}
