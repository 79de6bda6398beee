import { isAgeDimension, parseAge } from '../../cube/ages.js';
import type { Cube } from '../../cube/cube.js';
import { type Dimension, partLabels } from '../../cube/dimension.js';
import { fail } from '../../diagnostics/problem.js';
import { abridge } from '../../diagnostics/suggest.js';

/** Each side is totalled by itself, so in a total a selector on one side alone would go unseen. */
export function checkCutAlike(data: Cube, divisor: Cube, untotalled: readonly string[]): void {
  const reach = (dimension: Dimension): string => {
    const labels = partLabels(dimension);
    if (!isAgeDimension(dimension.name)) return JSON.stringify(labels.toSorted());
    const ages = labels.flatMap((label) => parseAge(label) ?? []);
    // The edges that no two groups share.
    const edges = ages.flatMap(({ start, end }) => [start, end]);
    return edges.filter((edge) => edges.indexOf(edge) === edges.lastIndexOf(edge)).join();
  };
  for (const own of data.dimensions) {
    if (untotalled.includes(own.name) || !divisor.has(own.name)) continue;
    const other = divisor.dimension(own.name);
    if ((own.isCut || other.isCut) && reach(own) !== reach(other))
      fail(`data has ${own.name} ${abridge(own.labels, 6)}, and divide_by has ${abridge(other.labels, 6)}`, {
        hint: `select both alike; if that is meant, total one with [${own.name}=total]`,
      });
  }
}
