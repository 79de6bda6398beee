import { expect, test } from 'vitest';
import { PNG } from '../../support/documents.js';
import { all, docxOf, wordsIn } from '../../support/docx.js';

const table = (id: string, more = '') =>
  `\`\`\`table\nid: ${id}\ncaption: Of ${id}\ndata: people\nrows: [year]\ncolumns: [area]\n${more}\n\`\`\`\n`;
const fieldsIn = (xml: string) =>
  all(xml, 'w:instrText').map((code) =>
    code
      .replace(/<[^>]*>/g, '')
      .replaceAll('&quot;', '"')
      .trim(),
  );

test("headings have Word's styles and numbering, and the contents are a field with their lines", async () => {
  const { inStyle, paragraphs, main, part } = await docxOf(
    '# Aim {-}\n\n# One\n\n## Two\n\n## Aside {.unlisted}\n\n# More {.appendix}\n',
  );
  expect([inStyle('Heading1'), inStyle('Heading2')]).toEqual([['Aim', 'One', 'More'], ['Two']]);
  const lists = paragraphs
    .filter(({ style }) => style === 'Heading1')
    .map(({ xml }) => /numId w:val="(\d+)"/.exec(xml)![1]);
  expect(lists).toEqual(['0', '1', '2']);
  expect(all(part('word/numbering.xml'), 'w:abstractNum')[1]).toContain('"Appendix %1"');
  expect(fieldsIn(main).map((code) => code.replace(/_Ref\d+/, 'X'))).toEqual([
    'TOC \\o "1-2" \\h \\z',
    ...Array<string>(4).fill('PAGEREF X \\h'),
  ]);
  expect([...inStyle('Toc1'), ...inStyle('Toc2')]).toEqual([
    'Aim',
    '1\u2002One',
    'Appendix A\u2002More',
    '1.1\u2002Two',
  ]);
});

test('captions count with fields, which start again in an appendix, and references follow them', async () => {
  const { paragraphs, inStyle } = await docxOf(
    `# A {#sec-a}\n\n@tbl-b, [-@tbl-c], @sec-a.\n\n${table('a')}${table('b')}\n# B {.appendix}\n\n${table('c')}`,
  );
  expect(inStyle('TableCaption')).toEqual(['Table 1. Of a', 'Table 2. Of b', 'Table A-1. Of c']);
  const captions = paragraphs.filter(({ style }) => style === 'TableCaption').map(({ xml }) => xml);
  expect(captions.flatMap(fieldsIn)).toEqual([
    'SEQ Table \\* ARABIC',
    'SEQ Table \\* ARABIC',
    'SEQ Table \\* ARABIC \\r 1',
  ]);
  const { xml, text } = paragraphs.find(({ style }) => style === 'BodyText')!;
  expect(text).toBe('Table\u00A02, A-1, Section 1.');
  const [second, third] = fieldsIn(xml).map((code) => code.split(' ')[1]);
  expect(captions[1]).toContain(`w:name="${second}"`);
  expect(captions[2]).toContain(`w:name="${third}"`);
});

test('a table has spanners, a header that repeats, its numbers and its notes', async () => {
  const { main, inStyle } = await docxOf(
    table('a', 'headings: { area: Place }\nsource: Made up.\nfootnotes: [{ at: { year: 2010 }, text: Counted. }]'),
  );
  const rows = all(main, 'w:tr');
  expect(rows.map((row) => all(row, 'w:tc').map(wordsIn).join('|'))).toEqual([
    'Year|Place',
    '|North|South',
    '2010a|1,000|3,000',
    '2020|2,500|2,800',
    '2030|2,700|1,500',
  ]);
  expect(rows.map((row) => row.includes('<w:tblHeader/>'))).toEqual([true, true, false, false, false]);
  expect(rows[0]).toMatch(/vMerge w:val="restart".*gridSpan w:val="2"/);
  expect(inStyle('ExhibitNote')).toEqual(['a Counted.', 'Source: Made up.']);
});

test('a wide table has a turned section of its own', async () => {
  const { main } = await docxOf(`Before.\n\n${'Long. '.repeat(200)}\n\n${table('a', 'fit: landscape')}\nAfter.`);
  const sections = main.split('</w:sectPr>').slice(1, -1);
  expect(sections.map((xml) => [xml.includes('<w:tbl>'), xml.includes('w:orient="landscape"')])).toEqual([
    [false, false],
    [true, true],
    [false, false],
  ]);
});

