import { ageLabel } from '../../../cube/ages.js';
import type { Cube } from '../../../cube/cube.js';
import { sameLabels } from '../../../cube/dimension.js';
import { conform } from '../../../cube/reshape.js';
import { openAgeOf, widthOf } from '../../../demography/ages/age-grid.js';
import { transferRates } from '../../../demography/ages/age-transfer.js';
import { fail } from '../../../diagnostics/problem.js';
import { assumption, byAge, onSexes } from '../projection/assumption.js';
import type { Component } from '../projection/components.js';
import { firstIgnoredYear } from '../projection/timetable.js';
import type { Setting } from '../projection/vital-rates.js';
import { checkBounds } from '../value-checks.js';
import { warn } from '../../../diagnostics/warnings.js';

/**
 * Values for a whole step by sex and the age reached, either of which they may lack. Each holds at every age of its
 * group, and ages that are not listed have 0. `onGrid` takes any number of rows, and gives an array that stays valid.
 */
export function stepValues(name: string, source: Cube, { frame, timetable, context }: Setting): Component {
  const { grid } = frame;
  const withAge = source.has('age') ? source : conform(source, [...source.dimensions, { name: 'age', labels: ['0+'] }]);
  const { cube, ages } = byAge(name, withAge);
  const operand = assumption(name, onSexes(name, cube, frame.sex), timetable.starts, ['sex', 'age']);
  const ignored = firstIgnoredYear(name, cube, timetable);
  if (ignored !== undefined)
    context.warn(
      `${name} is for a whole step of ${grid.width} years, so its values for ${ignored} and other years inside a step are not used`,
      'give it under the years in which steps start; the step move-probabilities turns yearly moves into such probabilities',
    );
  const transfer = transferRates(ages, grid);
  const isOnGrid = sameLabels(cube.labels('age'), frame.age.labels);
  return {
    operand,
    onGrid(slice) {
      if (isOnGrid) return slice;
      const result = new Float64Array((slice.length / ages.length) * grid.count);
      for (let row = 0; row * ages.length < slice.length; row++)
        transfer(slice, row * ages.length, result, row * grid.count);
      return result;
    },
  };
}

export function warnOfNarrowAges(name: string, source: Cube, setting: Setting): void {
  const { width } = setting.frame.grid;
  const narrow = source.has('age') && byAge(name, source).ages.find((group) => widthOf(group) < width);
  if (narrow)
    setting.context.warn(
      `${name} has age groups such as ${ageLabel(narrow)}, but is taken as a probability for a whole step of ${width} years`,
      `if it is for one year, it is too low; give it for ${width} years and in groups as wide`,
    );
}

export function stepProbabilities(name: string, source: Cube, setting: Setting): Component {
  checkBounds(name, source.with({ kind: 'probability' }));
  warnOfNarrowAges(name, source, setting);
  return stepValues(name, source, setting);
}

/** Survival from the probabilities that a cohort dies in a step, which must cover every age. */
export function cohortSurvival(mortality: Cube, setting: Setting): Component {
  const { grid, age } = setting.frame;
  if (mortality.meaning.isLifeTableColumn)
    warn(
      'mortality is taken as the chance that a cohort dies in one step, and the q(x) of a life table is not that',
      'give the life table itself, as in life_table: life',
    );
  const { ages } = byAge('mortality', mortality);
  const oldest = ages[ages.length - 1];
  const open = openAgeOf(grid);
  if (ages[0].start > grid.first || oldest.end < open + grid.width)
    fail(
      `mortality is for the ages ${ageLabel({ start: ages[0].start, end: oldest.end })}, and must run from 0 to ${open}+`,
      {
        hint: 'its ages are those reached at the end of a step, so the first is that of the newborn',
      },
    );
  if (oldest.start >= open + grid.width)
    fail(`mortality runs to age ${ageLabel(oldest)}, so it has no probability for all who reach ${age.labels.at(-1)}`, {
      hint: 'spread the open group of start with the step split-ages, or use a life_table',
    });
  const { operand, onGrid } = stepProbabilities('mortality', mortality, setting);
  return { operand, onGrid: (slice) => onGrid(slice).map((q) => Math.max(1 - q, 0)) };
}
