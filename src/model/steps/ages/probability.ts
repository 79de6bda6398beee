import * as z from 'zod';
import type { Cube } from '../../../cube/cube.js';
import { fail } from '../../../diagnostics/problem.js';

export const probabilityOption = z
  .enum(['share', 'dying'])
  .optional()
  .describe('What a probability is: a share of people, such as prevalence, or the chance of dying in the group.');

/** The two kinds of probability differ fivefold between single ages and five-year groups, so the model must say which. */
export function isChanceOfDying(
  { kind }: Cube,
  meaning: 'share' | 'dying' | undefined,
  changesWidths: boolean,
): boolean {
  if (meaning && kind !== 'probability') fail(`probability has no effect on a ${kind}`, { hint: 'remove it' });
  if (!meaning && kind === 'probability' && changesWidths) {
    fail('a probability can be put on other ages in two ways', {
      hint: 'write probability: dying for the q(x) of a life table, or probability: share for prevalence and the like',
    });
  }
  return meaning === 'dying';
}

/** A life table takes the open group's probability to be for as long as the group before it. */
export function yearlyOpenChance(chance: number, closedWidths: readonly number[]): number {
  return 1 - (1 - chance) ** (1 / (closedWidths.at(-1) ?? 1));
}
