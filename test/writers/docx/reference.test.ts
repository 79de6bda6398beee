import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { PNG } from '../../support/documents.js';
import { all, docxOf, wordsIn } from '../../support/docx.js';

const SCHEMAS = 'http://schemas.openxmlformats.org';
const NAMES = `xmlns:w="${SCHEMAS}/wordprocessingml/2006/main" xmlns:r="${SCHEMAS}/officeDocument/2006/relationships"`;
const relations = (...targets: string[][]) =>
  `<Relationships>${targets.map(([id, kind, target]) => `<Relationship Id="${id}" Type="${SCHEMAS}/officeDocument/2006/relationships/${kind}" Target="${target}"/>`).join('')}</Relationships>`;

/** As a German Word saves it: the ids of styles are in its language, and their names are not. */
const PARTS = {
  '[Content_Types].xml':
    '<Types><Default Extension="png" ContentType="image/png"/><Override PartName="/word/header2.xml" ContentType="header+xml"/></Types>',
  '_rels/.rels': relations(['a', 'officeDocument', 'word/document.xml']),
  'word/_rels/document.xml.rels': relations(
    ['s', 'styles', 'styles.xml'],
    ['n', 'numbering', 'numbering.xml'],
    ['h', 'header', 'header2.xml'],
    ['p', 'image', 'media/old.png'],
  ),
  'word/document.xml': `<w:document ${NAMES}><w:body><w:p><w:r><w:t>Last year</w:t></w:r></w:p><w:sectPr><w:headerReference r:id="h" w:type="default"/><w:pgSz w:w="11906" w:h="16838"/><w:pgMar w:left="2000" w:right="3000"/></w:sectPr></w:body></w:document>`,
  'word/styles.xml': `<w:styles ${NAMES}><w:style w:styleId="Standard"><w:name w:val="Normal"/></w:style><w:style w:styleId="berschrift1"><w:name w:val="heading 1"/><w:rPr><w:color w:val="AA0000"/></w:rPr></w:style></w:styles>`,
  'word/numbering.xml': `<w:numbering ${NAMES}><w:abstractNum w:abstractNumId="7"></w:abstractNum><w:num w:numId="2"><w:abstractNumId w:val="7"/></w:num></w:numbering>`,
  'word/header2.xml': `<w:hdr ${NAMES}><w:p><w:t>Letterhead</w:t><blip r:embed="l"/></w:p></w:hdr>`,
  'word/_rels/header2.xml.rels': relations(['l', 'image', 'media/logo.png']),
  'word/media/logo.png': PNG,
  'word/media/old.png': PNG,
};
const zipped = (parts: Record<string, string | Buffer>) =>
  zipSync(Object.fromEntries(Object.entries(parts).map(([name, content]) => [name, Buffer.from(content)])));
const REPORT = '# One\n\n- Text\n\n![A](m.png){width=100%}';

test("an office's file gives its styles, paper, margins and letterhead, and none of its text", async () => {
  const { inStyle, part, main, files } = await docxOf(REPORT, { 'reference.docx': zipped(PARTS), 'm.png': PNG });
  expect(inStyle('berschrift1')).toEqual(['One']);
  expect(main).toMatch(/<w:pgSz w:w="11906" w:h="16838"\/><w:pgMar [^>]*w:right="3000"/);
  expect(main).toContain(`<wp:extent cx="${(11906 - 5000) * 635}"`);
  expect(wordsIn(part('word/header2.xml'))).toBe('Letterhead');
  expect(part('[Content_Types].xml')).toContain('"/word/media/logo.png" ContentType="image/png"');
  expect(wordsIn(main)).not.toContain('Last year');
  expect(Object.keys(files)).not.toContain('word/media/old.png');
});

test('the styles and lists that it lacks are added, in its font and colour', async () => {
  const { part } = await docxOf(REPORT, { 'templates/docx/reference.docx': zipped(PARTS), 'm.png': PNG });
  const second = all(part('word/styles.xml'), 'w:style').find((xml) => xml.includes('"heading 2"'));
  expect(second).toMatch(/basedOn w:val="Standard".*color w:val="AA0000"/);
  expect(second).not.toContain('rFonts');
  const ids = [...part('word/numbering.xml').matchAll(/<w:(abstractNum|num) w:\w+="(\d+)"/g)].map(
    ([, kind, id]) => kind[0] + id,
  );
  expect(ids).toEqual(['a7', 'a8', 'a9', 'a10', 'n2', 'n8', 'n9', 'n10']);
});

test.each(['reference_doc: house.docx', 'format: { docx: { reference-doc: house.docx } }'])(
  '%s names it',
  async (setting) => {
    const { inStyle } = await docxOf(`---\ntitle: T\n${setting}\n---\n# One`, { 'house.docx': zipped(PARTS) });
    expect(inStyle('berschrift1')).toEqual(['One']);
  },
);

test.each([
  ['an old .doc', Buffer.from('\xD0\xCF\x11\xE0 and more', 'latin1'), /reference.docx: this is not a Word file/],
  ['another kind of ZIP', zipped({ 'a.txt': 'a' }), /reference.docx: this file has no styles/],
  [
    'a damaged one',
    zipped({ ...PARTS, 'word/styles.xml': PARTS['word/styles.xml'].slice(0, -20) }),
    /damaged, in word\/styles.xml/,
  ],
])('%s is refused', async (_, bytes, message) => {
  await expect(docxOf('Text', { 'reference.docx': bytes })).rejects.toThrow(message);
});

test('a file that we wrote serves as a reference, and adds no style twice', async () => {
  const first = await docxOf('# One');
  const second = await docxOf('# One', { 'reference.docx': first.bytes });
  expect(second.part('word/styles.xml')).toBe(first.part('word/styles.xml'));
});

test("the indent and justification of the office's text do not reach tables, captions or figures", async () => {
  const { part } = await docxOf(REPORT, { 'reference.docx': zipped(PARTS), 'm.png': PNG });
  const style = (name: string) =>
    all(part('word/styles.xml'), 'w:style').find((xml) => xml.includes(`<w:name w:val="${name}"`));
  for (const name of ['Table Text', 'Figure', 'caption', 'Exhibit Note', 'Title'])
    expect(style(name)).toMatch(/<w:ind w:left="0" w:right="0" w:firstLine="0"\/><w:jc w:val="left"/);
  expect(style('Body Text')).not.toMatch(/<w:ind|<w:jc/);
});
