import { describe, expect, it } from 'vitest';
import { BLOCK_MODEL, headerOf, printed, table, tableMistake } from '../../support/blocks.js';

const rowsOf = async (...args: Parameters<typeof table>) => printed(await table(...args));

describe('the cells of a table', () => {
  it('totals the dimensions that are not shown', async () => {
    expect(await rowsOf('data: people\nrows: [year]')).toEqual(['2020 | 1,500', '2030 | 1,650', '2040 | 1,800']);
  });

  it('nests columns, with a total at each level', async () => {
    const made = await table(`data: people[year=[2020]]
rows: [year]
columns: [sex, age]
groups: { age: [0-64, 65+] }
totals: [sex, age]`);
    expect(headerOf(made)).toEqual(['Male*3 | Female*3 | Total*3', Array(3).fill('0-64 | 65+ | Total').join(' | ')]);
    expect(printed(made)).toEqual(['2020 | 400 100 500 800 200 1,000 1,200 300 1,500']);
    expect(made.columns[5]).toEqual({ key: ['female', 'total'], isTotal: true });
  });

  it('has the same number for the same labels wherever the dimensions are placed', async () => {
    const layouts = [
      'rows: [year, sex, age]',
      'rows: [age]\ncolumns: [sex, year]',
      'row_groups: [sex]\nrows: [year]\ncolumns: [age]',
    ];
    const [first, ...others] = await Promise.all(
      layouts.map(async (layout) => {
        const { groups, columns } = await table(`data: people\n${layout}`);
        const cells = groups
          .flatMap(({ rows }) => rows)
          .flatMap(({ key, cells }) =>
            cells.map(({ plain }, index) => [
              [...key, ...columns[index].key]
                .filter((label) => label !== 'value')
                .sort()
                .join(' '),
              plain,
            ]),
          );
        return Object.fromEntries(cells);
      }),
    );
    expect(first['20-64 2030 female']).toBe('660');
    expect(others).toEqual([first, first]);
  });

  it('counts overlapping bands once, and totals the whole whichever parts are listed', async () => {
    expect(await rowsOf('data: people[year=2020]\nrows: [age]\ngroups: { age: [total, 65+, 85+] }')).toEqual([
      'Total | 1,500',
      '65+ | 300',
      '85+ | 60',
    ]);
  });

  it('shows a stored total as stored, and never adds it to its parts', async () => {
    const other =
      'sex,age,value\nmale,0-64,10\nmale,65+,5\nmale,total,16\nfemale,0-64,20\nfemale,65+,7\nfemale,total,27\n';
    expect(await rowsOf('data: other\nrows: [age]', { other })).toEqual(['0-64 | 30', '65+ | 12', 'Total | 43']);
  });

  it('puts a stored band after its parts, and marks as subtotals only sums whose parts are shown', async () => {
    const totalsOf = async (...args: Parameters<typeof table>) =>
      (await table(...args)).groups[0].rows.map(({ key, isTotal }) => key[0] + (isTotal ? '!' : ''));
    const other = 'age,value\n65+,3\n65-84,2\n85+,1\n';
    expect(await totalsOf('data: other\nrows: [age]', { other })).toEqual(['65-84', '85+', '65+!']);
    expect(printed(await table('data: other\nrows: [age]', { other }))).toEqual(['65-84 | 2', '85+ | 1', '65+ | 3']);
    const body =
      'data: people[year=2020]\nrows: [age]\ngroups: { age: [0-19, { Young: [0-19, 20-64] }, { Old: [65+] }] }';
    expect(await totalsOf(body)).toEqual(['0-19', 'Young!', 'Old']);
  });

  it('adds named groups, and flows over years', async () => {
    expect(
      await rowsOf('data: people[year=2020]\nrows: [age]\ngroups: { age: [20-64, { Dependants: [0-19, 65+] }] }'),
    ).toEqual(['20-64 | 900', 'Dependants | 600']);
    expect((await rowsOf('data: deaths\nrows: [year]\ntotals: [year]')).at(-1)).toBe('Total | 78');
  });

  it('makes a rate for each band from its own numerator and denominator', async () => {
    const made = await table(`data: deaths[year=2020]
divide_by: people[year=2020]
rows: [age]
columns: [sex]
groups: { age: [65+, total] }
totals: [sex]
per: 1000
decimals: 1`);
    expect(printed(made)).toEqual(['65+ | 90.0 45.0 60.0', 'Total | 26.0 13.0 17.3']);
    expect([made.units, made.columns[0].unit]).toEqual(['Per 1,000', 'per 1000']);
  });

  it.each([
    ['per: 1000', '60.0'],
    ['scale: percent', '6.0'],
    ['scale: thousand', '0.1'],
  ])(
    'gives a series with its own divisor the unit of the block, if a quotient can have it: %s',
    async (unit, shown) => {
      const series = "series: [{ label: Rate, data: 'deaths[year=2020]', divide_by: 'people[year=2020]' }]";
      expect(await rowsOf(`rows: [age]\ngroups: { age: [65+] }\ndecimals: 1\n${unit}\n${series}`)).toEqual([
        `65+ | ${shown}`,
      ]);
    },
  );

  it('takes shares of the whole, not of the bands shown', async () => {
    const body = 'data: people[year=2020]\nrows: [age]\ncolumns: [sex]\ngroups: { age: [0-19, 65+, 85+] }';
    expect(await rowsOf(`${body}\nshare: age`)).toEqual(['0-19 | 20.0 20.0', '65+ | 20.0 20.0', '85+ | 4.0 4.0']);
    expect((await rowsOf(`${body}\nshare: [age, sex]`))[0]).toBe('0-19 | 6.7 13.3');
  });

  it.each([
    ['change: { year: 2020 }', ['2030 | 10.0', '2040 | 20.0']],
    ['change: { year: previous }', ['2030 | —', '2040 | 9.1']],
    ['difference: { year: 2040 }\nsign: true', ['2030 | −150', '2040 | 0']],
  ])('works out %s', async (setting, rows) => {
    expect(await rowsOf(`data: people\nrows: [year]\ngroups: { year: [2030, 2040] }\n${setting}`)).toEqual(rows);
  });

  it('reads params where it names labels, and leaves a dollar sign alone elsewhere', async () => {
    const body = 'data: people\nrows: [year]\nprefix: $base';
    expect(await rowsOf(`${body}\ngroups: { year: [$base..2040 by 20] }`)).toEqual([
      '2020 | $base1,500',
      '2040 | $base1,800',
    ]);
    expect(await rowsOf('data: people\nrows: [year]\ngroups: { year: [$shown] }\ndifference: { year: $base }')).toEqual(
      ['2030 | 150', '2040 | 300'],
    );
  });

  it('puts history before the scenarios, and measures their change from it', async () => {
    const made = await table(`history: people[year=2030..]
data: future
row_groups: [scenario]
rows: [year]
series: [{ label: People }, { label: Change, change: { year: 2040 } }]`);
    expect(printed(made)).toEqual([
      ...['# Historical', '2030 | 1,650 −8.3', '2040 | 1,800 0.0'],
      ...['# low', '2050 | 3,900 116.7', '2060 | 4,200 133.3'],
      ...['# high', '2050 | 5,850 225.0', '2060 | 6,300 250.0'],
    ]);
    expect(headerOf(made)).toEqual(['People | Change (percent)']);
  });

  it('gives each series its own dimensions, unit and decimals', async () => {
    const made = await table(`rows: [year]
columns: [sex]
groups: { year: [2020] }
scale: thousand
series:
  - { label: People, data: people, decimals: 2 }
  - { under: Old age, label: Rate, data: 'rates[sex=male, age=85+]', per: 100, decimals: 0 }`);
    expect(headerOf(made)).toEqual(['People (thousands)*2 | Old age', 'Male | Female | Rate (per 100)']);
    expect(printed(made)).toEqual(['2020 | 0.50 1.00 25']);
  });

  it('stands a series that lacks a dimension in its total', async () => {
    const body = `rows: [sex]
series:
  - { label: People, data: 'people[year=2020]', totals: [sex] }
  - { label: Deaths, data: 'deaths[year=2020, sex=total]' }`;
    expect(await rowsOf(body)).toEqual(['Male | 500 —', 'Female | 1,000 —', 'Total | 1,500 26']);
  });

  it('marks a missing value, and leaves its total missing', async () => {
    const made = await table('data: other\nrows: [area]\ntotals: [area]\nmissing: ..', {
      other: 'area,value\nA,1\nB,\n',
    });
    expect(printed(made)).toEqual(['A | 1', 'B | ..', 'Total | ..']);
    expect(made.groups[0].rows[1].cells[0].plain).toBe('');
    expect(await rowsOf('data: other\nrows: [area]\nempty: hide', { other: 'area,value\nA,1\nB,\n' })).toEqual([
      'A | 1',
    ]);
  });

  it('moves the numbers with their labels when display names set the order', async () => {
    const made = await table('data: people[year=2020]\nrows: [sex]\nlabels: { sex: { female: Women, male: Men } }');
    expect(printed(made)).toEqual(['Women | 1,000', 'Men | 500']);
    expect(made.groups[0].rows[0].key).toEqual(['female']);
  });

  it('puts footnotes and formats on the labels and cells that they name', async () => {
    const made = await table(`data: people[year=2020..2030]
rows: [year]
columns: [sex]
footnotes:
  - { at: { year: 2030 }, text: Row. }
  - { at: { year: 2020, sex: female }, text: Cell. }
  - { at: { sex: male }, text: Column. }
formats: [{ at: { year: 2030, sex: male }, decimals: 1, prefix: $ }]`);
    expect(printed(made)).toEqual(['2020 | 500 1,000^b', '2030^a | $550.0 1,100']);
    expect(made.header[0].map(({ marks }) => marks)).toEqual([['c'], undefined]);
  });

  it('reports a comparison, with its counts unscaled', async () => {
    expect(await rowsOf('comparisons: [{ label: People, output: check, decimals: 1 }]')).toEqual([
      'People | 24 1.0% 0.5% 24',
    ]);
  });

  it('follows the language of the report, but not in its plain numbers', async () => {
    const made = await table('data: people[year=[2020]]\nrows: [year]\ndecimals: 1', { front: 'lang: de' });
    expect(made.groups[0].rows[0].cells).toEqual([{ text: '1.500,0', plain: '1500.0' }]);
  });
});

