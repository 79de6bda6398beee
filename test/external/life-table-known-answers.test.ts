import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { EXTERNAL_DATA, expectWithin, modelOf } from '../support/project.js';

/** A known-answer file as one tidy input for each column, with age labels made from `age` and `width`. */
function knownAnswer(name: string, options: string) {
  const text = readFileSync(join(EXTERNAL_DATA, `known-answers/lifetable_${name}.csv`), 'utf8');
  const [header, ...rows] = text
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  const label = ([age, width]: string[]) =>
    width === '' ? `${age}+` : width === '1' ? age : `${age}-${+age + +width - 1}`;
  const columns = header.slice(2);
  const tidy = (column) =>
    `age,value\n${rows.map((row) => `${label(row)},${row[header.indexOf(column)]}`).join('\n')}\n`;
  const kindOf = (column) => (/deaths|population|exposure/.test(column) ? 'count' : 'number');
  const model = modelOf(
    `inputs:
${columns.map((column) => `  ${column}: { file: ${column}.csv, kind: ${kindOf(column)} }`).join('\n')}
outputs:
  life: { step: life-table, deaths: in_deaths, sex: male, ${options} }`,
    Object.fromEntries(columns.map((column) => [`${column}.csv`, tidy(column)])),
  );
  expect(model.evaluate('life.ex').values).toHaveLength(rows.length);
  return (column: string) => model.number(`max(abs(life.${column} - out_${column}) over age)`);
}

it('reproduces Austrian men in 1992, from Preston, Heuveline and Guillot', () => {
  const largestError = knownAnswer('austria_1992_males', 'exposure: in_population, ax: in_ax');
  for (const column of ['lx', 'dx', 'Lx']) expectWithin(largestError(column), 0, 1, column);
  expectWithin(largestError('ex'), 0, 0.001, 'ex');
});

it('reproduces the PAS spreadsheet LTPOPDTH', () => {
  const largestError = knownAnswer('pas_males', 'exposure: in_exposure, q0: 0.1, infant_rule: coale-demeny-north');
  expectWithin(largestError('ex'), 0, 0.006, 'ex');
});
