import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { chartMistake, chartReport } from '../../support/blocks.js';
import { expectWithin } from '../../support/project.js';
import { compose } from '../../support/report.js';
import { areasIn, geoJson, shapefile, square } from '../../support/shapes.js';

const TWO = { North: [square(10, 51)], South: [square(10, 50)] };
const MAP = 'type: map\ndata: other\nshapes: s.json\n';

async function map(file, other = 'area,value\nNorth,1\nSouth,9\n', settings = 'key: name', files = {}) {
  const { charts, warnings } = await compose(
    ...chartReport(MAP + settings, { other, files: { 's.json': file, ...files } }),
  );
  return { svg: charts[0].svg, areas: areasIn(charts[0].svg), warnings: warnings.map(({ message }) => message) };
}
const channels = (color) => color.match(/\d+/g).map(Number);

test('colours each area by its value, darker for more, with north at the top', async () => {
  const {
    areas: [north, south],
    warnings,
  } = await map(geoJson(TWO));
  expect([north.title, south.title, warnings]).toEqual(['North: 1', 'South: 9', []]);
  expectWithin(north.bottom, south.top, 1.5);
  expect(channels(north.fill)[1]).toBeGreaterThan(channels(south.fill)[1] + 100);
  // A degree of longitude at 50.5° is cos 50.5° of one of latitude.
  expectWithin((south.right - south.left) / (south.bottom - south.top), 0.64, 0.01);
});

test('diverges at zero, from blue to orange, when a value lies below it', async () => {
  const [loss, gain] = (
    await map(geoJson(TWO), 'area,value\nNorth,4\nSouth,6\n', '', {
      'model.yaml': 'inputs: { raw: { file: other.csv, kind: number } }\noutputs: { other: { formula: raw - 5 } }',
    })
  ).areas.map(({ fill }) => channels(fill));
  expect([loss[2] > loss[0], gain[0] > gain[2]]).toEqual([true, true]);
});

test.each([
  [false, false],
  [true, true],
  [true, false],
  [false, true],
])('any winding gives an outline with a hole (reversed: %s, %s)', async (outer, inner) => {
  const wound = (ring, isReversed) => (isReversed ? ring.toReversed() : ring);
  const rings = [wound(square(0, 0, 2), outer), wound(square(0.5, 0.5), inner)];
  const [{ sizes }] = (await map(geoJson({ North: rings, South: [square(0.5, 0.5)] }))).areas;
  expectWithin(sizes[0], 429 ** 2, 600);
  expectWithin(sizes[1] / sizes[0], -0.25, 0.002);
});

test('draws projected coordinates as they are', async () => {
  const {
    areas: [north, south],
  } = await map(geoJson({ North: [square(2.6e6, 1.21e6, 1e4)], South: [square(2.6e6, 1.2e6, 1e4)] }));
  expect([north.top, north.bottom, south.bottom, south.right]).toEqual([0, 214.5, 429, 214.5]);
});

test.each([-180, 180])('keeps a country across 180° together, with its east at %i', async (east) => {
  const {
    areas: [a, b],
  } = await map(geoJson({ North: [square(179, -17)], South: [square(east, -17)] }));
  expectWithin(a.right, b.left, 0.5);
  expect(a.right - a.left).toBeGreaterThan(250);
});

test('reads a zipped shapefile of either winding, with names in Latin-1', async () => {
  const { shp, dbf } = shapefile({ Piñon: square(5e5, 4e6, 100), South: square(5e5, 4e6 - 100, 100).toReversed() });
  const zip = zipSync({ 'x/C.SHP': shp, 'x/C.DBF': dbf, '__MACOSX/x/._C.SHP': new Uint8Array(4) });
  const { areas } = await map(zip, 'area,value\nPiñon,1\nSouth,9\n');
  expect(areas.map(({ title, top }) => [title, top])).toEqual([
    ['Piñon: 1', 0],
    ['South: 9', 214.5],
  ]);
});

test('names an area with no shape, and gives a shape with no data a colour and a key', async () => {
  const { svg, areas, warnings } = await map(geoJson(TWO), 'area,value\nNorth,1\nAtlantis,2\ntotal,3\n');
  expect(warnings).toEqual(['s.json has no shape for Atlantis, so the map leaves it out']);
  expect(areas[1].fill).toBe('#b4b4b4');
  expect(svg).toContain('>No data<');
  expect((await map(geoJson(TWO))).svg).not.toContain('No data');
});

