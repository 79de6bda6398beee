import { blockOf } from '../projection/blocks.js';
import type { StepPlan } from '../projection/cohort-step.js';
import type { MultistateAssumptions, MultistateListener, MultistateResults } from './multistate.js';
import type { GroupStep } from './multistate-step.js';

/** Points each group at its assumptions and results, step by step. With thousands, new objects cost more than the arithmetic. */
export class GroupState {
  readonly groups: { -readonly [Key in keyof GroupStep]: GroupStep[Key] }[] = [];
  /** By group, sex and age. Each group sees its own part. */
  readonly start: Float64Array;
  readonly end: Float64Array;
  private step = 0;

  constructor(
    private readonly plan: StepPlan,
    private readonly assumed: MultistateAssumptions,
    private readonly results: MultistateResults,
    onShortfall: MultistateListener['onShortfall'],
  ) {
    const size = plan.sexes * plan.ages;
    this.start = assumed.start.slice();
    this.end = new Float64Array(this.start.length);
    const [atRisk, none] = [new Float64Array(this.start.length), new Float64Array(size)];
    for (let group = 0; group < assumed.survival.length; group++)
      this.groups.push({
        start: blockOf(this.start, size, group),
        end: blockOf(this.end, size, group),
        atRisk: blockOf(atRisk, size, group),
        startWithMigrants: plan.countsEarlyMigrants ? new Float64Array(size) : undefined,
        onShortfall: (sex, age, shortfall) => onShortfall(this.step, group, sex, age, shortfall),
        survival: none,
        fertility: none,
        sexRatio: NaN,
        emigrating: none,
        migrants: undefined,
        migrationRates: undefined,
        births: none,
        deaths: none,
        migration: none,
        emigration: none,
        movesIn: none,
        movesOut: none,
      });
  }

  beginStep(t: number): void {
    const { groups, results } = this;
    const { sexes, ages } = this.plan;
    const { lengths, survival, fertility, sexRatio, emigration, immigration, migrationRates, moves } = this.assumed;
    const size = sexes * ages;
    this.step = t;
    for (let at = 0; at < groups.length; at++) {
      const group = groups[at];
      group.survival =
        at > 0 && survival[at] === survival[at - 1] ? groups[at - 1].survival : blockOf(survival[at], size, t);
      group.fertility =
        at > 0 && fertility[at] === fertility[at - 1] ? groups[at - 1].fertility : blockOf(fertility[at], ages, t);
      group.sexRatio = sexRatio[at][t % sexRatio[at].length];
      if (emigration) group.emigrating = blockOf(emigration[at], size, t);
      if (immigration) group.migrants = blockOf(immigration[at], size, t);
      if (migrationRates) group.migrationRates = blockOf(migrationRates[at], size, t);
      const block = at * lengths.length + t;
      group.births = blockOf(results.births, sexes, block);
      group.deaths = blockOf(results.deaths, size, block);
      group.migration = blockOf(results.immigration, size, block);
      // Results that stay zero take no memory while nothing is written to them.
      if (emigration || immigration || migrationRates) group.emigration = blockOf(results.emigration, size, block);
      group.movesIn = blockOf(results.moves_in, size, block);
      group.movesOut = blockOf(results.moves_out, size, block);
      // Moves are added up, and new memory that is read before it is written is mapped twice.
      if (moves.length > 0)
        group.movesIn[size - 1] = group.movesOut[size - 1] = group.movesIn[0] = group.movesOut[0] = 0;
    }
  }

  /** Stores the people in `start`, with those who are `held`. */
  recordPeople(date: number, held?: Float64Array): void {
    const { population } = this.results;
    const dates = this.assumed.lengths.length + 1;
    for (let at = 0; at < this.groups.length; at++) {
      const { start } = this.groups[at];
      const offset = (at * dates + date) * start.length;
      population.set(start, offset);
      if (held)
        for (let cell = 0; cell < start.length; cell++) population[offset + cell] += held[at * start.length + cell];
    }
  }

  /** A group's adjustment in this step. */
  adjustmentOf(group: number): Float64Array {
    const { sexes, ages } = this.plan;
    return blockOf(this.results.adjustment, sexes * ages, group * this.assumed.lengths.length + this.step);
  }
}
