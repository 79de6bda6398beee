import { existsSync } from 'node:fs';
import { extname, join, sep } from 'node:path';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { replaceFile } from '../../build/replace-file.js';
import { DIFF_FORMATS, type DiffFormat, formatChanges } from '../../review/format.js';
import { withModelFlags } from '../model-options.js';
import { type OutputFlags, withOutputFlags } from '../output-options.js';
import { printLines, say, sayProblems, showProgress } from '../printing.js';

type DiffFlags = Omit<OutputFlags, 'format'> & {
  format?: DiffFormat;
  explain?: boolean;
  of?: string[];
  threshold?: number;
  copy?: string[];
  all?: boolean;
  output?: string;
};

const EXTENSIONS: Readonly<Record<string, DiffFormat>> = {
  '.html': 'html',
  '.htm': 'html',
  '.md': 'markdown',
  '.json': 'json',
};

const collect = (each: string, earlier: string[] = []): string[] => [...earlier, each];

function parseThreshold(text: string): number {
  if (!/^\d*\.?\d+ ?%?$/.test(text)) throw new InvalidArgumentError('A threshold is a percentage, such as 0.5.');
  return parseFloat(text);
}

export function addDiff(program: Command): void {
  const command = withModelFlags(withOutputFlags(program.command('diff')));
  command
    .description('what changed in the numbers since a git revision, or between two build folders')
    .usage('[options] [REVISION [REPORT...]]\n       cohortpress diff [options] OLD_FOLDER NEW_FOLDER')
    .argument('[revision]', 'a git revision', 'HEAD')
    .argument('[reports...]', 'report folders (default: all under ./reports)')
    .addOption(
      new Option('--format <FORMAT>', 'text, unless the name given to --output says otherwise').choices(DIFF_FORMATS),
    )
    .option('-o, --output <FILE>', 'write the review to this file, such as review.html')
    .option('--threshold <PERCENT>', 'leave out numbers that changed by less than this', parseThreshold)
    .option('--copy <LABEL>', 'of a repeated report, review only the copy for this label; repeatable', collect)
    .option('--all', 'cut no list short')
    .option('--explain', 'say how much of the change in each number in the text came from each changed assumption')
    .option('--of <EXPRESSION>', 'explain this expression instead; repeatable', collect)
    .action(async (revision: string, reports: string[], flags: DiffFlags) => {
      const isSource = (path: string): boolean => existsSync(join(path, flags.model ?? 'model.yaml'));
      const comparesFolders =
        reports.length === 1 && existsSync(revision) && !isSource(revision) && !isSource(reports[0]);
      if (comparesFolders && (flags.explain || flags.of))
        command.error('error: --explain reruns both models, so it needs a git revision, not build folders');
      if (extname(flags.out).toLowerCase() in EXTENSIONS && !existsSync(join(flags.out, '.', sep)))
        command.error(
          `error: --out names the folder of built reports; to write the review to a file, type --output ${flags.out}`,
        );
      const { diffFolders, diffRevision } = await import('../../build/diff/diff.js');
      const format = flags.format ?? EXTENSIONS[extname(flags.output ?? '').toLowerCase()] ?? 'text';
      const options = { ...flags, copies: flags.copy, drawsMaps: format === 'html', onProgress: showProgress };
      const { warnings, ...comparison } = comparesFolders
        ? diffFolders(revision, reports[0], options)
        : await (isSource(revision)
            ? diffRevision('HEAD', [revision, ...reports], options)
            : diffRevision(revision, reports, options));
      const review = await formatChanges(format, comparison, flags.all);
      if (flags.output === undefined) await printLines([review]);
      else {
        replaceFile(flags.output, review);
        say(`wrote ${flags.output}`);
      }
      sayProblems(warnings, 'warning');
    });
}
