import { blockOf } from '../projection/blocks.js';
import { cutShort } from '../projection/cohort-step.js';
import { type Control, type ControlListener, meetControls } from './controls.js';
import type { Schedule } from './flows.js';
import { GroupState } from './group-state.js';
import { type GroupStep, type MultistatePlan, stepGroups, type Transitions } from './multistate-step.js';

/** Each list has an entry for every group, which is as in the cohort-component method. */
export interface MultistateAssumptions extends Pick<Transitions, 'moves' | 'newborn'> {
  /** The years in each step. */
  lengths: readonly number[];
  /** By group, sex and age. */
  start: Float64Array;
  survival: readonly Schedule[];
  fertility: readonly Schedule[];
  sexRatio: readonly Schedule[];
  /** A probability for the step. */
  emigration?: readonly Schedule[];
  /** People a year. */
  immigration?: readonly Schedule[];
  migrationRates?: readonly Schedule[];
  /** Those who are kept out of the projection, by group, sex and age: for every date, or once for all. */
  held?: readonly Float64Array[];
  controls: readonly Control[];
}

/** Zeros at first, by group, then date or step, sex and, but for births, the age reached. */
export type MultistateResults = Record<
  'population' | 'births' | 'deaths' | 'immigration' | 'emigration' | 'moves_in' | 'moves_out' | 'adjustment',
  Float64Array
>;

export interface MultistateListener extends ControlListener {
  onShortfall(step: number, group: number, sex: number, age: number, shortfall: number): void;
}

function hasNegative(values: Float64Array): boolean {
  for (let cell = 0; cell < values.length; cell++) if (values[cell] < 0) return true;
  return false;
}

/** Net migrants who leave are emigrants. */
function separateLeavers({ migration, emigration }: GroupStep): void {
  for (let cell = 0; cell < migration.length; cell++) {
    if (migration[cell] >= 0) continue;
    emigration[cell] -= migration[cell];
    migration[cell] = 0;
  }
}

function subtract(left: Float64Array, right: Float64Array, result: Float64Array): void {
  for (let cell = 0; cell < result.length; cell++) result[cell] = left[cell] - right[cell];
}

/** The held keep their ages, so in each cohort some are replaced by others. A `share` of the step has passed. */
function addTurnover(
  adjustment: Float64Array,
  before: Float64Array,
  after: Float64Array,
  ages: number,
  share: number,
): void {
  for (let row = 0; row < adjustment.length; row += ages) {
    for (let cell = row, open = row + ages - 1; cell <= open; cell++) {
      const aged = (cell > row ? before[cell - 1] : 0) + (cell === open ? before[cell] : 0);
      adjustment[cell] += after[cell] - (share * aged + (1 - share) * before[cell]);
    }
  }
}

/** Projects groups between which people move. Each step starts from the last, as its controls left it. */
export function projectGroups(
  plan: MultistatePlan,
  assumed: MultistateAssumptions,
  results: MultistateResults,
  listener: MultistateListener,
): void {
  const { sexes, ages, interval } = plan.cohorts;
  const { lengths, held, controls, moves, newborn, emigration, immigration, migrationRates } = assumed;
  const size = sexes * ages;
  const hasNetMigrants = migrationRates !== undefined || (immigration?.some(hasNegative) ?? false);
  const transitions = { moves, newborn, hasMovers: moves.length > 0 || emigration !== undefined, hasNetMigrants };
  const state = new GroupState(plan.cohorts, assumed, results, listener.onShortfall);
  const { groups, start, end } = state;
  state.recordPeople(0);
  held?.[0].forEach((people, cell) => (start[cell] = Math.max(start[cell] - people, 0)));

  for (let t = 0; t < lengths.length; t++) {
    state.beginStep(t);
    stepGroups(plan, groups, transitions, t);
    if (hasNetMigrants) groups.forEach(separateLeavers);
    const share = lengths[t] / interval;
    if (share < 1)
      for (const { start, end, births, deaths, migration, emigration, movesIn, movesOut } of groups)
        cutShort(share, start, end, [births, deaths, migration, emigration, movesIn, movesOut]);

    start.set(end);
    const [before, after] = [held?.[t % held.length], held?.[(t + 1) % held.length]];
    if (controls.length > 0) meetControls(start, { size, step: t, held: after }, controls, listener);
    for (let group = 0; group < groups.length && (held || controls.length > 0); group++) {
      const adjustment = state.adjustmentOf(group);
      subtract(groups[group].start, groups[group].end, adjustment);
      if (before && after)
        addTurnover(adjustment, blockOf(before, size, group), blockOf(after, size, group), ages, share);
    }
    state.recordPeople(t + 1, after);
  }
}
