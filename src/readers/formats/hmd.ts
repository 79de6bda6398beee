import { basename } from 'node:path';
import type { Dimension } from '../../cube/dimension.js';
import type { Kind } from '../../cube/kind.js';
import { textAt } from '../grid/grid.js';
import { sexInTitle } from '../spelling/sexes.js';
import { UNKNOWN } from '../spelling/words.js';
import { CALENDAR_YEARS, EXPOSURE, NEW_YEAR_PEOPLE, type Stated } from '../stated.js';
import { IGNORED } from '../table/columns.js';
import { type Format, withRolesBy } from './format.js';

const HMD_COLUMNS = /^(?:PopName )?Year (?:Age )?(?:Cohort )?(?:Female Male Total|mx qx ax lx dx Lx Tx ex)$/;
const HFD_COLUMNS =
  /^(?:Code )?(?:Year|Cohort) (?:Age |ARDY )?(?:Cohort )?(?:ASFR|TFR|CCF|MAB|CPFR|CCFR|CBR|Exposure|Total)\w*(?: \S+)*$/;

/** Populations that are parts of another, or the same people counted another way. */
const NESTED = [/^DEUT/, /^FRA[TC]NP/, /^GBR/, /^NZL/];

function overlaps({ name, labels }: Dimension): boolean {
  return name === 'area' && NESTED.some((family) => labels.filter((label) => family.test(label)).length > 1);
}

function kindIn(words: string): Kind | undefined {
  if (/life tables|ltper|ltcoh|expectancy|E0|tfr|total fertility/i.test(words)) return 'number';
  if (/rates|Mx_|asfr/i.test(words)) return 'rate';
  return /deaths|births/i.test(words) ? 'flow' : /population|exposure/i.test(words) ? 'count' : undefined;
}

function statedIn(words: string): Stated | undefined {
  if (/rates|cohort|life tables/i.test(words)) return undefined;
  if (/exposure/i.test(words)) return EXPOSURE;
  return /deaths|births/i.test(words) ? CALENDAR_YEARS : /population/i.test(words) ? NEW_YEAR_PEOPLE : undefined;
}

/** The Human Mortality Database and the Human Fertility Database, with or without their title lines. */
export const humanDatabases: Format = ({ table, columns, headings, title, file, reading }) => {
  // R's HMDHFDplus writes the open age as a number and a column of its own.
  const isFromR = headings.at(-1) === 'OpenInterval';
  const header = headings
    .slice(0, isFromR ? -1 : undefined)
    .filter(Boolean)
    .join(' ');
  const isMortality = HMD_COLUMNS.test(header);
  if ((table.grid.delimiter !== ' ' && !isFromR) || !(isMortality || HFD_COLUMNS.test(header))) return undefined;
  const name = basename(file.path);
  const isPooled = /^(PopName|Code) /.test(header);
  if (isMortality && /\(cohort/i.test(title))
    reading.remarks.add('these are cohort data, so year is the year of birth');
  const named = /(?:^|\.)([fmb])lt(?:per|coh)/.exec(name)?.[1];
  const sex = header.endsWith(' ex') ? (sexInTitle(title) ?? (/, Total\b/.test(title) ? 'total' : named)) : undefined;
  const code = /^[A-Z]{3}[A-Z_]{0,4}(?=\.|[a-z])/.exec(name)?.[0];
  return {
    name: isMortality ? 'Human Mortality Database' : 'Human Fertility Database',
    columns: withRolesBy(columns, (heading, { index }) => {
      if (isPooled && index === 0) return { as: 'key', dimension: 'area' };

      // The open age has no one cohort.
      if (heading === 'Cohort' && index > 1)
        return { as: 'key', dimension: 'cohort', text: (row) => textAt(row, index).replace(/^\.$/, UNKNOWN) };
      if (heading === 'OpenInterval') return IGNORED;
      if (heading !== 'Age' && heading !== 'ARDY') return undefined;
      // HMD's last age is open, also where a spreadsheet has dropped its plus sign.
      const text = (age: string): string => (isMortality && age === '110' ? '110+' : age);
      return { as: 'key', dimension: 'age', text: (row) => text(textAt(row, index)) };
    }),
    labels: sex ? { sex } : undefined,
    area: code ?? /^([^,]+),/.exec(title)?.[1],
    usesPoint: true,
    isOfWomen: !isMortality,
    holdsYounger: table.body.some(({ fields }) => fields.includes('12-')) ? '12' : undefined,
    // Some countries have no data for the years of a war.
    gapsIn: isPooled ? ['year'] : [],
    overlaps,
    // The country's name may speak of a population too: `England and Wales, Total Population, Deaths`.
    states: () => (headings[0] === 'Cohort' ? undefined : statedIn(title || name)),
    kind: kindIn(title) ?? kindIn(name),
  };
};
