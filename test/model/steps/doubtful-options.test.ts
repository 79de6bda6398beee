import { expect, it } from 'vitest';
import { singleAgesTo } from '../../support/mortality.js';
import { modelOf, problemsOf } from '../../support/project.js';
import { sex, warningsOf } from '../../support/projection.js';
import { range, tidy } from '../../support/tidy.js';

const withOutput = (output: string) =>
  modelOf(
    `inputs:
  people: { file: people.csv, kind: count }
  rates: { file: rates.csv, kind: rate }
  moves: { file: moves.csv, kind: flow }
  survey: { file: survey.csv, kind: probability }
outputs:
  life: { step: life-table, rates: rates }
  cohorts: { step: cohort-life-table, period: life }
  interest: { step: values, over: year, values: { 2000: 0.07, 2001: 0.02 } }
  shares: { step: values, over: cause, values: { a: 0.4, b: 0.6 } }
  causes: { formula: rates * shares }
  x: { ${output} }`,
    {
      'people.csv': 'age,value\n0-19,200\n20-59,400\n60-79,200\n80+,20\n',
      'rates.csv': tidy(
        { year: range(2000, 2010), age: singleAgesTo(5) },
        ({ year }) => 0.2 - (Number(year) - 2000) / 100,
      ),
      'moves.csv': tidy({ year: range(2000, 2007), sex }, (cell) => 20 + ((Number(cell.year) * cell.sex.length) % 7)),
      'survey.csv': 'year,age,value\n2010,65+,0.2\n',
    },
  );
const arriaga = (causes: string) =>
  `step: arriaga, from: 'life[year=2000]', to: 'life[year=2010]', from_causes: 'causes[year=2000, ${causes}]', to_causes: 'causes[year=2010, ${causes}]'`;
const TREND = 'step: trend-prevalence, prevalence: survey, change: -0.01, from: 2020, to: 2021';

it('gives a whole retirement age inside an age group', () => {
  // 620 adults, of whom a fifth are 124: all over 80, and 10.4 of the years before.
  expect(withOutput('step: retirement-age, population: people, ratio: 0.25').number('x')).toBe(70);
});

it.each([
  ["formula: 'mean(rates, sum(people) over age)'", /the weights have no age/],
  ["step: regroup, data: rates, groups: [0+], weights: 'sum(people)'", /the weights have no age/],
  ["step: retirement-age, population: 'people[age=0..79]', ratio: 0.25", /lacks the ages from 80/],
  ['step: annuities, life_table: cohorts, interest: interest', /by calendar year/],
  ['step: forecast-series, history: moves, mean: 46, to: 2010', /every sex would get all of it/],
])('refuses %s', (output, message) => {
  expect(problemsOf(() => withOutput(output).resultsOf('x'))[0].message).toMatch(message);
});

it.each([
  [arriaga('cause!=b'), arriaga('cause=a, b'), /do not add up to those of the life table/],
  [TREND, `${TREND}, base_year: 2020`, /prevalence is for 2010/],
])('warns of %s', (doubtful, sound, message) => {
  const [warned, quiet] = [doubtful, sound].map((output) => {
    const model = withOutput(output);
    model.resultsOf('x');
    return warningsOf(model);
  });
  expect(warned.join()).toMatch(message);
  expect(quiet).toEqual([]);
});
