// Each download is read, and its numbers are set against the file's own text, split here in the plainest way.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import * as XLSX from '@e965/xlsx';
import { expect, test } from 'vitest';
import type { Cube } from '../../src/cube/cube.js';
import { settle } from '../../src/cube/settle.js';
import type { ReadSettings } from '../../src/readers/reading.js';
import { EXTERNAL_DATA } from '../support/project.js';
import { readData } from '../support/reading.js';

type Labels = Record<string, string | number>;
type Expected = [Labels, string | number];
type Row = Record<string, string>;

const files = (readdirSync(EXTERNAL_DATA, { recursive: true }) as string[])
  .filter((name) => /\.(csv|tsv|txt|gz|xml|xlsx)$/.test(name))
  // The rest have tests of their own, in downloads.test.ts.
  .filter((name) => !/^(downloads|stats-nz|swiss-fso)|UNlocations/.test(name))
  .sort();
const bytesOf = (name: string) => readFileSync(join(EXTERNAL_DATA, name));
const read = (name: string, settings: ReadSettings = {}) => readData(bytesOf(name), settings, name);

function linesOf(name: string) {
  const bytes = name.endsWith('.gz') ? gunzipSync(bytesOf(name)) : bytesOf(name);
  return bytes.toString(name.startsWith('census') ? 'latin1' : 'utf8').split(/\r?\n/);
}

/** The rows that are as wide as the header, which is the first line to match. */
function rowsOf(name: string, delimiter: string | RegExp, headerPattern = /./): Row[] {
  const lines = linesOf(name);
  const split = (line: string) =>
    (typeof delimiter === 'string' ? line : line.trim())
      .split(delimiter)
      .map((field) => field.replaceAll('"', '').trim());
  const [header, ...rows] = lines.slice(lines.findIndex((line) => headerPattern.test(line))).map(split);
  return rows
    .filter((row) => row.length === header.length)
    .map((row) => Object.fromEntries(header.map((heading, at) => [heading, row[at]])));
}

const sexOf = (text: string) =>
  ({ m: 'male', b: 'male', f: 'female', g: 'female', t: 'total' })[text[0].toLowerCase()]!;
const SEX_CODES = ['total', 'male', 'female'];
const columnsOf = (row: Row, pattern: RegExp) => Object.entries(row).filter(([heading]) => pattern.test(heading));

function humanDatabase(name: string) {
  return rowsOf(name, /\s+/, /^\s*(PopName|Year)/).flatMap(({ PopName, Year, Age, ...values }) => {
    const keys = {
      year: Year,
      ...(PopName && { area: PopName }),
      ...(Age && { age: Age.replace(/^110$/, '110+').replace('12-', '12') }),
    };
    const own = (heading: string): Labels => {
      if ('Male' in values) return { sex: sexOf(heading) };
      if ('mx' in values) return { measure: heading, sex: sexOf(name.split('.')[1]) };
      return 'TFR' in values ? { measure: heading } : {};
    };
    return Object.entries(values).map(([heading, text]): Expected => [{ ...keys, ...own(heading) }, text]);
  });
}

function wonder(name: string) {
  return rowsOf(name, '\t').flatMap((row) => {
    const age = row['Age Group Code'].replace(/^1$/, '0').replace('NS', 'unknown');
    const keys = {
      year: row.Year,
      age,
      sex: sexOf(row.Gender),
      race: row.Race,
      ...(row['ICD Chapter'] && { cause: row['ICD Chapter'] }),
    };
    return columnsOf(row, /^(Deaths|Population|Crude Rate)$/).map(([heading, text]): Expected => [
      { ...keys, measure: heading.toLowerCase().replace(' ', '_') },
      // No one is counted as of unknown age.
      age === 'unknown' && heading === 'Population' ? 0 : text,
    ]);
  });
}

function countyAges(name: string) {
  const ages = Object.entries({
    POPEST: 'total',
    AGE04: '0-4',
    AGE59: '5-9',
    AGE513: '5-13',
    AGE1014: '10-14',
    AGE4564: '45-64',
    AGE16PLUS: '16+',
    AGE8084: '80-84',
    AGE85PLUS: '85+',
  });
  return rowsOf(name, ',')
    .filter(({ YEAR }) => Number(YEAR) > 2)
    .flatMap((row) =>
      ages.flatMap(([stem, age]) =>
        ['MALE', 'FEM'].map((sex): Expected => [
          { area: row.CTYNAME, year: 2007 + Number(row.YEAR), age, sex: sexOf(sex) },
          row[`${stem}_${sex}`],
        ]),
      ),
    );
}

