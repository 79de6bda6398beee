import * as z from 'zod';
import { sharedDimensions } from '../../../cube/align.js';
import { combine } from '../../../cube/arithmetic.js';
import { cellAt, type Cube, describeCell } from '../../../cube/cube.js';
import type { Dimension } from '../../../cube/dimension.js';
import { addsOver } from '../../../cube/kind.js';
import { conform, reduceOver } from '../../../cube/reshape.js';
import { type Margin, marginSums, rakeCells } from '../../../demography/projection/raking.js';
import { fail } from '../../../diagnostics/problem.js';
import { abridge } from '../../../diagnostics/suggest.js';
import { cubeOption } from '../../step-kit/step-options.js';
import { builtInStep } from '../../step-kit/step.js';
import { onAgesOf } from '../ages/nested-ages.js';
import { checkBounds } from '../value-checks.js';
import { warnOfUnlikeDates } from '../../../cube/meaning/dates.js';
import { checkSameSpan } from '../../../cube/meaning/sums.js';
import { sameUnit } from '../../../cube/meaning/units.js';
import { checkSamePeople, sumOf, warnOfOneYear, warnOfPartsLeftOut } from './control-totals.js';

interface Control extends Margin {
  dimensions: readonly Dimension[];
}

const counts = cubeOption({ kinds: ['count', 'flow'] });
const withoutAges = ({ dimensions }: Cube): Dimension[] => dimensions.filter(({ name }) => name !== 'age');
const describeTarget = ({ dimensions }: Control, target: number): string =>
  `[${describeCell(cellAt(dimensions, target))}]`;

function checkCounts(option: string, cube: Cube): void {
  checkBounds(option, cube);
  const gap = cube.values.findIndex(Number.isNaN);
  if (gap >= 0) fail(`${option} has no value for ${describeCell(cellAt(cube.dimensions, gap))}`);
}

/** Says which total each cell of `parts` counts towards. Totals repeat over what does not add, such as scenarios. */
function controlOf(parts: Cube, totals: Cube): Control {
  const dimensions = parts.dimensions
    .filter((dimension) => totals.has(dimension.name) || !addsOver(parts.kind, dimension))
    .map((dimension) => (dimension.name === 'age' && totals.has('age') ? totals.dimension('age') : dimension));
  const targets = conform(totals, dimensions);
  checkCounts('totals', targets);
  const positions = targets.with({ values: targets.values.map((_, position) => position) });
  const targetOf = conform(onAgesOf(['population', parts], ['totals', positions]), parts.dimensions).values;
  const used = new Set(targetOf);
  const unused = targets.values.findIndex((_, position) => !used.has(position));
  if (unused >= 0) fail(`population has no ages for the total of ${describeCell(cellAt(dimensions, unused))}`);
  return { dimensions, targets: targets.values, targetOf };
}

/** Scaling cannot lift cells that are all zero, so they start from the overall size of their part. Returns their totals. */
function seedEmptyTotals(parts: Cube, cells: Float64Array, control: Control): string[] {
  const sums = marginSums(cells, control);
  const isEmpty = (target: number): boolean => sums[target] === 0 && control.targets[target] > 0;
  const empty = [...sums.keys()].filter(isEmpty);
  if (empty.length === 0) return [];
  const within = control.dimensions.filter((dimension) => addsOver(parts.kind, dimension)).map(({ name }) => name);
  const overall = reduceOver(parts, within, (run) => run.reduce((sum, count) => sum + count, 0));
  const sizes = conform(overall, parts.dimensions).values;
  const sizeSums = marginSums(sizes, control);
  sizes.forEach((size, cell) => {
    const target = control.targetOf[cell];
    if (isEmpty(target)) cells[cell] = sizeSums[target] > 0 ? (control.targets[target] * size) / sizeSums[target] : 1;
  });
  return empty.map((target) => describeTarget(control, target));
}

export const rake = builtInStep({
  name: 'rake',
  summary: 'Scales the parts of a population, such as counties, so that they add up to control totals.',
  method:
    'Each cell is multiplied by its control total over the sum of the cells that make up that total. The dimensions that the totals lack are the ones added up, and their age groups may be wider. Several sets of totals are met in turn until all hold to eleven digits; it is an error if they cannot. A zero stays zero, unless every cell of a positive total is zero: that total is then shared by the overall size of the parts, with a warning.',
  source: 'Deming and Stephan (1940), On a least squares adjustment of a sampled frequency table.',
  options: {
    population: counts.describe('The parts, for instance by area, year, sex and age.'),
    totals: z
      .union([counts, z.array(counts).min(1)])
      .describe('What they must add up to, or a list of such, for instance the state by age and each county in all.'),
  },
  results: {
    population: 'The adjusted parts',
    factor: 'What each cell was multiplied by; missing where it was zero',
  },
  run({ population, totals }, context) {
    const sets = [totals].flat();
    const extra = sets.flatMap((set) =>
      withoutAges(set).filter((each) => !population.has(each.name) && addsOver(set.kind, each)),
    );
    if (extra.length > 0) {
      const hint = `add them up, as in [${extra[0].name}=total]`;
      context.about('totals', () =>
        fail(`totals has the dimension ${extra[0].name}, and population does not`, { hint }),
      );
    }
    for (const set of sets)
      context.about('totals', () => {
        sameUnit([population, set], 'raked to each other');
        warnOfUnlikeDates(population, set, ['population', 'totals']);
        if (set.kind === population.kind) checkSameSpan(population, set);
        checkSamePeople(population, set, 'totals');
        warnOfOneYear(population, set);
      });
    const dimensions = context.about('totals', () =>
      sharedDimensions([population.dimensions, ...sets.map(withoutAges)]),
    );
    const parts = conform(population, dimensions);
    context.about('population', () => checkCounts('population', parts));
    const controls = context.about('totals', () => sets.map((set) => controlOf(parts, set)));

    const cells = parts.values.slice();
    for (const control of controls)
      context.about('totals', () =>
        warnOfPartsLeftOut(parts, control.dimensions, sumOf(control.targets) / sumOf(cells), 'totals'),
      );
    const seeded = controls.flatMap((control) => seedEmptyTotals(parts, cells, control));
    if (seeded.length > 0) {
      context.warn(
        `every part is zero for ${abridge(seeded, 6)}, so the total there is shared by the size of the parts`,
      );
    }
    const shortfall = rakeCells(cells, controls);
    if (shortfall) {
      const { margin, target, sum } = shortfall;
      const [cell, wanted] = [describeTarget(controls[margin], target), controls[margin].targets[target]];
      fail(`the totals cannot all be met: ${cell} comes to ${Number(sum.toPrecision(12))}, not ${wanted}`, {
        hint: 'each set of totals must have the same grand total, and zero cells must leave room for them',
      });
    }
    const raked = parts.with({ values: cells });
    return { population: raked, factor: combine(raked, parts, 'number', (after, before) => after / before) };
  },
});
