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
  /** Migrants' ages are those at the start of the step, wherever in it they move. */
  readonly migrantsByCohort: boolean;
  /** The weight of the women at the start of a step, against those at its end, in the exposure to birth. */
  readonly startExposure: number;
}

/** Each holds a block for every step, or one block for all steps. Rates and migrants are for one year. */
export interface Assumptions {
  /** By sex and the age reached. */
  survival: Float64Array;
  /** By age. */
  fertility?: Float64Array;
  /** Boys born for each girl. */
  sexRatio: Float64Array;
  /** By sex and age. */
  migrants?: Float64Array;
  /** By sex and age. */
  migrationRates?: Float64Array;
  /** By sex and the youngest `entrantAges` ages: the people at the end of the step. */
  entrants?: Float64Array;
  entrantAges: number;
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

/**
 * The cohort-component method: Preston, Heuveline and Guillot (2001), chapter 6. The function that it returns
 * allocates nothing, so one serves any number of areas or draws.
 */
export function cohortComponent(
  plan: ProjectionPlan,
): (assumptions: Assumptions, projected: Projected, onShortfall: ShortfallListener) => void {
  const { sexes, female, ages, interval, steps, earlyShare, migrantsByCohort, startExposure } = plan;
  const size = sexes * ages;
  const open = ages - 1;
  const early = earlyShare * interval;
  const late = interval - early;
  // The people at the start of a step with the early migrants, and at its end.
  const exposed = new Float64Array(size);
  const end = new Float64Array(size);

  return (
    { survival, fertility, sexRatio, migrants, migrationRates, entrants, entrantAges },
    projected,
    onShortfall,
  ) => {
    const { population, births, deaths, migration } = projected;

    /** Adds migrants to `people`, as far as that leaves nobody negative. */
    const move = (people: number, wanted: number, step: number, sex: number, age: number, reached: number): number => {
      const moved = Math.max(wanted, -people);
      if (moved > wanted) onShortfall(step, sex, age, moved - wanted);
      migration[step * size + sex * ages + reached] += moved;
      return people + moved;
    };

    /** Adds the late migrants to the survivors who reach the ages `first` to `last`. */
    const moveLate = (step: number, sex: number, first: number, last: number): void => {
      const row = sex * ages;
      const flows = migrants ? ((step * size) % migrants.length) + row : 0;
      const rates = migrationRates ? ((step * size) % migrationRates.length) + row : 0;
      for (let reached = first; reached <= last; reached++) {
        const age = migrantsByCohort ? reached - 1 : reached;
        if (age < 0) continue;
        let wanted = migrationRates ? interval * migrationRates[rates + age] * end[row + reached] : 0;
        if (migrants) wanted += late * migrants[flows + age];
        if (migrants && migrantsByCohort && reached === open) wanted += late * migrants[flows + open];
        end[row + reached] = move(end[row + reached], wanted, step, sex, age, reached);
      }
    };
    const movesLate = migrationRates !== undefined || (migrants !== undefined && late > 0);

    for (let step = 0; step < steps; step++) {
      const now = step * size;
      const ratios = now % survival.length;
      for (let cell = 0; cell < size; cell++) exposed[cell] = population[now + cell];

      for (let sex = 0, row = 0; sex < sexes; sex++, row += ages) {
        if (migrants && early > 0) {
          const flows = (now % migrants.length) + row;
          for (let age = 0; age < ages; age++) {
            const wanted = early * migrants[flows + age];
            exposed[row + age] = move(exposed[row + age], wanted, step, sex, age, Math.min(age + 1, open));
          }
        }
        end[row] = 0;
        for (let cell = row + 1, last = row + open; cell <= last; cell++) {
          const cohort = cell === last ? exposed[cell - 1] + exposed[cell] : exposed[cell - 1];
          end[cell] = cohort * survival[ratios + cell];
          deaths[now + cell] = cohort - end[cell];
        }
        if (movesLate) moveLate(step, sex, Math.max(entrantAges, 1), open);
      }

      if (fertility) {
        const rates = (step * ages) % fertility.length;
        let born = 0;
        for (let age = 0, cell = female * ages; age < ages; age++, cell++)
          born += fertility[rates + age] * (startExposure * exposed[cell] + (1 - startExposure) * end[cell]);
        const boysPerGirl = sexRatio[step % sexRatio.length];
        for (let sex = 0, row = 0; sex < sexes; sex++, row += ages) {
          const babies = (interval * born * (sex === female ? 1 : boysPerGirl)) / (1 + boysPerGirl);
          births[step * sexes + sex] = babies;
          end[row] = babies * survival[ratios + row];
          deaths[now + row] = babies - end[row];
        }
      }

      for (let sex = 0, row = 0; sex < sexes; sex++, row += ages) {
        if (entrants && projected.entrants) {
          const given = ((step * sexes + sex) * entrantAges) % entrants.length;
          for (let age = 0; age < entrantAges; age++) {
            projected.entrants[now + row + age] = entrants[given + age] - end[row + age];
            end[row + age] = entrants[given + age];
          }
        } else if (movesLate) moveLate(step, sex, 0, 0);
      }
      // The last step may be run for its events alone.
      if (now + size < population.length) population.set(end, now + size);
    }
  };
}
