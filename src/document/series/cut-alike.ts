import { agesAmong, isAgeDimension } from '../../cube/ages.js';
import type { Cube } from '../../cube/cube.js';
import { type Dimension, partLabels, TOTAL } from '../../cube/dimension.js';
import { fail } from '../../diagnostics/problem.js';
import { abridge } from '../../diagnostics/suggest.js';
import type { Recipe } from './series.js';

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
