import { describe, expect, it } from 'vitest';
import { expectWithin, modelOf, problemsOf } from '../../../support/project.js';
import { warningsOf } from '../../../support/projection.js';
import { tidy } from '../../../support/tidy.js';

const area = ['a', 'b'];
const from = (options: string, table: string, kind = 'count', people = tidy({ area }, () => 1000)) =>
  modelOf(
    `inputs:
  table: { file: table.csv, kind: ${kind} }
  people: { file: people.csv, kind: count }
outputs:
  p: { step: move-probabilities, ${options} }`,
    { 'table.csv': table, 'people.csv': people },
  );
const errorOf = (model) => problemsOf(() => model.evaluate('p'))[0];

describe('from a census', () => {
  const CENSUS = `area,to_area,age,value
a,a,5-9,90
a,b,5-9,10
b,a,5-9,..C
b,b,5-9,7
a,a,10+,70
a,b,10+,30
b,a,10+,0
b,b,10+,0
`;
  const census = (options = '', table = CENSUS) => from(`transitions: table, interval: 5, ${options}`, table);

  it('gives the share of each origin, and half of it to the newborn', () => {
    const model = census('suppressed: 3');
    expect([...model.evaluate('p[area=a, to_area=b]').values]).toEqual([0.05, 0.1, 0.3]);
    expect([...model.evaluate('p[area=b, to_area=a]').values]).toEqual([0.15, 0.3, 0]);
    expect(model.evaluate('p').meaning.interval).toBe(5);
    expect(warningsOf(model).join()).toMatch(/nobody is counted for \[area=b, age=10\+\]/);
  });

  it.each([
    ['count', true],
    ['count, fill: zero', false],
    ['count, fill: missing', false],
  ])('asks whether routes with no row are suppressed too, for the kind %s', (kind, isWarned) => {
    const sparse = 'area,to_area,value\na,a,97\na,b,..C\nb,b,90\nb,a,10\nc,c,100\n';
    const model = from('transitions: table, interval: 5, suppressed: 3', sparse, kind);
    model.evaluate('p');
    expect(/cells that have no row in the file.*hold 3/.test(warningsOf(model).join())).toBe(isWarned);
  });

  it('does not ask so where only the stayers of registered moves have no row', () => {
    const model = from(
      'moves: table, population: people, suppressed: 3',
      'area,to_area,value\na,b,..C\nb,a,10\n',
      'flow',
    );
    model.evaluate('p');
    expect(warningsOf(model)).toEqual([]);
  });

  it('draws thin cells towards their route and their age', () => {
    const model = census('suppressed: 3, shrink: 10');
    // The routes have 0.2 and 0.3. At those, 23 would move at 5-9, where 13 do, and 20 at 10+, where 30 do.
    expectWithin(model.number('p[area=b, to_area=a, age=5-9]'), (3 + (10 * 0.3 * 13) / 23) / 20, 1e-12);
    expectWithin(model.number('p[area=b, to_area=a, age=10+]'), 0.3 * 1.5, 1e-12);
    expect(warningsOf(model)).toEqual([]);
  });

  it('never draws a thin cell to more movers than people', () => {
    // Half of b's people leave, and the young are many times as mobile as the rest.
    const rows = 'a,a,5-9,10\na,b,5-9,90\na,a,10+,9900\na,b,10+,0\nb,b,5-9,0\nb,a,5-9,0\nb,b,10+,50\nb,a,10+,50';
    expectWithin(
      census('shrink: 10', `area,to_area,age,value\n${rows}\n`).number('p[area=b, to_area=a, age=5-9]'),
      1,
      1e-12,
    );
  });

  it('never guesses a suppressed cell, the stayers or the interval', () => {
    expect(errorOf(census())).toMatchObject({
      message: expect.stringMatching(/no value for area=b/),
      hint: expect.stringMatching(/suppressed: 3/),
    });
    expect(errorOf(census('suppressed: 3', 'area,to_area,value\na,b,5\nb,a,7\n')).message).toMatch(
      /nobody who stayed in a, b/,
    );
    expect(errorOf(from('transitions: table', CENSUS)).message).toMatch(/need an interval/);
  });
});

describe('from registered moves', () => {
  const registered = (options: string, table: string, people?: string) =>
    from(`moves: table, population: people, ${options}`, table, 'flow', people);
  const MOVES = 'year,area,to_area,value\n2020,a,b,80\n2021,a,b,120\n2020,b,a,300\n2021,b,a,300\n';

  it.each([1, 5, 30])('follows return moves for %i years, as the closed form for two areas does', (interval) => {
    const model = registered(`interval: ${interval}`, MOVES);
    expectWithin(model.number('p[area=a, to_area=b]'), 0.25 * (1 - Math.exp(-0.4 * interval)), 1e-12);
    expect(model.number('p[area=a, to_area=a]')).toBe(0);
  });

  it('can allow one move only', () => {
    expectWithin(
      registered('interval: 5, repeat_moves: false', MOVES).number('p[area=a, to_area=b]'),
      1 - Math.exp(-0.5),
      1e-12,
    );
  });

  it('turns departures by age at the move into probabilities by cohort', () => {
    const age = ['0-4', '5-9', '10+'];
    const model = registered(
      'interval: 5',
      tidy({ year: ['2015-2019'], area, age }, (cell) => 5 * (10 + 2 * parseInt(cell.age))),
      tidy({ year: [2015, 2020], area, sex: ['male', 'female'], age }, (cell) => (cell.year === '2015' ? 400 : 600)),
    );
    const expected = [0.005, 0.015, 0.025, 0.03].map((rate) => 1 - Math.exp(-5 * rate));
    expect(model.evaluate('p').labels('age')).toEqual(['0-4', '5-9', '10-14', '15+']);
    model.evaluate('p[area=a]').values.forEach((value, at) => expectWithin(value, expected[at], 1e-12));
  });
});
