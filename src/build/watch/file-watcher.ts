import { type BigIntStats, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { type FSWatcher, watch } from 'chokidar';

/** Lets the several events of one save pass as one. */
const SETTLE_MS = 4;
const POLL_MS = 250;

/**
 * Tells when any of a set of paths changes, appears or goes. It watches their folders rather than the files, so a
 * save by rename loses nothing. A slow look at the files themselves catches what events cannot: a folder that was
 * swapped for another, a link's target, a network drive.
 */
export class FileWatcher {
  private signatures = new Map<string, string>();
  private watcher?: FSWatcher;
  private watched = '';
  private pending?: NodeJS.Timeout;
  private readonly poll = setInterval(() => this.look(), POLL_MS);

  constructor(private readonly onChange: () => void) {}

  /** Marks the present state as seen. Call it just before reading the files. */
  mark(): void {
    for (const path of this.signatures.keys()) this.signatures.set(path, signatureOf(path));
  }

  /** Follows these paths from now on, and says whether any is new: it may have changed since it was read. */
  follow(paths: Iterable<string>): boolean {
    const earlier = this.signatures;
    this.signatures = new Map([...paths].map((path) => [path, earlier.get(path) ?? signatureOf(path)]));
    const folders = [...new Set([...this.signatures.keys()].map((path) => dirname(path)))]
      .filter((folder) => inodeOf(folder))
      .sort();
    const watched = folders.map((folder) => `${folder} ${inodeOf(folder)}`).join('\n');
    if (watched !== this.watched) this.watchFolders(folders);
    this.watched = watched;
    return [...this.signatures.keys()].some((path) => !earlier.has(path));
  }

  async close(): Promise<void> {
    clearInterval(this.poll);
    clearTimeout(this.pending);
    await this.watcher?.close();
  }

  private watchFolders(folders: string[]): void {
    void this.watcher?.close();
    const ignored = (path: string): boolean => !folders.includes(resolve(path));
    this.watcher = watch(folders, { ignoreInitial: true, depth: 0, ignored })
      // Raw events, since chokidar drops a file's change events that follow each other closely.
      .on('raw', (_, name, details) => {
        const { watchedPath = '' } = details as { watchedPath?: string };
        if (this.signatures.has(resolve(watchedPath, name ?? ''))) this.notify();
      })
      // With the system out of watches, polling still works.
      .on('error', () => undefined);
  }

  private look(): void {
    if ([...this.signatures].some(([path, signature]) => signatureOf(path) !== signature)) this.notify();
  }

  private notify(): void {
    this.pending ??= setTimeout(() => {
      this.pending = undefined;
      this.onChange();
    }, SETTLE_MS);
  }
}

function statOf(path: string): BigIntStats | undefined {
  try {
    return statSync(path, { bigint: true, throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** A new folder may get the inode of a removed one, but not its time of birth. */
function inodeOf(folder: string): string {
  const stats = statOf(folder);
  return stats ? `${stats.ino} ${stats.birthtimeNs}` : '';
}

function signatureOf(path: string): string {
  const stats = statOf(path);
  return stats ? `${stats.ino} ${stats.size} ${stats.mtimeNs} ${stats.ctimeNs}` : '';
}
