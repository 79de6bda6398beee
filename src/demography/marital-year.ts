import { ageCouples, type CoupleRates, dissolve, NetRates, wed } from './couple-events.js';
import { fitMargins } from './couple-margins.js';
import { type CoupleTable, coupleTables } from './couple-table.js';
import { setMarried } from './marital-start.js';
import { apportion, cellsOfMargins, everyoneAt, type MaritalGrid, Status, unmarriedAt } from './marital-status.js';
import { marriageMarket } from './marriage-market.js';

/** One year's inputs. All are by sex and the age that the cohort reaches, and the last three by status too. */
export interface MaritalAssumptions extends CoupleRates {
  /** Everyone who is in the cohort during the year: those at its end, and its deaths. */
  present: Float64Array;
  deaths: Float64Array;
  relativeMortality: Float64Array;
  relativeNuptiality: Float64Array;
  /** The statuses of net immigrants, in any units; by default those of their cohort. */
  immigrantMix?: Float64Array;
}

/** Zeros to fill: the first three by sex, age reached and status, the others by sex and age reached. */
export interface MaritalEvents {
  /** Births count among the arrivals at age 0. */
  arrivals: Float64Array;
  deaths: Float64Array;
  newlyMarried: Float64Array;
  newlyDivorced: Float64Array;
  widowings: Float64Array;
}

/** Enough to follow the ages of migrants, and too few to distort the couples where the sexes' numbers conflict. */
const MIGRATION_FIT = { rounds: 3, tolerance: 0 };

/** Two sums of the same couples can differ by this share, and then nobody was widowed. */
const ROUNDING = 1e-13;

export interface MaritalYear {
  readonly couples: CoupleTable;
  /** Moves `people` and `couples` on in place. */
  advance(people: Float64Array, assumptions: MaritalAssumptions, events: MaritalEvents): void;
}

/** One year of the two-sex marital projection: Bell (1997), Actuarial Study 112, section II.D. */
export function maritalYear(grid: MaritalGrid): MaritalYear {
  const { ages, first, span } = grid;
  const cells = cellsOfMargins(grid);
  const [couples, parting, lastingRates, briefRates] = coupleTables(span, 4);
  const rates = new NetRates(parting, lastingRates, briefRates);
  const solve = marriageMarket(span);
  const zeros = (count: number, length: number): Float64Array[] =>
    Array.from({ length: count }, () => new Float64Array(length));
  const [targets, limits, factors, margins, exposure, available] = zeros(6, 2 * span);
  const [intact, divorced, widowed, lasting, brief] = zeros(5, 2 * span);
  const [weights, shares] = zeros(2, 4);
  const start = new Float64Array(2 * ages * 4);

  function migrate(people: Float64Array, { present, immigrantMix: mix }: MaritalAssumptions): void {
    for (let cohort = 0, cell = 0; cohort < 2 * ages; cohort++, cell += 4) {
      const residents = everyoneAt(start, cell);
      const arriving = present[cohort] - residents;
      if (mix && arriving > 0 && cohort % ages >= first && everyoneAt(mix, cell) > 0)
        for (let at = cell; at < cell + 4; at++) people[at] = start[at] + (arriving * mix[at]) / everyoneAt(mix, cell);
      else if (residents > 0)
        for (let at = cell; at < cell + 4; at++) people[at] = (start[at] / residents) * present[cohort];
      else for (let status = 0; status < 4; status++) people[cell + status] = status === Status.Single ? arriving : 0;
    }
    for (let margin = 0; margin < 2 * span; margin++) {
      targets[margin] = people[cells[margin] + Status.Married];
      limits[margin] = present[cells[margin] >> 2];
      margins[margin] = start[cells[margin] + Status.Married];
    }
    fitMargins(couples, targets, limits, MIGRATION_FIT, factors, margins);
    setMarried(people, cells, margins, limits);
  }

  function die(people: Float64Array, { deaths, relativeMortality }: MaritalAssumptions, events: MaritalEvents): void {
    for (let cohort = 0, cell = 0; cohort < 2 * ages; cohort++, cell += 4) {
      for (let status = 0; status < 4; status++)
        weights[status] = people[cell + status] * relativeMortality[cell + status];
      apportion(deaths[cohort], weights, people, cell, shares);
      for (let status = 0; status < 4; status++) {
        events.arrivals[cell + status] = people[cell + status] - start[cell + status];
        events.deaths[cell + status] = shares[status];
        people[cell + status] -= shares[status];
      }
    }
    for (let margin = 0; margin < 2 * span; margin++) {
      const died = events.deaths[cells[margin] + Status.Married];
      const alive = people[cells[margin] + Status.Married];
      if (died > 0) factors[margin] *= alive / (died + alive);
    }
  }

  function marry(people: Float64Array, assumptions: MaritalAssumptions, events: MaritalEvents): void {
    for (let margin = 0; margin < 2 * span; margin++) {
      const cell = cells[margin];
      const bereaved = people[cell + Status.Married] - intact[margin];
      widowed[margin] = bereaved > ROUNDING * intact[margin] ? bereaved : 0;
      people[cell + Status.Widowed] += widowed[margin];
      people[cell + Status.Divorced] += divorced[margin];
      available[margin] = unmarriedAt(people, cell);
      exposure[margin] = (unmarriedAt(start, cell) + available[margin]) / 2;
    }
    const roots = solve(rates.lasting, exposure, available);
    wed(couples, rates.lasting, roots, lasting);
    rates.brief.margins(roots, brief);
    for (let margin = 0; margin < 2 * span; margin++) {
      const cell = cells[margin];
      const parted = divorced[margin] + brief[margin];
      const married = intact[margin] - divorced[margin] + lasting[margin];
      for (let status = 0; status < 4; status++)
        weights[status] =
          status === Status.Married ? 0 : start[cell + status] * assumptions.relativeNuptiality[cell + status];
      people[cell + Status.Divorced] += brief[margin];
      people[cell + Status.Married] = 0;
      apportion(lasting[margin] + brief[margin], weights, people, cell, shares);
      for (let status = 0; status < 4; status++) {
        events.newlyMarried[cell + status] = shares[status];
        people[cell + status] -= shares[status];
      }
      people[cell + Status.Married] = married;
      events.newlyDivorced[cell >> 2] = parted;
      events.widowings[cell >> 2] = widowed[margin];
    }
  }

  function advance(people: Float64Array, assumptions: MaritalAssumptions, events: MaritalEvents): void {
    for (let row = 0; row < 2 * ages * 4; row += ages * 4) {
      const open = row + (ages - 1) * 4;
      start.set(people.subarray(row, open), row + 4);
      for (let cell = open; cell < open + 4; cell++) start[cell] += people[cell];
    }
    rates.update(assumptions);
    ageCouples(couples);
    migrate(people, assumptions);
    die(people, assumptions, events);
    dissolve(couples, factors, rates.parting, intact, divorced);
    marry(people, assumptions, events);
  }

  return { couples, advance };
}
