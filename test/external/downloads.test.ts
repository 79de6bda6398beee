// Downloads of many publishers, against the cells that their expected.json has from the raw files.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { inspect, inspectionLines } from '../../src/build/inspect.js';
import type { Cube } from '../../src/cube/cube.js';
import { withoutTotals } from '../../src/cube/reshape.js';
import { pick } from '../../src/cube/select.js';
import { settle } from '../../src/cube/settle.js';
import type { ReadSettings } from '../../src/readers/reading.js';
import { EXTERNAL_DATA, expectWithin, modelOf } from '../support/project.js';
import { readData } from '../support/reading.js';

type Labels = Record<string, string>;

const read = (name: string, settings: ReadSettings) =>
  readData(readFileSync(join(EXTERNAL_DATA, name)), settings, name).cube;
const expected = JSON.parse(readFileSync(join(EXTERNAL_DATA, 'downloads/expected.json'), 'utf8'));
const labelsIn = (text: string): Labels => Object.fromEntries(text.split('; ').map((pair) => pair.split('=')));
const picked = (cube: Cube, text: string) =>
  Object.entries(labelsIn(text)).reduce((rest, [name, label]) => pick(rest, name, label), cube);
const [COUNT, FLOW] = [{ kind: 'count' }, { kind: 'flow' }] as const;

// The settings, the labels of the cell, and those of the total where it is one that the product makes.
const CASES: Record<string, [ReadSettings, string, string?]> = {
  'ACSST5Y2020.S0101-Data.csv': [
    COUNT,
    'area=United States; year=2020; sex=male; age=0-4',
    'area=United States; year=2020',
  ],
  'WPP2019_MORT_F03_2_DEATHS_MALE.xlsx': [{ ...FLOW, sheet: 'ESTIMATES' }, 'area=Japan; year=1950-1955'],
  'WPP2019_PopulationByAgeSex_Medium.csv': [COUNT, 'area=Japan; year=2018; sex=male; age=0-4', 'area=Japan; year=2018'],
  'abs_3101059.xlsx': [COUNT, 'year=2024; sex=male; age=0', 'year=2024'],
  'cbs_bevolking.csv': [COUNT, 'year=2020; age=20-24; burgerlijke_staat=Ongehuwd', 'year=2020'],
  // Germany lacks five ages, so the sum of its ages is missing.
  'eurostat_demo_fordagec.csv': [FLOW, 'area=DE; year=2022; age=30'],
  'eurostat_demo_magec.tsv': [FLOW, 'area=RO; year=2000; sex=total; age=open'],
  'eurostat_demo_pjangroup.csv': [COUNT, 'area=DE; year=2024; sex=total; age=0-4', 'area=DE; year=2024'],
  'ine_example.px': [COUNT, 'area=total; sex=total; age=0-4', 'area=total'],
  'jsonstat_canada.json': [COUNT, 'year=2012; measure=population; sex=male; age=0-4'],
  'oecd_sdmx_pop_hist.csv': [COUNT, 'area=AUS; year=2024; age=85+; measure=POP'],
  'oecd_stat_POP_PROJ.csv': [COUNT, 'year=1950; sex=male; age=0-4; variant=Baseline', 'year=1950; variant=Baseline'],
  'statcan_1710000501-eng.csv': [COUNT, 'year=2025; sex=total; age=0-4', 'year=2025'],
  'statcan_17100005_dbload.csv': [COUNT, 'year=2024; sex=male; age=0-4', 'year=2024'],
  'statcan_17100014_migration_dbload.csv': [
    FLOW,
    'year=2015-2016; sex=male; type_of_migrant=Immigrants; age=newborn',
    'year=2015-2016; sex=male; type_of_migrant=Immigrants',
  ],
  'statsnz_infoshare_ERP.csv': [COUNT, 'year=2024; quarter=Q2; sex=male; age=0', 'year=2024; quarter=Q2'],
  'wonder_provisional_2018-2022.txt': [FLOW, 'year=2022; age=65-69; measure=deaths', 'year=2018; measure=deaths'],
  'wonder_ucd_2018-2024.csv': [FLOW, 'area=Alabama; measure=deaths', 'measure=deaths'],
  'worldbank_SP.POP.0014.TO.csv': [COUNT, 'country_name=Japan; year=2020'],
};

test.each(Object.keys(expected))('%s has its cell, and its parts add up to its total', (name) => {
  const [settings, cell, total] = CASES[name];
  const cube = read(`downloads/${name}`, settings);
  expect([...picked(cube, cell).values]).toEqual([expected[name].cell.value]);
  if (total) expectWithin(settle(withoutTotals(picked(cube, total))).get(), expected[name].total.value, 1e-6);
});

const samples = (readdirSync(EXTERNAL_DATA, { recursive: true }) as string[])
  .filter((name) => /\.(csv|tsv|txt|gz|xml|xlsx|zip|px|json)$/.test(name) && !name.endsWith('expected.json'))
  .sort();

test.each(samples)('the entry that read proposes for %s loads', (name) => {
  const sheet = CASES[basename(name)]?.[0].sheet;
  const inspection = inspect(join(EXTERNAL_DATA, name), sheet ? { sheet: String(sheet) } : {});
  const entry = [...inspectionLines(inspection)]
    .at(-1)!
    .replace(/file: .*/, `file: ${JSON.stringify(inspection.paths[0])}`);
  const cube = modelOf(entry).evaluate(`${/^ {2}(\S+):/m.exec(entry)![1]} * 1`);
  expect(cube.values.some((value) => !Number.isNaN(value))).toBe(true);
});

test("New Zealand's census of moves keeps its suppressed cells apart from its zeros", () => {
  const name = 'stats-nz/migr_transitions_rc13_9613_rr3.zip';
  const cube = read(name, { kind: 'count', fill: 'zero' });
  const outside = 'Area Outside Region';
  const at = (age: string) => cube.get({ year: 2013, sex: 'male', age, rc13desc: outside, ur5_rc13desc: outside });
  expect([at('75-79'), at('80-84')]).toEqual([6, NaN]);
  expect(read(name, { kind: 'count', fill: 'zero', cells: { '..C': 3 } }).values.some(Number.isNaN)).toBe(false);
});
