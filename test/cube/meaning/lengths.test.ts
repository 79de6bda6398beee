import { expect, it } from 'vitest';
import { byYear, meaningModel, projecting } from '../../support/meaning.js';
import { expectWithin } from '../../support/project.js';
import { table } from '../../support/small-model.js';

const OUTPUTS = {
  index: table(
    'number',
    'year',
    byYear(['2020-2024', '2025-2029'], () => 1),
  ),
  plan: { formula: 'sum(migrants)' },
  latest: { formula: 'sum(deaths[year=2024])' },
  usual: { formula: 'sum(born)' },
  both: { step: 'stack', over: 'scenario', parts: { constant: 'usual', planned: 'plan' } },
  ends: { step: 'stack', over: 'scenario', parts: { observed: 'latest', planned: 'plan[year=last]' } },
  spread: { step: 'spread-migration', total: 'usual', pattern: 'migrants' },
  five: projecting({ start: 'fives', life_table: 'fives_life', interval: 5, to: 2030 }),
  fives: table('count', ['sex', 'age'], {
    male: { '0-4': 9, '5-9': 9, '10+': 9 },
    female: { '0-4': 9, '5-9': 9, '10+': 9 },
  }),
  fives_life: { step: 'life-table', rates: "as(0.02 * fives / fives, 'rate')" },
};

it.each([
  'usual * index',
  'index * latest',
  'plan / latest',
  'min(plan, latest)',
  'if(plan > 5, plan, latest)',
  'if(index > 5, usual, latest)',
  'plan > latest',
  'both[scenario=constant]',
])('%s sets one year against periods, and warns', (expression) => {
  const { number, warnings } = meaningModel(OUTPUTS);
  number(`(${expression})[year=last]`);
  expect(warnings()).toContain('is for one year, and is taken as the total of each period of 5 years');
});

it.each([
  ['5 * usual * index', 1000],
  ['usual * (5 * index)', 1000],
  ["label(usual, '2020-2024' over year)[year=first] * index", 200],
  ['plan[year=first] * index', 1000],
  ['yearly(plan) / latest', 1.25],
  ['min(yearly(plan), latest)', 160],
  ['if(yearly(plan) > 500, yearly(plan), latest)', 160],
  ['share(plan over year)', 0.5],
  ['yearly(sum(spread))', 200],
])('%s is %d, with no warning', (expression, expected) => {
  const { number, warnings } = meaningModel(OUTPUTS);
  expectWithin(number(`(${expression})[year=last]`), expected, 1e-9);
  expect(warnings()).toBe('');
});

it('will not make yearly what holds one year beside five', () => {
  expect(meaningModel(OUTPUTS).refusal('yearly(ends)[scenario=observed]')).toContain('around each part');
});

it('warns of a mean that takes in the period after the horizon', () => {
  const { number, warnings } = meaningModel({ ...OUTPUTS, five: { ...OUTPUTS.five, from: 2020 } });
  number('mean(sum(five.births) over year)');
  expect(warnings()).toContain('takes in 2030-2034');
});

it.each([
  ['yearly(plan) / plan', 'one side adds up one year, and the other 5 years'],
  ['yearly(plan) / lived', 'the events are for one year, and the person-years for 5'],
])('%s warns that only one side is yearly', (expression, warning) => {
  const { number, warnings } = meaningModel({
    ...OUTPUTS,
    lived: { formula: "as(plan, 'count')", unit: 'person-years' },
  });
  number(`(${expression})[year=last]`);
  expect(warnings()).toContain(warning);
});

