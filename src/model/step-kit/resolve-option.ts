import type { Cube } from '../../cube/cube.js';
import { parseExpression } from '../../cube/expression/parse.js';
import { underDomainNames } from '../../cube/meaning/domains.js';
import { isRunningTotal, spanOf, yearlyFor } from '../../cube/meaning/spans.js';
import { withoutTotals } from '../../cube/reshape.js';
import { fail } from '../../diagnostics/problem.js';
import { warn } from '../../diagnostics/warnings.js';
import type { Model } from '../model.js';
import type { CubeOptionRules, Reference, Results, ResultsRules } from './step-options.js';
import { isAdditive } from '../../cube/kind.js';
import { longPeriodOf } from '../../cube/periods.js';
import { warnOfWholeForEach } from '../../cube/meaning/repeats.js';

/** What a step receives for an option that names other outputs. */
export function resolveOption(
  { expression, rules }: Reference,
  option: string,
  model: Model,
  isUsers: boolean,
): unknown {
  if (rules.as === 'text') return expression;
  if (rules.as === 'results') return resultsOf(expression, rules, option, model);
  const cube = model.evaluate(expression);
  const isBareNumber = cube.dimensions.length === 0 && cube.kind === 'number';
  if (rules.kinds && !rules.kinds.includes(cube.kind) && !isBareNumber) {
    const length = rules.kinds[0] === 'flow' && longPeriodOf(cube)?.length;
    const byPeriod = length ? `; a flow by period is that period's total, so multiply yearly figures by ${length}` : '';
    fail(`${option} must be a ${rules.kinds.join(' or ')}, but ${expression} is a ${cube.kind}`, {
      hint:
        cube.kind === 'rate' && rules.kinds[0] === 'probability'
          ? `a rate is for one year, and gives the probability as(1 - exp(-YEARS * ${expression}), 'probability'), where YEARS is the length of a step; if it is a probability already, correct the kind of its input`
          : `check the kind of its input, or write as(${expression}, '${rules.kinds[0]}') if that is what it holds${byPeriod}`,
    });
  }
  const given = prepared(option, rules.keepTotals ? cube : withoutTotals(cube), rules);
  // What is only rearranged keeps its span, and a user's step may have its own way with it.
  const isPassedOn = isUsers || (option === 'data' && !rules.kinds) || (rules.keepTotals && !rules.kinds);
  return given.kind === 'rate' && spanOf(given) !== 1 && !isPassedOn ? yearlyFor(option, given) : given;
}

function resultsOf(expression: string, { needs, optional }: ResultsRules, option: string, model: Model): Results {
  const parsed = parseExpression(expression);
  const output = parsed.type === 'select' ? parsed.from : parsed;
  // A frozen edition's results are a level further down: last.life.lx.
  const [name, ...within] = output.type === 'name' ? output.name.split('.') : [];
  const has = (result: string): boolean => model.node(name).results?.includes([...within, result].join('.')) ?? false;
  if (output.type !== 'name' || !needs.every(has)) {
    fail(`${option} must name an output with the results ${needs.join(', ')}, and "${expression}" does not`, {
      hint: 'give the name of the step that makes them, without a result after it',
    });
  }
  const result = (need: string): Cube => model.evaluate(expression.replace(output.name, `${output.name}.${need}`));
  return Object.fromEntries(
    [...needs, ...optional.filter(has)].map((need) => [need, underDomainNames(withoutTotals(result(need)))]),
  );
}

function prepared(option: string, given: Cube, rules: CubeOptionRules): Cube {
  const repeated = given.dimensions.filter(({ repeatsAmount, labels }) => repeatsAmount && labels.length > 1);
  if (repeated.length > 0) {
    const names = repeated.map(({ name }) => name);
    warn(
      `one side of a + or - in ${option} has no ${names.join(' or ')}, so all of it is counted for each ${names.join(' and ')}`,
      `share it out first, as in b * share(a over ${names.join(', ')}); if it is meant for each, write as(b, 'number')`,
    );
  }
  if (isRunningTotal(given) && (rules.kinds || (option === 'data' && longPeriodOf(given))))
    warn(
      `${option} is a running total, but is taken as the events of each year or period alone`,
      'give the step the events themselves, and write cumulative(…) around its result',
    );
  const spread = given.dimensions.filter(({ name, presumed }) => presumed && ['sex', 'age'].includes(name));
  if (spread.length > 0 && rules.kinds && isAdditive(given.kind)) {
    const names = spread.map(({ name }) => name);
    warn(
      `in ${option}, a total is multiplied by figures that are not shares over ${names.join(' and ')}, so it is counted once for each`,
      `multiply by shares over all that the total lacks, as in share(x over ${given.dimensions
        .filter(({ presumed, role }) => presumed ?? role === 'parts')
        .map(({ name }) => name)
        .join(', ')})`,
    );
  }
  if (rules.kinds) warnOfWholeForEach(option, given);
  // A plain number added to every cell is meant for every cell.
  const dimensions = given.dimensions.map((each) =>
    each.repeatsTerm && !each.repeatsAmount ? { ...each, repeatsTerm: false } : each,
  );
  const cube = given.with({ dimensions });
  return rules.kinds ? underDomainNames(cube) : cube;
}
