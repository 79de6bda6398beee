import { type Cube, cellCount, stridesOf } from '../../../cube/cube.js';
import { type Dimension, positionOf } from '../../../cube/dimension.js';
import { addsOver } from '../../../cube/kind.js';
import { bareCode, warnOfNamesakes } from '../../../cube/meaning/codes.js';
import { changeDimension, reduceOver, withLabels } from '../../../cube/reshape.js';
import { fail } from '../../../diagnostics/problem.js';
import { abridge, suggest } from '../../../diagnostics/suggest.js';
import type { Operand } from '../../step-kit/broadcast.js';

/** The dimensions that divide a population into groups, such as area and nationality. The last varies fastest. */
export type Groups = readonly Dimension[];

/** All that add up, besides sex and age. A step repeats over the others, such as scenarios. */
export function groupsIn(people: Cube): Groups {
  return people.dimensions.filter((each) => each.name !== 'sex' && each.name !== 'age' && addsOver('count', each));
}

/** Totals all that adds, but the `kept` dimensions. */
export function totalsOf(people: Cube, kept: readonly string[]): Cube {
  const added = people.dimensions.filter((each) => !kept.includes(each.name) && addsOver('count', each));
  const names = added.map(({ name }) => name);
  return reduceOver(people, names, (run) => run.reduce((sum, each) => sum + each, 0));
}

/** The labels of `own` as `wanted` spells them: an official code, with or without its zeros, stands for its name. Strangers are left as they are. */
export function speltAs(wanted: Dimension, own: Dimension): string[] {
  warnOfNamesakes(wanted, own);
  if (own.labels.every((label) => positionOf(wanted, label) !== undefined)) return [...own.labels];
  const coded = wanted.labels.map((label) => [wanted.codes?.[label] ?? label, label] as const);
  const byCode = new Map([...coded.map(([code, label]) => [bareCode(code), label] as const), ...coded]);
  return own.labels.map((label) => {
    const code = own.codes?.[label] ?? label;
    return positionOf(wanted, label) === undefined ? (byCode.get(code) ?? byCode.get(bareCode(code)) ?? label) : label;
  });
}

/** Puts the dimension `name` of an option on the labels of a group. Those that it lacks get `absent`, or are an error. */
export function onLabelsOf(option: string, cube: Cube, group: Dimension, absent?: number, name = group.name): Cube {
  const labels = speltAs(group, cube.dimension(name));
  const strangers = labels.filter((label) => positionOf(group, label) === undefined);
  if (strangers.length > 0)
    fail(`${option} has the ${name} ${abridge(strangers, 6)}, which the population does not have`, {
      hint: `${suggest(strangers[0], group.labels)}; to leave it out, write [${name}!='${strangers[0]}']`,
    });
  const listed = new Set(labels);
  if (listed.size < labels.length) fail(`${option} names some ${name} twice, by its name and by its code`);
  const lacking = group.labels.filter((label) => !listed.has(label));
  if (lacking.length > 0 && absent === undefined)
    fail(`${option} has no values for the ${name} ${abridge(lacking, 6)}`, {
      hint: `give it every ${name} of the population, with 0 where there is nobody`,
    });
  return withLabels(changeDimension(cube, name, { labels }), name, group.labels, absent);
}

/** An operand that may differ by any of the groups' dimensions. */
export class Grouped {
  readonly operand: Operand;
  /** For each group, which part of a slice is its own. */
  private readonly parts: Int32Array;
  private readonly count: number;

  constructor(option: string, { cube, on, allowMissing }: Operand, groups: Groups, absent?: number) {
    const own = groups.filter(({ name }) => cube.has(name) && !on.includes(name));
    this.operand = {
      cube: own.reduce((sofar, group) => onLabelsOf(option, sofar, group, absent), cube),
      on: [...own.map(({ name }) => name), ...on],
      allowMissing,
    };
    this.count = cellCount(own);
    const [strides, ownStrides] = [stridesOf(groups), stridesOf(own)];
    this.parts = new Int32Array(cellCount(groups)).map((_, group) =>
      own.reduce((part, dimension, axis) => {
        const label = Math.floor(group / strides[groups.indexOf(dimension)]) % dimension.labels.length;
        return part + label * ownStrides[axis];
      }, 0),
    );
  }

  partOf(slice: Float64Array, group: number): Float64Array {
    const size = slice.length / this.count;
    return slice.subarray(this.parts[group] * size, (this.parts[group] + 1) * size);
  }

  /** Something for every group, made once for those that share their values. */
  each<Made>(slice: Float64Array, make: (part: Float64Array, group: number) => Made): Made[] {
    const made: Made[] = [];
    return Array.from(this.parts, (part, group) => (made[part] ??= make(this.partOf(slice, group), group)));
  }
}
