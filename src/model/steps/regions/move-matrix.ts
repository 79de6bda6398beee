import { cellCount, type Cube } from '../../../cube/cube.js';
import type { Dimension } from '../../../cube/dimension.js';
import { moveLast } from '../../../cube/reshape.js';
import { fail } from '../../../diagnostics/problem.js';
import type { Component } from '../projection/components.js';
import { checkBounds } from '../value-checks.js';
import { Grouped, type Groups, onLabelsOf } from './groups.js';
import { axisOf, type MoveInput } from './move-input.js';
import { ageTermsOf, leavingOf, tableOf } from './move-table.js';

/** Whether all but the values for staying lie between 0 and 1. Each origin has `rows` of destinations. */
function areProbabilities(values: Float64Array, rows: number, labels: number): boolean {
  for (let row = 0, first = 0; first < values.length; row++, first += labels) {
    const staying = first + (Math.floor(row / rows) % labels);
    for (let route = first; route < first + labels; route++)
      if (route !== staying && !(values[route] >= 0 && values[route] <= 1)) return false;
  }
  return true;
}

function withoutStaying(values: Float64Array, rows: number, labels: number): Float64Array {
  const cleared = values.slice();
  for (let row = 0; row * labels < values.length; row++) cleared[row * labels + (Math.floor(row / rows) % labels)] = 0;
  return cleared;
}

/**
 * A table by origin and destination on the labels of `dimension`, with 0 for those it lacks. A file's usual order of
 * dimensions is kept, so that a large table is not copied.
 */
function routesOf(option: string, given: Cube, dimension: Dimension): Cube {
  const { name, labels } = dimension;
  const to = `to_${name}`;
  if (!given.has(name) || !given.has(to))
    fail(`${option} needs the dimensions ${name} and ${to}, and has ${given.names.join(', ') || 'none'}`, {
      hint: `name them on its input, as in columns: { origin: ${name}, destination: ${to} }; for one destination write label(x, '${labels[0]}' over ${to})`,
    });
  const labelled = onLabelsOf(option, onLabelsOf(option, given, dimension, 0), dimension, 0, to);
  const between = ['year', 'sex', 'age'].filter((each) => given.has(each));
  const routes = moveLast(labelled, [name, ...between, to]);
  const rows = cellCount(between.map((each) => given.dimension(each)));
  // Years are compared with each other, and then staying must not count.
  if (!given.has('year') && areProbabilities(routes.values, rows, labels.length)) return routes;
  const movers = routes.with({ values: withoutStaying(routes.values, rows, labels.length) });
  checkBounds(option, movers.with({ kind: 'probability' }), {
    complete: true,
    missingHint: 'if absent rows mean that nobody moves, write fill: zero on the input',
  });
  return movers;
}

export function matrixInput(
  option: string,
  given: Cube,
  name: string,
  groups: Groups,
  componentOf: (routes: Cube) => Component,
): MoveInput {
  const { dimension, labels, stride } = axisOf(option, name, groups);
  const component = componentOf(routesOf(option, given, dimension));
  const { cube, on } = component.operand;
  const grouped = new Grouped(option, { cube, on: [name, ...on, `to_${name}`], allowMissing: true }, groups);
  const ages = ageTermsOf(component);
  return {
    option,
    operands: { [option]: grouped.operand },
    read(slices) {
      const lines = grouped.each(slices[option] as Float64Array, (part) => {
        const table = tableOf(part, ages, labels);
        return { table, leaving: table.origins.map((_, from) => leavingOf(table, from)) };
      });
      const leaving = lines.map((line, group) => line.leaving[Math.floor(group / stride) % labels]);
      return { labels, stride, leaving, tables: lines.map(({ table }) => table) };
    },
  };
}
