import { modelOf } from './project.js';

export const ABRIDGED = ['0', '1-4', ...Array.from({ length: 16 }, (_, i) => `${5 * i + 5}-${5 * i + 9}`), '85+'];

export const singleAgesTo = (last: number, first = 0) =>
  Array.from({ length: last - first + 1 }, (_, i) => `${first + i}${first + i === last ? '+' : ''}`);

/** A made-up but human schedule: infant deaths, a constant, and Gompertz ageing. */
export const humanRate = (age: number) => (age === 0 ? 0.02 : 0.0003 + 0.00004 * Math.exp(0.092 * age));

/** A tidy file with a row for each age, which `valueAt` receives as the age where the group starts. */
export function byAge(ages: readonly string[], valueAt: (start: number) => number | string) {
  return `age,value\n${ages.map((age) => `${age},${valueAt(parseInt(age))}`).join('\n')}\n`;
}

/** A model whose output `life` is a table from one file, with more options in YAML's flow style. */
export function lifeTableOf(source: 'rates' | 'probabilities', csv: string, options = '', outputs = '') {
  return modelOf(
    `inputs:
  given: { file: given.csv, kind: ${source === 'rates' ? 'rate' : 'probability'} }
outputs:
  life: { step: life-table, ${source}: given, ${options} }
${outputs}`,
    { 'given.csv': csv },
  );
}