function projections(name: string) {
  const code = (text: string) => (text === '0' ? 'total' : text);
  return rowsOf(name, ',').flatMap((row) => {
    const keys = {
      year: row.YEAR,
      ...(row.SEX && {
        sex: SEX_CODES[Number(row.SEX)],
        nativity: ['total', 'native', 'foreign'][Number(row.NATIVITY)],
      }),
      ...(row.GROUP ? { group: code(row.GROUP) } : { race_hisp: code(row.RACE_HISP) }),
    };
    return columnsOf(row, /_\d+$|^TOTAL/).map(([heading, text]): Expected => {
      const age =
        heading === 'TOTAL_POP' ? 'total' : heading.split('_')[1] + (/POP_85|ASDR_100/.test(heading) ? '+' : '');
      return [{ ...keys, age }, text];
    });
  });
}

function eurostat(name: string) {
  return rowsOf(name, '\t').flatMap((row) => {
    const codes = columnsOf(row, /time/)[0][1].split(',');
    const keys =
      codes.length > 2
        ? { sex: sexOf(codes[1]), age: codes[2].replace('Y_LT1', '0').replace('Y_GE85', '85+').replace('Y', '') }
        : {};
    return columnsOf(row, /^\d/).map(([year, text]): Expected => [
      { ...keys, area: codes.at(-1)!, year } as Labels,
      text,
    ]);
  });
}

function cohortPages(name: string) {
  const measures = ['qx', 'lx', 'dx', 'Lx', 'Tx', 'ex', 'Dx', 'Mx', 'Ax', 'Nx', 'ax', '12ax'];
  let page: string[] = [];
  return linesOf(name).flatMap((line) => {
    page = /(\w+)s born in (\d+)/.exec(line) ?? page;
    const [age, ...values] = line.trim().split(/ +/);
    return /^\d+$/.test(age)
      ? values.map((text, at): Expected => [{ sex: page[1], year: page[2], age, measure: measures[at] }, text])
      : [];
  });
}

function wpp(name: string) {
  const sex = /[a-z0]([MF])(proj|\.)/.exec(name)?.[1];
  const group = (start: number) => ({ 0: '0', 1: '1-4', 100: '100+' })[start] ?? `${start}-${start + 4}`;
  // Some regions are listed twice, with the same values.
  const rows = new Map(
    rowsOf(name, '\t')
      .reverse()
      .map((row) => [JSON.stringify({ ...row, country_code: '' }).toLowerCase(), row]),
  );
  return [...rows.values()].flatMap((row) => {
    const keys = {
      area: row.name,
      ...(sex && { sex: sexOf(sex) }),
      ...(row.age && { age: name.includes('mx') ? group(Number(row.age)) : row.age }),
    };
    return columnsOf(row, /^\d/).map(([year, text]): Expected => [{ ...keys, year }, text]);
  });
}

function ons(name: string) {
  return Object.entries(XLSX.read(bytesOf(name)).Sheets)
    .filter(([year]) => /^\d/.test(year))
    .flatMap(([year, sheet]) =>
      XLSX.utils.sheet_to_json<number[]>(sheet, { header: 1, range: 'A8:L108' }).flatMap((row) =>
        ['mx', 'qx', 'lx', 'dx', 'ex'].flatMap((measure, at): Expected[] => [
          [{ year, age: row[0], sex: 'male', measure }, row[1 + at]],
          [{ year, age: row[0], sex: 'female', measure }, row[7 + at]],
        ]),
      ),
    );
}

function xtbml(name: string) {
  const sex = name.includes('1502') ? 'female' : 'male';
  let age: string | undefined;
  return [
    ...linesOf(name)
      .join('')
      .matchAll(/<(Axis|Y) t="(\d+)">([^<]*)/g),
  ].flatMap(([, tag, label, text]): Expected[] => {
    if (tag === 'Axis') age = label;
    return tag === 'Axis' ? [] : [[age ? { sex, age, year: label } : { sex, age: label }, text]];
  });
}

