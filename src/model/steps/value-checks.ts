import * as z from 'zod';
import { type Cube, cellAt, describeCell } from '../../cube/cube.js';
import { fail } from '../../diagnostics/problem.js';

/** Names the first cell of an option that lies outside 0 to `most`. Missing values pass. */
export function checkBounds(option: string, cube: Cube, most = cube.kind === 'probability' ? 1 : Infinity): void {
  // The allowance is for binary noise in shares that were computed.
  const index = cube.values.findIndex((value) => value < 0 || value > most + 1e-12);
  if (index < 0) return;
  const value = cube.values[index];
  const cell = describeCell(cellAt(cube.dimensions, index));
  fail(`${option} is ${value}${cell && ` for ${cell}`}, and cannot be ${value < 0 ? 'negative' : `above ${most}`}`, {
    hint: value < 0 ? undefined : 'if the file holds percentages, give its input per: 100',
  });
}

/** The years of an option, which must be plain calendar years. */
export function yearsOf(option: string, cube: Cube): number[] {
  if (!cube.has('year')) fail(`${option} needs the dimension "year"`, { hint: 'keep years with a list or a range' });
  return cube
    .labels('year')
    .map((label) =>
      /^\d+$/.test(label) ? Number(label) : fail(`the year "${label}" of ${option} is not a single year`),
    );
}

/** An option that describes one date, without the `year` that it may still carry. */
export function atOneDate(option: string, cube: Cube): Cube {
  if (cube.has('year') && cube.labels('year').length > 1) {
    fail(`${option} must be of one year`, { hint: `pick it, as in [year=${cube.labels('year')[0]}]` });
  }
  return cube.with({ dimensions: cube.dimensions.filter(({ name }) => name !== 'year') });
}

export function yearOption(): z.ZodNumber {
  return z.number().int().min(1).max(9999);
}

/** How far from 1 shares printed as whole percents may add up. */
export const ROUNDED_SHARES = 0.0201;
