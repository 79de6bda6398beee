import { fail } from '../../diagnostics/problem.js';
import { suggest } from '../../diagnostics/suggest.js';
import { ageLabel, agesAmong, isAgeDimension, parseAge } from '../ages.js';
import { combine } from '../arithmetic.js';
import { Cube } from '../cube.js';
import { coordinateOf, type Dimension, partLabels, partsOf, TOTAL } from '../dimension.js';
import { merge } from '../merge.js';
import { changeDimension, reduceOver, withoutTotals } from '../reshape.js';
import { holdsNowhere, leadingLabels } from './label-values.js';
import type { FunctionDefinition, FunctionTable } from './function.js';
import { meaningInNewYears } from '../meaning/picks.js';
import { checkComparable } from '../meaning/sums.js';
import { warnOfUnequalYears } from '../meaning/lengths.js';
import { isAdditive, kindAlong } from '../kind.js';
import { warn } from '../../diagnostics/warnings.js';

function coordinates({ name, labels }: Dimension): Float64Array {
  return Float64Array.from(labels, (label) => coordinateOf(name, label) ?? fail(`${name} "${label}" is not a number`));
}

/** The year or age at the position that `find` chooses in each run; missing if it chooses none. */
function locate(source: Cube, name: string, find: (run: Float64Array) => number): Cube {
  const cube = withoutTotals(source, [name]);
  if (name === 'year') warnOfUnequalYears(cube);
  const places = coordinates(cube.dimension(name));
  return reduceOver(cube, [name], (run) => (run.includes(NaN) ? NaN : (places[find(run)] ?? NaN))).with({
    kind: 'number',
    meaning: {},
  });
}

/** Areas and causes have names, and a code is a name even if it is all digits. */
function isNumberLine({ name, labels }: Dimension): boolean {
  if (name === 'year' || isAgeDimension(name)) return true;
  return (
    name !== 'area' &&
    labels.every((label) => label === TOTAL || (coordinateOf(name, label) !== undefined && !/^0\d/.test(label)))
  );
}

/** The open group holds most deaths because it holds most ages. */
function warnOfWideGroup(ages: Dimension, peaks: Cube): void {
  const groups = agesAmong(partLabels(ages));
  const widths = groups.map(({ start, end }) => end - start).sort((a, b) => a - b);
  const wide = groups.find(
    ({ start, end }) => end - start > widths[widths.length >> 1] && peaks.values.includes(start),
  );
  if (wide)
    warn(
      `the peak is at ${ageLabel(wide)}, which holds more ages than the other groups`,
      `leave it out with [${ages.name}!='${ageLabel(wide)}'], or make the groups alike with the step regroup`,
    );
}

function turningPoint(name: string, word: string, sign: 1 | -1): FunctionDefinition {
  const choose = sign > 0 ? Math.max : Math.min;
  return {
    usage: `${name}(x over year)`,
    summary: `The first year or age at which x is ${word}; over areas or other names, [that label](expressions.md#results-that-are-labels)`,
    operands: [1, 1],
    over: [1, 1],
    takesTotals: true,
    run(call) {
      const [cube, [over]] = [call.cube(0), call.over];
      if (!isNumberLine(cube.dimension(over))) return leadingLabels(cube, over, sign);
      const found = locate(cube, over, (run) =>
        sign > 0 && holdsNowhere(run) ? -1 : run.indexOf(run.reduce((a, b) => choose(a, b))),
      );
      if (sign > 0 && isAgeDimension(over) && isAdditive(kindAlong(cube, over)))
        warnOfWideGroup(cube.dimension(over), found);
      return found;
    },
  };
}

/** Gives a cube a first dimension of one label. */
export function withLabel(cube: Cube, dimension: Dimension): Cube {
  const meaning = dimension.name === 'year' ? meaningInNewYears(cube) : cube.meaning;
  return cube.with({ dimensions: [dimension, ...cube.dimensions], meaning });
}

