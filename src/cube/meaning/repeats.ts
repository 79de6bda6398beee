// Arithmetic repeats a side over the dimensions that it lacks, so a total could hold it many times.
import { fail } from '../../diagnostics/problem.js';
import { warn } from '../../diagnostics/warnings.js';
import type { Cube } from '../cube.js';
import type { Dimension } from '../dimension.js';
import { addsOver, hasPartsToAdd, isAdditive } from '../kind.js';
import { reduceOver, withoutTotals } from '../reshape.js';

export function markRepeatedTerms(sum: Cube, terms: readonly Cube[]): Cube {
  const mark = (dimension: Dimension): Dimension => {
    const repeated = terms.filter((term) => !term.has(dimension.name) && term.values.some(Boolean));
    if (!addsOver(sum.kind, dimension) || repeated.length === 0) return dimension;
    return {
      ...dimension,
      repeatsTerm: true,
      ...(repeated.some(({ kind }) => isAdditive(kind)) && { repeatsAmount: true }),
    };
  };
  return sum.with({ dimensions: sum.dimensions.map(mark) });
}

/** Rates by these divide people or events up. */
const DIVIDING = ['status', 'cause'];
/** Rates by these are for people who are already divided. */
const DIVIDED = ['sex', 'age', 'area'];

/** Shares may be printed to two decimals, as percentages, or per 1,000. */
function areShares(factor: Cube, names: readonly string[]): boolean {
  const sums = reduceOver(withoutTotals(factor), names, (run) => run.reduce((sum, each) => sum + (each || 0), 0));
  return [1, 100, 1000].some((whole) => sums.values.every((sum) => !sum || Math.abs(sum / whole - 1) < 0.0201));
}

/**
 * People times shares are divided into parts. People times anything else by a dimension that they lack are the same
 * people over again, unless the model declares that dimension to be parts.
 */
export function markRepeatedAmount(product: Cube, operands: readonly Cube[]): Cube {
  const amount = operands.find(({ kind }) => isAdditive(kind));
  const factor = operands.find(({ kind }) => !isAdditive(kind));
  if (!amount || !factor || !isAdditive(product.kind)) return product;
  const added = factor.dimensions.filter((each) => !amount.has(each.name) && hasPartsToAdd(product.kind, each));
  const doubtful = added
    .filter(({ name, role }) => role !== 'parts' && !DIVIDING.includes(name))
    .map(({ name }) => name);
  if (
    doubtful.length === 0 ||
    areShares(
      factor,
      added.map(({ name }) => name),
    )
  )
    return product;
  const mark = (dimension: Dimension): Dimension => {
    const { name } = dimension;
    if (!doubtful.includes(name) || areShares(factor, [name])) return dimension;
    return { ...dimension, presumed: factor.kind === 'number' && !DIVIDED.includes(name) ? 'alternatives' : 'parts' };
  };
  return product.with({ dimensions: product.dimensions.map(mark) });
}

/** Parts over their whole are shares, which divide whatever they multiply. */
export function markShares(quotient: Cube, above: Cube, below: Cube): Cube {
  if (!isAdditive(above.kind) || above.kind !== below.kind) return quotient;
  const isShared = (each: Dimension): boolean => !below.has(each.name) && addsOver(above.kind, each) && !each.presumed;
  const dimensions = quotient.dimensions.map((each): Dimension => (isShared(each) ? { ...each, role: 'parts' } : each));
  return quotient.with({ dimensions }).knowing({ sharesOver: dimensions.filter(isShared).map(({ name }) => name) });
}

/** Before dimensions are totalled that nobody named. */
export function checkTotalsOnce(dimensions: readonly Dimension[]): void {
  const several = dimensions.filter(({ labels }) => labels.length > 1);
  const repeating = several.filter(({ repeatsTerm }) => repeatsTerm).map(({ name }) => name);
  if (repeating.length > 0) {
    fail(
      `one side of a + or - has no ${repeating.join(' or ')}, so a total would count it once for each ${repeating.join(' and ')}`,
      {
        hint: `total the sides first, as in sum(a) - sum(b); if it is meant for every cell, write [${repeating[0]}=total]`,
      },
    );
  }
  for (const { name } of several.filter(({ presumed }) => presumed))
    warn(
      `people or events with no ${name} were multiplied by figures for each ${name}, so this total counts them once for each`,
      DIVIDED.includes(name)
        ? `give them by ${name} too, or pick one ${name}; if the total is meant, write [${name}=total]`
        : `pick one ${name}; if they add up to a whole, write dimensions: { ${name}: { role: parts } } in the model`,
    );
}

/** A plain total times shares over age alone gives all of that total to each sex. */
export function warnOfWholeForEach(option: string, cube: Cube): void {
  const { sharesOver, scaling } = cube.meaning;
  if (!isAdditive(cube.kind) || !sharesOver?.every((name) => cube.has(name))) return;
  for (const name of DIVIDED.filter((each) => cube.has(each) && !sharesOver.includes(each))) {
    const count = cube.labels(name).length;
    if (count === 1 || scaling?.over.includes(count) || scaling?.times.includes(1 / count)) continue;
    const totals = reduceOver(cube, sharesOver, (run) => run.reduce((sum, each) => sum + each, 0));
    const gaps = reduceOver(totals, [name], (run) => Math.max(...run.map((each) => Math.abs(each / run[0] - 1))));
    if (gaps.values.every((gap) => gap < 1e-9))
      warn(
        `in ${option}, the shares are over ${sharesOver.join(' and ')} alone, so each ${name} gets the same total`,
        `to divide the total, write share(x over ${[name, ...sharesOver].join(', ')})`,
      );
  }
}