it.each([
  ['sum(deaths[year=2020-2024]) / census', /5 times the yearly rate.*\n.*unit: person-years/],
  ['sum(deaths[year=2020-2024]) / 1000 / census', /5 times the yearly rate/],
  ['sum(deaths[year=2020-2024]) / lived', /^$/],
  ['sum(deaths[year=2020-2024]) / (5 * census)', /^$/],
  ['fifth.migration[year=2020]', /may have been made yearly already/],
  ['quarterly.migration[year=2020]', /migration is for one quarter/],
  ['five.deaths[year=2020-2024, age=10+]', /would be 10\+ at the end of a step/],
  ['five.deaths[year=2020-2024]', /^(?![^]*would be)/],
  ['people[year=2020] * life.qx', /in the open group everyone dies/],
  ['peak(life.dx[sex=male] over age)', /the peak is at 3\+/],
  ['peak(life.dx[sex=male, age=0..2] over age)', /^$/],
])('%s warns %s', (expression, warning) => {
  const { number, warnings } = meaningModel({
    ...OUTPUTS,
    five: { ...OUTPUTS.five, from: 2020 },
    census: table('count', 'sex', { male: 4000 }),
    lived: { ...table('count', 'sex', { male: 20000 }), unit: 'person-years' },
    fifth: projecting({ migration: 'migrants * 0.2' }),
    quarterly: projecting({ migration: "label(deaths[year=2020], 'Q2' over quarter)[quarter=Q2]" }),
  });
  number(expression);
  expect(warnings()).toMatch(warning);
});

it('knows the years in a change between two counts', () => {
  const { number } = meaningModel();
  expectWithin(number("yearly(as(sum(1.5 * people[year=2025]) - sum(people[year=2020]), 'flow'))"), 800, 1e-9);
});

it('does not call the events of a quarter yearly', () => {
  expect(meaningModel().refusal("yearly(label(born, 'Q2' over quarter))")).toContain('for one quarter');
});

const CHANGE = '(sum(2 * people[year=2025]) - sum(people[year=2020]))';

it.each([
  ['sum(migrants[year=2022..2029] over year)', /leaves out all of the period 2020-2024/],
  ['plan[year=first] + assumed[year=2020]', /5 years, and the other is a figure for one year/],
  ['plan[year=first] > assumed[year=2020]', /5 years, and the other is a figure for one year/],
  ['plan[year=first] + $net', /5 years, and the other may be a figure for one year/],
  ['plan[year=first] + 5 * $net + 5 * assumed[year=2020] + 7', /^$/],
  ['yearly(plan[year=first]) + $net', /^$/],
  ['plan[year=first] > $net', /^$/],
  [`plan[year=first] / ${CHANGE}`, /^$/],
  [`yearly(plan[year=first]) / (${CHANGE} / 5)`, /^$/],
  [`yearly(plan[year=first]) / ${CHANGE}`, /events are for one year, and the change in people is over 5 years/],
  ['(uneven / 5)[year=last]', /both are divided by 5/],
  ['yearly(deaths)[year=2020-2024]', /yearly already, and are now added up/],
  ['sum(5 * deaths[year=2020..2024 by 4] over year)', /has nothing for 2021/],
  ['sum(4 * deaths[year=2020..2024 by 4] over year)', /^$/],
])('%s warns %s', (expression, warning) => {
  const { number, warnings } = meaningModel(
    {
      ...OUTPUTS,
      assumed: { step: 'path', targets: { 2020: 200 }, to: 2030 },
      uneven: table('flow', 'year', { '2020-2024': 50, '2025-2026': 20 }),
    },
    { params: { net: 200 } },
  );
  number(expression);
  expect(warnings()).toMatch(warning);
});

it('knows the years in a change that shift made', () => {
  const { number } = meaningModel({ total: table('count', 'year', { 2020: 100, 2025: 150, 2030: 250 }) });
  expectWithin(number("yearly(as(total - shift(total, 5 over year), 'flow'))[year=2030]"), 20, 1e-9);
});

const PHASES = {
  step: 'regroup',
  data: 'sum(deaths)',
  over: 'year',
  groups: { near: [2020, 2021], far: [2022, 2023, 2024] },
};

