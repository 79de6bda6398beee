import { describe, expect, it } from 'vitest';
import { chart, chartReport } from '../../support/blocks.js';
import { expectWithin } from '../../support/project.js';
import { compose } from '../../support/report.js';
import { collisionsIn, readMarks, shapesOf, textsOf } from '../../support/svg.js';
import { range, tidy } from '../../support/tidy.js';

const marksOf = async (kind: string, ...args: Parameters<typeof chart>) =>
  readMarks((await chart(...args)).svg).filter((mark) => mark.kind === kind);

/** `tolerance` is about what a reader could tell: two or three pixels. */
function expectNear(actual: number[], expected: number[], tolerance: number) {
  expect(actual).toHaveLength(expected.length);
  actual.forEach((value, index) => expectWithin(value, expected[index], tolerance));
}

describe('lines', () => {
  it('draws each value where the axes say it is', async () => {
    const [male, female] = await marksOf('line', 'type: line\ndata: people\ncolor: sex\nscale: thousand');
    expectNear(male.xs, [2020, 2030, 2040], 0.3);
    expectNear(male.ys, [0.5, 0.55, 0.6], 0.02);
    expectNear(female.ys, [1, 1.1, 1.2], 0.02);
  });

  it('draws history solid, and joins each dashed scenario to it', async () => {
    const lines = await marksOf('line', 'type: line\nhistory: people\ndata: future');
    expect(lines.map(({ isDashed }) => isDashed)).toEqual([true, true, false]);
    expectNear(lines[1].xs, [2040, 2050, 2060], 0.5);
    expectNear(lines[1].ys, [1800, 5850, 6300], 100);
  });

  it('runs a scenario on through a year that only the history has', async () => {
    const files = { 'future.csv': 'scenario,year,value\nlow,2020,1500\nlow,2050,1600\n' };
    const [low] = await marksOf('line', 'type: line\nhistory: people\ndata: future', { files });
    expectNear(low.xs, [2020, 2050], 0.5);
  });

  it('joins each sex to its own history', async () => {
    const lines = await marksOf('line', 'type: line\nhistory: people\ndata: future[scenario=low]\ncolor: sex');
    expectNear(
      lines.filter(({ isDashed }) => isDashed).map(({ ys }) => ys[0]),
      [600, 1200],
      40,
    );
  });

  it('gives each of many lines a look of its own, which its key in the legend has too', async () => {
    const other = tidy({ area: range(1, 30).map((n) => `a${n}`), year: [2000, 2001, 2002] }, () => 1);
    const looks = shapesOf((await chart('type: line\ndata: other\ncolor: area', { other })).svg)
      .filter(({ attributes }) => attributes['stroke-width'] === '2')
      .map(({ attributes }) => `${attributes.stroke} ${attributes['stroke-dasharray']}`);
    expect(new Set(looks).size).toBe(30);
    expect(looks.slice(0, 30)).toEqual(looks.slice(30));
  });

  it('dashes what follows last_observed', async () => {
    const lines = await marksOf('line', 'type: line\ndata: people\nlast_observed: 2030');
    expect(lines.map(({ isDashed, xs }) => [isDashed, ...xs.map(Math.round)])).toEqual([
      [false, 2020, 2030],
      [true, 2030, 2040],
    ]);
  });

  it('dashes the periods that are not over by last_observed', async () => {
    const other = 'year,value\n2010-2015,1\n2015-2020,2\n2020-2025,3\n2025-2030,4\n';
    const lines = await marksOf('line', 'type: line\ndata: other\nlast_observed: 2020', { other });
    expect(lines.map(({ isDashed, xs }) => [isDashed, xs.length])).toEqual([
      [false, 2],
      [true, 3],
    ]);
  });

  it('breaks at a missing value, and still shows a value that stands alone', async () => {
    const other = 'year,value\n2000,1\n2001,2\n2002,\n2003,4\n';
    const marks = readMarks((await chart('type: line\ndata: other', { other })).svg);
    expect(marks.map(({ kind }) => kind)).toEqual(['line', 'dot']);
    expectNear((await marksOf('line', 'type: line\ndata: other\nmissing: join', { other }))[0].ys, [1, 2, 4], 0.05);
  });

  it('draws age groups at their middles, and survivors at exact ages', async () => {
    const body = 'data: people[year=2020]\nx: age';
    expectNear((await marksOf('line', `type: line\n${body}`))[0].xs, [10, 42.5, 75, 95], 1);
    expectNear((await marksOf('line', `type: survival\n${body}`))[0].xs, [0, 20, 65, 85], 1);
  });

  it('has whole years with no separator, and other numbers in the language of the report', async () => {
    const other = 'year,value\n2020,1000.5\n2021,1001\n2022,1002\n';
    const texts = textsOf((await chart('type: line\ndata: other', { other, front: 'lang: de' })).svg);
    expect(texts.slice(0, 4)).toEqual(['2020', '2021', '2022', '1.000,4']);
  });

  it('labels a logarithmic scale, and warns of what it leaves out', async () => {
    const other = 'year,value\n2020,0.01\n2021,0\n2022,5000\n';
    const { charts, warnings } = await compose(...chartReport('type: line\ndata: other\nlog: true', { other }));
    expect(textsOf(charts[0].svg)).toEqual(expect.arrayContaining(['0.01', '0.1', '1', '10,000']));
    expect(warnings).toMatchObject([{ message: '1 of the values is zero or less, and left out', place: { line: 11 } }]);
  });
});

