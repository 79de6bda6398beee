import { dirname, extname, join } from 'node:path';
import { fail, type Place } from '../diagnostics/problem.js';
import type { Sources } from '../document/sources.js';

const MEDIA_TYPES: Record<string, string> = {
  '.gif': 'image/gif',
  '.jpeg': 'image/jpeg',
  '.jpg': 'image/jpeg',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.webp': 'image/webp',
  '.otf': 'font/otf',
  '.ttf': 'font/ttf',
  '.woff': 'font/woff',
  '.woff2': 'font/woff2',
};

export function placeIn(file: string, text: string, offset: number): Place {
  return { file, line: text.slice(0, offset).split('\n').length };
}

/** A picture or font that a layout or style sheet names, relative to itself. */
export function templateAsset(name: string, namedAt: Place, sources: Sources): { mediaType: string; bytes: Buffer } {
  if (/^(?:[a-z][\w+.-]+:|\/\/)/i.test(name)) {
    fail(`"${name}" is not a local file`, {
      place: namedAt,
      hint: 'a report is built and read offline: save the file beside this one',
    });
  }
  const mediaType = MEDIA_TYPES[extname(name).toLowerCase()];
  if (!mediaType) {
    fail(`"${name}" is not a picture or a font`, {
      place: namedAt,
      hint: `the types that can be embedded are ${Object.keys(MEDIA_TYPES).join(', ')}`,
    });
  }
  return { mediaType, bytes: sources.bytes(join(dirname(namedAt.file), name), namedAt) };
}
