import { basename, dirname } from 'node:path';

// Writers may not import from the model.
export { packageFile } from '../model/package-file.js';

/** The folder that holds `reports/`; for a report that stands alone, its own folder. */
export function projectFolderOf(reportFolder: string): string {
  const parent = dirname(reportFolder);
  return basename(parent) === 'reports' ? dirname(parent) : reportFolder;
}
