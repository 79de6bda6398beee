// One year of the two-sex marital projection: Bell (1997), Actuarial Study 112, section II.D.
import { Doubles, minus, times } from '../doubles';
import { ageCouples, dissolve, wed } from './couple-events';
import { fitMargins } from './couple-margins';
import { marginsOf } from './couple-sums';
import { clearMarket } from './marriage-market';
import {
  ages,
  allDeaths,
  arrivals,
  available,
  brief,
  briefRates,
  deaths,
  divorced,
  exposure,
  factors,
  first,
  immigrantMix,
  intact,
  lasting,
  limits,
  margins,
  newlyDivorced,
  newlyMarried,
  people,
  present,
  relativeMortality,
  relativeNuptiality,
  roots,
  span,
  start,
  targets,
  weights,
  widowings,
} from './space';
import { apportion, cohortOf, DIVORCED, everyoneOf, MARRIED, setWeights, SINGLE, unmarriedOf, WIDOWED } from './status';

/** Enough to follow the ages of migrants, and too few to distort the couples where the sexes' numbers conflict. */
const MIGRATION_ROUNDS = 3;

/** Two sums of the same couples can differ by this share, and then nobody was widowed. */
const ROUNDING = 1e-13;

function subtract(left: Doubles, right: Doubles, result: Doubles): void {
  result.setPair(0, minus(left.pair(0), right.pair(0)));
  result.setPair(2, minus(left.pair(2), right.pair(2)));
}

function agePeople(): void {
  for (let row = 0; row < 2 * ages * 4; row += ages * 4) {
    const open = row + (ages - 1) * 4;
    people.from(row).copyTo(start.from(row + 4), open - row);
    for (let cell = open; cell < open + 4; cell++) start[cell] += people[cell];
  }
}

function migrate(hasMix: bool): void {
  for (let cohort = 0; cohort < 2 * ages; cohort++) {
    const before = start.from(4 * cohort);
    const after = people.from(4 * cohort);
    const mix = immigrantMix.from(4 * cohort);
    const residents = everyoneOf(before);
    const arriving = present[cohort] - residents;
    if (hasMix && arriving > 0 && cohort % ages >= first && everyoneOf(mix) > 0) {
      for (let status = 0; status < 4; status++)
        after[status] = before[status] + (arriving * mix[status]) / everyoneOf(mix);
    } else if (residents > 0) {
      after.setPair(0, times(f64x2.div(before.pair(0), f64x2.splat(residents)), present.both(cohort)));
      after.setPair(2, times(f64x2.div(before.pair(2), f64x2.splat(residents)), present.both(cohort)));
    } else for (let status = 0; status < 4; status++) after[status] = status === SINGLE ? arriving : 0;
  }
  for (let margin = 0; margin < 2 * span; margin++) {
    const cohort = cohortOf(margin);
    targets[margin] = people[4 * cohort + MARRIED];
    limits[margin] = present[cohort];
    margins[margin] = start[4 * cohort + MARRIED];
  }
  fitMargins(MIGRATION_ROUNDS, 0);
}

function die(): void {
  for (let cohort = 0, cell = 0; cohort < 2 * ages; cohort++, cell += 4) {
    const alive = people.from(cell);
    subtract(alive, start.from(cell), arrivals.from(cell));
    setWeights(alive, relativeMortality.from(cell));
    apportion(allDeaths[cohort], alive, deaths.from(cell));
    subtract(alive, deaths.from(cell), alive);
  }
  for (let margin = 0; margin < 2 * span; margin++) {
    const cell = 4 * cohortOf(margin) + MARRIED;
    if (deaths[cell] > 0) factors[margin] *= people[cell] / (deaths[cell] + people[cell]);
  }
}

function part(): void {
  dissolve();
  for (let margin = 0; margin < 2 * span; margin++) {
    const cohort = cohortOf(margin);
    const now = people.from(4 * cohort);
    const bereaved = now[MARRIED] - intact[margin];
    widowings[cohort] = bereaved > ROUNDING * intact[margin] ? bereaved : 0;
    now[WIDOWED] += widowings[cohort];
    now[DIVORCED] += divorced[margin];
    available[margin] = unmarriedOf(now);
    exposure[margin] = (unmarriedOf(start.from(4 * cohort)) + available[margin]) / 2;
  }
}

function marry(): void {
  wed();
  marginsOf(briefRates, roots, brief);
  for (let margin = 0; margin < 2 * span; margin++) {
    const cohort = cohortOf(margin);
    const cell = 4 * cohort;
    const now = people.from(cell);
    setWeights(start.from(cell), relativeNuptiality.from(cell));
    weights[MARRIED] = 0;
    now[DIVORCED] += brief[margin];
    now[MARRIED] = 0;
    apportion(lasting[margin] + brief[margin], now, newlyMarried.from(cell));
    subtract(now, newlyMarried.from(cell), now);
    now[MARRIED] = intact[margin] - divorced[margin] + lasting[margin];
    newlyDivorced[cohort] = divorced[margin] + brief[margin];
  }
}

/** Moves `people` and `couples` on, and writes the year's events. False if the marriages do not converge. */
export function advance(hasMix: bool): bool {
  agePeople();
  ageCouples();
  migrate(hasMix);
  die();
  part();
  if (!clearMarket()) return false;
  marry();
  return true;
}
