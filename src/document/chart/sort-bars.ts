import { TOTAL } from '../../cube/dimension.js';
import { fail } from '../../diagnostics/problem.js';
import { suggest } from '../../diagnostics/suggest.js';
import { ranked, tieNotes } from '../series/ranking.js';
import { SERIES } from '../series/series.js';
import { fillWord } from '../words.js';
import type { Channels } from './channels.js';
import type { ChartRequest } from './make-chart.js';
import { gather, type PointSet } from './points.js';

/** Orders the slots of a bar chart by one of their bars, as a table's rows are by a column, or by their whole stack. */
export function sortBars(set: PointSet, channels: Channels, request: ChartRequest): PointSet {
  const { block, source, display, lang } = request;
  if (block.sort === undefined) return set;
  const x = channels.x as string;
  const others = [...set.labels].filter(([name]) => name !== x);
  const place = source.placeOf(['sort_by']);
  for (const [name, label] of Object.entries(block.sort_by ?? {})) {
    const names = others.map(([each]) => each);
    if (!names.includes(name)) fail(`the bars are not divided by ${name}`, { place, hint: suggest(name, names) });
    const all = set.labels.get(name) ?? [];
    if (!all.includes(label)) fail(`the chart has no ${name} "${label}"`, { place, hint: suggest(label, all) });
  }
  const stacked = block.type === 'stacked-bar' ? channels.color : undefined;
  const chosen = others.flatMap(([name, all]) => {
    const usual = name === stacked ? undefined : all.at(name === SERIES || name === 'measure' ? 0 : -1);
    const label = block.sort_by?.[name] ?? usual;
    return label === undefined ? [] : [[name, label]];
  });
  const deciding = set.points.filter(({ cell }) => chosen.every(([name, label]) => (cell[name] ?? label) === label));
  const values = new Map(
    gather(deciding, x).map((own) => [own[0].cell[x], own.reduce((sum, { value }) => sum + value, 0)]),
  );
  const slots = set.labels.get(x) ?? [];
  const parts = slots.filter((label) => label !== TOTAL);
  const { order, ties } = ranked(
    parts,
    parts.map((label) => values.get(label) ?? NaN),
    block,
  );
  if (order.length === 0) fail('the bars to sort by have no values', { place, hint: 'name others with sort_by' });
  const names = ties.map((tie) => tie.map((label) => display.label(x, label)));
  const counts = { shown: String(order.length), count: String(parts.length) };
  if (order.length < parts.length) display.findings.remarks.push(fillWord(display.words.barsShown, counts));
  display.findings.remarks.push(...tieNotes(names, lang, display.words));
  const kept = new Set([...order, ...slots.filter((label) => label === TOTAL)]);
  return {
    ...set,
    points: set.points.filter(({ cell }) => kept.has(cell[x])),
    labels: new Map([...set.labels, [x, [...kept]]]),
  };
}
