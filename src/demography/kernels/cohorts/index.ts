// The cohort-component method: Preston, Heuveline and Guillot (2001), chapter 6.
import {
  ages,
  annexed,
  births,
  blockOf,
  countsEarlyMigrants,
  deaths,
  earlyShare,
  entrantAges,
  entrants,
  exposed,
  female,
  fertility,
  givenBirths,
  givenEntrants,
  hasAnnexed,
  hasBirths,
  interval,
  lag,
  lead,
  migrants,
  migration,
  migrationRates,
  onShortfall,
  population,
  setGiven,
  sexes,
  sexRatio,
  size,
  startExposure,
  steps,
  survival,
} from './space';
import { survive } from './survive';

export {
  annexed,
  births,
  deaths,
  entrants,
  fertility,
  givenBirths,
  givenEntrants,
  migrants,
  migration,
  migrationRates,
  population,
  setGiven,
  sexRatio,
  survival,
};

/** Births of both sexes in one year of the step. */
function countBorn(step: i32): f64 {
  const rates = blockOf(fertility, ages, step);
  const women = population.from(step * size + female * ages);
  const start = countsEarlyMigrants ? exposed.from(female * ages) : women;
  const end = women.from(size);
  const early = startExposure;
  end[0] = 0;
  let born: f64 = 0;
  let from = 0;
  let to = ages;
  while (to > 1 && !v128.any_true(rates.pair(to - 2))) to -= 2;
  while (from < to && !v128.any_true(rates.pair(from))) from += 2;
  for (let age = from; age < to; age++) born += rates[age] * (early * start[age] + (1 - early) * end[age]);
  return born;
}

function bear(step: i32): void {
  const born = hasBirths ? 0 : countBorn(step);
  const boysPerGirl = blockOf(sexRatio, 1, step)[0];
  for (let sex = 0, row = 0; sex < sexes; sex++, row += ages) {
    const now = step * size + row;
    const flow = blockOf(migrants, size, step)[row];
    const babies = hasBirths
      ? interval * blockOf(givenBirths, sexes, step)[sex]
      : (interval * born * (sex === female ? 1 : boysPerGirl)) / (1 + boysPerGirl);
    const joining = lead ? interval * earlyShare * flow : 0;
    const early = max(joining, -babies);
    if (early > joining) onShortfall(step, sex, 0, early - joining);
    const survivors = (babies + early) * blockOf(survival, size, step)[row];
    const wanted = lag
      ? 0
      : interval * ((1 - earlyShare) * flow + blockOf(migrationRates, size, step)[row] * survivors);
    const arriving = max(wanted, -survivors);
    if (arriving > wanted) onShortfall(step, sex, 0, arriving - wanted);
    births[step * sexes + sex] = babies;
    deaths[now] = babies + early - survivors;
    migration[now] = early + arriving === 0 ? 0 : early + arriving;
    population[now + size] = survivors + arriving;
  }
}

function enter(step: i32): void {
  for (let sex = 0, now = step * size; sex < sexes; sex++, now += ages) {
    const given = blockOf(givenEntrants, sexes * entrantAges, step).from(sex * entrantAges);
    const end = population.from(now + size);
    end[0] = 0;
    for (let age = 0; age < entrantAges; age++) {
      entrants[now + age] = given[age] - end[age];
      end[age] = given[age];
    }
  }
}

function annex(step: i32): void {
  const end = population.from((step + 1) * size);
  for (let cell = 0; cell < size; cell++) {
    const people = end[cell] + annexed[step * size + cell];
    if (people < 0) onShortfall(step, cell / ages, cell % ages, -people);
    end[cell] = max(people, 0);
  }
}

/** Projects the first block of `population`. Unless it is `withEvents`, `deaths` and `migration` may be left stale. */
export function run(withEvents: bool): void {
  for (let step = 0; step < steps; step++) {
    for (let sex = 0; sex < sexes; sex++) survive(step, sex, withEvents);
    if (entrantAges > 0) enter(step);
    else bear(step);
    if (hasAnnexed) annex(step);
  }
}