describe('a flow that holds for every year', () => {
  const files = {
    'model.yaml': BLOCK_MODEL['model.yaml'].replace('other.csv, kind: count', 'other.csv, kind: flow'),
    'other.csv': 'sex,value\nmale,10\nfemale,20\n',
  };
  const beside = 'rows: [year]\ntotals: [year]\nseries: [{ label: D, data: deaths }, { label: M, data: other }]';

  it('is added up over the years beside it', async () => {
    expect((await rowsOf(beside, { files })).slice(-2)).toEqual(['2040 | 26 30', 'Total | 78 90']);
  });

  it('counts once for each year of a period', async () => {
    const periods = { ...files, 'deaths.csv': 'year,value\n2020-2024,7\n2025-2029,8\n' };
    expect(await rowsOf(beside, { files: periods })).toEqual([
      '2020-2024 | 7 150',
      '2025-2029 | 8 150',
      'Total | 15 300',
    ]);
  });
});

describe('units', () => {
  it.each([
    ["scale: thousand\nsuffix: ' €'", 'In thousands'],
    ["scale: thousand\nsuffix: ' m²'", 'In thousands'],
    ["per: 1000\nsuffix: '*'", 'Per 1,000'],
    ['scale: thousand\nsuffix: k', undefined],
    ["change: { year: 2020 }\nsuffix: '%'", undefined],
    ['columns: [sex]\nshare: sex\ndifference: { year: 2020 }', 'Percentage points'],
  ])('of %j are %s', async (settings, units) => {
    expect((await table(`data: people\nrows: [year]\n${settings}`)).units).toBe(units);
  });

  it.each([
    'scale: thousand\nchange: { year: 2020 }',
    'per: 1000\nchange: { year: 2020 }',
    'scale: million\ncolumns: [sex]\nshare: sex',
  ])('of the counts are refused for a percentage: %j', async (settings) => {
    expect(await tableMistake(`data: people\nrows: [year]\n${settings}`)).toMatch(/^3: .*shown in percent/);
  });

  it('leave a small measure its digits beside a large one', async () => {
    const data = "data: { people: people, rate: 'sum(deaths) / sum(people)' }";
    expect((await rowsOf(`${data}\nrows: [year]\ncolumns: [measure]`))[0]).toBe('2020 | 1,500 0.0173');
  });
});

