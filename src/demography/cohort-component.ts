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
  births?: Float64Array;
  /** Boys born for each girl. */
  sexRatio: Float64Array;
  /** By sex and age. */
  migrants?: Float64Array;
  /** By sex and age. */
  migrationRates?: Float64Array;
  /** By sex and the youngest `entrantAges` ages: the people at the end of the step. */
  entrants?: Float64Array;
  entrantAges: number;
  /** By sex and age: the people gained with new territory as the step ends. */
  annexed?: Float64Array;
}

/** Zeros, but for the first block of `population`. Events are by step, sex and the age that the cohort reaches. */
export interface Projected {
  population: Float64Array;
  /** By step and sex. */
  births: Float64Array;
  deaths: Float64Array;
  migration: Float64Array;
  entrants?: Float64Array;
}

/** Told of emigrants who could not leave, because their cohort had run out. */
export type ShortfallListener = (step: number, sex: number, age: number, shortfall: number) => void;

/** The cohort-component method: Preston, Heuveline and Guillot (2001), chapter 6. It allocates nothing per step. */
export class CohortComponent {
  // The people at the start of a step with the early migrants, and at its end.
  private readonly exposed: Float64Array;
  private readonly end: Float64Array;
  /** Stands in for migrants and rates that are not given. */
  private readonly zeros: Float64Array;
  private readonly size: number;

  constructor(
    private readonly plan: ProjectionPlan,
    private readonly onShortfall: ShortfallListener,
  ) {
    this.size = plan.sexes * plan.ages;
    this.exposed = new Float64Array(this.size);
    this.end = new Float64Array(this.size);
    this.zeros = new Float64Array(this.size);
  }

  run(assumptions: Assumptions, projected: Projected): void {
    const { sexes, steps } = this.plan;
    for (let step = 0; step < steps; step++) {
      for (let sex = 0; sex < sexes; sex++) this.survive(assumptions, projected, step, sex);
      if (assumptions.entrants) this.enter(assumptions, projected, step);
      else this.bear(assumptions, projected, step);
      if (assumptions.annexed) this.annex(assumptions.annexed, step);
      // The last step may be run for its events alone.
      const next = (step + 1) * this.size;
      if (next < projected.population.length) projected.population.set(this.end, next);
    }
  }

  /** Moves the cohorts of one sex on, with their migrants. Emigration stops where a cohort is empty. */
  private survive(assumptions: Assumptions, projected: Projected, step: number, sex: number): void {
    const { exposed, end, zeros, plan } = this;
    const { survival, migrants = zeros, migrationRates = zeros, entrantAges } = assumptions;
    const { population, deaths, migration } = projected;
    const { ages, interval } = plan;
    const early = plan.earlyShare * interval;
    const late = interval - early;
    const lag = plan.migrantAge === 'start' ? 1 : 0;
    const lead = plan.migrantAge === 'end' ? 1 : 0;
    const moves = migrants !== zeros || migrationRates !== zeros;
    const row = sex * ages;
    const now = step * this.size + row;
    const ratios = now % survival.length;
    const flows = now % migrants.length;
    const rates = now % migrationRates.length;
    const open = ages - 1;

    // The plain case, up to the open group or the first shortfall. The loop after it does the same, and all else.
    let age = 0;
    for (const plain = entrantAges > 1 ? 0 : open - 1; age < plain; age++) {
      const joining = early * migrants[flows + age + lead];
      const present = population[now + age] + joining;
      const survivors = present * survival[ratios + age + 1];
      const arriving =
        late * migrants[flows + age + 1 - lag] + interval * migrationRates[rates + age + 1 - lag] * survivors;
      if (present < 0 || survivors + arriving < 0) break;
      exposed[row + age] = present;
      end[row + age + 1] = survivors + arriving;
      deaths[now + age + 1] = present - survivors;
      if (moves) migration[now + age + 1] = joining + arriving;
    }

    let cohort = 0;
    let moved = 0;
    for (; age < ages; age++) {
      const people = population[now + age];
      // By the age reached, the two oldest groups have one number of migrants, which goes with the open group.
      let arriving = lead === 1 && age === open - 1 ? 0 : early * migrants[flows + Math.min(age + lead, open)];
      const room = people + lead * cohort;
      if (room + arriving < 0) {
        this.onShortfall(step, sex, age, -room - arriving);
        arriving = -room;
      }
      exposed[row + age] = people + arriving;
      cohort += people + arriving;
      moved += arriving;
      // The age below the open group joins it.
      if (age === open - 1) continue;

      const reached = age < open ? age + 1 : open;
      const survivors = cohort * survival[ratios + reached];
      arriving = 0;
      if (reached >= entrantAges) {
        arriving =
          late * migrants[flows + reached - lag] + interval * migrationRates[rates + reached - lag] * survivors;
        if (age === open) arriving += lag * late * migrants[flows + open];
        if (survivors + arriving < 0) {
          this.onShortfall(step, sex, reached - lag, -survivors - arriving);
          arriving = -survivors;
        }
      }
      end[row + reached] = survivors + arriving;
      deaths[now + reached] = cohort - survivors;
      if (moves) migration[now + reached] = moved + arriving;
      cohort = moved = 0;
    }
  }