it.each([
  'yearly(phases[year=near])',
  'yearly(phases[year=far])',
  'yearly(phases)[year=far]',
  'yearly(phases[year=total])',
])('knows the years in a group with a name: %s', (expression) =>
  expectWithin(meaningModel({ phases: PHASES }).number(expression), 160, 1e-9),
);

it.each([
  ['(5 * each_year)[year=2020-2024]', /multiplied by 5 already/],
  ['yearly(each_year)[year=2020-2024]', /yearly already, and are now added up/],
  ['each_year[year=2020-2024]', /^$/],
  ['twice.migration[year=2020-2024]', /multiplied by 5 already/],
  ['by_age.migration[year=2020]', /shares are over age alone, so each sex gets the same total/],
  ['halved.migration[year=2020]', /^$/],
  ['max(phases over year)', /near and far add up different numbers of years/],
])('%s warns %s', (expression, warning) => {
  const shared = (total: string) =>
    projecting({ migration: `as(${total} * share(people[year=2020] over age), 'flow')` });
  const { number, warnings } = meaningModel({
    ...OUTPUTS,
    phases: PHASES,
    each_year: table('flow', 'sex', { male: 1, female: 1 }),
    twice: { ...OUTPUTS.five, from: 2020, migration: "5 * as(fives, 'flow')" },
    by_age: shared('100'),
    halved: shared('100 / 2'),
  });
  number(expression);
  expect(warnings()).toMatch(warning);
});

it('gives no share of a total that is rounding error', () => {
  const { number } = meaningModel({ net: table('flow', 'area', { North: 0.1, South: 0.2, East: -0.3 }) });
  expect(number('share(net over area)[area=North]')).toBeNaN();
});

it.each([
  ['sum(five.deaths[age=10+]) / sum(five.deaths)', true],
  ['share(five.deaths[sex=male] over age)[age=10+]', true],
  ['mean(coordinate(fives over age) + 2.5, five.deaths[sex=male] over age)', true],
  ["rename(five.deaths, 'reached_age' over age)[reached_age=10+]", false],
  ['five.deaths[age=10+, sex=male] / five.deaths[age=10+, sex=female]', false],
])('%s takes cohorts for ages: %s', (expression, isWarned) => {
  const { number, warnings } = meaningModel({ ...OUTPUTS, five: { ...OUTPUTS.five, from: 2020 } });
  number(`(${expression})[year=2020-2024]`);
  expect(warnings().includes('many were younger at the event')).toBe(isWarned);
});

const [FIRST, LAST] = ['plan[year=first]', 'plan[year=last]'];
const [BEFORE, AFTER] = ['sum(people[year=2020])', 'sum(people[year=2025])'];

it.each([
  [`yearly((${FIRST} + ${LAST}) / 2)`, 200],
  [`yearly(0.5 * (${FIRST} + ${LAST}))`, 200],
  [`(${FIRST} + ${LAST}) / 10`, 200],
  [`yearly(2 * ${FIRST} / (${BEFORE} + ${AFTER}))`, 0.025],
  [`yearly(${FIRST} / (${BEFORE} + ${AFTER}) * 2 * 1000)`, 25],
  [`yearly(${FIRST} / ((${BEFORE} + ${AFTER}) / 2))`, 0.025],
  [`yearly(as(${AFTER} - ${BEFORE} + ${FIRST}, 'flow'))`, 200],
  [`yearly(as(${AFTER} - (${BEFORE} - ${FIRST}), 'flow'))`, 200],
  [`yearly(${FIRST} - ${FIRST} + ${LAST} - ${LAST})`, 0],
  ['plan[year=peak(plan over year)]', 1000],
])('%s is %d', (expression, expected) => expectWithin(meaningModel(OUTPUTS).number(expression), expected, 1e-9));

it('says that yearly does not make growth yearly', () => {
  const { number, warnings } = meaningModel();
  number(`yearly(${AFTER} / ${BEFORE} - 1)`);
  expect(warnings()).toContain('yearly leaves it as it is');
});
