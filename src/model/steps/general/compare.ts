import * as z from 'zod';
import { combine } from '../../../cube/arithmetic.js';
import { cellAt, Cube, describeCell } from '../../../cube/cube.js';
import { conform } from '../../../cube/reshape.js';
import { keep } from '../../../cube/select.js';
import { settle } from '../../../cube/settle.js';
import { amending, fail } from '../../../diagnostics/problem.js';
import { cubeOption } from '../../step-kit/step-options.js';
import { builtInStep } from '../../step-kit/step.js';
import { judgeMisses, knownMissSchema } from './known-miss.js';
import { warnOfUnlikeYears } from '../../../cube/meaning/dates.js';

/** The computed values on the published labels: picked, added into the published bands, and totalled over the rest. */
function onPublishedLabels(computed: Cube, published: Cube): Cube {
  const shared = published.dimensions.filter(({ name }) => computed.has(name));
  const narrowed = shared.reduce((cube, { name, labels }) => {
    const kept = keep(cube, name, labels);
    if (kept.labels(name).length !== labels.length)
      fail(`two published labels of ${name} name the same cell`, { hint: `leave one out, as in [${name}!=…]` });
    return kept.with({ dimensions: kept.dimensions.with(kept.axisOf(name), { name, labels }) });
  }, computed);
  const lacking = published.dimensions.find(({ name, labels }) => !computed.has(name) && labels.length > 1);
  if (lacking && !(lacking.name === 'year' && computed.timeless)) {
    fail(`only the published values have the dimension ${lacking.name}`, {
      hint: `pick one, as in [${lacking.name}=${lacking.labels[0]}]`,
    });
  }
  return conform(settle(narrowed, published.names), published.dimensions);
}

export const compare = builtInStep({
  name: 'compare',
  summary: 'Sets computed values against published ones under a stated tolerance.',
  method:
    'Every published cell that has a value is compared. To match a published figure for everyone aged 65+, your men and women of those ages are added up; so it is with any count or flow. The error is computed − published, or that as a fraction of published if `relative`. A largest error over the tolerance fails `cohortpress check`, and so does a published cell with no computed value.',
  checks: true,
  takesQuantiles: true,
  options: {
    computed: cubeOption({ keepTotals: true }).describe('What the model gives.'),
    published: cubeOption({ keepTotals: true }).describe('What it should be near. Select the cells to compare.'),
    tolerance: z
      .number()
      .nonnegative()
      .describe('The largest error allowed, in persons and not thousands, or as a fraction if `relative`.'),
    relative: z.boolean().default(false).describe('Measure errors as a fraction of the published value.'),
    evidence: z
      .enum(['independent', 'identity'])
      .optional()
      .describe(
        '`independent` if the values were computed without the published result; `identity` if they follow from it by arithmetic, or agree by construction. Only the first counts as agreement.',
      ),
    known_miss: knownMissSchema
      .optional()
      .describe(
        'A miss that you accept, as `{ why: TEXT, misses: 2, largest: 0.0124 }`. While it stays so, a build only names it; `check` fails if it grows or no longer misses. With the text alone, every build warns.',
      ),
  },
  results: {
    computed: 'The computed values, on the published labels',
    published: 'The published values',
    error: 'The signed error of each cell',
    largest: 'The largest error, without its sign',
    tolerance: 'The tolerance',
    cells: 'How many cells were compared',
    misses: 'How many are out of tolerance',
    agreeing: 'How many are within it, if `evidence` is `independent`; otherwise missing',
  },
  run({ published, tolerance, relative, evidence, known_miss: knownMiss, ...options }, context) {
    const computed = context.about('computed', () =>
      amending(
        () => onPublishedLabels(options.computed, published),
        (problem) => ({ ...problem, message: `the computed values do not fit the published ones: ${problem.message}` }),
      ),
    );
    warnOfUnlikeYears(options.computed, published);
    const error = combine(computed, published, 'number', (own, given) =>
      own === given ? 0 : (own - given) / (relative ? Math.abs(given) : 1),
    );
    let [cells, misses, largest, worst] = [0, 0, -1, 0];
    published.values.forEach((given, index) => {
      if (Number.isNaN(given)) return;
      const size = Number.isNaN(error.values[index]) ? Infinity : Math.abs(error.values[index]);
      cells++;
      // The allowance is for binary noise in an error that equals the tolerance.
      if (size > tolerance * (1 + 1e-9)) misses++;
      if (size > largest) [largest, worst] = [size, index];
    });
    if (cells === 0)
      context.about('published', () =>
        fail('there are no published values to compare', { hint: 'check what published picks, with cohortpress show' }),
      );

    const brief = (value: number): string => (Number.isNaN(value) ? 'missing' : String(Number(value.toPrecision(7))));
    const size = (value: number): string => (relative ? `${brief(value * 100)}%` : brief(value));
    const finding =
      `${misses} of ${cells} cells are out of the tolerance ${size(tolerance)}; the worst is ` +
      `${describeCell(cellAt(published.dimensions, worst)) || 'the value'}: computed ${brief(computed.values[worst])}, ` +
      `published ${brief(published.values[worst])}${largest === Infinity ? '' : `, off by ${size(largest)}`}`;
    judgeMisses({ misses, largest, finding }, knownMiss, context);

    const agreeing = evidence === 'independent' ? cells - misses : NaN;
    const summary = { largest: largest === Infinity ? NaN : largest, tolerance, cells, misses, agreeing };
    return {
      computed,
      published,
      error,
      ...Object.fromEntries(Object.entries(summary).map(([name, value]) => [name, Cube.scalar(value)])),
    };
  },
});
