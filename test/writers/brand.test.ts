import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { CODE_FAMILY, fontFile } from '../../src/document/fonts.js';
import { standaloneSvg } from '../../src/writers/figures/standalone-svg.js';
import { writeHtml } from '../../src/writers/html/write-html.js';
import { writePdf } from '../../src/writers/pdf/write-pdf.js';
import { PNG } from '../support/documents.js';
import { docxOf } from '../support/docx.js';
import { readPdf } from '../support/pdf.js';
import { compose, composeWithSources, mistakesIn } from '../support/report.js';

/** A bundled font under another name of the same length. */
const renamed = (font: Buffer) =>
  ['latin1', 'utf16le'].reduce((bytes, encoding) => {
    const [from, to] = ['Source', 'Agency'].map((name) =>
      Buffer.from(name, encoding as 'latin1')
        .toString('latin1')
        .replace(/\0$/, ''),
    );
    return Buffer.from(bytes.toString('latin1').replaceAll(from, to), 'latin1');
  }, font);
const FONT = renamed(readFileSync(fontFile(CODE_FAMILY, '400Regular')));
const FILES = { 'logo.png': PNG, 'a.ttf': FONT };
const CHART = '```chart\nid: a\ncaption: C\nalt: Lines\ntype: line\ndata: people\ncolor: area\n```';
const REPORT = `---\ntitle: T\npublisher: An office\nbrand:\n  logo: logo.png\n  colours: { primary: '#005A43' }\n  fonts: { text: a.ttf, headings: a.ttf }\n---\n# A\n\n${CHART}`;

test('the page and its charts have the logo, the colour and the font', async () => {
  const { document, sources } = await composeWithSources(REPORT, FILES);
  const html = await writeHtml(document, sources);
  expect(html).toContain('<img class="logo" alt="An office" src="data:image/png');
  expect(html).toMatch(/:root\{--accent:#005a43;--link:#005a43;--tint:#edf3f2;--serif:"Agency Code Pro"/);
  expect(html.split(FONT.toString('base64'))).toHaveLength(2);
  const [{ svg }] = document.charts;
  expect(svg).toContain('stroke="#005a43"');
  expect(svg).not.toContain('Source Sans');
  // The font is wider than the one that the chart was laid out for.
  expect(Number(/font-size="([\d.]+)/.exec(svg)![1])).toBeLessThan(10);
});

test('a picture of a chart holds the font', async () => {
  const { charts, meta } = await compose(REPORT, FILES);
  const svg = standaloneSvg(charts[0], meta);
  expect(svg).toContain('@font-face{font-family:"Agency Code Pro"');
  expect(svg).not.toContain('Source Sans');
});

test('so has the PDF', async () => {
  const { document, sources } = await composeWithSources(REPORT, FILES);
  const bytes = await writePdf(document, sources);
  const fonts = [
    ...Buffer.from(bytes)
      .toString('latin1')
      .matchAll(/\/FontName \/\w+\+(\S+)/g),
  ].map(([, name]) => name);
  expect(fonts).toEqual(['AgencyCodePro-Regular']);
  expect(await readPdf(bytes)).toMatchObject({ isUniversal: true, alts: ['An office', 'Lines'] });
});

test('so has the Word file, which holds the font', async () => {
  const { part, main, files } = await docxOf(REPORT, FILES);
  expect(main).toContain('descr="An office"');
  expect(part('word/styles.xml')).toMatch(/"heading 1".{0,400}w:ascii="Agency Code Pro".{0,200}w:color w:val="005A43"/);
  const key = /w:fontKey="\{(.*?)\}"/.exec(part('word/fontTable.xml'))![1].replaceAll('-', '');
  const mask = Buffer.from(key, 'hex').reverse();
  expect(FONT.equals(files[`word/fonts/${key}.odttf`].map((byte, at) => (at < 32 ? byte ^ mask[at % 16] : byte)))).toBe(
    true,
  );
});

test("the front matter changes the project's brand, whose files are found from its own folder", async () => {
  const files = {
    'templates/brand.yaml': "logo: logo.png\ncolors: { primary: '#003', link: '#030' }",
    'templates/logo.png': PNG,
  };
  const { meta } = await compose("---\ntitle: T\nbrand: { colors: { primary: '#300' } }\n---\n", files);
  expect(meta.brand).toMatchObject({
    logo: { mediaType: 'image/png' },
    colors: { primary: '#330000', link: '#003300' },
  });
});

test.each([
  ['{ colors: { primary: green } }', /report.md:3: .*write a colour in quotes/],
  ['{ fonts: { text: Arial } }', /report.md:3: "Arial" is not the name of a TrueType.*machine's fonts are never used/],
  ['{ fonts: { text: logo.ttf } }', /report.md:3: "logo.ttf" is not a font/],
  ['{ logo: none.png }', /report.md:3: .*none.png/],
])('refuses the brand %s', async (brand, message) => {
  expect(await mistakesIn(`---\ntitle: T\nbrand: ${brand}\n---\n`, { 'logo.ttf': PNG })).toEqual([
    expect.stringMatching(message),
  ]);
});

test('warns of a colour too light to read', async () => {
  const { warnings } = await compose("---\ntitle: T\nbrand: { colors: { primary: '#ff0' } }\n---\n");
  expect(warnings).toMatchObject([{ message: expect.stringContaining('its contrast with white is 1.1') }]);
});

test("the page reckons with the font's width, in order to say that a table goes on beyond the screen", async () => {
  const table = '```table\nid: t\ncaption: C\ndata: people\nrows: [year]\ncolumns: [area]\n```';
  const widths = [];
  for (const report of [table, REPORT.replace(CHART, table)]) {
    const { document, sources } = await composeWithSources(report, FILES);
    widths.push(Number(/style="--text:([\d.]+)/.exec(await writeHtml(document, sources))![1]));
  }
  // The digits of Source Code Pro are 0.6 em wide, and those of Source Sans 0.5.
  expect(widths[1] / widths[0]).toBeGreaterThan(1.15);
});

test('a title is set small enough for its longest word', async () => {
  const report = REPORT.replace('title: T', 'title: Die Bevölkerungsvorausberechnungen');
  const { document, sources } = await composeWithSources(report, FILES);
  const [cover] = (await readPdf(await writePdf(document, sources))).pages;
  expect(Math.max(...cover.items.map(({ right }) => right))).toBeLessThan(cover.width - 70);
  const { paragraphs } = await docxOf(report, FILES);
  const halfPoints = /<w:sz w:val="(\d+)"/.exec(paragraphs.find(({ style }) => style === 'Title')!.xml)?.[1];
  expect((Number(halfPoints) / 2) * 0.6 * 30).toBeLessThan(470);
});
