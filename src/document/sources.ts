import { existsSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { withFile } from '../diagnostics/file-errors.js';
import { checkLimit } from '../diagnostics/limits.js';
import type { Place } from '../diagnostics/problem.js';
import { readSourceText } from '../model/source-text.js';
import { packageFile } from './package-files.js';

/**
 * The one way in which documents and writers read files. It remembers every path that it read or looked for, which
 * is what `watch` follows and what tells `build` that nothing has changed.
 */
export class Sources {
  readonly paths = new Set<string>();
  /** The report's own `templates/`, then the project's, then the built-in one. */
  readonly templateFolders: readonly string[];

  constructor(readonly reportFolder: string) {
    const parent = dirname(reportFolder);
    const project = basename(parent) === 'reports' ? [dirname(parent)] : [];
    this.templateFolders = [...new Set([reportFolder, ...project, packageFile()])].map((folder) =>
      join(folder, 'templates'),
    );
  }

  text(file: string, namedAt?: Place): string {
    this.paths.add(file);
    return readSourceText(file, namedAt);
  }

  bytes(file: string, namedAt?: Place): Buffer {
    this.paths.add(file);
    const read = (): Buffer => {
      checkLimit('fileBytes', statSync(file).size, { place: namedAt });
      return readFileSync(file);
    };
    return withFile('read', file, read, namedAt);
  }

  exists(file: string): boolean {
    this.paths.add(file);
    return existsSync(file);
  }

  /** The files of this name in the template folders, the one that overrides the others first. */
  templates(name: string): string[] {
    return this.templateFolders.map((folder) => join(folder, name)).filter((file) => this.exists(file));
  }
}
