import * as z from 'zod';
import { allTimeless, type Cube } from '../../../cube/cube.js';
import { merge } from '../../../cube/merge.js';
import { fail } from '../../../diagnostics/problem.js';
import { usualLabel } from '../../../readers/spelling/labels.js';
import { cubeOption } from '../../step-kit/step-options.js';
import { builtInStep } from '../../step-kit/step.js';
import { withLabel } from '../../../cube/expression/label-functions.js';
import { hasPartsToAdd } from '../../../cube/kind.js';
import { wholeAmongParts } from '../../../cube/whole-among-parts.js';
import { warn } from '../../../diagnostics/warnings.js';

export const stack = builtInStep({
  name: 'stack',
  summary: 'Joins separate results into one, as when a file of men and a file of women become a population by sex.',
  method:
    'Write `over: sex` and `parts: { male: men, female: women }`. If only the men have the year 2030, the women of 2030 are missing. A part that is not by area, say, holds for every area, unless it is of people or events that would then be counted twice.',
  takesQuantiles: true,
  options: {
    over: z.string().describe('The new dimension, such as `scenario` or `sex`.'),
    parts: z.record(z.string(), cubeOption({ keepTotals: true })).describe('An expression for each label.'),
    adds: z
      .boolean()
      .optional()
      .describe(
        'Whether the parts make up a whole and may be totalled. By default only `sex`, `age`, `area`, `status`, `cause` and `year` do.',
      ),
  },
  run({ over, parts, ...options }, { model }): Cube {
    const { role, same_as: domain = over } = model.definition.dimensions[over] ?? {};
    const isUsual = ['sex', 'age', 'area', 'status', 'cause', 'year'].includes(domain);
    const { adds = role ? role !== 'alternatives' : isUsual } = options;
    const entries = Object.entries(parts);
    if (entries.length === 0) fail('parts is empty', { hint: 'write parts: { low: NAME, high: NAME }' });
    const stacked = merge(
      entries.map(([written, cube]) => {
        const label = (adds && usualLabel(over, written)) || written;
        if (cube.has(over))
          fail(`the part "${label}" already has the dimension ${over}`, {
            hint: `to join parts that are already by ${over}, write merge(a, b)`,
          });
        return withLabel(cube, { name: over, labels: [label], ...(adds ? {} : { alternatives: true }) });
      }),
    );
    const isSum = hasPartsToAdd(stacked.kind, stacked.dimension(over)) && options.adds === undefined;
    const whole = isSum ? wholeAmongParts(stacked, stacked.dimension(over), () => 1) : undefined;
    if (whole !== undefined)
      warn(
        `the part "${whole}" equals the sum of the others, so a total over ${over} counts everyone twice`,
        'if it is their total, call it total; if not, write adds: true',
      );
    return stacked.with({ timeless: allTimeless(Object.values(parts)) });
  },
});
