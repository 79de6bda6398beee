import { ageLabel } from '../../../cube/ages.js';
import { type Cube, stridesOf } from '../../../cube/cube.js';
import { type Dimension, positionOf } from '../../../cube/dimension.js';
import { hasPartsToAdd } from '../../../cube/kind.js';
import { sumPositions } from '../../../cube/sum-positions.js';
import { groupsOf, openAgeOf } from '../../../demography/ages/age-grid.js';
import { fail } from '../../../diagnostics/problem.js';
import { abridge } from '../../../diagnostics/suggest.js';
import type { DataFile } from '../../../readers/reading.js';
import { byAge, onSexes } from '../projection/assumption.js';
import type { Setting } from '../projection/vital-rates.js';
import { type Groups, onLabelsOf, speltAs } from './groups.js';
import { groupsByLookup } from './lookup.js';

/** A dimension of a control, and the position on it of each label of the population's dimension `of`. */
interface Axis {
  dimension: Dimension;
  of: string;
  positions: readonly number[];
}

function sameAxis(dimension: Dimension): Axis {
  return { dimension, of: dimension.name, positions: [...dimension.labels.keys()] };
}

/** Joins the ages of a control into the finest groups that it shares with the projection. */
function onSharedAges(given: Cube, { frame: { grid } }: Setting): { cube: Cube; axis: Axis } {
  const { cube, ages } = byAge('controls', given);
  const { end } = ages[ages.length - 1];
  if (ages[0].start !== grid.first || end < openAgeOf(grid))
    fail(
      `controls are for the ages ${ageLabel({ start: ages[0].start, end })}, and must be for all from ${grid.first}`,
    );
  const starts = groupsOf(grid).map(({ start }) => start);
  const shared = starts.filter((start) => ages.some((group) => group.start === start));
  const bandOf = (age: number): number => shared.findLastIndex((start) => start <= age);
  const dimension = {
    name: 'age',
    labels: shared.map((start, at) => ageLabel({ start, end: shared[at + 1] ?? Infinity })),
  };
  const bands = ages.map(({ start }) => bandOf(start));
  const members = shared.map((_, band) => [...ages.keys()].filter((at) => bands[at] === band));
  return {
    cube: sumPositions(cube, dimension, members),
    axis: { dimension, of: 'age', positions: starts.map(bandOf) },
  };
}

export function axesOf(given: Cube, groups: Groups, setting: Setting, lookup?: DataFile): { cube: Cube; axes: Axis[] } {
  let cube = given;
  const axes: Axis[] = [];
  for (const own of given.dimensions.filter(({ name }) => !['year', 'sex', 'age'].includes(name))) {
    const group = groups.find(({ name }) => name === own.name);
    if (group && !lookup && speltAs(group, own).every((label) => positionOf(group, label) === undefined))
      fail(`controls are for the ${own.name} ${abridge(own.labels, 4)}, which the population does not have`, {
        hint: `for the total of all, pick it, as in [${own.name}='${own.labels[0]}']; for several wider areas, add lookup: FILE`,
      });
    if (group && (!lookup || speltAs(group, own).every((label) => positionOf(group, label) !== undefined))) {
      cube = onLabelsOf('controls', cube, group);
      axes.push(sameAxis(group));
    } else if (group || hasPartsToAdd('count', own)) {
      if (!lookup)
        fail(`controls are by ${own.name}, and the population is not`, {
          hint: `add them up, as in [${own.name}=total], or say in lookup: FILE which ${own.name} each area lies in`,
        });
      const found = groupsByLookup(lookup, group ? [group] : groups, { like: own }, setting.context);
      cube = onLabelsOf('controls', cube, { ...found.groups, name: own.name });
      axes.push({ dimension: cube.dimension(own.name), of: found.over.name, positions: found.groupOf });
    }
  }
  if (cube.has('sex')) {
    cube = onSexes('controls', cube, setting.frame.sex);
    axes.push(sameAxis(setting.frame.sex));
  }
  if (!cube.has('age')) return { cube, axes };
  const banded = onSharedAges(cube, setting);
  return { cube: banded.cube, axes: [...axes, banded.axis] };
}

/** The total that each cell of the population counts towards. */
export function targetsOf(cells: readonly Dimension[], axes: readonly Axis[]): Int32Array {
  const strides = stridesOf(axes.map(({ dimension }) => dimension));
  return cells.reduce((sofar, { name, labels }) => {
    const offsets = labels.map((_, label) =>
      axes.reduce(
        (offset, { of, positions }, axis) => offset + (of === name ? positions[label] * strides[axis] : 0),
        0,
      ),
    );
    const targets = new Int32Array(sofar.length * labels.length);
    for (let outer = 0, cell = 0; outer < sofar.length; outer++)
      for (let label = 0; label < labels.length; label++) targets[cell++] = sofar[outer] + offsets[label];
    return targets;
  }, Int32Array.of(0));
}
