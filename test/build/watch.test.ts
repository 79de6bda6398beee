import { cpSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { build } from '../../src/build/build.js';
import { watch } from '../../src/build/watch/watch.js';
import { filesIn, SMALL_MODEL } from '../support/report.js';
import { CHART, PATIENT, sampleProject, startWatch, TABLE, TEMPLATE } from '../support/sample-project.js';

const page = (url: string) => fetch(url).then((response) => response.text());

test('the server gives only the output, and only under its own name', async () => {
  const project = sampleProject();
  const { url } = await startWatch(project.folder);
  const { hostname, port } = new URL(url);
  expect(hostname).toBe('127.0.0.1');
  symlinkSync(project.source('people.csv'), join(project.output, 'link.csv'));
  const status = (path: string, host = `localhost:${port}`) =>
    new Promise((resolve) =>
      get({ hostname, port, path, headers: { host } }, (response) => resolve(response.resume().statusCode)),
    );
  expect(await status('/r/tables/people.csv')).toBe(200);
  expect(await status('/r/', 'example.invalid')).toBe(403);
  for (const path of ['/r/../../reports/r/people.csv', '/r/%2e%2e/', '/r/..%2f..%2freports', '/r/%']) {
    expect(await status(path), path).toBe(400);
  }
  expect(await status('/r/link.csv')).toBe(404);
});

test('a prose edit runs no step; a replaced folder and a file that arrives late are seen', async () => {
  const project = sampleProject({ 'report.md': `${TEMPLATE}\n${CHART}` });
  const { url, log } = await startWatch(project.folder);
  project.edit('part.md', 'A partial', 'Reworded');
  await expect.poll(() => page(url), PATIENT).toContain('Reworded');
  await expect.poll(log, PATIENT).toContain('ran 0 steps, drew 0 charts');

  const copy = join(project.folder, 'copy');
  cpSync(project.source(''), copy, { recursive: true });
  writeFileSync(join(copy, 'part.md'), '{{> late/one}}');
  rmSync(project.source(''), { recursive: true });
  renameSync(copy, project.source(''));
  await expect.poll(() => page(url), PATIENT).toMatch(/Reworded[^]*part.md:1: error: there is no partial/);
  cpSync(project.source('people.csv'), project.source('late/one.md'));
  await expect.poll(() => page(url), PATIENT).toMatch(/^(?![^]*cohortpress-errors)[^]*year,area,value/);
});

test('after any series of edits, the warm output is that of a cold build', async () => {
  const project = sampleProject();
  const blocks = fc.shuffledSubarray([
    TABLE.replace('id: people', 'id: more'),
    CHART,
    '# Head',
    '{{value "scaled[year=2020]"}}',
  ]);
  const edit = fc.oneof(
    blocks.map((parts) => ['part.md', parts.join('\n\n')]),
    fc.constantFrom('{{oops}}', 'Mended.', 'Fine.').map((text) => ['part.md', text]),
    fc.nat(3).map((n) => ['people.csv', SMALL_MODEL['people.csv'].replace('2800', `280${n}`)]),
    fc.nat(3).map((n) => ['model.yaml', SMALL_MODEL['model.yaml'].replace('factor: 2', `factor: ${n + 1}`)]),
    fc.constantFrom('en', 'de').map((lang) => ['report.md', TEMPLATE.replace('Sample', `Sample\nlang: ${lang}`)]),
    fc
      .constantFrom('N', 'Up')
      .map((name) => ['report.md', TEMPLATE.replace('Sample', `S\nlabels: { area: { North: ${name} } }`)]),
  );
  const out = (name: string) => join(project.folder, name);
  const watching = await watch([project.source('')], { port: 0, out: out('live') });
  onTestFinished(() => watching.close());
  const succeeds = (name: string, cache: boolean) =>
    build([project.source('')], { out: out(name), cache, formats: ['html'] }).then(Boolean, () => false);
  let compared = 0;
  for (const [name, text] of fc.sample(edit, { seed: 4, numRuns: 25 })) {
    writeFileSync(project.source(name), text);
    const built = await succeeds('cold', false);
    expect(await succeeds('warm', true)).toBe(built);
    if (!built) continue;
    compared++;
    const cold = filesIn(out('cold/r'));
    expect(filesIn(out('warm/r'))).toEqual(cold);
    await expect.poll(() => filesIn(out('live/r')), PATIENT).toEqual(cold);
  }
  expect(compared).toBeGreaterThan(10);
});
