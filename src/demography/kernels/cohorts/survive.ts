import { minus, plus, times } from '../doubles';
import {
  ages,
  blockOf,
  countsEarlyMigrants,
  deaths,
  earlyShare,
  entrantAges,
  exposed,
  hasMigrants,
  hasRates,
  interval,
  lag,
  lead,
  migrants,
  migration,
  migrationRates,
  onShortfall,
  population,
  size,
  survival,
} from './space';

/**
 * The plain case, two ages at a time, up to the oldest. It gives the age that it reached, or 0 if a cohort fell short.
 * The loop of `survive` does the same, and all else.
 */
function survivePlainly(step: i32, sex: i32, withEvents: bool): i32 {
  const row = sex * ages;
  const now = step * size + row;
  const early = f64x2.splat(earlyShare * interval);
  const late = minus(f64x2.splat(interval), early);
  const years = f64x2.splat(interval);
  const people = population.from(now);
  const end = people.from(size + 1);
  const ratios = blockOf(survival, size, step).from(row + 1);
  const earlyFlows = blockOf(migrants, size, step).from(row + lead);
  const lateFlows = blockOf(migrants, size, step).from(row + 1 - lag);
  const rates = blockOf(migrationRates, size, step).from(row + 1 - lag);
  const atRisk = exposed.from(row);
  const dead = deaths.from(now + 1);
  const moved = migration.from(now + 1);
  let least = f64x2.splat(0);
  let age = 0;
  const last = ages - 3;
  if (withEvents || hasRates || countsEarlyMigrants) {
    for (const moves = hasMigrants || hasRates; age < last; age += 2) {
      const joining = times(early, earlyFlows.pair(age));
      const present = plus(people.pair(age), joining);
      const survivors = times(present, ratios.pair(age));
      const arriving = plus(times(late, lateFlows.pair(age)), times(times(years, rates.pair(age)), survivors));
      const left = plus(survivors, arriving);
      least = f64x2.pmin(least, f64x2.pmin(present, left));
      atRisk.setPair(age, present);
      end.setPair(age, left);
      dead.setPair(age, minus(present, survivors));
      if (moves) moved.setPair(age, plus(joining, arriving));
    }
  } else {
    for (; age < last; age += 2) {
      const present = plus(people.pair(age), times(early, earlyFlows.pair(age)));
      const left = plus(times(present, ratios.pair(age)), times(late, lateFlows.pair(age)));
      least = f64x2.pmin(least, f64x2.pmin(present, left));
      end.setPair(age, left);
    }
  }
  return v128.any_true(f64x2.lt(least, f64x2.splat(0))) ? 0 : age;
}

/** Moves the cohorts of one sex on, with their migrants. Emigration stops where a cohort is empty. */
export function survive(step: i32, sex: i32, withEvents: bool): void {
  const early = earlyShare * interval;
  const late = interval - early;
  const row = sex * ages;
  const now = step * size + row;
  const ratios = blockOf(survival, size, step).from(row);
  const flows = blockOf(migrants, size, step).from(row);
  const rates = blockOf(migrationRates, size, step).from(row);
  const open = ages - 1;
  let cohort: f64 = 0;
  let moved: f64 = 0;
  for (let age = entrantAges > 1 ? 0 : survivePlainly(step, sex, withEvents); age < ages; age++) {
    const people = population[now + age];
    // By the age reached, the two oldest groups have one number of migrants, which goes with the open group.
    let arriving = lead === 1 && age === open - 1 ? 0 : early * flows[min(age + lead, open)];
    const room = people + lead * cohort;
    if (room + arriving < 0) {
      onShortfall(step, sex, age, -room - arriving);
      arriving = -room;
    }
    exposed[row + age] = people + arriving;
    cohort += people + arriving;
    moved += arriving;
    // The age below the open group joins it.
    if (age === open - 1) continue;

    const reached = min(age + 1, open);
    const survivors = cohort * ratios[reached];
    arriving = 0;
    if (reached >= entrantAges) {
      arriving = late * flows[reached - lag] + interval * rates[reached - lag] * survivors;
      if (age === open) arriving += lag * late * flows[open];
      if (survivors + arriving < 0) {
        onShortfall(step, sex, reached - lag, -survivors - arriving);
        arriving = -survivors;
      }
    }
    population[now + size + reached] = survivors + arriving;
    deaths[now + reached] = cohort - survivors;
    if (hasMigrants || hasRates) migration[now + reached] = moved + arriving;
    cohort = moved = 0;
  }
}
