// What moves do to one group: who can move, and who is there afterwards.
import { cohortReaching } from '../projection/cohort-step.js';
import type { Cells } from './flows.js';
import type { GroupStep } from './multistate-step.js';

/** The survivors of those who were in the group at the start, or were born to it. Immigrants make no further move yet. */
export function countSurvivors({ start, births, survival, atRisk }: GroupStep, { ages, first, end }: Cells): void {
  for (let sex = 0, row = 0; row < start.length; sex++, row += ages) {
    if (first === 0) atRisk[row] = births[sex] * survival[row];
    for (let age = 1; age < end; age++) atRisk[row + age] = cohortReaching(start, row, age, ages) * survival[row + age];
  }
}

/** Likewise, less any who have left as net migrants. Where people move `beforeDeaths`, those who will die count too. */
export function countAtRisk(group: GroupStep, cells: Cells, beforeDeaths: boolean): void {
  const { start, births, survival, end, deaths, atRisk } = group;
  const { ages } = cells;
  for (let sex = 0, row = 0; row < start.length; sex++, row += ages) {
    for (let age = cells.first, cell = row + age; age < cells.end; age++, cell++) {
      const cohort = age > 0 ? cohortReaching(start, row, age, ages) : births[sex];
      const survivors = cohort * survival[cell];
      const people = beforeDeaths ? cohort : survivors;
      const remaining = end[cell] < survivors ? (people * end[cell]) / survivors : people;
      atRisk[cell] = remaining < end[cell] + deaths[cell] ? remaining : end[cell] + deaths[cell];
    }
  }
}

/** End = survivors + moves in − moves out − emigrants. */
export function settle({ atRisk, emigrating, movesIn, movesOut, emigration, end }: GroupStep, cells: Cells): void {
  for (let row = 0; row < end.length; row += cells.ages) {
    for (let cell = row + cells.first, stop = row + cells.end; cell < stop; cell++) {
      const emigrants = atRisk[cell] * emigrating[cell];
      const left = end[cell] + (movesIn[cell] - movesOut[cell] - emigrants);
      emigration[cell] = emigrants;
      end[cell] = left > 0 ? left : 0;
    }
  }
}

/** End = survivors + N − e q N, for the net movers N, the probability of dying q and the `exposure` e to it. */
export function settleWithDeaths(group: GroupStep, cells: Cells, exposure: number): void {
  const { atRisk, emigrating, movesIn, movesOut, emigration, survival, deaths, end } = group;
  for (let row = 0; row < end.length; row += cells.ages) {
    for (let cell = row + cells.first, stop = row + cells.end; cell < stop; cell++) {
      emigration[cell] = atRisk[cell] * emigrating[cell];
      const net = movesIn[cell] - movesOut[cell] - emigration[cell];
      const dying = Math.max(exposure * (1 - survival[cell]) * net, -deaths[cell]);
      const left = end[cell] + net - dying;
      // Where nearly all leave, no more can die than are there.
      deaths[cell] = Math.max(deaths[cell] + dying + Math.min(left, 0), 0);
      end[cell] = left > 0 ? left : 0;
    }
  }
}