describe('stacks and bars', () => {
  it('stacks the parts once, without stored totals or overlapping bands', async () => {
    const other = tidy(
      { year: [2000, 2010], age: ['0-64', '65-84', '85+', '65+', 'total'] },
      ({ age }) => ({ '0-64': 70, '65-84': 20, '85+': 10, '65+': 30 })[age] ?? 100,
    );
    const areas = await marksOf('area', 'type: stacked-area\ndata: other\ncolor: age', { other });
    expectNear(
      areas.map(({ ys }) => Math.max(...ys)),
      [70, 90, 100],
      1.5,
    );
    expectNear(
      areas.map(({ ys }) => Math.min(...ys)),
      [0, 70, 90],
      1.5,
    );
  });

  it('stacks losses down from zero', async () => {
    const other = 'area,cause,value\nA,x,30\nA,y,-20\nA,z,10\n';
    const boxes = (await marksOf('box', 'type: stacked-bar\ndata: other\nx: area\ncolor: cause', { other })).slice(
      0,
      3,
    );
    expectNear(
      boxes.flatMap(({ ys }) => ys),
      [0, 30, -20, 0, 30, 40],
      1,
    );
  });

  it('draws bars from zero, in the colours of their legend', async () => {
    const boxes = await marksOf(
      'box',
      'type: bar\ndata: people[year=2020, age=[0-19, 85+]]\nx: age\ncolor: sex\nhorizontal: true',
    );
    const [maleKey, femaleKey] = boxes.splice(4);
    expectNear(
      boxes.filter(({ color }) => color === maleKey.color).flatMap(({ xs }) => xs),
      [0, 100, 0, 20],
      3,
    );
    expectNear(
      boxes.filter(({ color }) => color === femaleKey.color).flatMap(({ xs }) => xs),
      [0, 200, 0, 40],
      3,
    );
  });

  it('centres the one bar of an observed year, as it does the scenarios of a later one', async () => {
    const { svg } = await chart(
      'type: bar\nhistory: people[year=[2040]]\ndata: future[year=[2050]]\nx: year\ncolor: scenario',
    );
    const [past, low, high] = readMarks(svg);
    expectNear([(past.xs[0] + past.xs[1]) / 2, low.xs[1], high.xs[0]], [2040, 2050, 2050], 0.1);
  });

  it('ends shares at 100 when rounded parts add to a hair more', async () => {
    const other = 'area,cause,value\nA,x,33.4\nA,y,66.7\n';
    expect(
      textsOf((await chart('type: stacked-bar\ndata: other\nx: area\ncolor: cause', { other })).svg),
    ).not.toContain('120');
  });

  it('puts males on the left of a pyramid, on an axis with no minus signs', async () => {
    const { svg } = await chart('type: pyramid\ndata: people[year=2020]');
    const reach = readMarks(svg).map(({ xs }) => xs[0] + xs[1]);
    expectNear(reach, [-100, -300, -80, -20, 200, 600, 160, 40], 20);
    expect(svg).not.toContain('−');
  });
});

it('draws a fan between pairs of quantiles, from the last observed value', async () => {
  const other = tidy(
    { year: [2050, 2060], quantile: [0.1, 0.5, 0.9] },
    ({ quantile }) => 1500 + 1000 * Number(quantile),
  );
  const { svg } = await chart('type: fan\nhistory: people\ndata: other', { other });
  const [band, median, past] = readMarks(svg);
  expectNear(
    band.ys.toSorted((a, b) => a - b),
    [1600, 1600, 1800, 1800, 2400, 2400],
    25,
  );
  expectNear(median.ys, [1800, 2000, 2000], 25);
  expectNear(past.ys, [1500, 1650, 1800], 25);
  expect(textsOf(svg)).toEqual(expect.arrayContaining(['Historical', 'Median', '80% interval']));
});

