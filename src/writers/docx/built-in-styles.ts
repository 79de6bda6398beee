import { border, type ParagraphFormat, type RunFormat } from './syntax.js';

export interface Look {
  accent: string;
  link: string;
  tint: string;
  /** Under an office's own styles, those that it lacks take its font and colour of text. */
  ink?: string;
  serif?: string;
  sans?: string;
}

export interface Style {
  type?: 'character' | 'table';
  basedOn?: string;
  next?: string;
  paragraph?: ParagraphFormat;
  text?: RunFormat;
  table?: string;
}

export const [MUTED, RULE, HAIRLINE] = ['#4f5967', '#9aa6b5', '#dce0e5'];
export const [TABLE_SIZE, TITLE_SIZE] = [9, 28];
const CODE_FONT = 'Consolas';
/** An office's Normal is often indented, justified or widely spaced, which would break the numbers in a table. */
const UNINDENTED: ParagraphFormat = { left: 0, right: 0, firstLine: 0, side: 'left', line: 1 };

type Level = 1 | 2 | 3 | 4 | 5 | 6;

/** The names are Word's own where it has one, and else Pandoc's, so that a reference file made for Quarto serves. */
export type StyleName =
  | `heading ${Level}`
  | (
      | 'Normal'
      | 'Body Text'
      | 'Compact'
      | 'Block Text'
      | 'Source Code'
      | 'Definition Term'
      | 'Definition'
      | 'Bibliography'
    )
  | ('Title' | 'Subtitle' | 'Publisher' | 'Author' | 'Affiliation' | 'Date' | 'Abstract' | 'header' | 'footer')
  | ('TOC Heading' | 'Unlisted Heading' | 'toc 1' | 'toc 2' | 'table of figures' | 'footnote text' | 'Callout Title')
  | (
      | 'caption'
      | 'Table Caption'
      | 'Image Caption'
      | 'Caption Units'
      | 'Figure'
      | 'Exhibit Note'
      | 'Equation'
      | 'Spacer'
    )
  | ('Table' | 'Table Text' | 'Table Number' | 'Table Heading' | 'Table Group')
  | ('Hyperlink' | 'footnote reference' | 'Verbatim Char');

function tableRules({ accent }: Look): string {
  const margins = ['top', 'left', 'bottom', 'right'].map(
    (side, at) => `<w:${side} w:w="${at % 2 ? 80 : 20}" w:type="dxa"/>`,
  );
  const rules = border('top', 1, accent) + border('bottom', 0.75, accent) + border('insideH', 0.25, HAIRLINE);
  return `<w:tblBorders>${rules}</w:tblBorders><w:tblCellMar>${margins.join('')}</w:tblCellMar>`;
}

export function builtInStyles(look: Look): Record<StyleName, Style> {
  const { accent, link, tint, ink, serif, sans: font } = look;
  const plain = (paragraph: ParagraphFormat, text: RunFormat = {}, basedOn = 'Normal'): Style => ({
    basedOn,
    paragraph: basedOn === 'Normal' ? { ...UNINDENTED, ...paragraph } : paragraph,
    text,
  });
  const heading = (level: Level, size: number): Style => ({
    ...plain(
      { keepNext: true, keepLines: true, before: 1.2 * size, after: 6, outlineLevel: level - 1 },
      { font, size, bold: true, color: accent },
    ),
    next: 'Body Text',
  });
  const tight = { before: 0, after: 0, line: 1 };
  return {
    Normal: { text: { font: serif, size: 11, color: ink } },
    'Body Text': { basedOn: 'Normal', paragraph: serif ? { after: 8, line: 1.12 } : { after: 8 } },
    Compact: plain({ after: 4 }, {}, 'Body Text'),
    'Block Text': plain({ borders: border('left', 1.5, RULE, 8) }, { color: MUTED }, 'Body Text'),
    'Source Code': plain({ keepLines: true, fill: tint, after: 8, line: 1 }, { font: CODE_FONT, size: 8.5 }),
    'Definition Term': plain({ keepNext: true, after: 0 }, { bold: true }, 'Body Text'),
    Definition: plain({}, {}, 'Body Text'),
    Bibliography: plain({ left: 18, hanging: 18 }, {}, 'Body Text'),
    ...{ 'heading 1': heading(1, 17), 'heading 2': heading(2, 13), 'heading 3': heading(3, 11.5) },
    ...{ 'heading 4': heading(4, 11), 'heading 5': heading(5, 11), 'heading 6': heading(6, 11) },
    'Unlisted Heading': plain({ numbering: { list: 0, level: 0 }, outlineLevel: 9 }, {}, 'heading 3'),

    Publisher: plain({ before: 8 }, { font, size: 12, bold: true, color: accent }),
    Title: plain({ before: 150, after: 12, line: 0.95 }, { font, size: TITLE_SIZE, bold: true, color: accent }),
    Subtitle: plain({ after: 18 }, { font, size: 16, color: MUTED }),
    Author: plain({ before: 6 }, { font, size: 12 }),
    Affiliation: plain({ before: 0 }, { size: 10, color: MUTED }, 'Author'),
    Date: plain({ before: 12 }, { font, size: 12, color: MUTED }),
    Abstract: plain(
      {
        borders: ['top', 'left', 'bottom', 'right'].map((side) => border(side, 0.5, tint, 10)).join(''),
        fill: tint,
        before: 90,
        left: 10,
        right: 10,
      },
      {},
      'Body Text',
    ),
    header: plain({ borders: border('bottom', 0.5, RULE, 2) }, { font, size: 8.5, color: MUTED }),
    footer: plain({ side: 'right' }, { font, size: 8.5, color: MUTED }),
    'TOC Heading': plain({ numbering: { list: 0, level: 0 }, outlineLevel: 9 }, {}, 'heading 1'),
    'toc 1': plain({ before: 6, after: 0 }, { font, size: 10, bold: true }),
    'toc 2': plain({ before: 1, after: 0, left: 18 }, { font, size: 10 }),
    'table of figures': plain({ before: 1, after: 0 }, { font, size: 10 }),
    'footnote text': plain({ after: 3, line: 1 }, { size: 9 }),
    'Callout Title': plain({ keepNext: true, after: 3 }, { font, bold: true }),

    caption: plain({ keepNext: true, keepLines: true, before: 12, after: 4 }, { font, size: 10, bold: true }),
    'Table Caption': plain({}, {}, 'caption'),
    'Image Caption': plain({}, {}, 'caption'),
    'Caption Units': plain({ keepNext: true, before: 0, after: 4 }, { font, size: 9, color: MUTED }),
    Figure: plain({ after: 6, line: 1 }),
    'Exhibit Note': plain({ keepLines: true, before: 3, after: 0, line: 1 }, { font, size: 8, color: MUTED }),
    Equation: plain({ before: 2, after: 8 }),
    Spacer: plain(tight, { size: 8 }),
    Table: { type: 'table', table: tableRules(look) },
    'Table Text': plain({ ...tight, side: 'left' }, { font, size: TABLE_SIZE }),
    'Table Number': plain({ side: 'right' }, {}, 'Table Text'),
    'Table Heading': plain({ keepNext: true, before: 1, after: 1 }, { bold: true, color: accent }, 'Table Text'),
    'Table Group': plain({}, {}, 'Table Heading'),

    Hyperlink: { type: 'character', text: { color: link } },
    'footnote reference': { type: 'character', text: { script: 'superscript' } },
    'Verbatim Char': { type: 'character', text: { font: CODE_FONT, size: 9.5 } },
  };
}
