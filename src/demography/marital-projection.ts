import type { AgeGroup } from './age-grid.js';
import {
  byAgesReached,
  divorceRatesBySingleAge,
  type GroupedSurface,
  marriageRatesBySingleAge,
} from './couple-surface.js';
import type { CoupleTable } from './couple-table.js';
import { pairOff, statusesBySingleAge } from './marital-start.js';
import { cellsOfMargins, type MaritalGrid, Status, unmarriedAt } from './marital-status.js';
import { type MaritalYear, maritalYear } from './marital-year.js';

type Groups = Omit<GroupedSurface, 'values'>;

/** The ages of a marital projection, and the age groups of its inputs. */
export interface MaritalPlan {
  readonly grid: MaritalGrid;
  readonly steps: number;
  readonly couplesEvery: number;
  readonly statusGroups: readonly AgeGroup[];
  readonly couples: Groups;
  readonly marriage: Groups;
  readonly divorce: Groups;
}

/** Rates, levels and values by status hold a block for every step, or one block for all steps. */
export interface MaritalInputs {
  /** The results of the cohort-component method. */
  totals: Record<'population' | 'deaths' | 'migration', Float64Array>;
  statuses: Float64Array;
  couples: Float64Array;
  marriageRates: Float64Array;
  marriageLevels: Float64Array;
  divorceRates: Float64Array;
  divorceLevels: Float64Array;
  relativeMortality?: Float64Array;
  relativeNuptiality?: Float64Array;
  immigrantMix?: Float64Array;
}

export type MaritalResults = Record<
  | 'population'
  | 'couples'
  | 'deaths'
  | 'migration'
  | 'marriages'
  | 'divorces'
  | 'widowings'
  | 'newlyMarried'
  | 'newlyDivorced',
  Float64Array
>;

function blockOf(values: Float64Array, size: number, step: number): Float64Array {
  const start = (step * size) % values.length;
  return values.subarray(start, start + size);
}

/** Each step's rates by single age, split once if they hold for every year. */
function yearly(
  values: Float64Array,
  groups: Groups,
  split: (surface: GroupedSurface) => Float64Array,
): (step: number) => Float64Array {
  const size = groups.husbands.length * groups.wives.length;
  const at = (step: number): Float64Array => split({ ...groups, values: blockOf(values, size, step) });
  if (values.length > size) return at;
  const constant = at(0);
  return () => constant;
}

interface Start {
  people: Float64Array;
  couples: Float64Array;
  married: { husbands: number; wives: number };
  marriageRates(step: number): Float64Array;
  divorceRates(step: number): Float64Array;
}

function startOf(plan: MaritalPlan, inputs: MaritalInputs, scratch: CoupleTable): Start {
  const { grid } = plan;
  const people = statusesBySingleAge(inputs.statuses, plan.statusGroups, inputs.totals.population, grid);
  const { couples, ...married } = pairOff(people, { ...plan.couples, values: inputs.couples }, grid, scratch);
  const unmarried = Float64Array.from(cellsOfMargins(grid), (cell) => unmarriedAt(people, cell));
  const marriageRates = yearly(inputs.marriageRates, plan.marriage, (rates) =>
    byAgesReached(marriageRatesBySingleAge(rates, grid, unmarried), grid.span),
  );
  const divorceRates = yearly(inputs.divorceRates, plan.divorce, (rates) =>
    byAgesReached(divorceRatesBySingleAge(rates, grid, couples), grid.span),
  );
  return { people, couples, married, marriageRates, divorceRates };
}

function totalForMen(bySex: Float64Array): number {
  let total = 0;
  for (let cell = 0; cell < bySex.length >> 1; cell++) total += bySex[cell];
  return total;
}

function areEqual(values: Float64Array, others?: Float64Array): boolean {
  if (values.length !== others?.length) return false;
  for (let index = 0; index < values.length; index++) if (values[index] !== others[index]) return false;
  return true;
}

let lastYear: { grid: MaritalGrid; year: MaritalYear } | undefined;