it('colours a heat map as its legend says, each class holding its lower limit', async () => {
  const other = 'year,age,value\n2000,0,5\n2000,1,10\n2001,0,25\n2001,1,\n';
  const colors = (await marksOf('box', 'type: heatmap\ndata: other\nbreaks: [10, 20]', { other })).map(
    ({ color }) => color,
  );
  expect(new Set(colors).size).toBe(3);
  expect(colors.slice(0, 3)).toEqual(colors.slice(3));
});

it('leads history into every panel of scenarios', async () => {
  const { svg } = await chart('type: line\nhistory: people\ndata: future\nfacet: scenario');
  expect(readMarks(svg).map(({ isDashed }) => isDashed)).toEqual([true, false, true, false]);
});

it('offers the numbers as drawn, with their unit', async () => {
  expect((await chart('type: line\ndata: people[year=2020..2030]\nscale: thousand')).points).toEqual({
    columns: ['year', 'value', 'unit'],
    rows: [
      ['2020', 1.5, 'thousand'],
      ['2030', 1.65, 'thousand'],
    ],
  });
});

describe('labels', () => {
  const areas = (count: number) => range(1, count).map((n) => `The ${'very '.repeat(n % 4)}wide district ${n}`);
  const crowded = (count: number) =>
    tidy(
      { area: areas(count), year: range(2000, 2030) },
      ({ area, year }) => 1e7 * (Number(year) - 1990) + 7e6 * areas(count).indexOf(area),
    );

  it.each([
    ['type: line\ndata: other\ncolor: area', 3],
    ['type: line\ndata: other\ncolor: area', 25],
    ['type: line\ndata: other\nfacet: area', 12],
    ['type: line\ndata: other\nfacet: area\nfree: true', 6],
    ['type: line\ndata: other\nwidth: 240', 1],
    ['type: bar\ndata: other[year=2000]\nx: area', 6],
    ['type: bar\ndata: other[year=2000]\nx: area\nhorizontal: true', 30],
    ['type: bar\ndata: other[year=2000]\nx: area\nhorizontal: true', 4],
    ['type: stacked-bar\ndata: other\nx: year\ncolor: area', 12],
    ['type: heatmap\ndata: other\ny: area', 30],
    ['type: pyramid\ndata: future\nfacet: scenario\noutline: year', 1],
  ])('neither collide nor clip in %j with %d areas', async (body, count) => {
    const made = await chart(body, { other: crowded(count) });
    expect(collisionsIn(made)).toEqual([]);
    expect(made.width).toBeLessThanOrEqual(610);
  });

  it.each([
    'type: line\ndata: other',
    'type: bar\ndata: other\nx: year',
    'type: heatmap\ndata: other\ny: area',
    'type: stacked-area\ndata: other',
  ])('are numbers for one year, a constant or zero in %j', async (body) => {
    for (const other of [
      'area,year,value\nA,2000,5\n',
      'area,year,value\nA,2000,0\nA,2001,0\n',
      'area,year,value\nA,2000,-3e-9\nA,2001,-3e-9\n',
    ]) {
      const made = await chart(body, { other });
      expect(made.svg).not.toMatch(/NaN|undefined|Infinity/);
      expect(collisionsIn(made)).toEqual([]);
    }
  });

  it.each([
    'type: bar\nx: area\nhorizontal: true',
    'type: line\ncolor: area',
    'type: line\nfacet: area\nfacet_columns: 1',
    'spec: { mark: bar, encoding: { y: { field: area, type: nominal }, x: { field: value, type: quantitative } } }',
  ])('stay text in %j', async (body) => {
    const labels = ['<b>&amp;', `'] + "$5" \\n`, '~28 #1 *_', 'url(x) id="a"', 'constructor', 'a\u0007b'];
    const names = labels.map((label, index) => `a${index}: ${JSON.stringify(label)}`).join(', ');
    const other = tidy({ area: labels.map((_, index) => `a${index}`), year: [2000] }, ({ area }) => Number(area[1]));
    const { svg } = await chart(`data: other\nlabels: { area: { ${names} } }\n${body}`, { other });
    expect(textsOf(svg)).toEqual(expect.arrayContaining(labels.with(5, 'a\ufffdb')));
  });
});
