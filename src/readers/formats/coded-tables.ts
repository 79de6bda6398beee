import { basename } from 'node:path';
import type { Dimension } from '../../cube/dimension.js';
import { filledFields, type Row } from '../grid/grid.js';
import { wholeAmong } from '../spelling/places.js';
import { CALENDAR_YEARS, NEW_YEAR_PEOPLE, type Stated } from '../stated.js';
import { IGNORED, type Role } from '../table/columns.js';
import type { Candidate } from './format.js';

// What the codes of Eurostat, the OECD and other SDMX publishers mean, whichever kind of file they come in.

/** Codes that say what the whole dataset is, and are no dimension where they have one value. */
const DESCRIPTIVE = /^(?:freq|unit|indic_\w+)$/;
/** Dimensions whose labels count the same people in other ways. */
const VERSIONS = /^(?:unit\w+|agedef|frequency|s_adj|adjustment|transformation|statinfo|indicator|sim)$/;
const PLACES = /^(?:area|region|country|citizen\w*|c_birth|c_resid|partner|geo\w*)$/;

export function overlaps({ name, labels }: Dimension): boolean {
  if (DESCRIPTIVE.test(name) || (VERSIONS.test(name) && labels.length > 1)) return true;
  if (name === 'icd10') return labels.length > 1 && labels.includes('A-R_V-Y');
  if (!PLACES.test(name) || labels.length < 2) return false;
  const codes = new Set(labels);
  // A NUTS region's code starts with that of the region around it.
  const isInside = (code: string): boolean =>
    [2, 3, 4].some((length) => length < code.length && codes.has(code.slice(0, length)));
  return labels.some(isInside) || wholeAmong(labels, 'sdmxWholes') >= 0;
}

/** By Eurostat's code for the dataset, which is in the file's name or in its first row. */
export function statedOf({ file, table }: Pick<Candidate, 'file' | 'table'>): Stated | undefined {
  const words = [basename(file.path), ...(table.body[0]?.fields.slice(0, 3) ?? [])].join(' ');
  if (/demo_(?:r_)?pjan(?!ind)|demo_r_d2jan|tps00001|proj_\d\dnp|migr_pop\d|[ ,]JAN,/i.test(words))
    return NEW_YEAR_PEOPLE;
  return /demo_(?:r_)?(?:magec|fasec|fordagec|fagec|births|deaths)|migr_[ei]mm?i/i.test(words)
    ? CALENDAR_YEARS
    : undefined;
}

export function dimensionOf(code: string): string {
  return /^(?:geo|ref_area)$/.test(code) ? 'area' : /^time(_period)?$/.test(code) ? 'year' : code;
}

export function multiplierOfUnit(unit: string): number {
  return /^(?:THS|Thousand)/.test(unit) ? 1000 : /^(?:MIO|Million)/.test(unit) ? 1_000_000 : 1;
}

export function keyRole(code: string, text: (row: Row) => string, { table, reading }: Candidate): Role {
  const first = table.body[0] && text(table.body[0]);
  let isConstant = DESCRIPTIVE.test(code) && !Object.hasOwn(reading.settings.where ?? {}, code);
  if (isConstant)
    table.grid.eachRow(
      (row) => (isConstant = row.line <= table.headerLine || filledFields(row).length < 2 || text(row) === first),
    );
  if (isConstant) {
    reading.remarks.add(`every row has the ${code} ${first}`);
    return IGNORED;
  }
  return { as: 'key', dimension: dimensionOf(code), text };
}
