// A plain name is the main variant, so beside `variants(…)` it sets every variant against the main one.
import { ProblemList } from '../../diagnostics/problem.js';
import { gatheringInto, warn } from '../../diagnostics/warnings.js';
import { combine } from '../arithmetic.js';
import type { Cube } from '../cube.js';
import { pick } from '../select.js';
import { netScale } from './spans.js';

export const VARIANT = 'variant';

const isNear = (one: number, other: number): boolean => !(Math.abs(one - other) > 1e-9 * Math.abs(one));

const holds = (one: Cube, other: Cube, test: (a: number, b: number) => boolean): boolean =>
  !combine(one, other, 'number', (a, b) => Number(test(a, b))).values.includes(0);

/** A variant may be set against the same figure of the main one. Any other figure should be that variant's own. */
export function warnOfMainBesideVariants(
  varied: Cube,
  plain: Cube,
  source: string,
  inEach: () => Cube | undefined,
): void {
  if (!varied.has(VARIANT) || plain.has(VARIANT) || plain.meaning.isConstant || plain.meaning.picked?.[VARIANT]) return;
  const isMistaken = (): boolean => {
    const [main, versions] = [pick(varied, VARIANT, 'main'), inEach()];
    if (!versions || holds(versions, plain, isNear) || !main.values.some(Boolean)) return false;
    return !holds(main, plain, (a, b) => isNear(a / netScale(main), b / netScale(plain)));
  };
  if (gatheringInto([], () => new ProblemList().attempt(isMistaken)))
    warn(
      `${source} differs between the variants, but that of the main variant is used for them all`,
      `write variants(${source}); if it is meant, write variants(${source})[variant=main]`,
    );
}
