import { unzipSync } from 'fflate';
import type { Feature } from 'geojson';
import { checkLimit } from '../../../diagnostics/limits.js';
import { fail } from '../../../diagnostics/problem.js';
import { readDbf } from './dbf.js';
import type { RawLayer } from './read-shapes.js';
import type { ShapesFile } from './shapes-file.js';

const PART = /^(?!__MACOSX)(?:.*\/)?([^/]+)\.(shp|dbf|prj|cpg)$/i;
const isZip = (bytes: Uint8Array): boolean => bytes[0] === 0x50 && bytes[1] === 0x4b;

/** A `.shp` file starts with the number 9994. */
export function isShapefile(bytes: Uint8Array): boolean {
  return isZip(bytes) || (bytes[0] === 0 && bytes[2] === 0x27 && bytes[3] === 0x0a);
}

/** Coordinates stay as they are: an office that publishes in its national grid wants its maps in that grid. */
export async function shapefileLayers({ name: file, bytes, parts }: ShapesFile): Promise<RawLayer[]> {
  const { parseShp } = await import('shpjs');
  const sets = isZip(bytes) ? unpacked(bytes) : [{ name: '', parts: { ...parts, shp: bytes } }];
  if (sets.length === 0) fail(`${file} holds no shapefile`, { hint: 'zip the .shp file with its .dbf and .prj' });
  return sets.map(({ name, parts: { shp, dbf, prj, cpg } }) => {
    if (!dbf) fail(`${file} has no .dbf file, which names the shapes`, { hint: 'keep it with the .shp file' });
    const text = (part?: Uint8Array): string => new TextDecoder().decode(part).trim();
    const rows = readDbf(dbf, text(cpg));
    const geometries = parseShp(shp);
    if (geometries.length !== rows.length) {
      fail(`${file} has ${geometries.length} shapes, and names for ${rows.length}`, {
        hint: 'its .shp and .dbf files do not belong together, or one is cut short',
      });
    }
    const features = rows.flatMap((properties, at) =>
      properties ? ({ type: 'Feature', properties, geometry: geometries[at] } as Feature) : [],
    );
    return { name, features, isProjected: /\bPROJC(?:R)?S\b/i.test(text(prj)) };
  });
}

function unpacked(bytes: Uint8Array): { name: string; parts: Record<string, Uint8Array> }[] {
  let size = 0;
  const files = unzipSync(bytes, {
    filter({ name, originalSize }) {
      if (PART.test(name)) checkLimit('unpackedBytes', (size += originalSize));
      return PART.test(name);
    },
  });
  const sets = new Map<string, { name: string; parts: Record<string, Uint8Array> }>();
  for (const [path, content] of Object.entries(files)) {
    const [, name, ending] = PART.exec(path) as RegExpExecArray;
    const key = path.slice(0, -4).toLowerCase();
    sets.set(key, { name, parts: { ...sets.get(key)?.parts, [ending.toLowerCase()]: content } });
  }
  return [...sets.values()].filter(({ parts }) => parts.shp);
}
