import type { AgeGrid, AgeGroup } from './age-grid.js';
import { type LifeTableReader, personYearsOnGrid } from './person-years.js';

/**
 * The share of a cohort that lives to reach each cell of the grid one step later: L(0) / (n l(0)) for the newborn,
 * L(x) / L(x − n) for closed groups, and T(x) / T(x − n) for the two oldest together. Preston, Heuveline and Guillot
 * (2001), section 6.3.
 */
export function survivalRatios(ages: readonly AgeGroup[], grid: AgeGrid): LifeTableReader {
  const personYears = personYearsOnGrid(ages, grid);
  const L = new Float64Array(grid.count);
  const open = grid.count - 1;
  const ratio = (later: number, earlier: number): number =>
    earlier > 0 ? Math.min(Math.max(later / earlier, 0), 1) : 0;
  return (lx, Lx, offset, result) => {
    personYears(lx, Lx, offset, L);
    result[0] = ratio(L[0], grid.width * lx[offset]);
    for (let age = 1; age < open; age++) result[age] = ratio(L[age], L[age - 1]);
    result[open] = ratio(L[open], L[open - 1] + L[open]);
  };
}
