import { availableParallelism } from 'node:os';

/** How many threads may work, this one included: `COHORTPRESS_THREADS`, or else the cores up to `most`. */
export function threadsAllowed(most: number): number {
  return Number(process.env.COHORTPRESS_THREADS) || Math.min(availableParallelism(), most);
}
