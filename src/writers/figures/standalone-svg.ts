import { readFileSync } from 'node:fs';
import type { Brand } from '../../document/brand/brand.js';
import { inBrandFont } from '../../document/brand/in-charts.js';
import type { ChartNode } from '../../document/chart/chart-node.js';
import { inXml, svgText } from '../../document/chart/svg-notes.js';
import { wrap } from '../../document/chart/text-width.js';
import { fontFile, SANS_FAMILY } from '../../document/fonts.js';
import type { ReportMeta } from '../../document/tree.js';
import { noteLines } from '../captions.js';
import { plainText } from '../text.js';
import { fontSubset } from './font-subset.js';

const MARGIN = 16;
const NARROWEST = 360;
const TITLE = { size: 16, color: '#1b1f24', isBold: true };
const SMALL = { size: 11, color: '#4f5967', isBold: false };

const MOST_SUBSETS = 200;
const fonts = new Map<string, Buffer>();
const subsets = new Map<string, string>();

/** A brand's font may be replaced while it is watched, so only the bundled ones are kept. */
function subsetOf(file: string, isBundled: boolean, text: string): string {
  if (!isBundled) return fontSubset(readFileSync(file), text).toString('base64');
  const key = `${file} ${[...new Set(text)].sort().join('')}`;
  if (!fonts.has(file)) fonts.set(file, readFileSync(file));
  if (subsets.size >= MOST_SUBSETS) subsets.clear();
  if (!subsets.has(key)) subsets.set(key, fontSubset(fonts.get(file) as Buffer, text).toString('base64'));
  return subsets.get(key) as string;
}

/** A chart as a file that explains itself: its title above, its notes and source below, and its font inside. */
export function standaloneSvg(chart: ChartNode, meta: ReportMeta): string {
  const room = Math.max(NARROWEST, Math.ceil(chart.width));
  let y = MARGIN;
  const write = (text: string, { size, color, isBold }: typeof TITLE): string =>
    wrap(text, room, size, isBold)
      .map((line) =>
        inBrandFont(
          svgText({ text: line, x: MARGIN, y: (y += size * 1.35) - size * 0.675, color }, size, isBold),
          meta.brand,
        ),
      )
      .join('');
  const title = plainText(chart.caption);
  const heading = write(title, TITLE);
  const content = chart.svg.replace(/^<svg\b[^>]*>|<\/svg>\s*$/g, '');
  const drawing = `<g transform="translate(${MARGIN},${Math.round((y += 8))})">${content}</g>`;
  y += chart.height + 8;
  const body =
    heading +
    drawing +
    noteLines(chart, meta)
      .map((line) => write(line, SMALL))
      .join('');
  const [width, height] = [room + 2 * MARGIN, Math.ceil(y + MARGIN - 4)];
  return (
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"` +
    ` role="img" xml:lang="${inXml(meta.lang)}"><title>${inXml(title)}</title><desc>${inXml(chart.alt)}</desc>` +
    `<style>${fontFaces(body, meta.brand)}</style><rect width="${width}" height="${height}" fill="white"/>${body}</svg>\n`
  );
}

function fontFaces(svg: string, brand?: Brand): string {
  const texts = [...svg.matchAll(/<text\b([^>]*)>(.*?)<\/text>/gs)];
  const { family = SANS_FAMILY, faces = [] } = brand?.fonts.headings ?? {};
  return [false, true]
    .map((isBold) => {
      const upright = faces.filter(({ isItalic }) => !isItalic);
      const { file } = upright.find((face) => face.isBold === isBold) ??
        upright[0] ?? { file: fontFile(SANS_FAMILY, isBold ? '600SemiBold' : '400Regular') };
      const own = texts.filter(([, attributes]) => attributes.includes('font-weight="600"') === isBold);
      const used = own.map(([, , text]) => text.replace(/<[^>]*>/g, '')).join('');
      const font = subsetOf(file, !brand?.fonts.headings, used + (used.includes('&') ? '<>"' : ''));
      return `@font-face{font-family:"${inXml(family)}";font-weight:${isBold ? 600 : 400};src:url(data:font/ttf;base64,${font})}`;
    })
    .join('');
}