  private bear(assumptions: Assumptions, projected: Projected, step: number): void {
    const { exposed, end, zeros } = this;
    const { sexes, female, ages, interval, startExposure, countsEarlyMigrants, earlyShare, migrantAge } = this.plan;
    const { survival, fertility = zeros, births, sexRatio, migrants = zeros, migrationRates = zeros } = assumptions;
    const schedule = (step * ages) % fertility.length;
    end[female * ages] = 0;
    const start = countsEarlyMigrants ? exposed : projected.population;
    const offset = countsEarlyMigrants ? 0 : step * this.size;
    let born = 0;
    for (let age = 0, cell = female * ages; age < ages; age++, cell++)
      born += fertility[schedule + age] * (startExposure * start[offset + cell] + (1 - startExposure) * end[cell]);

    const boysPerGirl = sexRatio[step % sexRatio.length];
    for (let sex = 0; sex < sexes; sex++) {
      const now = step * this.size + sex * ages;
      const babies = births
        ? interval * births[(step * sexes + sex) % births.length]
        : (interval * born * (sex === female ? 1 : boysPerGirl)) / (1 + boysPerGirl);
      const joining = migrantAge === 'end' ? interval * earlyShare * migrants[now % migrants.length] : 0;
      const early = Math.max(joining, -babies);
      if (early > joining) this.onShortfall(step, sex, 0, early - joining);
      const survivors = (babies + early) * survival[now % survival.length];
      const yearly =
        (1 - earlyShare) * migrants[now % migrants.length] + migrationRates[now % migrationRates.length] * survivors;
      const wanted = migrantAge === 'start' ? 0 : interval * yearly;
      const arriving = Math.max(wanted, -survivors);
      if (arriving > wanted) this.onShortfall(step, sex, 0, arriving - wanted);
      projected.births[step * sexes + sex] = babies;
      projected.deaths[now] = babies + early - survivors;
      if (early + arriving !== 0) projected.migration[now] = early + arriving;
      end[sex * ages] = survivors + arriving;
    }
  }

  private annex(annexed: Float64Array, step: number): void {
    const { end, size, plan } = this;
    for (let cell = 0; cell < size; cell++) {
      const people = end[cell] + annexed[step * size + cell];
      if (people < 0) this.onShortfall(step, Math.floor(cell / plan.ages), cell % plan.ages, -people);
      end[cell] = Math.max(people, 0);
    }
  }

  private enter({ entrants, entrantAges }: Assumptions, projected: Projected, step: number): void {
    if (!entrants || !projected.entrants) return;
    const { sexes, ages } = this.plan;
    for (let sex = 0, row = 0; sex < sexes; sex++, row += ages) {
      const given = ((step * sexes + sex) * entrantAges) % entrants.length;
      this.end[row] = 0;
      for (let age = 0; age < entrantAges; age++) {
        projected.entrants[step * this.size + row + age] = entrants[given + age] - this.end[row + age];
        this.end[row + age] = entrants[given + age];
      }
    }
  }
}