/** Kept between projections, since its compiled code is thrown away with it. Each run sets its couples afresh. */
function yearOn(grid: MaritalGrid): MaritalYear {
  if (lastYear?.grid.ages !== grid.ages || lastYear.grid.first !== grid.first)
    lastYear = { grid, year: maritalYear(grid) };
  return lastYear.year;
}

/** Everyone who is in each cohort during the step that starts at `now`. */
function countPresent(
  { population, deaths, migration }: MaritalInputs['totals'],
  now: number,
  present: Float64Array,
): void {
  const cohorts = present.length;
  const ages = cohorts >> 1;
  // The last step may be run for its events alone, and then has no end to read.
  const hasEnd = now + cohorts < population.length;
  for (let cohort = 0, at = now; cohort < cohorts; cohort++, at++) {
    const age = cohort % ages;
    if (hasEnd) present[cohort] = population[at + cohorts] + deaths[at];
    else if (age === 0) present[cohort] = deaths[at];
    else
      present[cohort] = Math.max(
        population[at - 1] + (age === ages - 1 ? population[at] : 0) + migration[at],
        deaths[at],
      );
  }
}

/** Runs `maritalYear` over a whole projection. Each run gives the numbers of husbands and wives that it started from. */
export function maritalProjection(
  plan: MaritalPlan,
): (inputs: MaritalInputs, results: MaritalResults) => { husbands: number; wives: number } {
  const { grid, steps, couplesEvery } = plan;
  const { ages } = grid;
  const cohorts = 2 * ages;
  const size = 4 * cohorts;
  const { advance, couples: table } = yearOn(grid);
  const alike = new Float64Array(size).fill(1);
  const couples = table.cells.subarray(0, grid.span ** 2);
  const present = new Float64Array(cohorts);
  // Scenarios and draws mostly share their start, which is slow to fit.
  let last: { basis: Float64Array[]; start: Start } | undefined;

  return (inputs, results) => {
    const { population, deaths, migration } = inputs.totals;
    const basis = [
      population.subarray(0, cohorts),
      inputs.statuses,
      inputs.couples,
      inputs.marriageRates,
      inputs.divorceRates,
    ];
    if (!last || !basis.every((values, index) => areEqual(values, last?.basis[index])))
      last = { basis, start: startOf(plan, inputs, table) };
    const { marriageRates, divorceRates, married } = last.start;
    const people = last.start.people.slice();
    couples.set(last.start.couples);
    results.population.set(people);
    results.couples.set(couples);

    for (let step = 0, now = 0; step < steps; step++, now += cohorts) {
      countPresent(inputs.totals, now, present);
      const events = {
        arrivals: blockOf(results.migration, size, step),
        deaths: blockOf(results.deaths, size, step),
        newlyMarried: blockOf(results.newlyMarried, size, step),
        newlyDivorced: blockOf(results.newlyDivorced, cohorts, step),
        widowings: blockOf(results.widowings, cohorts, step),
      };
      const assumptions = {
        present,
        deaths: blockOf(deaths, cohorts, step),
        marriage: marriageRates(step),
        marriageLevel: inputs.marriageLevels[step % inputs.marriageLevels.length],
        divorce: divorceRates(step),
        divorceLevel: inputs.divorceLevels[step % inputs.divorceLevels.length],
        relativeMortality: blockOf(inputs.relativeMortality ?? alike, size, step),
        relativeNuptiality: blockOf(inputs.relativeNuptiality ?? alike, size, step),
        immigrantMix: inputs.immigrantMix && blockOf(inputs.immigrantMix, size, step),
      };
      advance(people, assumptions, events);
      for (const newborn of [0, ages]) events.arrivals[4 * newborn + Status.Single] = migration[now + newborn];
      results.marriages[step] = totalForMen(events.newlyMarried);
      results.divorces[step] = totalForMen(events.newlyDivorced);
      if (now + cohorts >= population.length) break;
      results.population.set(people, (step + 1) * size);
      if ((step + 1) % couplesEvery === 0) results.couples.set(couples, ((step + 1) / couplesEvery) * couples.length);
    }
    return married;
  };
}
