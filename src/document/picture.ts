import { dirname, resolve } from 'node:path';
import type { Image } from 'mdast';
import { fail, type Place } from '../diagnostics/problem.js';
import { anchorName } from './anchors.js';
import type { Assembly } from './composition.js';
import { readAttributes } from './markdown/attributes.js';
import { readCaption } from './markdown/inline.js';
import type { PictureNode } from './tree.js';

const SIGNATURES: readonly [PictureNode['mediaType'], RegExp][] = [
  ['image/png', /^\x89PNG/],
  ['image/jpeg', /^\xFF\xD8\xFF/],
  ['image/gif', /^GIF8/],
  ['image/svg+xml', /^(?![^]*<html)[^]*<svg[\s>]/],
];

/** `![Caption](file.png){#fig-id fig-alt="…" width=60%}`. The file is found from the template that names it. */
export function makePicture(image: Image, written: string, place: Place, assembly: Assembly): PictureNode {
  const { marks, anchors, sources } = assembly;
  const { id, settings } = readAttributes(written, 'a picture', ['fig-alt', 'alt', 'width']);
  const anchor = id && anchorName(id, marks);
  if (anchor) anchors.add(anchor, place);
  const url = marks.plain(image.url);
  if (/^(?:[a-z][a-z\d+.-]+:|\/\/)/i.test(url)) {
    fail(`the picture ${url.slice(0, 80)} is not a file`, {
      hint: 'a build never uses the network: save the picture beside the report',
    });
  }
  const alt = marks.plain(settings.get('fig-alt') ?? settings.get('alt') ?? image.alt ?? '').trim();
  if (alt === '') fail('the picture has no text for those who cannot see it', { hint: 'add {fig-alt="…"} after it' });
  const bytes = sources.bytes(resolve(dirname(place.file), url.replaceAll('%20', ' ')), place);
  const start = bytes.toString('latin1', 0, 4096);
  const [mediaType] =
    SIGNATURES.find(([, signature]) => signature.test(start)) ??
    fail(`${url} is not a picture that can be used`, { hint: 'save it as PNG, JPEG, GIF or SVG' });
  const caption = image.alt ? readCaption(image.alt, place, assembly) : [];
  const width = settings.has('width') ? widthOf(marks.plain(settings.get('width') as string)) : undefined;
  return { type: 'picture', anchor, caption, alt, url, mediaType, bytes, width, place };
}

function widthOf(text: string): number {
  const percent = Number(/^([\d.]+)%$/.exec(text)?.[1]);
  if (percent > 0 && percent <= 100) return percent / 100;
  return fail(`a picture's width cannot be ${text}`, { hint: "give a share of the text's width, as in width=60%" });
}
