// Watch mode beside the first release, which is taken from git and compiled. Each watches its own `ssa-population`.
import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { median, ROOT, scratchFolder, startWatch } from './commands.js';

const RELEASE = '5abb9d875d026dd9e73bdd68a9127a607e30ab60';
const RUNS = Number(process.env.RUNS ?? 15);

function compiledRelease() {
  const folder = scratchFolder();
  const archive = execFileSync('git', ['archive', RELEASE], { cwd: ROOT, maxBuffer: 1 << 30 });
  execFileSync('tar', ['-x'], { cwd: folder, input: archive });
  execFileSync('npm', ['run', 'setup'], { cwd: folder, stdio: 'pipe' });
  return folder;
}

async function watching(root) {
  const project = scratchFolder();
  for (const name of ['data', 'reports/ssa-population'])
    cpSync(join(root, name), join(project, name), { recursive: true });
  const file = join(project, 'reports/ssa-population/model.yaml');
  const watch = await startWatch(project, 'ssa-population', join(root, 'lib/cli.js'));
  return { watch, file, text: readFileSync(file, 'utf8'), seconds: [] };
}

export default async function measure() {
  const sides = [await watching(ROOT), await watching(process.env.RELEASE_FOLDER ?? compiledRelease())];
  // They take turns, so that a slow spell of the machine meets both.
  for (let run = 1; run <= RUNS; run++) {
    for (const { watch, file, text, seconds } of sides)
      seconds.push(
        await watch.save(file, text.replace('immigration_factor: 1 ', `immigration_factor: ${1 + run / 1000} `)),
      );
  }
  for (const { watch } of sides) await watch.close();
  const [ours, peer] = sides.map(({ seconds }) => median(seconds));
  const work = 'Watch on ssa-population: from saving an assumption to the updated page';
  return [{ work, ours, peer, peerName: 'the first release', unit: 's', must: '0.8' }];
}
