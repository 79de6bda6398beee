import * as z from 'zod';
import { cellAt, cellCount, type Cube, describeCell } from '../../../cube/cube.js';
import { dateOf, describeDate, isSameDate } from '../../../cube/meaning/dates.js';
import type { Control, ControlListener, Target } from '../../../demography/regions/controls.js';
import { fail } from '../../../diagnostics/problem.js';
import { abridge } from '../../../diagnostics/suggest.js';
import type { DataFile } from '../../../readers/reading.js';
import type { Operand } from '../../step-kit/broadcast.js';
import { cubeOption, fileOption } from '../../step-kit/step-options.js';
import { assumption } from '../projection/assumption.js';
import { checkSamePeople, sumOf, warnOfPartsLeftOut } from '../projection/control-totals.js';
import type { Setting } from '../projection/vital-rates.js';
import { checkBounds } from '../value-checks.js';
import type { Groups } from './groups.js';
import type { Slices } from './move-input.js';
import { axesOf, targetsOf } from './control-axes.js';
import { addsOver } from '../../../cube/kind.js';
import { pick } from '../../../cube/select.js';

const counts = cubeOption({ kinds: ['count'] });

export const controlOptions = {
  controls: z
    .union([counts, z.array(counts).min(1)])
    .optional()
    .describe(
      'What the groups must add up to after each step, such as the state by year, sex and age; or a list of such.',
    ),
  lookup: fileOption()
    .optional()
    .describe('For controls by wider areas: a table of each area and the region that it lies in, as for `regroup`.'),
};

export interface ControlInputs {
  operands: Record<string, Operand>;
  read(slices: Slices): Control[];
  listener: ControlListener;
  /** Gives the warnings that the listener has gathered. */
  report(): void;
}

/** Everyone, as a mean over scenarios and the like. */
function meanTotalOf(people: Cube): number {
  return sumOf(people.values) / cellCount(people.dimensions.filter((each) => !addsOver(people.kind, each)));
}

export function controlInputs(
  { controls = [], lookup }: { controls?: Cube | Cube[]; lookup?: DataFile },
  groups: Groups,
  setting: Setting,
): ControlInputs {
  const { frame, timetable, context } = setting;
  if (lookup && [controls].flat().length === 0)
    fail('lookup is for controls, and there are none', { hint: 'add controls, or remove lookup' });
  const sets = [controls].flat().map((given, index) =>
    context.about('controls', () => {
      const [ours, theirs] = [frame.start.meaning.date, dateOf(given, String(timetable.ends[0]))];
      if (ours && theirs && !isSameDate(ours, theirs))
        context.warn(
          `the projection counts people on ${describeDate(ours)}, and controls on ${describeDate(theirs)}`,
          `use figures for one day; if the gap does not matter, give the controls a formula of their own with date: ${ours}`,
        );
      checkSamePeople(frame.start, given, 'controls');
      const year = given.meaning.picked?.year;
      if (year !== undefined && timetable.ends.some((end) => String(end) !== year))
        context.warn(
          `controls is for ${year} alone, so every step is held to the totals of ${year}`,
          'give controls for every year in which a step ends, for instance with the step interpolate',
        );
      const { cube, axes } = axesOf(given, groups, setting, lookup);
      const dimensions = axes.map(({ dimension }) => dimension);
      const operand = assumption(
        'controls',
        cube,
        timetable.ends,
        dimensions.map(({ name }) => name),
      );
      checkBounds('controls', operand.cube);
      const firstEnd = String(timetable.ends[0]);
      const first =
        given.has('year') && given.labels('year').includes(firstEnd) ? pick(given, 'year', firstEnd) : given;
      const factor = meanTotalOf(first) / meanTotalOf(frame.start);
      warnOfPartsLeftOut(frame.start, dimensions, factor, 'controls');
      const name = index > 0 ? `controls (number ${index + 1})` : 'controls';
      return { name, operand, dimensions, targetOf: targetsOf([...groups, frame.sex, frame.age], axes) };
    }),
  );
  const cellOf = ({ step, control, target }: Target): string =>
    describeCell({ year: String(timetable.ends[step]), ...cellAt(sets[control].dimensions, target) });
  const figure = (people: number): number => Number(people.toPrecision(12));
  const refuse = (message: string, hint: string): never => context.about('controls', () => fail(message, { hint }));
  const empty = new Set<string>();
  return {
    operands: Object.fromEntries(sets.map(({ name, operand }) => [name, operand])),
    read: (slices) =>
      sets.map(({ name, dimensions, targetOf }) => ({
        totals: slices[name] as Float64Array,
        count: cellCount(dimensions),
        targetOf,
      })),
    listener: {
      onEmpty: (target) => void empty.add(`[${cellOf(target)}]`),
      onBelowHeld: (target, held) =>
        refuse(
          `the control for ${cellOf(target)} is ${figure(target.total)}, which is fewer than the ${figure(held)} people in held`,
          'controls must count everyone, including group quarters and others in held',
        ),
      onMissed: (target, reached) =>
        refuse(
          `the controls cannot all be met: ${cellOf(target)} comes to ${figure(reached)}, not ${figure(target.total)}`,
          'all controls must have the same grand total, and empty cells must leave room for them',
        ),
    },
    report() {
      if (empty.size > 0)
        context.warn(
          `nobody is projected for ${abridge([...empty], 6)}, so the control there is shared by the size of the groups`,
        );
    },
  };
}
