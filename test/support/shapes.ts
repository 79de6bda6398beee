/** A square with its lower left corner at x and y, wound counterclockwise. */
export const square = (x: number, y: number, side = 1) => [
  [x, y],
  [x + side, y],
  [x + side, y + side],
  [x, y + side],
  [x, y],
];

/** GeoJSON with a feature for each name, which has the rings of one polygon. */
export function geoJson(shapes: Record<string, number[][][]>) {
  const features = Object.entries(shapes).map(([name, coordinates], at) => ({
    type: 'Feature',
    properties: { name, code: at + 1 },
    geometry: { type: 'Polygon', coordinates },
  }));
  return JSON.stringify({ type: 'FeatureCollection', features });
}

/** The .shp and .dbf of one ring for each name, after ESRI's technical description. Names are in Latin-1. */
export function shapefile(shapes: Record<string, number[][]>) {
  const records = Object.values(shapes).map((ring, at) => {
    const record = Buffer.alloc(56 + 16 * ring.length);
    record.writeInt32BE(at + 1, 0);
    record.writeInt32BE((record.length - 8) / 2, 4);
    record.writeInt32LE(5, 8);
    record.writeInt32LE(1, 44);
    record.writeInt32LE(ring.length, 48);
    ring.flat().forEach((number, index) => record.writeDoubleLE(number, 56 + 8 * index));
    return record;
  });
  const shp = Buffer.concat([Buffer.alloc(100), ...records]);
  shp.writeInt32BE(9994, 0);
  shp.writeInt32BE(shp.length / 2, 24);
  shp.writeInt32LE(1000, 28);
  shp.writeInt32LE(5, 32);

  const head = Buffer.alloc(65);
  head.writeUInt8(3, 0);
  head.writeUInt32LE(records.length, 4);
  head.writeUInt16LE(65, 8);
  head.writeUInt16LE(21, 10);
  head.write('name', 32);
  head.write('C', 43);
  head.writeUInt8(20, 48);
  head.writeUInt8(13, 64);
  const names = Object.keys(shapes).map((name) => Buffer.from(` ${name.padEnd(20)}`, 'latin1'));
  return { shp, dbf: Buffer.concat([head, ...names]) };
}

/** Each area of a map: its tooltip, its fill, its box and the signed areas of its rings. */
export function areasIn(svg: string) {
  return [
    ...svg.matchAll(/<path d="([^"]*)" fill="([^"]*)"(?: stroke="[^"]*")?(?: data-area="[^"]*"><title>([^<]*))?/g),
  ].map(([, path, fill, title]) => {
    const rings = path
      .split('M')
      .slice(1)
      .map((ring) => {
        const numbers = ring.match(/-?\d*\.?\d+/g)!.map(Number);
        let [x, y] = [0, 0];
        return Array.from({ length: numbers.length >> 1 }, (_, at) => [
          (x += numbers[2 * at]),
          (y += numbers[2 * at + 1]),
        ]);
      });
    const [xs, ys] = [0, 1].map((axis) => rings.flat().map((point) => point[axis]));
    const sizes = rings.map((ring) =>
      ring.reduce((sum, [x, y], at) => sum + (ring.at(at - 1)![0] * y - x * ring.at(at - 1)![1]) / 2, 0),
    );
    return {
      title,
      fill,
      sizes,
      left: Math.min(...xs),
      right: Math.max(...xs),
      top: Math.min(...ys),
      bottom: Math.max(...ys),
    };
  });
}
