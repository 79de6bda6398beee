import { join } from 'node:path';
import { expect, it } from 'vitest';
import { headerOf, printed, table } from '../../support/blocks.js';
import { ROOT } from '../../support/project.js';

/** A table over files of data/. Each input is its file, then its other settings. */
function tableOn(inputs: Record<string, [file: string, settings: string]>, body: string) {
  const entries = Object.entries(inputs).map(
    ([name, [file, settings]]) => `  ${name}: { file: ${JSON.stringify(join(ROOT, 'data', file))}, ${settings} }`,
  );
  return table(body, { files: { 'model.yaml': `inputs:\n${entries.join('\n')}\n` } });
}

it('has the shape of Table 23 of Study 112: two breakdowns and a ratio side by side', async () => {
  const made = await tableOn(
    { population: ['ssa-study-112/table-21-population.csv', 'kind: count, scale: 1000'] },
    `row_groups: [scenario]
rows: [year]
columns: [status, age]
groups: { year: [1990, 2040] }
scale: thousand
series:
  - { label: Marital status, data: 'population[age=total]' }
  - { label: Age, data: 'population[status=total]', groups: { age: [0-19, 20-64, 65+] } }
  - label: Aged ratio
    data: population[status=total, age=65+]
    divide_by: population[status=total, age=20-64]
    decimals: 3`,
  );
  expect(headerOf(made)[0]).toBe('Marital status (thousands)*5 | Age (thousands)*3 | Aged ratio');
  // The totals by marital status are sums of Table 21's rounded cells, and so are up to 3 from those of Table 23.
  expect(printed(made)[5]).toBe('2040 | 141,189 161,073 22,267 29,900 354,426 83,270 197,978 73,178 0.370');
});

it('sets history and scenarios in columns, as in Tables 3 and 4 of Study 112', async () => {
  const made = await tableOn(
    { fertility: ['ssa-study-112/table-03-total-fertility-rates.csv', 'kind: number'] },
    "data: fertility[year=[1917, 2021]]\nrows: [year]\ncolumns: [scenario]\ndecimals: 1\nmissing: ''",
  );
  expect(printed(made)).toEqual(['1917 | 3,333.3   ', '2021 |  2,200.0 1,900.0 1,600.0']);
});

it('gives the increases and shares that NCHS prints in Table 6 from its numbers of visits', async () => {
  const made = await tableOn(
    { visits: ['nchs-rice-1983/table-06-physician-visits.csv', 'kind: flow, value: visits_millions'] },
    `data: visits
row_groups: [scenario]
rows: [age]
columns: [year]
series:
  - { label: Millions, decimals: 1 }
  - { label: Increase, change: { year: 1978 }, groups: { year: [2003] } }
  - { label: Distribution, share: age }`,
  );
  expect(printed(made).slice(-3)).toEqual([
    '45-64 | 250.0 387.1 54.8 23.3 27.4',
    '65+ | 164.3 259.9 58.2 15.3 18.4',
    'Total | 1,072.0 1,410.6 31.6 100.0 100.0',
  ]);
});

it('gives the differences and ratios that Muszynska and Rau print in Table 1', async () => {
  const file = 'muszynska-rau-2008/table-01-population.csv';
  const made = await tableOn(
    {
      best: [file, 'kind: count, value: best_practice_population_thousands'],
      actual: [file, 'kind: count, value: actual_population_thousands'],
    },
    `rows: [age]
columns: [sex, series]
groups: { sex: [female] }
series:
  - { label: Best practice, data: best }
  - { label: Actual, data: actual }
  - { label: Lost, data: best - actual }
  - { label: Ratio, data: best, divide_by: actual, decimals: 2 }`,
  );
  expect(printed(made).slice(0, 2)).toEqual(['0-4 | 9,917 9,737 180 1.02', '5-9 | 9,804 9,619 185 1.02']);
});

it('nests ages in years, with a subtotal in each, as in Table A-1 of the Ohio study', async () => {
  const made = await tableOn(
    { ohio: ['scripps-ohio-2001/table-a1-both-sexes.csv', 'kind: count'] },
    'data: ohio\nrows: [year, age]\ncolumns: [disability]\ngroups: { disability: [total, none] }',
  );
  expect(printed(made)[0]).toBe('2015, 65-74 | 965,482 792,855');
  expect(made.groups[0].rows[3]).toMatchObject({ key: ['2015', '65+'], isTotal: true, stub: [{ repeated: true }, {}] });
});
