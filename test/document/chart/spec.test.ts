import { afterEach, expect, it, vi } from 'vitest';
import { chart, chartMistake } from '../../support/blocks.js';
import { readMarks, textsOf } from '../../support/svg.js';

const XY = 'x: { field: year, type: quantitative }, y: { field: value, type: quantitative }';
const withSpec = (spec: string) => `data: people\nspec:\n  ${spec.replaceAll('\n', '\n  ')}`;

afterEach(() => vi.unstubAllEnvs());

it('keeps the dimensions that a spec names, and totals the others', async () => {
  const { svg, points } = await chart(
    withSpec(`mark: line\nencoding: { ${XY}, color: { field: sex, type: nominal } }`),
  );
  expect(points.rows.slice(0, 2)).toEqual([
    ['2020', 'male', 500],
    ['2020', 'female', 1000],
  ]);
  expect(readMarks(svg).filter(({ xs }) => xs.length === 3)).toHaveLength(2);
  expect(textsOf(svg).filter((text) => /ale$|^20[24]0$/.test(text))).toEqual(['2020', '2040', 'Male', 'Female']);
});

it.each(['type: temporal', "timeUnit: year, axis: { format: '%Y' }"])('draws years given as { %s }', async (x) => {
  const encoding = `{ x: { field: year, ${x} }, y: { field: value, type: quantitative } }`;
  const { svg } = await chart(withSpec(`mark: line\nwidth: container\nencoding: ${encoding}`));
  expect(textsOf(svg)).toEqual(expect.arrayContaining(['2020', '2040']));
});

it('wraps a long legend, and gives each label its own colour', async () => {
  const other = `area,value\n${Array.from({ length: 12 }, (_, at) => `The county numbered ${at},1\n`).join('')}`;
  const body =
    'data: other\nspec: { mark: arc, encoding: { theta: { field: value, type: quantitative }, color: { field: area } } }';
  const { svg, width } = await chart(body, { other });
  const lefts = [...svg.matchAll(/translate\(([\d.]+),/g)].map(([, left]) => Number(left));
  expect(Math.max(...lefts)).toBeLessThan(width - 100);
  expect(new Set(svg.match(/<path[^>]* fill="#\w+"/g)?.map((path) => path.slice(-9))).size).toBeGreaterThanOrEqual(12);
});

it('leaves stored totals out of what a spec may stack', async () => {
  const body =
    'data: other\nspec: { mark: bar, encoding: { y: { field: value, type: quantitative }, color: { field: sex } } }';
  expect((await chart(body, { other: 'sex,value\nmale,1\nfemale,2\ntotal,3\n' })).points.rows).toEqual([
    ['male', 1],
    ['female', 2],
  ]);
});

it('gives the same bytes each time and in any time zone, with clips, gradients, dates and random numbers', async () => {
  const body =
    withSpec(`transform: [{ calculate: 'random()', as: noise }, { calculate: 'datetime(datum.year, 0, 1)', as: day }]
mark: { type: point, clip: true }
encoding:
  x: { field: day, type: temporal, axis: { format: '%Y %H %Z' } }
  y: { field: noise, type: quantitative }
  color: { field: value, type: quantitative }`);
  const { svg } = await chart(body);
  vi.stubEnv('TZ', 'Pacific/Auckland');
  expect((await chart(body)).svg).toBe(svg);
  expect(process.env.TZ).toBe('Pacific/Auckland');
  expect(svg.match(/ id="[^"]*"/g)?.sort()).toEqual([' id="chart-c.1"', ' id="chart-c.2"']);
});

it.each([
  ['data: { url: people.csv }\nmark: point', /^3: a chart cannot read a URL or a file/],
  [
    'mark: point\ntransform: [{ lookup: year, from: { key: year, fields: [value], data: { url: people.csv } } }]',
    /^4: a chart cannot read/,
  ],
  ['mark: image', /^3: a chart cannot show an image/],
  [`mark: point\nencoding: { ${XY}, href: { value: page.html } }`, /^4: a chart cannot link/],
  [`mark: { type: point, fill: 'url(paint.svg#a)' }\nencoding: { ${XY} }`, /^2: .*anything outside itself/],
  [
    `mark: point\ntransform: [{ calculate: 'now ()', as: t }]\nencoding: { ${XY} }`,
    /^2: a chart cannot ask for the time/,
  ],
  [
    `mark: point\nencoding: { ${XY}, color: { field: valu } }`,
    /^4: the data has no field "valu" \(did you mean "value"/,
  ],
  [`mark: point\nencoding: { ${XY}, color: { field: sxe } }`, /^4: the data has no field "sxe" \(did you mean "sex"/],
  [`mark: lines\nencoding: { ${XY} }`, /^3: Vega-Lite has no mark "lines" \(did you mean "line"/],
  [`encoding: { ${XY} }`, /^2: Vega-Lite cannot draw this chart/],
  [`mark: line\nwidth: 9000\nencoding: { ${XY} }`, /^4: a chart's width cannot be 9000/],
  [`layer: [{ data: { sequence: { stop: 1e9, as: year } }, mark: line }]\nencoding: { ${XY} }`, /^3: too many points/],
  [
    `mark: point\ntransform: [{ calculate: 'datum.a.b.c', as: t }]\nencoding: { ${XY} }`,
    /^2: Vega-Lite cannot draw this chart/,
  ],
  [
    `mark: point\ndata: { values: [{ year: 1 }] }\nencoding: { ${XY} }`,
    /^4: the numbers of a chart come from the block/,
  ],
])('refuses %j', async (spec, mistake) => {
  expect(await chartMistake(withSpec(spec))).toMatch(mistake);
});
