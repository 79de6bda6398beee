import { parseExpression } from '../../../cube/expression/parse.js';
import { longPeriodOf } from '../../../cube/periods.js';
import { fail } from '../../../diagnostics/problem.js';
import type { Model } from '../../model.js';

/** A pick drops the year, and with it the only sign that a flow is for more than one. Arithmetic may have mended that. */
export function checkYearlyFlow(option: string, expression: string, model: Model): void {
  const parsed = parseExpression(expression);
  if (parsed.type !== 'select' || parsed.from.type !== 'name') return;
  const picked = parsed.selectors.find(({ dimension, action }) => dimension === 'year' && action === 'pick');
  const label = picked?.selections[0];
  if (label?.type !== 'bare' && label?.type !== 'quoted') return;
  const kept = model.evaluate(`${parsed.from.name}[year=[${label.type === 'bare' ? label.text : `'${label.text}'`}]]`);
  const period = kept.kind === 'flow' && longPeriodOf(kept);
  if (period)
    fail(`${option} is for one year, and ${expression} adds up ${period.length}`, {
      hint: `write ${expression} / ${period.length}`,
    });
}
