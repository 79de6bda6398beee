import type { Command } from 'commander';
import { say } from '../printing.js';

export function addInit(program: Command): void {
  program
    .command('init')
    .description('write a small working project')
    .argument('<dir>', 'the folder to write it in')
    .action(async (folder: string) => {
      const { init } = await import('../../build/init.js');
      for (const name of init(folder)) say(`kept your ${name}`);
      say(`wrote a project in ${folder}; go there and run "cohortpress build" or "cohortpress watch"`);
    });
}
