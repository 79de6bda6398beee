// Other people's programs read what we write: pandoc, LibreOffice, Poppler and veraPDF.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { docxOf, readDocx } from '../support/docx.js';
import { EVERY_FEATURE } from '../support/every-feature.js';
import { cohortpress, folderWith, ROOT } from '../support/project.js';

const run = (command: string, ...args: string[]) =>
  execFileSync(command, args, { encoding: 'utf8', maxBuffer: 1 << 28, stdio: 'pipe' });
const numbersIn = (text: string): string[] => text.match(/−?\d+(?:[.,]\d+)*/g) ?? [];
const textOf = (html: string) =>
  html.replace(/<\/?(?:a|span|em|strong|bdi|button)\b[^>]*>/g, '').replace(/<[^>]*>|&#?\w+;/g, ' ');
/** Drawings, math and marks are written too differently to compare, Word numbers its own headings, and only the web has a list of pages. */
const UNCOMPARED =
  /<(svg|math|sup|sub|aside|nav|script)\b[^]*?<\/\1>|<span class="number">[^<]*|<h2 id="page:list">[^]*?<\/p>/g;

/** The numbers of `wanted` that `found` does not have as often. */
function lacking(wanted: string[], found: string[]) {
  const counts = new Map<string, number>();
  for (const number of found) counts.set(number, (counts.get(number) ?? 0) + 1);
  return wanted.filter((number) => counts.set(number, (counts.get(number) ?? 0) - 1).get(number)! < 0);
}

/** Whether the numbers stand together and in order, in a few runs if the table was split. */
function hasRow(all: string, cells: string[], runs = 3): boolean {
  if (cells.length === 0 || runs === 0) return cells.length === 0;
  let count = cells.length;
  while (count > 0 && !all.includes(` ${cells.slice(0, count).join(' ')} `)) count--;
  return count >= Math.min(2, cells.length) && hasRow(all, cells.slice(count), runs - 1);
}

const printed = (file: string) => run('pdftotext', '-raw', file, '-');

function inLibreOffice(folder: string) {
  const profile = `-env:UserInstallation=${pathToFileURL(join(folder, 'profile'))}`;
  run(
    'soffice',
    profile,
    '--headless',
    '--convert-to',
    'pdf',
    '--outdir',
    join(folder, 'opened'),
    join(folder, 'report.docx'),
  );
  return printed(join(folder, 'opened/report.pdf'));
}

function expectSameNumbers(folder: string) {
  const page = /<main\b[^]*<\/main>/
    .exec(readFileSync(join(folder, 'index.html'), 'utf8'))![0]
    .replace(UNCOMPARED, ' ');
  const onPage = numbersIn(textOf(page));
  const rows = (page.match(/<tr\b[^]*?<\/tr>/g) ?? []).map((row) =>
    numbersIn(textOf((row.match(/<td\b[^]*?<\/td>/g) ?? []).join(' '))),
  );
  // Only a guard against comparing nothing: the shortest report has about a hundred.
  expect(onPage.length).toBeGreaterThan(50);

  const docx = join(folder, 'report.docx');
  readDocx(readFileSync(docx));
  const opened = inLibreOffice(folder);
  expect(opened).not.toMatch(/Error: Reference source not found|¿/);
  // Pandoc sets the abstract apart from the text.
  const template = join(folderWith({ 'whole.html': '$abstract$ $body$' }), 'whole.html');
  const readings = {
    'Word, through pandoc': textOf(
      run('pandoc', docx, '--to=html', '--mathml', '--wrap=none', '--quiet', `--template=${template}`).replace(
        UNCOMPARED,
        ' ',
      ),
    ),
    'Word, in LibreOffice': opened,
    PDF: printed(join(folder, 'report.pdf')),
  };
  for (const [format, text] of Object.entries(readings)) {
    const found = numbersIn(text);
    expect(lacking(onPage, found), format).toEqual([]);
    const all = ` ${found.join(' ')} `;
    expect(
      rows.filter((cells) => !hasRow(all, cells)),
      format,
    ).toEqual([]);
  }
}

function expectUniversal(file: string) {
  const { stdout, stderr, error } = spawnSync('verapdf', ['--flavour', 'ua1', '--format', 'text', '-v', file], {
    encoding: 'utf8',
  });
  expect(stdout, `${error ?? stderr} (docs/development.md says how to install veraPDF)`).toMatch(/^PASS /m);
}

function built(project: string, name: string) {
  const out = folderWith();
  const { status, stderr } = cohortpress(project, ['build', name, '--format', 'html,pdf,docx', '--out', out]);
  expect(status, stderr).toBe(0);
  const top = join(out, name);
  // Of a report that is repeated by area, its front page, or else the first copy.
  return [top, ...readdirSync(top).map((copy) => join(top, copy))].find((each) =>
    existsSync(join(each, 'report.docx')),
  )!;
}

test.each([...readdirSync(join(ROOT, 'reports')), 'every feature'])(
  '%s has the same numbers in each format, and is PDF/UA-1',
  (name) => {
    const folder = name === 'every feature' ? built(folderWith(EVERY_FEATURE), 'a') : built(ROOT, name);
    expectSameNumbers(folder);
    expectUniversal(join(folder, 'report.pdf'));
  },
);

test("in LibreOffice, the Word file's contents have the right page numbers as it opens", async () => {
  const { bytes } = await docxOf('# One\n\n{{pagebreak}}\n\nText.\n\n{{pagebreak}}\n\n## Two\n');
  const folder = folderWith();
  writeFileSync(join(folder, 'report.docx'), bytes);
  expect(inLibreOffice(folder)).toMatch(/1\sOne\.+ ?1\n1\.1\sTwo\.+ ?3\n/);
});
