// Runs each benchmark beside its peer and prints the ratios. `npm run bench -- watch` runs those whose path has that word.
import { readdirSync, readFileSync } from 'node:fs';
import { availableParallelism, cpus, totalmem } from 'node:os';

const here = new URL('.', import.meta.url);
const wanted = process.argv.slice(2);
const files = readdirSync(here, { recursive: true })
  .filter((name) => name.endsWith('.js') && /^export default /m.test(readFileSync(new URL(name, here), 'utf8')))
  .filter((name) => wanted.length === 0 || wanted.some((word) => name.includes(word)))
  .sort();

const figure = (value) => Number(value.toPrecision(3)).toLocaleString('en');
const line = (cells) => console.log(`| ${cells.join(' | ')} |`);

console.log(
  `${cpus()[0].model}, ${availableParallelism()} cores, ${Math.round(totalmem() / 2 ** 30)} GB, Node ${process.version}\n`,
);
line(['Work', 'Ours', 'Peer', 'Peer ÷ ours', 'Must reach', 'Note']);
line(Array(6).fill('---'));
for (const file of files) {
  const { default: measure } = await import(new URL(file, here));
  for (const { work, ours, peer, peerName, unit, must = '', note = '' } of await measure()) {
    const beside = peer === undefined ? ['', ''] : [`${figure(peer)} ${unit}, ${peerName}`, figure(peer / ours)];
    line([work, `${figure(ours)} ${unit}`, ...beside, must, note]);
  }
}
