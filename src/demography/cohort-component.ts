import { cohorts } from '#kernels';
import { type Workspace, workspace } from './workspace.js';

/** How a projection is laid out and which conventions it follows. */
export interface ProjectionPlan {
  readonly sexes: number;
  /** The position of women among the sexes. */
  readonly female: number;
  /** How many age groups there are. The last is open. */
  readonly ages: number;
  /** The years in a step, and the width of an age group. */
  readonly interval: number;
  readonly steps: number;
  /** The share of migrants who move at the start of a step. The others move at its end. */
  readonly earlyShare: number;
  /** Whether migrants' ages are those on moving, or those at one end of the step, wherever in it they move. */
  readonly migrantAge: 'arrival' | 'start' | 'end';
  /** The weight of the women at the start of a step, against those at its end, in the exposure to birth. */
  readonly startExposure: number;
  /** Whether those who move at the start of a step are among the women at its start. */
  readonly countsEarlyMigrants: boolean;
}

/** Each holds a block for every step, or one block for all steps. Rates and migrants are for one year. */
export interface Assumptions {
  /** By sex and the age reached. */
  survival: Float64Array;
  /** By age. */
  fertility?: Float64Array;
  /** By sex, in place of `fertility`. */
  givenBirths?: Float64Array;
  /** Boys born for each girl. */
  sexRatio: Float64Array;
  /** By sex and age. */
  migrants?: Float64Array;
  /** By sex and age. */
  migrationRates?: Float64Array;
  /** By sex and the youngest `entrantAges` ages: the people at the end of the step. */
  givenEntrants?: Float64Array;
  /** By sex and age: the people gained with new territory as the step ends. */
  annexed?: Float64Array;
}

/** Which of the assumptions are given. */
export interface Components {
  readonly hasMigrants: boolean;
  readonly hasBirths: boolean;
  readonly hasAnnexed: boolean;
  /** 0 without entrants. */
  readonly entrantAges: number;
}

/** `population` has a block more than there are steps. Events are by step, sex and, but for births, the age reached. */
export type Projected = Record<'population' | 'births' | 'deaths' | 'migration' | 'entrants', Float64Array>;

/** Told of emigrants who could not leave, because their cohort had run out. */
export type ShortfallListener = (step: number, sex: number, age: number, shortfall: number) => void;

interface Kernels {
  setGiven(address: number, length: number): void;
  run(): void;
}

/** The cohort-component method, which is in kernels/cohorts. */
export class CohortComponent {
  private readonly space: Workspace<keyof Assumptions | keyof Projected, Kernels>;

  constructor(plan: ProjectionPlan, components: Components, onShortfall: ShortfallListener) {
    const { migrantAge } = plan;
    const given = Object.entries({ ...plan, ...components, lag: migrantAge === 'start', lead: migrantAge === 'end' });
    const numbers = Object.fromEntries(given.map(([name, value]) => [name, Number(value)]));
    this.space = workspace(cohorts, { ...numbers, onShortfall });
  }

  /** `start` is by sex and age. The results are valid until the next run. */
  run(start: Float64Array, assumptions: Assumptions): Projected {
    const { arrays, kernels } = this.space;
    arrays.population.set(start);
    for (const name of Object.keys(assumptions) as (keyof Assumptions)[]) {
      const values = assumptions[name];
      if (!values) continue;
      arrays[name].set(values);
      kernels.setGiven(arrays[name].byteOffset, values.length);
    }
    kernels.run();
    return arrays;
  }
}
