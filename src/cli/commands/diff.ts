import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { type Command, Option } from 'commander';
import { DIFF_FORMATS, type DiffFormat, formatChanges } from '../../review/format.js';
import { withModelFlags } from '../model-options.js';
import { type OutputFlags, withOutputFlags } from '../output-options.js';
import { printLines, sayProblems, showProgress } from '../printing.js';

type DiffFlags = Omit<OutputFlags, 'format'> & { format: DiffFormat; explain?: boolean; of?: string[] };

export function addDiff(program: Command): void {
  const command = withModelFlags(withOutputFlags(program.command('diff')));
  command
    .description('what changed in the numbers since a git revision, or between two build folders')
    .usage('[options] [REVISION [REPORT...]]\n       cohortpress diff [options] OLD_FOLDER NEW_FOLDER')
    .argument('[revision]', 'a git revision', 'HEAD')
    .argument('[reports...]', 'report folders (default: all under ./reports)')
    .addOption(new Option('--format <FORMAT>').choices(DIFF_FORMATS).default('text'))
    .option('--explain', 'say how much of the change in each number in the text came from each changed assumption')
    .option('--of <EXPRESSION>', 'explain this expression instead; repeatable', (each, earlier: string[] = []) => [
      ...earlier,
      each,
    ])
    .action(async (revision: string, reports: string[], flags: DiffFlags) => {
      const isSource = (path: string): boolean => existsSync(join(path, flags.model ?? 'model.yaml'));
      const comparesFolders =
        reports.length === 1 && existsSync(revision) && !isSource(revision) && !isSource(reports[0]);
      if (comparesFolders && (flags.explain || flags.of))
        command.error('error: --explain reruns both models, so it needs a git revision, not build folders');
      const { diffFolders, diffRevision } = await import('../../build/diff/diff.js');
      const options = { ...flags, onProgress: showProgress };
      const { changes, pairs, warnings } = comparesFolders
        ? diffFolders(revision, reports[0])
        : await (isSource(revision)
            ? diffRevision('HEAD', [revision, ...reports], options)
            : diffRevision(revision, reports, options));
      await printLines([await formatChanges(flags.format, changes, pairs)]);
      sayProblems(warnings, 'warning');
    });
}
