// The results of a step mean what its options mean, unless the step says otherwise.
import type { Cube } from '../../cube/cube.js';
import { type Dimension, sameLabels } from '../../cube/dimension.js';
import { isAdditive } from '../../cube/kind.js';
import { agreedPicks, type Meaning } from '../../cube/meaning/meaning.js';
import { withFailingSums } from '../../cube/reshape.js';
import { cubesAmong, type OptionValues } from './option-cubes.js';
import type { BuiltInStep } from './step.js';
import { longPeriodOf } from '../../cube/periods.js';

export function withInheritedMeaning(
  name: string,
  result: Cube,
  step: BuiltInStep,
  options: OptionValues,
  isUsers: boolean,
): Cube {
  const given = cubesAmong(options).filter(({ cube }) => !cube.meaning.isConstant);
  if (given.length === 0) return result;
  const cubes = given.map(({ cube }) => cube);
  const start = given.find(({ option }) => option === step.runsFrom)?.cube;
  // What is merely put on other ages or years is the same thing still.
  const source = given.find(({ option, cube }) => cube.kind === result.kind && (isUsers || option === 'data'))?.cube;
  const amount = start ?? source ?? cubes.find(({ kind }) => kind === result.kind && isAdditive(kind));
  const meaning: Meaning = {
    picked: agreedPicks((amount ? [amount] : cubes).map((cube) => cube.meaning)),
    ...(start ? timeFrom(start, result) : timeLike(cubes, result)),
    ...(source && likeSource(source, result, step)),
    moves: source?.meaning.moves,
    unit: isAdditive(result.kind) || source ? amount?.meaning.unit : undefined,
    isLifeTableColumn:
      ['number', 'probability'].includes(result.kind) &&
      (source?.meaning.isLifeTableColumn ?? isLifeTable(step, result)),
    sharesOver: isLifeTable(step, result) && ['Lx', 'dx'].includes(name) ? ['age'] : undefined,
    ...result.meaning,
  };
  // Nobody knows what a user's step has done to a span.
  const isSpanUnsure = meaning.isSpanUnsure || (isUsers && (meaning.span ?? 1) !== 1);
  const dimensions = result.dimensions.map((each) => inherited(each, amount, !start && isAdditive(result.kind)));
  const known = result.with({
    dimensions: start && result.kind === 'flow' ? dimensions.map(byCohort) : dimensions,
    meaning: { ...meaning, isSpanUnsure, isConstant: false },
  });
  return isAdditive(known.kind) || step.takesQuantiles ? known : withFailingSums(known);
}

/** A projection's events are those of cohorts. */
function byCohort(dimension: Dimension): Dimension {
  return dimension.name === 'age' ? { ...dimension, isReached: true } : dimension;
}

function isLifeTable(step: BuiltInStep, result: Cube): boolean {
  return step.results?.Tx !== undefined && result.has('age');
}

/** A projection counts its people on the date of its start, and its years of events run from that date. */
function timeFrom({ meaning: { date } }: Cube, result: Cube): Meaning {
  const hasLongSteps = result.kind === 'flow' && longPeriodOf(result) !== undefined;
  return { date, years: date && result.kind !== 'count' ? 'starting' : undefined, hasLongSteps };
}

function timeLike(cubes: readonly Cube[], result: Cube): Meaning {
  const alike = cubes.filter(({ kind }) => (kind === 'count') === (result.kind === 'count'));
  const [first] = alike.filter((cube) => result.kind === 'count' || cube.has('year') === result.has('year'));
  return { date: first?.meaning.date, years: first?.meaning.years };
}

function likeSource(source: Cube, result: Cube, step: BuiltInStep): Meaning {
  const { span, isSpanUnsure, isSpanOpen, scaling, interval } = source.meaning;
  const yearsOf = (cube: Cube): readonly string[] => (cube.has('year') ? cube.labels('year') : []);
  const isMadeYearly = step.givesYearlyFlows && result.kind === 'flow';
  return result.kind === 'rate' || (sameLabels(yearsOf(source), yearsOf(result)) && !isMadeYearly)
    ? { span, isSpanUnsure, isSpanOpen, scaling, interval }
    : { interval };
}

/** Steps make their dimensions afresh, and would forget what was known of them. */
function inherited(dimension: Dimension, amount: Cube | undefined, keepsRepeats: boolean): Dimension {
  if (!amount?.has(dimension.name)) return dimension;
  const { codes, role, domain, presumed, repeatsAmount, dates } = amount.dimension(dimension.name);
  const repeats = keepsRepeats && repeatsAmount && { repeatsTerm: true, repeatsAmount };
  const known = Object.entries({ codes, role, domain, presumed, dates: keepsRepeats ? dates : undefined, ...repeats });
  return { ...Object.fromEntries(known.filter(([, value]) => value !== undefined)), ...dimension };
}
