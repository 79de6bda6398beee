import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { withFile } from '../diagnostics/file-errors.js';
import type { TrackedFiles } from '../review/snapshot.js';
import type { OutputFiles } from './output-folder.js';

/** The tracked files of an output folder on disk. */
export function trackedInFolder(folder: string, origin = folder): TrackedFiles {
  const read = (name: string): string | undefined => {
    const file = join(folder, name);
    return existsSync(file) ? withFile('read', file, () => readFileSync(file, 'utf8')) : undefined;
  };
  return { origin, read };
}

/** The tracked files of a build that has not been written. */
export function trackedInMemory(files: OutputFiles, origin: string): TrackedFiles {
  return { origin, read: (name) => files.get(name)?.toString() };
}
