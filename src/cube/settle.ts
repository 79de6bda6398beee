import { fail } from '../diagnostics/problem.js';
import { abridge } from '../diagnostics/suggest.js';
import { type Cube } from './cube.js';
import { type Dimension, TOTAL } from './dimension.js';
import { addsOver, isAdditive } from './kind.js';
import { squeeze } from './reshape.js';
import { meaningOfPick } from './meaning/picks.js';
import { warnOfInnerMoves } from './meaning/moves.js';
import { checkTotalsOnce } from './meaning/repeats.js';
import { warnOfOpenSpan } from './meaning/spans.js';
import { warnOfTotalByCell } from './meaning/by-cell.js';

import { pick } from './select.js';
import { warnOfCohortsAsAges } from './meaning/people.js';

/**
 * What values, tables, charts and claims do last: totals the additive dimensions that are not `mentioned`, never
 * `year`. Any other dimension left with a choice of labels is an error.
 */
export function settle(given: Cube, mentioned: readonly string[] = []): Cube {
  const cube = withSharesAdded(given, mentioned);
  const others = cube.dimensions.filter(({ name }) => !mentioned.includes(name));
  const undecided = others.filter((dimension) => dimension.labels.length !== 1 && !addsOver(cube.kind, dimension));
  if (undecided.length > 0) {
    const names = undecided.map(({ name }) => name);
    const choices = undecided.map(({ name, labels }) => `${name} (${abridge(labels, 6)})`);
    fail(
      `this has a value for each ${choices.join(' and ')}, and a ${cube.kind} cannot be added up over ${names.join(' or ')}`,
      { hint: hintToDecide(cube, undecided) },
    );
  }
  warnOfOpenSpan(cube);
  const rest = totalUnasked(cube, mentioned);
  warnOfInnerMoves(rest);
  warnOfCohortsAsAges(rest);
  return rest.names.filter((name) => !mentioned.includes(name)).reduce(pickOnly, rest);
}

/** Of shares over age and sex, the share of an age is that of both sexes. */
function withSharesAdded(cube: Cube, mentioned: readonly string[]): Cube {
  const { sharesOver = [], picked = {} } = cube.meaning;
  const named = sharesOver.filter((name) => Object.hasOwn(picked, name) || mentioned.includes(name));
  const others = sharesOver.filter((name) => !named.includes(name));
  const isPartOfWhole = !isAdditive(cube.kind) && named.length > 0 && others.every((name) => cube.has(name));
  return isPartOfWhole ? others.reduce((rest, name) => pick(rest, name, TOTAL), cube) : cube;
}

function hintToDecide({ kind }: Cube, undecided: readonly Dimension[]): string {
  const ofWeights = undecided.filter(({ isOfWeights }) => isOfWeights).map(({ name }) => name);
  if (ofWeights.length > 0)
    return `pick from the weights the sex and ages that the values are for, or add them up first, as in sum(weights over ${ofWeights.join(', ')})`;
  const pick = `pick one, as in [${undecided.map(({ name, labels }) => `${name}=${labels.at(-1)}`).join(', ')}]`;
  const mayBeRatio =
    (kind === 'number' || kind === 'rate') && undecided.some(({ name }) => name === 'sex' || name === 'age');
  return mayBeRatio
    ? `${pick}; to work on totals, put sum(…) inside, as in sum(a) / sum(b) or rank(sum(x over sex, age) over area)`
    : pick;
}

function pickOnly(cube: Cube, name: string): Cube {
  return squeeze(cube, name).with({ meaning: meaningOfPick(cube, name, cube.labels(name)[0], [0]) });
}

/** Totals every dimension that adds, except `year` and those `kept`. */
export function totalUnasked(cube: Cube, kept: readonly string[] = []): Cube {
  const added = cube.dimensions.filter((each) => !kept.includes(each.name) && addsOver(cube.kind, each));
  checkTotalsOnce(added);
  warnOfTotalByCell(cube, added);
  return added.reduce(
    (rest, { name, labels }) => (labels.length === 1 ? pickOnly(rest, name) : pick(rest, name, TOTAL)),
    cube,
  );
}
