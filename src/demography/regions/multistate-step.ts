import {
  type CohortStep,
  cohortReaching,
  countBirths,
  type StepPlan,
  surviveCohorts,
  surviveNewborn,
} from '../projection/cohort-step.js';
import type { Cells } from './flows.js';
import { countAtRisk, countSurvivors, settle, settleWithDeaths } from './movers.js';
import { type Movers, type Moves, Traffic } from './moves.js';

export interface MultistatePlan {
  readonly cohorts: StepPlan;
  /**
   * The share of a step's mortality that movers meet at their destination, and are spared at their origin. At 0 the
   * survivors move at its end. Otherwise the probabilities are shares of those alive at its start.
   */
  readonly moverExposure: number;
  /** Whether birth rates are by the age that the mother reaches in the step, and not by her age at the birth. */
  readonly isFertilityByCohort: boolean;
}

/** One group in one step. Its `migration` is the immigrants. */
export interface GroupStep extends CohortStep, Movers {
  readonly fertility: Float64Array;
  readonly sexRatio: number;
  readonly emigration: Float64Array;
}

export interface Transitions {
  readonly moves: readonly Moves[];
  /** From the group of the mother to that of the child, by the child's sex alone. */
  readonly newborn: readonly Moves[];
  /** Whether anybody moves or emigrates by a probability. */
  readonly hasMovers: boolean;
  /** Whether the groups' `migration` may be negative. */
  readonly hasNetMigrants: boolean;
}

/** One step for all groups. Cohorts survive and move first, since the women at the end of the step bear children too. */
export function stepGroups(
  plan: MultistatePlan,
  groups: readonly GroupStep[],
  transitions: Transitions,
  step: number,
): void {
  const { ages } = plan.cohorts;
  const { moves, newborn } = transitions;
  const living: Cells = { step, ages, first: 1, end: ages };
  const born: Cells = { step, ages, first: 0, end: 1 };
  const [ofLiving, ofBorn] = moves.length > 0 ? [living, born].map((cells) => new Traffic(groups, moves, cells)) : [];
  const setOutNewborn = (at: number): void => {
    surviveNewborn(plan.cohorts, groups[at]);
    findMovers(plan, groups[at], transitions, born);
    ofBorn?.leave(at);
  };

  // Each pass does all that it can for a group, while that group's numbers are in the processor's cache.
  for (let at = 0; at < groups.length; at++) {
    surviveCohorts(plan.cohorts, groups[at]);
    findMovers(plan, groups[at], transitions, living);
    ofLiving?.leave(at);
  }
  ofLiving?.travel();
  for (let at = 0; at < groups.length; at++) {
    ofLiving?.arrive(at);
    settleMovers(plan, groups[at], transitions, living);
    bear(plan, groups[at]);
    if (newborn.length === 0) setOutNewborn(at);
  }
  if (newborn.length > 0) {
    assignNewborn(groups, newborn, step);
    groups.forEach((_, at) => setOutNewborn(at));
  }
  ofBorn?.travel();
  for (let at = 0; at < groups.length; at++) {
    ofBorn?.arrive(at);
    settleMovers(plan, groups[at], transitions, born);
  }
}

function findMovers({ moverExposure }: MultistatePlan, group: GroupStep, transitions: Transitions, cells: Cells): void {
  if (!transitions.hasMovers) return;
  if (moverExposure > 0 || transitions.hasNetMigrants) countAtRisk(group, cells, moverExposure > 0);
  else countSurvivors(group, cells);
}

function settleMovers(
  { moverExposure }: MultistatePlan,
  group: GroupStep,
  transitions: Transitions,
  cells: Cells,
): void {
  if (!transitions.hasMovers) return;
  if (moverExposure > 0) settleWithDeaths(group, cells, moverExposure);
  else settle(group, cells);
}

function bear(plan: MultistatePlan, group: GroupStep): void {
  const { ages } = plan.cohorts;
  const women = group.startWithMigrants ?? group.start;
  const start = plan.isFertilityByCohort
    ? women.map((_, cell) => (cell % ages > 0 ? cohortReaching(women, cell - (cell % ages), cell % ages, ages) : 0))
    : women;
  countBirths(plan.cohorts, { start, end: group.end, births: group.births }, group.fertility, group.sexRatio);
}

function assignNewborn(groups: readonly GroupStep[], newborn: readonly Moves[], step: number): void {
  const babies = groups.map(({ births }) => {
    const [movesIn, movesOut, emigrating] = [0, 1, 2].map(() => new Float64Array(births.length));
    return { atRisk: births, movesIn, movesOut, emigrating };
  });
  const traffic = new Traffic(babies, newborn, { step, ages: 1, first: 0, end: 1 });
  babies.forEach((_, group) => traffic.leave(group));
  traffic.travel();
  for (const { atRisk, movesIn, movesOut } of babies)
    atRisk.forEach((born, sex) => (atRisk[sex] = Math.max(born - movesOut[sex], 0) + movesIn[sex]));
}
