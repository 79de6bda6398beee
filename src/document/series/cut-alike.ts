import { agesAmong, isAgeDimension } from '../../cube/ages.js';
import type { Cube } from '../../cube/cube.js';
import { type Dimension, partLabels, TOTAL } from '../../cube/dimension.js';
import { fail } from '../../diagnostics/problem.js';
import { abridge } from '../../diagnostics/suggest.js';
import type { Recipe } from './series.js';
import { parseExpression } from '../../cube/expression/parse.js';
import { referencesOf } from '../../cube/expression/syntax.js';
import { hasPartsToAdd } from '../../cube/kind.js';
import { labelOfWhole } from '../../cube/meaning/people.js';
import { warn } from '../../diagnostics/warnings.js';

/** Each side is totalled by itself, so in a total a selector on one side alone would go unseen. */
export function checkCutAlike(data: Cube, divisor: Cube, { totals, groups }: Recipe, shown: readonly string[]): void {
  const isTotalled = (name: string): boolean =>
    !shown.includes(name) || totals.includes(name) || (Object.hasOwn(groups, name) && groups[name].includes(TOTAL));
  const reach = (dimension: Dimension): string => {
    const labels = partLabels(dimension);
    if (!isAgeDimension(dimension.name)) return JSON.stringify(labels.toSorted());
    const ages = agesAmong(labels);
    // The edges that no two groups share.
    const edges = ages.flatMap(({ start, end }) => [start, end]);
    return edges.filter((edge) => edges.indexOf(edge) === edges.lastIndexOf(edge)).join();
  };
  for (const own of data.dimensions) {
    if (!isTotalled(own.name) || !divisor.has(own.name)) continue;
    const other = divisor.dimension(own.name);
    if ((own.isCut || other.isCut) && reach(own) !== reach(other))
      fail(`data has ${own.name} ${abridge(own.labels, 6)}, and divide_by has ${abridge(other.labels, 6)}`, {
        hint: `select both alike; if that is meant, total one with [${own.name}=total]`,
      });
  }
}

/** The North's people over all land are no density, though over all people they are a share. */
export function warnOfPickInDataAlone(data: Cube, divisor: Cube, recipe: Recipe, shown: readonly string[]): void {
  const [above, below] = [recipe.data, recipe.divide_by ?? ''].map((text) => referencesOf(parseExpression(text)).names);
  if ([...above].every((name) => below.has(name))) return;
  for (const [name, label] of Object.entries(data.meaning.picked ?? {})) {
    const isTotalled =
      divisor.has(name) && !shown.includes(name) && hasPartsToAdd(divisor.kind, divisor.dimension(name));
    if (isTotalled && label !== TOTAL && label !== labelOfWhole(divisor.dimension(name)))
      warn(
        `data is of ${name}=${label}, and divide_by is added up over ${name}`,
        `pick the same from both; if it is meant, write [${name}=total] in divide_by`,
      );
  }
}
