import * as z from 'zod';
import type { Place, ProblemList } from '../diagnostics/problem.js';
import { abridge } from '../diagnostics/suggest.js';
import { settings, validate } from '../model/definition/validate.js';
import { parseYaml } from '../model/definition/yaml-source.js';
import type { Sources } from './sources.js';

/** Every word that Cohortpress itself prints. `templates/words/LANGUAGE.yaml` translates them. */
export const ENGLISH = {
  // The parts of a report
  report: 'Report',
  logo: 'Logo',
  table: 'Table',
  figure: 'Figure',
  section: 'Section',
  appendix: 'Appendix',
  equation: 'Equation',
  contents: 'Contents',
  tables: 'Tables',
  figures: 'Figures',
  continued: 'continued',
  countedOn: 'Figures are for {date}.',
  note: 'Note',
  notes: 'Notes',
  source: 'Source',
  references: 'References',
  tip: 'Tip',
  important: 'Important',
  warning: 'Warning',
  caution: 'Caution',
  falseClaim: 'false claim',

  // In tables and charts
  total: 'Total',
  value: 'Value',
  year: 'Year',
  age: 'Age',
  sex: 'Sex',
  area: 'Area',
  scenario: 'Scenario',
  variant: 'Variant',
  group: 'Group',
  measure: 'Measure',
  male: 'Male',
  female: 'Female',
  historical: 'Historical',
  projected: 'Projected',
  median: 'Median',
  interval: '{share} interval',
  noData: 'No data',
  tied: '{name} (tied)',
  areTied: '{names} are tied.',
  rowsShown: 'The table shows {shown} of {count} rows.',
  barsShown: 'The chart shows {shown} of {count}.',
  totalOfAll: 'Totals include the rows that are not shown.',
  roundedToAdd: 'Figures are rounded up or down so that they add up to their totals.',
  comparison: 'Comparison',
  valuesCompared: 'Values compared',
  largestError: 'Largest error',
  tolerance: 'Tolerance',
  outOfTolerance: 'Out of tolerance',
  inAgreement: 'In agreement',
  identity: 'identity',

  // On the web page
  download: 'Download CSV',
  downloadSvg: 'Download SVG',
  downloadPng: 'Download PNG',
  downloads: 'Downloads',
  dataPackage: 'About the data',
  code: 'code',
  name: 'name',
  unit: 'Unit',
  sources: 'Sources',
  lifeExpectancy: 'Life expectancy',
  precisely: 'More precisely',
  see: 'See',
  workings: 'How it was worked out',
  skip: 'Skip to the text',
  scroll: 'Scroll sideways for more columns',
  toList: 'Back to the list',
  allPages: 'All pages',
  listIntroduction: 'This report has a page for each name below, {count} in all.',
  findPage: 'Go to the list',
  search: 'Search',
  nothingFound: 'No name matches.',
  expression: 'Expression',
  unrounded: 'Unrounded value',
  steps: 'Steps',
  files: 'Input files',
  close: 'Close',
  back: 'Back to the text',
};

export type Words = Record<keyof typeof ENGLISH, string>;

const NAMES = Object.keys(ENGLISH) as (keyof Words)[];
/** Users write `false_claim`, as in all other settings. */
const settingOf = (name: string): string => name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

export const wordsSchema = settings(Object.fromEntries(NAMES.map((name) => [settingOf(name), z.string().optional()])));
type Written = z.output<typeof wordsSchema>;

/** A word with its blanks filled: `{share} interval`. */
export function fillWord(word: string, blanks: Readonly<Record<string, string>>): string {
  return word.replace(/\{(\w+)\}/g, (blank, name: string) => (Object.hasOwn(blanks, name) ? blanks[name] : blank));
}

/** The report's own words, then those of the files for its region and its language, and last English, with a warning. */
export function wordsFor(lang: string, own: Written, place: Place, sources: Sources, warnings: ProblemList): Words {
  const language = lang
    .split('-')[0]
    .toLowerCase()
    .replace(/^n[no]$/, 'nb');
  const files = [...new Set([lang, language])].flatMap((name) => sources.templates(`words/${name}.yaml`));
  const layers = files.map((file) => {
    const source = parseYaml(sources.text(file), file);
    return validate(wordsSchema, { ...source, value: source.value ?? {} }, 'the list of words');
  });
  const find = (name: string): string | undefined =>
    [own, ...layers].map((layer) => layer[settingOf(name)]).find((word) => word !== undefined);
  const lacking = language === 'en' ? [] : NAMES.filter((name) => find(name) === undefined);
  if (lacking.length > 0) {
    warnings.add({
      message: `these words are not built in for the language "${lang}", so they are English: ${abridge(lacking.map(settingOf))}`,
      hint: `give your own, as in words: { ${settingOf(lacking[0])}: … }, or for all reports in templates/words/${language}.yaml`,
      place,
    });
  }
  return Object.fromEntries(NAMES.map((name) => [name, find(name) ?? ENGLISH[name]])) as Words;
}
