// 30 made-up mortality surfaces, smoothed on a small grid of penalties and on the default one.
import { join } from 'node:path';
import { loadModel } from '../../lib/index.js';
import { scratchFolder } from '../documents/commands.js';
import { assertSame, elapsedNote, engineOf, readArray, repeated, runPeer } from './beside-numpy.js';

function onGrid(agePenalties, yearPenalties, runs) {
  const folder = scratchFolder();
  const grid = ['--age-penalties', ...agePenalties, '--year-penalties', ...yearPenalties];
  runPeer('pspline.py', '--write', folder, ...grid);
  const model = loadModel(folder);
  const ours = repeated(engineOf(model, ['smooth']), runs);
  const files = ['deaths', 'exposure'].map((name) => join(folder, `${name}.csv`));
  const peer = runPeer('pspline.py', ...files, '--rates', join(folder, 'log_rates.f64'), '--runs', runs, ...grid);
  for (const name of ['age_penalty', 'year_penalty', 'bic'])
    assertSame(name, ours.result.get(name).values, peer[name], 1e-7);
  assertSame('log rates', ours.result.get('rates').values.map(Math.log), readArray(folder, 'log_rates'), 1e-5);
  return {
    work: `30 P-spline surfaces, ages 0-100 by 50 years, ${agePenalties.length * yearPenalties.length} pairs of penalties`,
    ours: ours.seconds,
    peer: peer.seconds,
    peerName: 'NumPy and LAPACK',
    unit: 's of CPU',
    must: '2',
    note: elapsedNote(ours, peer),
  };
}

export default async function measure() {
  const powers = Array.from({ length: 11 }, (_, index) => Number(`1e${index - 4}`));
  const note = 'the default grid; the peer fits every pair, and we leave out those that cannot win';
  return [onGrid([0.01, 1, 100], [1, 100, 10_000], 9), { ...onGrid(powers, powers, 1), note }];
}
