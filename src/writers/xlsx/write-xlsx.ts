// Office Open XML (ECMA-376), written directly: the spreadsheet library that reads input cannot write cell styles.
import { zipSync } from 'fflate';
import type { ReportDocument } from '../../document/tree.js';
import { escapeMarkup, printable } from '../text.js';
import { Sheet } from './sheet.js';
import { StyleSheet } from './styles.js';
import { tableSheet } from './table-sheet.js';

const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const OFFICE_RELATION = `${SCHEMAS}/officeDocument/2006/relationships`;
const SPREADSHEET_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';
const LONGEST_NAME = 31;

function part(root: string, attributes: string, content: string): Uint8Array {
  return Buffer.from(
    `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n<${root} ${attributes}>${content}</${root}>`,
  );
}

function relationships(targets: [type: string, target: string][]): Uint8Array {
  const items = targets.map(
    ([type, target], at) => `<Relationship Id="rId${at + 1}" Type="${type}" Target="${target}"/>`,
  );
  return part('Relationships', `xmlns="${SCHEMAS}/package/2006/relationships"`, items.join(''));
}

function contentTypes(sheetFiles: string[]): Uint8Array {
  const override = (name: string, type: string): string => `<Override PartName="/${name}" ContentType="${type}+xml"/>`;
  const types = [
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
    '<Default Extension="xml" ContentType="application/xml"/>',
    override('docProps/core.xml', 'application/vnd.openxmlformats-package.core-properties'),
    override('xl/workbook.xml', `${SPREADSHEET_TYPE}.sheet.main`),
    override('xl/styles.xml', `${SPREADSHEET_TYPE}.styles`),
    ...sheetFiles.map((file) => override(`xl/${file}`, `${SPREADSHEET_TYPE}.worksheet`)),
  ];
  return part('Types', `xmlns="${SCHEMAS}/package/2006/content-types"`, types.join(''));
}

/** Names that Excel accepts: short, free of some punctuation, distinct whatever their case, and not "History". */
function sheetNames(wanted: string[]): string[] {
  const taken = new Set(['history']);
  return wanted.map((text) => {
    const legal = text.replace(/[\\/?*[\]:']/g, '-');
    for (let copy = 1; ; copy++) {
      const ending = copy > 1 ? ` (${copy})` : '';
      const name = (printable(legal.slice(0, LONGEST_NAME - ending.length)) || '-') + ending;
      if (taken.has(name.toLowerCase())) continue;
      taken.add(name.toLowerCase());
      return name;
    }
  });
}

/** A workbook with a sheet for each table, named by the table's id. */
export function writeXlsx({ meta, tables }: ReportDocument): Uint8Array {
  const styles = new StyleSheet();
  const sheets = tables.map((table) => tableSheet(table, meta.words, styles));
  const names = sheetNames(tables.length > 0 ? tables.map(({ id }) => id) : [meta.words.tables]);
  if (sheets.length === 0) {
    // A workbook without a sheet does not open.
    sheets.push(new Sheet(styles));
    sheets[0].text(0, 0, meta.title, { font: 'title' });
  }
  const files = sheets.map((_, at) => `worksheets/sheet${at + 1}.xml`);
  const list = names.map((name, at) => `<sheet name="${escapeMarkup(name)}" sheetId="${at + 1}" r:id="rId${at + 1}"/>`);
  const parts = {
    '[Content_Types].xml': contentTypes(files),
    '_rels/.rels': relationships([
      [`${OFFICE_RELATION}/officeDocument`, 'xl/workbook.xml'],
      [`${SCHEMAS}/package/2006/relationships/metadata/core-properties`, 'docProps/core.xml'],
    ]),
    'docProps/core.xml': part(
      'cp:coreProperties',
      `xmlns:cp="${SCHEMAS}/package/2006/metadata/core-properties" xmlns:dc="http://purl.org/dc/elements/1.1/"`,
      `<dc:title>${escapeMarkup(meta.title)}</dc:title><dc:language>${escapeMarkup(meta.lang)}</dc:language>`,
    ),
    'xl/workbook.xml': part(
      'workbook',
      `${MAIN} xmlns:r="${OFFICE_RELATION}"`,
      `<bookViews><workbookView/></bookViews><sheets>${list.join('')}</sheets>`,
    ),
    'xl/_rels/workbook.xml.rels': relationships([
      ...files.map((file): [string, string] => [`${OFFICE_RELATION}/worksheet`, file]),
      [`${OFFICE_RELATION}/styles`, 'styles.xml'],
    ]),
    'xl/styles.xml': part('styleSheet', MAIN, styles.xml()),
    ...Object.fromEntries(sheets.map((sheet, at) => [`xl/${files[at]}`, part('worksheet', MAIN, sheet.xml())])),
  };
  // ZIP stores local time, so a date made from local fields gives the same bytes in every time zone.
  return zipSync(parts, { level: 1, mtime: new Date(2000, 0, 1, 12) });
}
