import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Sources } from '../../src/document/sources.js';
import { writeHtml } from '../../src/writers/html/write-html.js';
import { writePdf } from '../../src/writers/pdf/write-pdf.js';
import { blocks, documentOf, PNG, tableOf } from '../support/documents.js';
import { readPdf } from '../support/pdf.js';
import { expectWithin, type Files, folderWith } from '../support/project.js';

const report = () => documentOf([...blocks('# One\n\nText.'), tableOf(2, 9)]);
const sourcesOf = (files: Files) => new Sources(join(folderWith(files), 'reports/a'));
const pdfOf = async (files: Files) => readPdf(await writePdf(report(), sourcesOf(files)));

describe('HTML', () => {
  test("adds the project's styles and then the report's, with their pictures embedded", async () => {
    const html = await writeHtml(
      report(),
      sourcesOf({
        'templates/html/style.css': ':root{--accent:red} h1{background:url(logo.png)}',
        'templates/html/logo.png': PNG,
        'reports/a/templates/html/style.css': ':root{--accent:green}',
      }),
    );
    expect(html.match(/--accent: ?[#\w]+/g)).toEqual(['--accent: #17375e', '--accent:red', '--accent:green']);
    expect(html).toContain(`url(data:image/png;base64,${PNG.toString('base64')})`);
  });

  test('replaces the layout', async () => {
    const files = {
      'templates/html/page.hbs': '{{title}} {{embed "logo.png"}} {{body}}',
      'templates/html/logo.png': PNG,
    };
    expect(await writeHtml(report(), sourcesOf(files))).toMatch(/^A report data:image\/png;base64,\S+ <h2/);
  });

  test.each([
    ['style.css', '\n@import "other.css";', /style\.css:2: a style sheet cannot use @import/],
    ['style.css', '\nh1{background:url(https://example.invalid/a.png)}', /style\.css:2: .* is not a local file/],
    ['page.hbs', '\n{{titel}}', /page\.hbs:2: the layout has no "titel"\n.*"title"/],
    ['page.hbs', '{{#if title}}', /page\.hbs:1: cannot read this layout/],
  ])('refuses %s with %j', async (name, content, message) => {
    await expect(writeHtml(report(), sourcesOf({ [`templates/html/${name}`]: content }))).rejects.toThrow(message);
  });
});

describe('PDF', () => {
  test('fits tables to the margins of the theme', async () => {
    const { pages } = await pdfOf({ 'templates/pdf/theme.typ': '#let margin-side = 150pt' });
    const table = pages.at(-1)!;
    expect(table.width).toBe(792);
    expectWithin(Math.min(...table.items.map(({ left }) => left)), 150, 0.1);
    expectWithin(Math.max(...table.items.map(({ right }) => right)), 792 - 150, 0.5);
  });

  test('replaces parts of the layout, with pictures, imports and the built-in parts at hand', async () => {
    const sources = sourcesOf({
      'templates/pdf/layout.typ': `#import "/built-in/layout.typ" as built-in
        #import "names.typ": office // It may import "anything.typ" in a comment.
        #let title-page(about) = built-in.title-page((..about, publisher: [#image("logo.png", alt: "Seal") #office]))
        #let running-foot(about) = [Not for quotation]
        #let styles(body) = { show "Text": upper; body }`,
      'templates/pdf/names.typ': '#let office = "The Office"',
      'templates/pdf/logo.png': PNG,
    });
    const { pages, alts, isUniversal } = await readPdf(await writePdf(report(), sources));
    expect([pages[0].text, alts, isUniversal]).toEqual(['The Office A report', ['Seal'], true]);
    expect(pages[2].text).toMatch(/TEXT\..*Not for quotation$/);
    const read = [...sources.seen].filter(([, hash]) => typeof hash === 'string').map(([file]) => file);
    expect(read.filter((file) => /names\.typ|logo\.png/.test(file))).toHaveLength(2);
  });

  test("uses the project's own font", async () => {
    const font = createRequire(import.meta.url).resolve('katex/dist/fonts/KaTeX_Main-Regular.ttf');
    const files = {
      'templates/pdf/theme.typ': '#let font-files = ("fonts/own.ttf",)\n#let body-font = "KaTeX_Main"',
      'templates/pdf/fonts/own.ttf': readFileSync(font),
    };
    expect(Buffer.from(await writePdf(report(), sourcesOf(files))).includes('KaTeX_Main')).toBe(true);
  });

  test('warns when a layout breaks PDF/UA, and still writes the file', async () => {
    const warnings: string[] = [];
    const files = { 'templates/pdf/layout.typ': '#let title-page(about) = image("a.png")', 'templates/pdf/a.png': PNG };
    const pdf = await readPdf(await writePdf(report(), sourcesOf(files), ({ message }) => warnings.push(message)));
    expect(warnings).toEqual(['the PDF is tagged, but does not meet PDF/UA-1: missing alt text']);
    expect([pdf.isUniversal, pdf.roles.has('Table')]).toEqual([false, true]);
  });

  test.each([
    ['layout.typ', '\n#let title-page(about) = titel', /layout\.typ:2: cannot make the PDF: unknown variable: titel/],
    ['layout.typ', '#let title-page(about) = image("no.png")', /layout\.typ:1: .*no\.png/],
    ['theme.typ', '\n#let accent = rgb(', /theme\.typ:2: cannot make the PDF: unclosed delimiter/],
    ['theme.typ', '#let body-font = "DejaVu Sans"', /theme\.typ: there is no font "DejaVu Sans"/],
    ['theme.typ', '#let margin-side = 20', /theme\.typ: margin-side must be a length/],
    ['theme.typ', '#let margin-side = 20cm', /theme\.typ: the margins leave no room/],
  ])('refuses %s with %j', async (name, content, message) => {
    await expect(pdfOf({ [`templates/pdf/${name}`]: content })).rejects.toThrow(message);
  });

  // Typst never looks online for the `local` namespace, so these stay offline even if the check fails.
  test.each([
    '#import "@local/charts:1.0.0": *',
    '#let name = "local/charts:1.0.0"\n#import "@" + name',
    '#let f() = { include "@" + "local/charts:1.0.0" }',
    '#eval("1")',
  ])('refuses the package import %j', async (content) => {
    await expect(pdfOf({ 'templates/pdf/layout.typ': content })).rejects.toThrow(/never downloads a package/);
  });
});
