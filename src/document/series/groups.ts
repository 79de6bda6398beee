import type { Cube } from '../../cube/cube.js';
import { type Dimension, partsOf, positionOf, TOTAL } from '../../cube/dimension.js';
import { addsOver, kindAlong } from '../../cube/kind.js';
import { warnOfInnerMoves } from '../../cube/meaning/moves.js';
import { memberPositions, storedPosition } from '../../cube/members.js';
import { labelsInRange } from '../../cube/range.js';
import { sumPositions } from '../../cube/sum-positions.js';
import { keep, type Selection } from '../../cube/select.js';
import { fail } from '../../diagnostics/problem.js';
import type { Group } from './block-schema.js';

const RANGE = /^([^\s.]+(?:\.\d+)?)?\s*\.\.\s*(?!by\s)([^\s.]+(?:\.\d+)?)?(?:\s*by\s+(\S+))?$/;

/** Puts a dimension on the labels that `groups` lists: stored labels, ranges, bands, `total` and named sums. */
export function grouped(cube: Cube, name: string, groups: readonly Group[]): Cube {
  const sums = summed(cube, name, groups);
  if (sums.meaning.moves !== cube.meaning.moves) warnOfInnerMoves(sums);
  return sums;
}

function summed(cube: Cube, name: string, groups: readonly Group[]): Cube {
  if (groups.every((group) => typeof group !== 'object')) {
    const stored = cube.has(name) ? cube.dimension(name) : undefined;
    return keep(
      cube,
      name,
      groups.map((group) => selectionOf(String(group), stored)),
    );
  }
  const members = membersByGroup(cube, name, groups);
  return sumPositions(cube, { ...cube.dimension(name), labels: [...members.keys()] }, [...members.values()]);
}

/** The positions of the stored labels that each group adds up. */
export function membersByGroup(cube: Cube, name: string, groups: readonly Group[]): Map<string, readonly number[]> {
  const dimension = cube.dimension(name);
  const members = new Map<string, readonly number[]>();
  for (const group of groups) {
    const entries =
      typeof group === 'object'
        ? Object.entries(group).map(([label, parts]) => [label, namedSum(cube, dimension, label, parts)] as const)
        : membersOf(cube, dimension, String(group));
    for (const [label, positions] of entries) {
      if (typeof group === 'object' && members.has(label)) fail(`the group "${label}" is named twice`);
      members.set(label, positions);
    }
  }
  return members;
}

/** Whether adding these positions would count something twice. */
export function overlaps({ name, labels }: Dimension, positions: readonly number[]): boolean {
  return (
    partsOf({ name, labels: [...new Set(positions)].map((position) => labels[position]) }).length < positions.length
  );
}

/** The names that `groups` gives to sums of its own making. */
export function namedGroups(groups: readonly Group[]): string[] {
  return groups.flatMap((group) => (typeof group === 'object' ? Object.keys(group) : []));
}

function selectionOf(text: string, dimension?: Dimension): Selection {
  const range = dimension && positionOf(dimension, text) !== undefined ? null : RANGE.exec(text);
  return range ? { from: range[1], to: range[2], by: range[3] === undefined ? undefined : Number(range[3]) } : text;
}

function membersOf(cube: Cube, dimension: Dimension, text: string): (readonly [string, readonly number[]])[] {
  const { kind } = cube;
  const selection = selectionOf(text, dimension);
  return (typeof selection === 'string' ? [selection] : labelsInRange(dimension, kind, selection)).map((label) => {
    const stored = storedPosition(dimension, kind, label);
    return stored === undefined
      ? [label, memberPositions(dimension, kindAlong(cube, dimension.name), label)]
      : [dimension.labels[stored], [stored]];
  });
}

function namedSum(cube: Cube, dimension: Dimension, label: string, parts: readonly string[]): number[] {
  const { name } = dimension;
  if (label === TOTAL || positionOf(dimension, label) !== undefined) {
    fail(`"${label}" is already a label of ${name}`, { hint: 'give the group another name' });
  }
  if (!addsOver(kindAlong(cube, name), dimension, true)) {
    fail(`a ${cube.kind} cannot be added up over ${name}, so the group "${label}" has no value`, {
      hint: 'for a rate, give its numerator as data and its denominator as divide_by',
    });
  }
  const positions = parts.flatMap((part) => membersOf(cube, dimension, part).flatMap(([, each]) => each));
  if (overlaps(dimension, positions)) {
    fail(`the parts of the group "${label}" overlap, so something would be counted twice`, {
      hint: `list each ${name} once, without totals or bands that hold it`,
    });
  }
  return positions;
}
