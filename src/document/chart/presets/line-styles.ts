import type { Cell } from '../../../cube/cube.js';
import { coordinateOf } from '../../../cube/dimension.js';
import { HISTORY } from '../../series/shape.js';
import type { Legend, Stroke } from '../figure.js';
import { colorsOf } from '../palette.js';
import type { PresetChart } from '../preset-chart.js';

export interface LineStyles {
  strokeOf(cell: Cell): Stroke;
  /** What stands at the end of a line; empty for history, which ends where the others start. */
  nameOf(cell: Cell): string;
  legend: Legend;
}

/** Lines that are not named at their ends differ in dash as well as colour, so that grey print tells them apart. */
export function lineStyles(
  { channels, labels, theme, display, block }: PresetChart,
  isNamedAtEnds: boolean,
): LineStyles {
  const { color, x } = channels;
  const dash = channels.dash === color ? undefined : channels.dash;
  const hasHistory = x === 'year' && (labels.get('scenario') ?? []).includes(HISTORY);
  const isPast = (cell: Cell): boolean => hasHistory && cell.scenario === HISTORY;
  const listOf = (name?: string): string[] =>
    name === undefined ? [] : (labels.get(name) ?? []).filter((label) => !isPast({ [name]: label }));
  const [hues, patterns] = [listOf(color), listOf(dash)];
  const isMany = hues.length > theme.lines.length;
  // Many years or ages are a progression, which a ramp shows. Many names reuse the colours, with other dashes.
  const isRamp = isMany && hues.every((label) => coordinateOf(color ?? '', label) !== undefined);
  const reusesColors = isMany && !isRamp && dash === undefined && !hasHistory && block.last_observed === undefined;
  const colors = reusesColors ? theme.lines : colorsOf(theme, 'lines', hues.length);
  const broken = (index: number): number[] => theme.dashes[1 + (Math.max(0, index) % (theme.dashes.length - 1))];
  const nth = (index: number): number[] => theme.dashes[Math.max(0, index) % theme.dashes.length];

  const dashOf = (cell: Cell, hue: number): number[] => {
    if (dash !== undefined) return (dash === 'scenario' && hasHistory ? broken : nth)(patterns.indexOf(cell[dash]));
    if (hasHistory && cell.scenario !== undefined) return broken(color === 'scenario' ? hue : 0);
    const isPaired = (!isNamedAtEnds || channels.dash !== undefined) && !isRamp && !hasHistory;
    return isPaired && block.last_observed === undefined ? nth(hue + Math.floor(hue / colors.length)) : theme.dashes[0];
  };
  const strokeOf = (cell: Cell): Stroke => {
    const hue = color === undefined ? 0 : hues.indexOf(cell[color]);
    const isSolid = isPast(cell) && (dash === undefined || dash === 'scenario');
    return {
      color: hue < 0 ? theme.ink : colors[hue % colors.length],
      dash: isSolid ? theme.dashes[0] : dashOf(cell, hue),
      ...(isRamp && { width: 1.2 }),
    };
  };
  const entriesOf = (name: string | undefined, isInk: boolean): Legend['entries'] => {
    if (name === undefined) return [];
    const every = isRamp && name === color ? Math.ceil(hues.length / 8) : 1;
    return (labels.get(name) ?? [])
      .filter((_, index, { length }) => index % every === 0 || index === length - 1)
      .filter((label) => !isNamedAtEnds || isPast({ [name]: label }) || (name === 'scenario' && isOnlyFuture))
      .map((label) => {
        const stroke = strokeOf({ [name]: label });
        const plain = dash !== undefined && name === color ? { dash: theme.dashes[0] } : {};
        return {
          text: display.standalone(name, label),
          stroke: { ...stroke, ...plain, ...(isInk && { color: theme.ink }) },
        };
      });
  };
  // With one scenario after the history, its name at the end of every line would say nothing.
  const isOnlyFuture = hasHistory && listOf('scenario').length === 1;
  const nameOf = (cell: Cell): string =>
    [color, dash]
      .filter((name) => name !== undefined && cell[name] !== undefined && !isPast(cell))
      .filter((name) => name !== 'scenario' || !isOnlyFuture)
      .map((name = '') => display.standalone(name, cell[name]))
      .join(', ');
  return {
    strokeOf,
    nameOf,
    legend: { entries: [...entriesOf(color, false), ...entriesOf(dash, color !== undefined)] },
  };
}