export const labelFunctions: FunctionTable = {
  peak: turningPoint('peak', 'highest', 1),
  trough: turningPoint('trough', 'lowest', -1),
  crossing: {
    usage: 'crossing(a, b over year)',
    summary: 'The first year or age at which a reaches or passes b, from the side it started on; missing if never',
    operands: [2, 2],
    over: [1, 1],
    takesTotals: true,
    run(call) {
      checkComparable(call.cube(0), call.cube(1));
      const side = combine(call.cube(0), call.cube(1), 'number', (a, b) => Math.sign(a - b));
      return locate(side, call.over[0], (run) => {
        const start = run.findIndex((sign) => sign !== 0);
        return start < 0 ? -1 : run.findIndex((sign, index) => index > start && sign !== run[start]);
      });
    },
  },
  coordinate: {
    usage: 'coordinate(x over year)',
    summary: 'The years of x, or the starts of its age groups, as numbers',
    operands: [1, 1],
    over: [1, 1],
    run(call) {
      const dimension = withoutTotals(call.cube(0), call.over).dimension(call.over[0]);
      return new Cube([dimension], coordinates(dimension), 'number').knowing({
        areAgeStarts: isAgeDimension(dimension.name),
      });
    },
  },
  shift: {
    usage: 'shift(x, n over year)',
    summary: 'Adds n to each year or age, so `x - shift(x, 1 over year)` is the change since the year before',
    operands: [2, 2],
    over: [1, 1],
    takesTotals: true,
    run(call) {
      const [name] = call.over;
      const by = call.number(1);
      if (!Number.isInteger(by))
        fail('shift moves years or ages by whole numbers only', { hint: 'write it as in shift(x, 1 over year)' });
      const cube = withoutTotals(call.cube(0), [name]);
      const labels = cube.labels(name).map((label) => {
        const age = isAgeDimension(name) ? parseAge(label) : undefined;
        if (age && age.start + by >= 0) return ageLabel({ start: age.start + by, end: age.end + by });
        if (name === 'year' && /^\d{4}-\d{4}$/.test(label))
          return label.replace(/\d+/g, (year) => String(Number(year) + by));
        return !age && /^\d+$/.test(label)
          ? String(Number(label) + by)
          : fail(`${name} ${label} cannot shift by ${by}`, { hint: `leave it out first, as in [${name}!='${label}']` });
      });
      const shifted = changeDimension(cube, name, {
        labels,
        dates: undefined,
        ...(name === 'age' && { isReached: cube.kind === 'count' && by > 0 }),
      });
      if (name !== 'year' || by === 0) return shifted;
      // The people of another year are not those of any day in this one; a flow moves between the two ways of labelling.
      if (cube.kind === 'count') return shifted.knowing({ date: '', shiftedBy: (cube.meaning.shiftedBy ?? 0) + by });
      return Math.abs(by) === 1 ? shifted.knowing({ date: undefined, years: undefined }) : shifted;
    },
  },
  merge: {
    usage: 'merge(a, b)',
    summary: 'One table on all the labels of several; the first that has a value for a cell gives it',
    operands: [2, Infinity],
    takesTotals: true,
    run: (call) => merge(call.cubes),
  },
  label: {
    usage: "label(x, 'historical' over scenario)",
    summary: 'Gives x a new dimension with that one label',
    operands: [2, 2],
    over: [1, 1],
    takesTotals: true,
    run: (call) => withLabel(call.cube(0), { name: call.over[0], labels: [call.text(1)] }),
  },
  rename: {
    usage: "rename(x, 'age' over wife_age)",
    summary: 'Gives a dimension another name',
    operands: [2, 2],
    over: [1, 1],
    takesTotals: true,
    run: (call) => changeDimension(call.cube(0), call.over[0], { name: call.text(1), domain: undefined }),
  },
  relabel: {
    usage: "relabel(x, 'old', 'new' over scenario)",
    summary: 'Gives a label another name',
    operands: [3, 3],
    over: [1, 1],
    takesTotals: true,
    run(call) {
      const [name, from, to] = [call.over[0], call.text(1), call.text(2)];
      const labels = call.cube(0).labels(name);
      if (!labels.includes(from)) fail(`there is no ${name} "${from}"`, { hint: suggest(from, labels) });
      if (labels.includes(to))
        fail(`there is already a ${name} "${to}"`, {
          hint: 'choose another name; to add the two together, use the step regroup',
        });
      const renamed = { name, labels: labels.with(labels.indexOf(from), to) };
      // A total under another name would be added to its parts.
      const overlaps = partsOf(renamed).length > partsOf(call.cube(0).dimension(name)).length;
      const cube = changeDimension(call.cube(0), name, { ...renamed, ...(overlaps && { alternatives: true }) });
      return name === 'year' ? cube.with({ meaning: meaningInNewYears(cube) }) : cube;
    },
  },
};
