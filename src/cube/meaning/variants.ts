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

type InEach = () => Cube | undefined;

/** Whether a figure that is not by variant would differ if it were. Mistakes are told where it is printed. */
function isMainAlone(plain: Cube, inEach: InEach, isOtherFigure = (): boolean => true): boolean {
  const { isConstant, isParam, picked } = plain.meaning;
  if (plain.has(VARIANT) || picked?.[VARIANT] || (isConstant && !isParam)) return false;
  const differs = (): boolean => !holds(inEach() ?? plain, plain, isNear) && isOtherFigure();
  return gatheringInto([], () => new ProblemList().attempt(differs)) === true;
}

function warnOfMain(source: string): void {
  warn(
    `${source} differs between the variants, but that of the main variant is used for them all`,
    `write variants(${source}); if it is meant, write variants(${source})[variant=main]`,
  );
}

/** A variant may be set against the same figure of the main one. Any other figure should be that variant's own. */
export function warnOfMainBesideVariants(varied: Cube, plain: Cube, source: string, inEach: InEach): void {
  const isOtherFigure = (): boolean => {
    const main = pick(varied, VARIANT, 'main');
    return main.values.some(Boolean) && !holds(main, plain, (a, b) => isNear(a / netScale(main), b / netScale(plain)));
  };
  if (varied.has(VARIANT) && isMainAlone(plain, inEach, isOtherFigure)) warnOfMain(source);
}

/** The same where one variant was picked. */
export function warnOfMainBesideOneVariant(one: Cube, plain: Cube, source: string, inEach: InEach): void {
  const label = one.meaning.picked?.[VARIANT] ?? 'main';
  const isOtherFigure = (): boolean => !holds(pick(inEach() ?? plain, VARIANT, label), one, isNear);
  if (label !== 'main' && isMainAlone(plain, inEach, isOtherFigure))
    warn(
      `${source} is that of the main variant, and the other side is of ${label}`,
      `write variants(${source})[variant=${label}]; if it is meant, write variants(${source})[variant=main]`,
    );
}

/** Before a figure is repeated under the name of each variant. */
export function warnOfMainInEachVariant(plain: Cube, source: string, inEach: InEach): void {
  if (isMainAlone(plain, inEach)) warnOfMain(source);
}