describe('history beside scenarios', () => {
  const flows = (other: string, future: string) => ({
    files: {
      'model.yaml': BLOCK_MODEL['model.yaml'].replaceAll(/(future|other)\.csv, kind: count/g, '$1.csv, kind: flow'),
      'other.csv': `year,value\n${other}`,
      'future.csv': `scenario,year,value\n${future}`,
    },
  });
  const overlapping = flows('2020,100\n2023,110\n', 'low,2020,100\nlow,2030,150\n');
  const both = 'history: other\ndata: future\nrow_groups: [scenario]\nrows: [year]';

  it('sets a year against the one shown before it in its own scenario', async () => {
    expect((await rowsOf(`${both}\ndifference: { year: previous }`, overlapping)).at(-1)).toBe('2030 | 50');
  });

  it('totals the years of each scenario', async () => {
    const totals = (await rowsOf(`${both}\ntotals: [year]`, overlapping)).filter((row) => row.startsWith('Total'));
    expect(totals).toEqual(['Total | 210', 'Total | 250']);
  });

  it('takes a base year from a history that is not shown', async () => {
    const settings = `${both}\ngroups: { scenario: [low], year: [2030] }\ndifference: { year: 2023 }`;
    expect(await rowsOf(settings, overlapping)).toEqual(['# low', '2030 | 40']);
  });

  it('is refused for several names at once', async () => {
    const settings = 'history: people\ndata: { a: future, b: future }\nrows: [year]\ncolumns: [measure, scenario]';
    expect(await tableMistake(settings)).toContain('cannot serve several names');
  });

  it('divides a total by the same years', async () => {
    const settings = 'data: other\ndivide_by: future[scenario=low]\nrows: [year]\ntotals: [year]';
    const files = flows('2020,10\n2021,10\n2022,10\n', 'low,2020,5\nlow,2021,5\n');
    expect(await rowsOf(settings, files)).toEqual(['2020 | 2', '2021 | 2', 'Total | 2']);
  });
});

it('takes previous in the order of the display names', async () => {
  const settings = 'labels: { scenario: { high: H, low: L } }\ndifference: { scenario: previous }';
  expect(await rowsOf(`data: future[year=2050]\nrows: [scenario]\n${settings}`)).toEqual(['H | —', 'L | −1,950']);
});
