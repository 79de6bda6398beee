import { type Command, InvalidArgumentError } from 'commander';
import { withModelFlags } from '../model-options.js';
import { describeEffort, type OutputFlags, withFormatFlag, withOutputFlags } from '../output-options.js';
import { say, sayProblems, showProgress } from '../printing.js';

function parsePort(text: string): number {
  if (!/^\d{1,5}$/.test(text) || Number(text) > 65_535)
    throw new InvalidArgumentError('A port is a number from 0 to 65535.');
  return Number(text);
}

export function addWatch(program: Command): void {
  withModelFlags(withOutputFlags(withFormatFlag(program.command('watch'), 'html')))
    .description('rebuild on every change, and serve each report at http://127.0.0.1:PORT/NAME/')
    .argument('[reports...]')
    .option('--port <N>', 'the port; 0 takes any free one', parsePort, 4800)
    .action(async (reports: string[], flags: OutputFlags & { port: number }) => {
      const { watch } = await import('../../build/watch/watch.js');
      const watching = await watch(reports, {
        ...flags,
        formats: flags.format,
        onProgress: showProgress,
        onRebuild(rebuild) {
          sayProblems(rebuild.warnings, 'warning');
          sayProblems(rebuild.errors, 'error');
          if (rebuild.errors.length === 0)
            say(`built ${rebuild.name} in ${Math.round(rebuild.milliseconds)} ms (${describeEffort(rebuild)})`);
        },
      });
      for (const url of watching.urls) say(`serving ${url}`);
      for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => void watching.close());
    });
}
