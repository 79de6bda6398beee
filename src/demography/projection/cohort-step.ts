// One step of the cohort-component method: Preston, Heuveline and Guillot (2001), chapter 6.

/** How people are laid out, by sex and then age, and which conventions a step follows. */
export interface StepPlan {
  readonly sexes: number;
  /** The position of women among the sexes. */
  readonly female: number;
  /** How many age groups there are. The last is open. */
  readonly ages: number;
  /** The years in a step, and the width of an age group. */
  readonly interval: number;
  /** The share of migrants who move at the start of a step. The others move at its end. */
  readonly earlyShare: number;
  /** Whether migrants' ages are those on moving, or those at one end of the step, wherever in it they move. */
  readonly migrantAge: 'arrival' | 'start' | 'end';
  /** The weight of the women at the start of a step, against those at its end, in the exposure to birth. */
  readonly startExposure: number;
  /** Whether those who move at the start of a step are among the women at its start. */
  readonly countsEarlyMigrants: boolean;
}

/** Told of emigrants who could not leave, because their cohort had run out. */
export type ShortfallListener = (sex: number, age: number, shortfall: number) => void;

/** One population in one step. Arrays are by sex and age, and results start as zeros. */
export interface CohortStep {
  readonly start: Float64Array;
  /** By the age reached. */
  readonly survival: Float64Array;
  /** Net migrants a year. */
  readonly migrants?: Float64Array;
  /** Net migrants a year for each survivor. */
  readonly migrationRates?: Float64Array;
  readonly onShortfall?: ShortfallListener;

  readonly end: Float64Array;
  /** By sex alone. */
  readonly births: Float64Array;
  /** Events are by the age reached. */
  readonly deaths: Float64Array;
  readonly migration: Float64Array;
  /** If given, it gets the people at the start with the migrants who move then. */
  readonly startWithMigrants?: Float64Array;
}

/** The people at the start who will reach `age`, which is above the first. The two oldest groups go together. */
export function cohortReaching(start: Float64Array, row: number, age: number, ages: number): number {
  return age === ages - 1 ? start[row + age - 1] + start[row + age] : start[row + age - 1];
}

/** Emigration stops where a cohort is empty. */
function possible(migrants: number, people: number, step: CohortStep, sex: number, age: number): number {
  if (people + migrants >= 0) return migrants;
  step.onShortfall?.(sex, age, -people - migrants);
  return -people;
}

/**
 * Moves everyone who is alive at the start up one age group: P(x + n) = [P(x) + early migrants] S(x + n) + late migrants.
 * Nobody migrates late into the groups below `firstMigrating`.
 */
export function surviveCohorts(plan: StepPlan, step: CohortStep, firstMigrating = 1): void {
  const { sexes, ages, interval } = plan;
  const { start, survival, migrants, migrationRates, end, deaths, migration, startWithMigrants } = step;
  const earlyYears = plan.earlyShare * interval;
  const lateYears = interval - earlyYears;
  const isByAgeReached = plan.migrantAge === 'end';
  const lag = plan.migrantAge === 'start' ? 1 : 0;
  const open = ages - 1;
  const hasMigration = migrants !== undefined || migrationRates !== undefined;
  for (let sex = 0, row = 0; sex < sexes; sex++, row += ages) {
    let cohort = 0;
    let moved = 0;
    for (let age = 0; age < ages; age++) {
      const reached = age < open ? age + 1 : open;
      const from = row + age;
      const to = row + reached;
      const people = start[from];
      let early = 0;
      if (migrants !== undefined) {
        // By the age reached, the two oldest groups have one number of migrants, which goes with the open group.
        if (!isByAgeReached) early = possible(earlyYears * migrants[from], people, step, sex, age);
        else if (age !== open - 1) early = possible(earlyYears * migrants[to], people + cohort, step, sex, age);
      }
      if (startWithMigrants !== undefined) startWithMigrants[from] = people + early;
      cohort += people + early;
      moved += early;
      // The group below the open one waits to join it.
      if (age === open - 1) continue;

      const survivors = cohort * survival[to];
      let late = 0;
      if (hasMigration && reached >= firstMigrating) {
        if (migrants !== undefined) late = lateYears * migrants[to - lag];
        if (migrationRates !== undefined) late += interval * migrationRates[to - lag] * survivors;
        if (age === open && migrants !== undefined) late += lag * lateYears * migrants[from];
        late = possible(late, survivors, step, sex, reached - lag);
      }
      end[to] = survivors + late;
      deaths[to] = cohort - survivors;
      if (hasMigration) migration[to] = moved + late;
      cohort = moved = 0;
    }
  }
}

/**
 * Sets the births of the step, B = n Σ f(x) [W(x, start) + W(x, end)] / 2 or as `startExposure` weighs the two dates.
 * Girls who are born in the step bear no children in it. `sexRatio` is the boys born for each girl.
 */
export function countBirths(
  { sexes, female, ages, interval, startExposure }: StepPlan,
  { start, startWithMigrants = start, end, births }: Pick<CohortStep, 'start' | 'startWithMigrants' | 'end' | 'births'>,
  fertility: Float64Array,
  sexRatio: number,
): void {
  let yearly = 0;
  for (let age = 0, cell = female * ages; age < ages; age++, cell++) {
    const women = startExposure * startWithMigrants[cell] + (1 - startExposure) * (age > 0 ? end[cell] : 0);
    yearly += fertility[age] * women;
  }
  for (let sex = 0; sex < sexes; sex++)
    births[sex] = (interval * yearly * (sex === female ? 1 : sexRatio)) / (1 + sexRatio);
}

/** Makes the youngest group of the step's births and their migrants. */
export function surviveNewborn({ sexes, ages, interval, earlyShare, migrantAge }: StepPlan, step: CohortStep): void {
  for (let sex = 0, cell = 0; sex < sexes; sex++, cell += ages) {
    const babies = step.births[sex];
    const migrants = step.migrants?.[cell] ?? 0;
    const early = possible(migrantAge === 'end' ? interval * earlyShare * migrants : 0, babies, step, sex, 0);
    const survivors = (babies + early) * step.survival[cell];
    const wanted = interval * ((1 - earlyShare) * migrants + (step.migrationRates?.[cell] ?? 0) * survivors);
    // By age at the start, migrants of the first age belong to the next cohort.
    const late = migrantAge === 'start' ? 0 : possible(wanted, survivors, step, sex, 0);
    step.end[cell] = survivors + late;
    step.deaths[cell] = babies + early - survivors;
    if (early + late !== 0) step.migration[cell] = early + late;
  }
}

/**
 * Ends a step after a `share` of its years. With people spread evenly over each age group, that share of each has moved
 * up, and that share of the events has happened.
 */
export function cutShort(share: number, start: Float64Array, end: Float64Array, events: readonly Float64Array[]): void {
  for (let cell = 0; cell < end.length; cell++) end[cell] = (1 - share) * start[cell] + share * end[cell];
  for (const each of events) for (let cell = 0; cell < each.length; cell++) each[cell] *= share;
}
