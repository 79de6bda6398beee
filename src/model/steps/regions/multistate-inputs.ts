import type * as z from 'zod';
import type { Cube } from '../../../cube/cube.js';
import { sameLabels } from '../../../cube/dimension.js';
import { blockOf } from '../../../demography/projection/blocks.js';
import type { Control } from '../../../demography/regions/controls.js';
import type { Schedule } from '../../../demography/regions/flows.js';
import type { MultistateAssumptions } from '../../../demography/regions/multistate.js';
import { fail } from '../../../diagnostics/problem.js';
import type { Operand } from '../../step-kit/broadcast.js';
import { type Component, migrantsComponent, migrationRatesComponent } from '../projection/components.js';
import { peopleOnGrid } from '../projection/frame.js';
import { forSteps } from '../projection/timetable.js';
import { fertilityFor, type Setting, sexRatioFor, survivalFor } from '../projection/vital-rates.js';
import { Grouped, type Groups } from './groups.js';
import { heldInput } from './held.js';
import { checkLeaving } from './leaving.js';
import type { Slices } from './move-input.js';
import { moveInputs, newbornInputs } from './move-options.js';
import type { multistateOptions } from './multistate-options.js';
import { cohortSurvival, stepProbabilities } from './probabilities.js';

type Options = z.output<z.ZodObject<typeof multistateOptions>>;
type Read = (slices: Slices, start: Float64Array) => Schedule[];

/** What `onGrid` gives may be written over by its next call, unless it is the slice itself. */
function kept(onGrid: Float64Array, slice: Float64Array): Schedule {
  return onGrid === slice ? slice : onGrid.slice();
}

/** Checks the options of `project-multistate`, and gives what `broadcast` must slice and how to read that. */
export function multistateInputs(
  options: Options,
  groups: Groups,
  setting: Setting,
): { operands: Record<string, Operand>; read(slices: Slices, controls: Control[]): MultistateAssumptions } {
  const { frame, timetable, context } = setting;
  const operands: Record<string, Operand> = {
    start: { cube: frame.start, on: [...groups.map(({ name }) => name), 'sex', 'age'] },
  };
  const add = (name: string, operand: Operand): Grouped => {
    const grouped = context.about(name.split('.')[0], () => new Grouped(name, operand, groups));
    operands[name] = grouped.operand;
    return grouped;
  };
  const byGroup = (name: keyof Options, make: () => Component): Read => {
    const { operand, onGrid } = context.about(name, make);
    const grouped = add(name, operand);
    return (slices) => grouped.each(slices[name] as Float64Array, (part) => kept(onGrid(part), part));
  };
  const fromLifeTable = (life: Record<'lx' | 'Lx', Cube>): Read => {
    const component = survivalFor(life, setting);
    const [Lx, lx] = [add('life_table', component.operand), add('life_table.lx', component.lx)];
    return (slices) =>
      Lx.each(slices.life_table as Float64Array, (part, group) =>
        component.onGrid(part, lx.partOf(slices['life_table.lx'] as Float64Array, group)).slice(),
      );
  };
  const fromArrivals = (flow: Cube): Read => {
    const lacking = groups.find(({ name, labels }) => labels.length > 1 && !flow.has(name));
    if (lacking)
      context.warn(
        `immigration is not given by ${lacking.name}, so every ${lacking.name} gets all of it`,
        `give it by ${lacking.name}, or multiply it by the share of each ${lacking.name}`,
      );
    const { operand, onGrid } = forSteps('immigration', flow, timetable, context, (years) =>
      migrantsComponent(flow, frame, years, 'immigration'),
    );
    const grouped = add('immigration', operand);
    const size = frame.sex.labels.length * frame.grid.count;
    if (sameLabels(operand.cube.labels('age'), frame.age.labels))
      return (slices) => grouped.each(slices.immigration as Float64Array, (part) => part);
    // An open group of arrivals is spread like the residents, so each group has its own.
    return (slices, start) =>
      Array.from({ length: start.length / size }, (_, group) =>
        onGrid(grouped.partOf(slices.immigration as Float64Array, group), blockOf(start, size, group)).slice(),
      );
  };

  const { life_table: life, mortality, emigration: leaving, migration_rates: rates } = options;
  if (!life === !mortality) fail('a projection needs either life_table or mortality', { hint: 'add life_table: …' });
  const survival = life ? fromLifeTable(life) : byGroup('mortality', () => cohortSurvival(mortality as Cube, setting));
  const fertility = byGroup('fertility', () => fertilityFor(options.fertility, setting));
  const sexRatio = byGroup('sex_ratio_at_birth', () => sexRatioFor(options.sex_ratio_at_birth, setting));
  const emigration = leaving && byGroup('emigration', () => stepProbabilities('emigration', leaving, setting));
  const immigration = options.immigration && fromArrivals(options.immigration);
  const migrationRates =
    rates &&
    byGroup('migration_rates', () =>
      forSteps('migration_rates', rates, timetable, context, (years) => migrationRatesComponent(rates, frame, years)),
    );
  const moves = context.about('moves', () => moveInputs(options.moves, groups, setting));
  const newborn = context.about('newborn', () => newbornInputs(options.newborn, groups, setting));
  const held = context.about('held', () => options.held && heldInput(options.held, groups, setting));
  Object.assign(operands, ...[...moves, ...newborn].map((input) => input.operands), held && { held: held.operand });
  const onGrid = peopleOnGrid(frame);

  return {
    operands,
    read(slices, controls) {
      const start = onGrid(slices.start as Float64Array);
      const emigrating = emigration?.(slices, start);
      const checked = (option: 'moves' | 'newborn'): MultistateAssumptions['moves'] =>
        context.about(option, () =>
          (option === 'moves' ? moves : newborn).map((input) => {
            const read = input.read(slices);
            const cells = [timetable.periods, frame.sex, ...(option === 'moves' ? [frame.age] : [])];
            checkLeaving(input.option, read.leaving, option === 'moves' ? emigrating : undefined, groups, cells);
            return read;
          }),
        );
      return {
        lengths: timetable.lengths,
        start,
        survival: survival(slices, start),
        fertility: fertility(slices, start),
        sexRatio: sexRatio(slices, start),
        emigration: emigrating,
        immigration: immigration?.(slices, start),
        migrationRates: migrationRates?.(slices, start),
        moves: checked('moves'),
        newborn: checked('newborn'),
        controls,
        held: held && context.about('held', () => held.read(slices.held as Float64Array, start)),
      };
    },
  };
}
