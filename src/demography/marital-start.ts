import type { AgeGroup } from './age-grid.js';
import { fitMargins } from './couple-margins.js';
import { couplesBySingleAge, type GroupedSurface } from './couple-surface.js';
import type { CoupleTable } from './couple-table.js';
import { cellsOfMargins, type MaritalGrid, Status, unmarriedAt } from './marital-status.js';
import { monotoneSplitter } from './monotone-spline.js';

/** Keeps every cell open to a fit, where rounding or a spline has left it empty. */
const TRACE = 1e-6;

/**
 * Shares out `totals`, by sex and single age, as `grouped` does by sex, age group and status. Statuses are split along
 * monotone splines and raked, so that each age keeps its total and each group its mix. The groups run from age 0, and
 * the last holds all older ages.
 */
export function statusesBySingleAge(
  grouped: Float64Array,
  groups: readonly AgeGroup[],
  totals: Float64Array,
  { ages, first }: MaritalGrid,
): Float64Array {
  const people = new Float64Array(2 * ages * 4);
  const split = monotoneSplitter(groups.map(({ start, end }) => Math.min(end, ages) - start));
  const singles = new Float64Array(ages);
  for (let sex = 0; sex < 2; sex++) {
    const given = (group: number, status: number): number => grouped[(sex * groups.length + group) * 4 + status];
    for (let status = 0; status < 4; status++) {
      split(
        groups.map((_, group) => given(group, status)),
        singles,
      );
      groups.forEach(({ start, end }, group) => {
        const count = given(group, status);
        for (let age = start; age < Math.min(end, ages); age++) {
          const isTooYoung = status !== Status.Single && age < first && first < end;
          const seed = Math.max(singles[age], TRACE * count);
          people[(sex * ages + age) * 4 + status] = isTooYoung ? 0 : seed;
        }
      });
    }
    groups.forEach(({ start, end }, group) => {
      const [from, to] = [sex * ages + start, sex * ages + Math.min(end, ages)];
      const at = (sex * groups.length + group) * 4;
      rakeGroup(people.subarray(from * 4, to * 4), totals.subarray(from, to), grouped.subarray(at, at + 4));
    });
  }
  return people;
}

function rakeGroup(people: Float64Array, totals: Float64Array, mix: Float64Array): void {
  for (let round = 0; round < 200; round++) {
    for (let status = 0; status < 4; status++) {
      let sum = 0;
      for (let cell = status; cell < people.length; cell += 4) sum += people[cell];
      if (sum > 0) for (let cell = status; cell < people.length; cell += 4) people[cell] *= mix[status] / sum;
    }
    let [least, most] = [Infinity, 0];
    for (let age = 0, cell = 0; age < totals.length; age++, cell += 4) {
      const sum = people[cell] + people[cell + 1] + people[cell + 2] + people[cell + 3];
      if (sum === 0) people[cell + Status.Single] = totals[age];
      else for (let status = 0; status < 4; status++) people[cell + status] *= totals[age] / sum;
      if (sum > 0 && totals[age] > 0)
        [least, most] = [Math.min(least, totals[age] / sum), Math.max(most, totals[age] / sum)];
    }
    if (!(most > least * (1 + 1e-10))) return;
  }
}

/** Sets the married at each of `cells` and scales the other statuses to keep its total. With no others, the rest are single. */
export function setMarried(people: Float64Array, cells: Int32Array, married: Float64Array, totals: Float64Array): void {
  for (let margin = 0; margin < cells.length; margin++) {
    const cell = cells[margin];
    const others = unmarriedAt(people, cell);
    const rest = Math.max(totals[margin] - married[margin], 0);
    if (others > 0) {
      people[cell + Status.Single] = (people[cell + Status.Single] / others) * rest;
      people[cell + Status.Widowed] = (people[cell + Status.Widowed] / others) * rest;
      people[cell + Status.Divorced] = (people[cell + Status.Divorced] / others) * rest;
    } else people[cell + Status.Single] = rest;
    people[cell + Status.Married] = married[margin];
  }
}

function sumOf(values: Float64Array): number {
  let sum = 0;
  for (let index = 0; index < values.length; index++) sum += values[index];
  return sum;
}

/**
 * Fits the pattern of `surface` to the married among `people`, who are then changed to be its margins. Husbands and
 * wives meet at the mean of their totals, which are returned as they were. `seed` is written over.
 */
export function pairOff(
  people: Float64Array,
  surface: GroupedSurface,
  grid: MaritalGrid,
  seed: CoupleTable,
): { couples: Float64Array; husbands: number; wives: number } {
  const { span } = grid;
  const cells = cellsOfMargins(grid);
  const married = Float64Array.from(cells, (cell) => people[cell + Status.Married]);
  const limits = Float64Array.from(
    cells,
    (cell) => people[cell] + people[cell + 1] + people[cell + 2] + people[cell + 3],
  );
  const [husbands, wives] = [sumOf(married.subarray(0, span)), sumOf(married.subarray(span))];
  const couples = couplesBySingleAge(surface, grid);
  const total = husbands > 0 && wives > 0 ? (husbands + wives) / 2 : 0;
  const targets = married.map((count, margin) => total && (count * total) / (margin < span ? husbands : wives));
  const trace = total && (TRACE * (sumOf(couples) || 1)) / total ** 2;
  for (let husband = 0, cell = 0; husband < span; husband++)
    for (let wife = span; wife < 2 * span; wife++) couples[cell++] += trace * targets[husband] * targets[wife];
  seed.cells.set(couples);
  const [factors, margins] = [new Float64Array(2 * span).fill(1), new Float64Array(2 * span)];
  seed.margins(factors, margins);
  fitMargins(seed, targets, limits, { rounds: 1000, tolerance: 1e-6 }, factors, margins);
  for (let husband = 0, cell = 0; husband < span; husband++)
    for (let wife = span; wife < 2 * span; wife++) couples[cell++] *= factors[husband] * factors[wife];
  setMarried(people, cells, margins, limits);
  return { couples, husbands, wives };
}
