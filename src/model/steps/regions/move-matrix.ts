import type { Cube } from '../../../cube/cube.js';
import type { Dimension } from '../../../cube/dimension.js';
import { moveLast } from '../../../cube/reshape.js';
import type { Schedule } from '../../../demography/regions/flows.js';
import { blockOf } from '../../../demography/projection/blocks.js';
import { fail } from '../../../diagnostics/problem.js';
import type { Component } from '../projection/components.js';
import { checkBounds } from '../value-checks.js';
import { Grouped, type Groups, onLabelsOf } from './groups.js';
import { axisOf, type MoveInput } from './move-input.js';

function clearDiagonals(tables: Float64Array, labels: number): void {
  for (let table = 0; table < tables.length; table += labels * labels)
    for (let label = 0; label < labels; label++) tables[table + label * (labels + 1)] = 0;
}

/** A table by origin and destination on the labels of `dimension`, with 0 for those it lacks and for staying. */
function routesOf(option: string, given: Cube, dimension: Dimension): Cube {
  const { name, labels } = dimension;
  const to = `to_${name}`;
  if (!given.has(name) || !given.has(to))
    fail(`${option} needs the dimensions ${name} and ${to}, and has ${given.names.join(', ') || 'none'}`, {
      hint: `name them on its input, as in columns: { origin: ${name}, destination: ${to} }; for one destination write label(x, '${labels[0]}' over ${to})`,
    });
  const labelled = onLabelsOf(option, onLabelsOf(option, given, dimension, 0), dimension, 0, to);
  const square = moveLast(
    labelled,
    ['year', 'sex', 'age', name, to].filter((each) => given.has(each)),
  );
  const values = square.values === given.values ? given.values.slice() : square.values;
  clearDiagonals(values, labels.length);
  const routes = square.with({ values });
  checkBounds(option, routes.with({ kind: 'probability' }), {
    complete: true,
    missingHint: 'if absent rows mean that nobody moves, write fill: zero on the input',
  });
  return routes;
}

type AgeTerms = { group: number; weight: number }[][];

/** For each age of the projection, the age groups of an input that make it up, and their weights. */
function ageTerms({ operand: { cube }, onGrid }: Component): AgeTerms {
  const groups = cube.has('age') ? cube.labels('age').length : 1;
  const identity = new Float64Array(groups * groups);
  for (let group = 0; group < groups; group++) identity[group * (groups + 1)] = 1;
  const weights = onGrid(identity);
  const ages = weights.length / groups;
  const terms: AgeTerms = Array.from({ length: ages }, () => []);
  for (let cell = 0; cell < weights.length; cell++)
    if (weights[cell] > 0) terms[cell % ages].push({ group: Math.floor(cell / ages), weight: weights[cell] });
  return terms;
}

/** For each origin, the sum of its row in every table. */
function leavingOf(tables: readonly Float64Array[], labels: number): Schedule[] {
  const leaving = Array.from({ length: labels }, () => new Float64Array(tables.length));
  for (let cell = 0; cell < tables.length; cell++) {
    const table = tables[cell];
    for (let from = 0, route = 0; from < labels; from++) {
      let sum = 0;
      for (const stop = route + labels; route < stop; route++) sum += table[route];
      leaving[from][cell] = sum;
    }
  }
  return leaving;
}

/** The table of each age of the projection, and the probability of leaving each origin. Ages of one group share a table. */
function tablesOf(
  given: Float64Array,
  component: Component,
  terms: AgeTerms,
  labels: number,
): { tables: Float64Array[]; leaving: Schedule[] } {
  const { cube } = component.operand;
  const [size, groups] = [labels * labels, cube.has('age') ? cube.labels('age').length : 1];
  const none = new Float64Array(size);
  const tables = Array.from({ length: (given.length / size / groups) * terms.length }, (_, cell) => {
    const own = terms[cell % terms.length];
    const first = Math.floor(cell / terms.length) * groups;
    if (own.length === 1 && own[0].weight === 1) return blockOf(given, size, first + own[0].group);
    return own.reduce(
      (sum, { group, weight }) => blockOf(given, size, first + group).map((each, route) => sum[route] + weight * each),
      none,
    );
  });
  return { tables, leaving: leavingOf(tables, labels) };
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
  const grouped = new Grouped(option, { cube, on: [...on, name, `to_${name}`], allowMissing: true }, groups);
  const terms = ageTerms(component);
  return {
    option,
    operands: { [option]: grouped.operand },
    read(slices) {
      const lines = grouped.each(slices[option] as Float64Array, (part) => tablesOf(part, component, terms, labels));
      const leaving = lines.map((line, group) => line.leaving[Math.floor(group / stride) % labels]);
      return { labels, stride, leaving, tables: lines.map(({ tables }) => tables) };
    },
  };
}