test('finds areas by a code that has lost its zeros, and finds the key unasked', async () => {
  const { areas } = await map(geoJson(TWO), 'area_code,area,value\n002,Lower,9\n001,Upper,1\n', '');
  expect(areas.map(({ title }) => title)).toEqual(['Upper: 1', 'Lower: 9']);
});

test('small multiples share one scale', async () => {
  const { areas } = await map(
    geoJson(TWO),
    'year,area,value\n2020,North,1\n2020,South,5\n2021,North,5\n2021,South,9\n',
    'facet: year',
  );
  expect(areas[1].fill).toBe(areas[2].fill);
  expect(new Set(areas.map(({ fill }) => fill)).size).toBe(3);
});

test('the atlases need no download; namesakes are warned of, and "only" tells them apart', async () => {
  const draw = async (settings) => {
    const block = `type: map\ndata: other\nshapes: us-atlas/counties-10m.json\nlayer: counties\n${settings}`;
    const { charts, warnings } = await compose(...chartReport(block, { other: 'area,value\nAdams,1\nCuyahoga,9\n' }));
    return [areasIn(charts[0].svg).length, ...warnings.map(({ message }) => message)];
  };
  expect(await draw("only: { id: '39*' }")).toEqual([88]);
  expect((await draw('others: hide'))[1]).toMatch(/several shapes have the name Adams/);
});

test.each([
  ['key: nom', geoJson(TWO), /^4: the shapes have no property "nom"/],
  ['key: code', geoJson(TWO), /^4: no area has a shape.*key: name finds 1 of the 1/],
  ['', geoJson(TWO).slice(0, 50), /^3: cannot read the shapes in s.json/],
  ['', '{"type":"FeatureCollection","features":[]}', /^3: s.json holds no areas/],
  [
    '',
    geoJson({
      North: [
        [
          [0, 0],
          [1, null],
          [1, 1],
          [0, 0],
        ],
      ],
    }),
    /^3: .*it is damaged/,
  ],
  ['', zipSync({ 'a.shp': shapefile({ North: square(0, 0) }).shp }), /^3: s.json has no .dbf file/],
  ['highlight: Nord', geoJson(TWO), /^4: the map has no area "Nord"/],
  ['projection: mercator', geoJson({ North: [square(5e5, 4e6)] }), /^4: these shapes are projected already/],
])('refuses what it cannot draw (%#)', async (settings, file, message) => {
  expect(await chartMistake(MAP + settings, { files: { 's.json': file } })).toMatch(message);
});

test('a dark area has a pale border, so that two dark neighbours can be told apart', async () => {
  const { svg } = await map(geoJson(TWO));
  expect([...svg.matchAll(/ stroke="white" data-area="(\w+)"/g)].map(([, label]) => label)).toEqual(['South']);
});

/** Areas from north to south, each with a running number and these properties. */
const numbered = (...all) =>
  JSON.stringify({
    type: 'FeatureCollection',
    features: all.map((properties, at) => ({
      type: 'Feature',
      properties: { OBJECTID: at + 1, ...properties },
      geometry: { type: 'Polygon', coordinates: [square(10, 50 - at)] },
    })),
  });

test('asks for the key where a running number fits the codes as well as the codes do', async () => {
  const file = numbered({ canton: 3 }, { canton: 1 }, { canton: 2 });
  const other = 'area,value\n1,10\n2,20\n3,30\n';
  await expect(map(file, other, '')).rejects.toThrow(/"OBJECTID" and "canton".* different shapes/);
  expect((await map(file, other, 'key: canton')).areas.map(({ title }) => title)).toEqual(['3: 30', '1: 10', '2: 20']);
});

test('believes names before a running number that happens to fit the codes', async () => {
  const file = numbered({ name: 'Uri' }, { name: 'Zurich' }, { name: 'Berne' });
  const { areas, warnings } = await map(file, 'area_code,area,value\n1,Zurich,10\n2,Bern,20\n3,Uri,30\n', '');
  expect(areas.map(({ title }) => title)).toEqual(['Uri: 30', 'Zurich: 10', undefined]);
  expect(warnings).toEqual([expect.stringContaining('no shape for Bern')]);
});
