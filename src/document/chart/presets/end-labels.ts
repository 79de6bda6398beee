import type { Notes, Plot } from '../figure.js';
import type { PresetChart } from '../preset-chart.js';
import { widest, wrap } from '../text-width.js';
import { configured } from '../theme.js';
import { fractionOf } from '../value-axis.js';
import type { LineStyles } from './line-styles.js';
import type { Trace } from './lines.js';

const INDENT = 12;
/** A name further than this from the end of its line is no longer plainly its name. */
const FURTHEST = 22;

function linesOf({ cell }: Trace, styles: LineStyles, { block, theme }: PresetChart): string[] {
  return wrap(styles.nameOf(cell), (block.width ?? theme.width) * 0.22, configured(theme, 'text', 'fontSize', 12));
}

export function endLabelRoom(traces: readonly Trace[], styles: LineStyles, chart: PresetChart): number {
  const lines = traces.flatMap((trace) => linesOf(trace, styles, chart));
  return INDENT + Math.ceil(widest(lines, configured(chart.theme, 'text', 'fontSize', 12)));
}

/** Names beside the ends of the lines, moved apart where they would collide. Undefined if they cannot be placed. */
export function endLabels(
  traces: readonly Trace[],
  styles: LineStyles,
  plot: Plot,
  chart: PresetChart,
): Notes | undefined {
  const lineHeight = configured(chart.theme, 'text', 'fontSize', 12) + 1;
  const labels = traces
    .map((trace) => {
      const [x, y] = trace.vertices[trace.vertices.length - 1];
      const lines = linesOf(trace, styles, chart);
      const end = { x: fractionOf(plot.x, x) * plot.width, y: (1 - fractionOf(plot.y, y)) * plot.height };
      return { lines, end, height: lines.length * lineHeight + 1, ...styles.strokeOf(trace.cell) };
    })
    .sort((a, b) => a.end.y - b.end.y);
  // In grey print, lines of one pattern that end together could not be told apart.
  const isUnclear = labels.some(
    ({ end, dash }, index) => dash === labels[index - 1]?.dash && end.y - labels[index - 1].end.y < 3,
  );
  if (labels.some(({ end }) => end.x < plot.width - 15) || isUnclear) return undefined;
  const middles = spread(
    labels.map(({ end, height }) => [end.y, height]),
    -lineHeight / 2,
    plot.height + lineHeight / 2,
  );
  if (!middles || labels.some(({ end }, index) => Math.abs(middles[index] - end.y) > FURTHEST)) return undefined;
  const x = plot.width;
  return {
    segments: labels.flatMap(({ end, color }, index) =>
      Math.abs(middles[index] - end.y) < 3
        ? []
        : [{ x: x + 3, y: end.y, x2: x + INDENT - 2, y2: middles[index], color, dash: [], width: 0.7 }],
    ),
    texts: labels.flatMap(({ lines, color }, index) =>
      lines.map((text, line) => ({
        text,
        color,
        x: x + INDENT,
        y: middles[index] + (line - (lines.length - 1) / 2) * lineHeight,
      })),
    ),
  };
}

/** Middles for sorted boxes, as near as can be to those wanted: boxes that collide move as one block. */
function spread(boxes: readonly [wanted: number, height: number][], top: number, bottom: number): number[] | undefined {
  if (boxes.reduce((sum, [, height]) => sum + height, 0) > bottom - top) return undefined;
  const blocks: { start: number; height: number; count: number }[] = [];
  const startOf = ({ start, height }: (typeof blocks)[number]): number =>
    Math.max(top, Math.min(bottom - height, start));
  for (const [wanted, height] of boxes) {
    let block = { start: wanted - height / 2, height, count: 1 };
    for (let last = blocks.at(-1); last && startOf(last) + last.height > startOf(block); last = blocks.at(-1)) {
      const count = last.count + block.count;
      const start = (last.start * last.count + (block.start - last.height) * block.count) / count;
      block = { start, height: last.height + block.height, count };
      blocks.pop();
    }
    blocks.push(block);
  }
  let next = 0;
  return blocks.flatMap((block) => {
    let edge = startOf(block);
    return boxes.slice(next, (next += block.count)).map(([, height]) => (edge += height) - height / 2);
  });
}