test('a footnote is written once, however often it is cited, with its own links', async () => {
  const { main, part } = await docxOf(
    'A[^a] B^[Inline.] C[^a]\n\n[^a]: See <https://example.org/?a=1&b=2>.[^b]\n\n[^b]: Inner.',
  );
  expect(all(part('word/footnotes.xml'), 'w:footnote').slice(2).map(wordsIn)).toEqual([
    ' See https://example.org/?a=1&amp;b=2. (Inner.)',
    ' Inline.',
  ]);
  expect(main.match(/<w:footnoteReference /g)).toHaveLength(2);
  expect(fieldsIn(main)).toEqual([expect.stringMatching(/^NOTEREF /)]);
});

test.each([
  ['\\frac{a}{b}', '(f(num a)(den b))'],
  ['{}_nq_x', '(sPre(sub n)(sup)(e(sSub(e q)(sub x))))'],
  ['\\sum_{x=0}^n (a - b) + c', '(nary(sub x=0)(sup n)(e (a−b)))+c'],
  ['\\ddot a_{\\angl{n}}', '(sSub(e(acc(e a)))(sub(borderBox(e n))))'],
  ['\\sqrt[3]{\\left[x\\right]}', '(rad(deg 3)(e(d(e x))))'],
  ['\\begin{matrix}a&b\\end{matrix}', '(m(mr(e a)(e b)))'],
])("%s is an equation of Word's own", async (tex, structure) => {
  const [math] = all((await docxOf(`$$${tex}$$`)).main, 'm:oMath');
  const shape = math
    .replace(/<m:(\w+Pr)>.*?<\/m:\1>|<\/?m:(?:oMath|r|t)\b[^>]*>|\u200B/g, '')
    .replace(/<m:(\w+)>(?=[^<])/g, '($1 ')
    .replace(/<m:(\w+)>/g, '($1')
    .replace(/<\/[^>]*>/g, ')');
  expect(shape).toBe(structure);
});

test.each([
  ['x \\in [0, 1)', ['[', ')']],
  ['f(|x|)', ['|', '|']],
  ['= 65+', ['\u200B', '\u200B']],
])('%s is written so that LibreOffice reads all of it', async (tex, plain) => {
  const runs = all((await docxOf(`$${tex}$`)).main, 'm:r');
  expect(runs.filter((xml) => xml.includes('<m:nor/>')).map(wordsIn)).toEqual(plain);
});

test('charts and pictures are bitmaps with alt text, at the size that was asked for', async () => {
  const chart = '```chart\nid: a\ncaption: C\nalt: Two "lines"\ntype: line\ndata: people\ncolor: area\n```\n';
  const { main, files, warnings } = await docxOf(`${chart}\n![A map](m.png){width=1in fig-align=right}`, {
    'm.png': PNG,
  });
  expect([...main.matchAll(/<wp:docPr [^>]*descr="([^"]*)"/g)].map(([, alt]) => alt)).toEqual([
    'Two &quot;lines&quot;',
    'A map',
  ]);
  expect(main).toMatch(/<w:jc w:val="right"\/><\/w:pPr><w:r><w:drawing>.{0,80}<wp:extent cx="914400" cy="914400"/);
  expect(Buffer.from(files['word/pictures/picture-1.png']).readUInt32BE(16)).toBeGreaterThan(1200);
  expect(warnings).toEqual([]);
});

test('what a bitmap would lose is warned of', async () => {
  const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><text>北</text><foreignObject/></svg>';
  const { warnings } = await docxOf('![A](a.svg)', { 'a.svg': svg });
  expect(warnings).toMatchObject(
    [/foreignObject/, /北/].map((text) => ({ message: expect.stringMatching(text), place: { line: 4 } })),
  );
});

test('each numbered list counts from its own start, and citations lead to their entries', async () => {
  const front = '---\ntitle: T\nbibliography: r.bib\n---\n';
  const { part, inStyle, paragraphs } = await docxOf(`${front}3. a\n   - b\n\n[@k]\n\n1. c`, {
    'r.bib': '@book{k, title={Life}, author={{An office}}, year=2000}',
  });
  expect(
    all(part('word/numbering.xml'), 'w:abstractNum')
      .slice(3)
      .map((xml) => /w:start w:val="(\d)"/.exec(xml)![1]),
  ).toEqual(['3', '1']);
  expect(inStyle('Bibliography')).toEqual(['An office. (2000). Life.']);
  expect(paragraphs.find(({ text }) => text === '(An office, 2000)')!.xml).toContain('<w:hyperlink w:anchor=');
});

test('labels stay text', async () => {
  const label = '</w:t>&"{ PAGE }\u0001';
  const files = { 'people.csv': `year,area,value\n2010,"${label.replace('"', '""')}",1\n2010,South,2\n` };
  const { inStyle } = await docxOf(table('a'), files);
  expect(inStyle('TableHeading')).toContain('&lt;/w:t&gt;&amp;&quot;{ PAGE }');
});