const across =
  (
    delimiter: string,
    pattern: RegExp,
    labelsOf: (row: Row, heading: string, name: string) => Labels,
    header?: RegExp,
  ) =>
  (name: string) =>
    rowsOf(name, delimiter, header).flatMap((row) =>
      columnsOf(row, pattern).map(([heading, text]): Expected => [labelsOf(row, heading, name), text]),
    );
const sexInName = (name: string) => sexOf(/_([MF])_/.exec(name)![1]);
const STATUSES: Row = { Tot: 'total', Sin: 'single', Mar: 'married', Wid: 'widowed', Div: 'divorced' };

const CHECKS: [RegExp, (name: string) => Expected[]][] = [
  [/^h[mf]d/, humanDatabase],
  [/^cdc/, wonder],
  [/cc-est/, countyAges],
  [/np2023/, projections],
  [/^eurostat/, eurostat],
  [/coh\d/, cohortPages],
  [/wpp2019/, wpp],
  [/^ons/, ons],
  [/^soa/, xtbml],
  [
    /co-est/,
    across(',', /^(POPESTIMATE|BIRTHS|RNETMIG)\d/, (row, heading) => ({
      area: row.COUNTY === '000' ? 'total' : row.CTYNAME,
      year: heading.slice(-4),
      measure: heading.slice(0, -4).toLowerCase().replace('popestimate', 'population'),
    })),
  ],
  [
    /sc-est/,
    across(',', /^POPEST/, (row, heading) => ({
      area: 'Ohio',
      year: heading.slice(6, 10),
      sex: SEX_CODES[Number(row.SEX)],
      age: row.AGE.replace('999', 'total').replace('85', '85+'),
    })),
  ],
  [/^known/, across(',', /^(?!age)/, ({ age }, measure) => ({ age, measure }))],
  [/^nchs/, across(',', /s$/, ({ year }, heading) => ({ year, sex: sexOf(heading) }))],
  [/study120/, across(',', /^.x/, ({ year, age, sex }, measure) => ({ year, age, sex: sexOf(sex), measure }))],
  [
    /PerLife/,
    across(
      ',',
      /\(x\)/,
      (row, heading, name) => ({
        year: row.Year,
        age: row.x,
        sex: sexInName(name),
        measure: heading.replace('(x)', 'x'),
      }),
      /^Year/,
    ),
  ],
  [/DeathProbs/, across(',', /^\d/, (row, age, name) => ({ year: row.Year, age, sex: sexInName(name) }))],
  [
    /SSPop/,
    across(',', /^[TMF]/, (row, heading) => ({
      year: row.Year,
      age: row.Age.replace('100', '100+'),
      sex: sexOf(heading),
      status: STATUSES[heading.slice(2)] ?? 'total',
    })),
  ],
  [
    /dataportal/,
    across(',', /^Value/, (row) => ({ area: row.Location, year: row.Time, sex: sexOf(row.Sex), age: row.Age })),
  ],
];

const countOf = ({ values }: Cube) => values.filter((value) => !Number.isNaN(value)).length;

test.each(files)('%s has the values of its text', (name) => {
  const { cube, reading } = read(name);
  const expected = CHECKS.find(([pattern]) => pattern.test(name))![1](name);
  const wrong = expected.filter(([labels, text]) => !Object.is(cube.get(labels), parseFloat(String(text)) + 0));
  expect(wrong.slice(0, 3)).toEqual([]);
  expect(reading.warnings).toEqual([]);
  // Of the wide Census files only some columns are spelt out above; of the rest, every value is.
  const checked = expected.filter(([, text]) => !Number.isNaN(parseFloat(String(text)))).length;
  if (/c[co]-est/.test(name)) expect(checked).toBeGreaterThan(400);
  else expect(countOf(cube)).toBe(checked);
});

test.each(files.filter((name) => /deaths|exposures|Population|Births|c-est|d5|SSPop/.test(name)))(
  'the totals in %s agree with their parts',
  (name) => {
    expect(read(name, { kind: 'count' }).reading.warnings).toEqual([]);
  },
);

test("Ohio's counties add up to the official count of the 2010 census", () => {
  const { cube } = read('census/cc-est2019-agesex-39.csv', { kind: 'count', value: 'census', totals: 'drop' });
  expect(settle(cube).get()).toBe(11_536_504);
});
