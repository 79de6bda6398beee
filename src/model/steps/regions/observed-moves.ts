// The tables that `move-probabilities` reads, checked and laid out by origin, destination, sex and age.
import type { Cube } from '../../../cube/cube.js';
import { type Dimension, positionOf } from '../../../cube/dimension.js';
import { hasPartsToAdd } from '../../../cube/kind.js';
import { spanOf, yearlyFor } from '../../../cube/meaning/spans.js';
import { lengthsOf, periodsAmong } from '../../../cube/periods.js';
import { changeDimension, conform, moveLast, reduceOver, withLabels } from '../../../cube/reshape.js';
import { keep } from '../../../cube/select.js';
import { fail } from '../../../diagnostics/problem.js';
import { abridge } from '../../../diagnostics/suggest.js';
import { checkBounds } from '../value-checks.js';
import { onLabelsOf, speltAs, totalsOf } from './groups.js';
import { warn } from '../../../diagnostics/warnings.js';

const sum = (run: Float64Array): number => run.reduce((total, each) => total + each, 0);

/** With the origins first among the destinations, and in the same order. Routes that are not listed have nobody. */
export function onRoutes(table: Cube, origin: Dimension): Cube {
  const to = `to_${origin.name}`;
  if (!table.has(to)) return table;
  const labels = speltAs(origin, table.dimension(to));
  const beyond = labels.filter((label) => positionOf(origin, label) === undefined);
  const spelt = changeDimension(table, to, { labels, codes: origin.codes });
  return withLabels(spelt, to, [...origin.labels, ...beyond], 0);
}

/** Those whose destination is their origin, and the table without them. */
export function withoutStayers(table: Cube, over: string): { movers: Cube; stayers: Cube } {
  const square = moveLast(table, [over, `to_${over}`]);
  const [origins, destinations] = square.dimensions.slice(-2).map(({ labels }) => labels.length);
  const values = square.values.slice();
  const stayers = new Float64Array(values.length / destinations).map((_, row) => {
    const cell = row * destinations + (row % origins);
    values[cell] = 0;
    return square.values[cell];
  });
  return {
    movers: square.with({ values }),
    stayers: square.with({ dimensions: square.dimensions.slice(0, -1), values: stayers }),
  };
}

export function withSuppressed(option: string, table: Cube, suppressed: number | undefined): Cube {
  if (suppressed && table.meaning.lacksRoutes && table.values.includes(NaN))
    warn(
      `${option} has cells that have no row in the file, and each is taken to hold ${suppressed}, as a suppressed one does`,
      'if absent rows mean that nobody moved, write fill: zero on the input; if they are suppressed too, fill: missing',
    );
  const filled = suppressed === undefined ? table : table.map((count) => (Number.isNaN(count) ? suppressed : count));
  checkBounds(option, filled, {
    complete: true,
    missingHint:
      'say what a suppressed cell holds, as in suppressed: 3 for counts under 6; if absent rows mean nobody, write fill: zero on the input',
  });
  return filled;
}

/** The movers of a census table, and all who lived in each origin. */
export function censusMoves(table: Cube, over: string, suppressed: number | undefined): { moves: Cube; atRisk: Cube } {
  const origin = table.dimension(over);
  const routes = onRoutes(table, origin);
  const stayers = moveLast(withoutStayers(routes, over).stayers, [over]).values;
  const counted = new Set<number>();
  stayers.forEach((people, cell) => people > 0 && counted.add(cell % origin.labels.length));
  const lacking = origin.labels.filter((_, at) => !counted.has(at));
  if (lacking.length > 0)
    fail(`transitions has nobody who stayed in ${abridge(lacking, 6)}, so the share who moved is unknown`, {
      hint: `leave out origins such as abroad or not stated, as in [${over}!='${lacking[0]}']; for a table of movers alone, give moves and population`,
    });
  const filled = withSuppressed('transitions', routes, suppressed);
  return { moves: withoutStayers(filled, over).movers, atRisk: reduceOver(filled, [`to_${over}`], sum) };
}

/** All the moves of a flow together, and the years that they took. */
export function pooledMoves(moves: Cube): { moves: Cube; years: number } {
  const yearly = yearlyFor('moves', moves);
  if (!moves.has('year')) return { moves: yearly.map((each) => each * spanOf(moves)), years: spanOf(moves) };
  const lengths = lengthsOf(moves.labels('year'));
  const weights = Float64Array.from(moves.labels('year'), (label) => lengths.get(label) ?? 0);
  return {
    moves: reduceOver(yearly, ['year'], (run) => sum(run.map((each, year) => each * weights[year]))),
    years: sum(weights),
  };
}

/** The person-years in the groups of `moves`, from the mean of the population's years. */
export function personYears(population: Cube, moves: Cube, over: string, years: number): Cube {
  const origins = moves.dimensions.filter(({ name }) => name !== `to_${over}`);
  const lacking = origins.find(
    (each) => !population.has(each.name) && (each.name === over || hasPartsToAdd('flow', each)),
  );
  if (lacking)
    fail(`moves is by ${lacking.name} and population is not`, { hint: `give both by ${lacking.name}, or neither` });
  const { span = 1, scaling } = population.meaning;
  if (span > 1 || (years > 1 && scaling?.times.includes(years)))
    warn(
      `population seems to add up several years, but is taken as the people of one, and multiplied by the ${years} years of moves`,
      'give the people of one year, or keep their years, as in [year=2018..2020]',
    );
  let people = totalsOf(population, moves.names);
  if (people.has('year')) people = reduceOver(people, ['year'], (run) => sum(run) / run.length);
  people = onLabelsOf('population', people, moves.dimension(over));
  for (const name of ['sex', 'age']) if (moves.has(name)) people = keep(people, name, moves.labels(name));
  checkBounds('population', people, { complete: true });
  const inOrder = people.dimensions.map((each) =>
    ['sex', 'age'].includes(each.name) ? moves.dimension(each.name) : each,
  );
  return conform(people, inOrder).map((each) => each * years);
}

/** The people at risk are those of the years of the moves, or of the day on which those end. */
export function warnOfOtherYears(population: Cube, moves: Cube): void {
  const periods = periodsAmong(moves.has('year') ? moves.labels('year') : [moves.meaning.picked?.year ?? '']);
  if (periods.length === 0 || !population.has('year')) return;
  const [first, end] = [periods[0].first - 1, Math.max(...periods.map(({ first, length }) => first + length))];
  const stray = periodsAmong(population.labels('year')).find((year) => year.first < first || year.first > end);
  if (stray)
    warn(
      `population is averaged over all its years, and there are no moves for ${stray.label}`,
      `keep the years of the moves, as in [year=${first + 1}..${end - 1}]`,
    );
}
