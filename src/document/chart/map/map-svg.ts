import { formatNumber, naturalDecimals } from '../../number-format.js';
import { gridOf, PANEL_GAP } from '../arrange.js';
import type { Sized } from '../chart-node.js';
import type { ColorClasses } from '../color-classes.js';
import { headerOf } from '../legend.js';
import type { Panel } from '../panels.js';
import { isPresent } from '../points.js';
import type { PresetChart } from '../preset-chart.js';
import { inXml, short, svgNotes, svgText } from '../svg-notes.js';
import { widest, wrap } from '../text-width.js';
import { configured } from '../theme.js';
import { fitOutlines, type Outline } from './outlines.js';
import type { Ring } from './projection.js';

const MARGIN = 3;
/** Up to this many shapes are named unasked. */
const FEW = 15;

/** For each shape, its rings and the label of its area, if the data has one. */
export interface Choropleth {
  rings: Ring[][];
  labels: (string | undefined)[];
  classes: ColorClasses;
}

/** The legend, and under it a map for each panel. */
export function mapSvg(chart: PresetChart, map: Choropleth): Sized {
  const { block, theme, panels, display } = chart;
  const size = configured(theme, 'text', 'fontSize', 12);
  const width = block.width ?? theme.width;
  const { columns } = gridOf(chart);
  const slot = (width - 2 * MARGIN - (columns - 1) * PANEL_GAP) / columns;
  const tallest = block.height ?? Math.min(slot * 1.5, theme.height * (panels.length > columns ? 1 : 1.65));
  const fitted = fitOutlines(map.rings, { width: slot, height: tallest });
  const filled = panels.map((panel) => panelSvg(panel, fitted.outlines, map, chart));

  const entries = filled.some(({ hasGaps }) => hasGaps) ? [{ text: display.words.noData, fill: theme.no_data }] : [];
  const header = headerOf({ legend: { entries, ramp: map.classes.ramp }, width, left: 0 }, theme);
  const titles = panels.map(({ title }) => (title === undefined ? [] : wrap(title, slot, size, true)));
  const titleHeight = Math.max(...titles.map(({ length }) => length)) * size * 1.4;
  const rowHeight = titleHeight + fitted.height + PANEL_GAP;
  const groups = filled.map(({ svg }, index) => {
    const x = MARGIN + (index % columns) * (slot + PANEL_GAP) + (slot - fitted.width) / 2;
    const y = header.height + 6 + Math.floor(index / columns) * rowHeight + titleHeight;
    const title = titles[index].map((text, line) =>
      svgText(
        { text, x: fitted.width / 2, y: (line + 0.4) * size * 1.4 - titleHeight, color: theme.ink, align: 'center' },
        size,
        true,
      ),
    );
    return `<g transform="translate(${short(x)},${short(y)})">${title.join('')}${svg}</g>`;
  });
  const height = Math.ceil(header.height + 6 + Math.ceil(panels.length / columns) * rowHeight - PANEL_GAP + MARGIN);
  const svg =
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">` +
    `<rect width="${width}" height="${height}" fill="white"/>` +
    `<g transform="translate(${MARGIN},1)">${svgNotes(header.notes, size, theme.ink)}</g>${groups.join('')}</svg>`;
  return { svg, width, height };
}

function panelSvg(
  { points, format }: Panel,
  outlines: readonly Outline[],
  { labels, classes }: Choropleth,
  { block, channels, display, theme, lang }: PresetChart,
): { svg: string; hasGaps: boolean } {
  const over = channels.over as string;
  const values = new Map(points.filter(isPresent).map(({ cell, value }) => [cell[over], value]));
  const shown = { ...format, scale: 1, per: 1, decimals: format.decimals ?? naturalDecimals(values.values()) };
  const size = configured(theme, 'text', 'fontSize', 12) - 1;
  const [paths, marks, names]: string[][] = [[], [], []];
  let hasGaps = false;
  outlines.forEach(({ path, name: { x, y, room } }, index) => {
    if (path === '') return;
    const label = labels[index];
    const value = label === undefined ? undefined : values.get(label);
    const fill = value === undefined ? theme.no_data : classes.colorOf(value);
    hasGaps ||= value === undefined;
    const start = `<path d="${path}" fill="${inXml(fill)}"${isDark(fill) ? ' stroke="white"' : ''}`;
    if (label === undefined) return void paths.push(`${start}/>`);
    const name = display.label(over, label);
    const said = value === undefined ? display.words.noData : formatNumber(value, shown, lang).text;
    paths.push(`${start} data-area="${inXml(label)}"><title>${inXml(`${name}: ${said}`)}</title></path>`);
    if (block.highlight?.includes(label)) marks.push(`<path d="${path}"/>`);
    const lines = (block.names ?? outlines.length <= FEW) ? wrap(name, room - 4, size) : [];
    if (widest(lines, size) > room - 2) return;
    const color = isDark(fill) ? 'white' : theme.ink;
    names.push(
      ...lines.map((text, line) =>
        svgText({ text, x, y: y + (line - (lines.length - 1) / 2) * size * 1.15, color, align: 'center' }, size),
      ),
    );
  });
  const edge = outlines.length > 1000 ? 0.12 : 0.4;
  const ink = inXml(theme.ink);
  // A pale line under the dark one shows on any fill.
  const highlights = (
    marks.length > 0 ? ['stroke="white" stroke-width="4"', `stroke="${ink}" stroke-width="2"`] : []
  ).map((stroke) => `<g fill="none" ${stroke} stroke-linejoin="round">${marks.join('')}</g>`);
  const areas = `<g stroke="${ink}" stroke-opacity="0.6" stroke-width="${edge}" stroke-linejoin="round">${paths.join('')}</g>`;
  return { svg: areas + highlights.join('') + names.join(''), hasGaps };
}

/** A colour of a ramp, which is written `rgb(r, g, b)`. */
function isDark(color: string): boolean {
  const [red, green, blue] = (/^rgb\((.*)\)/.exec(color)?.[1] ?? '').split(',').map(Number);
  return 0.299 * red + 0.587 * green + 0.114 * blue < 135;
}
