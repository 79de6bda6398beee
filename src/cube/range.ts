import { checkLimit } from '../diagnostics/limits.js';
import { fail } from '../diagnostics/problem.js';
import { abridge, suggest } from '../diagnostics/suggest.js';
import { isAgeDimension, parseAge } from './ages.js';
import { coordinateOf, type Dimension, partLabels } from './dimension.js';
import { isAdditive, type Kind } from './kind.js';
import { storedPosition } from './members.js';
import { periodsAmong } from './periods.js';
import { warn } from '../diagnostics/warnings.js';

/** `from..to by step`, both ends included. An end that is left out is the dimension's own. */
export interface LabelRange {
  readonly from?: string;
  readonly to?: string;
  readonly by?: number;
}

/** The labels in a range. One that reaches past the data is an error, lest a table end early unseen. */
export function labelsInRange(dimension: Dimension, kind: Kind, range: LabelRange): string[] {
  const { name } = dimension;
  const parts = partLabels(dimension);
  if (range.from === undefined && range.to === undefined && range.by === undefined) return parts;
  const ordered = parts.flatMap((label) => {
    const coordinate = coordinateOf(name, label);
    return coordinate === undefined ? [] : [{ label, coordinate }];
  });
  if (ordered.length === 0)
    fail(`the labels of ${name} are not numbers, so they have no range`, {
      hint: `list them, as in [${name}=${parts.slice(0, 2).join(', ')}]`,
    });

  const bound = (text: string): number =>
    coordinateOf(name, dimension.labels[storedPosition(dimension, kind, text) ?? -1] ?? text) ??
    fail(`"${text}" cannot end a range of ${name}`, { hint: suggest(text, parts) });
  const least = ordered.reduce((found, { coordinate }) => Math.min(found, coordinate), Infinity);
  const most = ordered.reduce((found, { coordinate }) => Math.max(found, coordinate), -Infinity);
  const from = range.from === undefined ? least : bound(range.from);
  const to = range.to === undefined ? most : bound(range.to);
  const text = `${name}=${range.from ?? ''}..${range.to ?? ''}`;
  const hint = `${name} has ${abridge(parts)}`;
  if (from > to) fail(`the range ${text} is empty`, { hint });

  if (range.by !== undefined) {
    const byCoordinate = new Map(ordered.map(({ label, coordinate }) => [coordinate, label]));
    return steps(from, to, range.by).map(
      (coordinate) =>
        byCoordinate.get(coordinate) ??
        fail(`there is no ${name} ${coordinate}, which ${text} by ${range.by} asks for`, { hint }),
    );
  }
  const kept = ordered.filter(({ coordinate }) => coordinate >= from && coordinate <= to);
  const last = kept.at(-1) ?? fail(`nothing lies in the range ${text}`, { hint });
  if (isAgeDimension(name)) {
    const end = parseAge(last.label)?.end;
    // Counts are totalled later, so their range must not take in ages past its end.
    const namesLastGroup =
      last.coordinate === to && (!isAdditive(kind) || end === Infinity || !/^\d+$/.test(range.to ?? ''));
    if (kept[0].coordinate !== from || !(end === to + 1 || namesLastGroup)) {
      fail(`the range ${text} does not start and end where the age groups do`, { hint });
    }
  } else {
    const period = name === 'year' ? periodsAmong(parts).find(({ label }) => label === last.label) : undefined;
    const end = period ? period.first + period.length - 1 : last.coordinate;
    if (from < least || to > Math.max(most, end)) fail(`the range ${text} reaches past the data`, { hint });
    const cut =
      name === 'year' && periodsAmong(parts).find(({ first, length }) => first < from && from < first + length);
    if (kind === 'flow' && cut)
      warn(
        `the range ${text} leaves out all of the period ${cut.label}`,
        `start it with ${cut.first} to keep that period, or with ${cut.first + cut.length} to leave it out`,
      );
    if (kind === 'flow' && end > to && /^\d+$/.test(range.to ?? ''))
      warn(
        `the range ${text} takes in all of the period ${last.label}`,
        `end it with ${last.coordinate - 1} to leave that period out, or with ${end} to keep it`,
      );
  }
  return kept.map(({ label }) => label);
}

export function steps(from: number, to: number, by: number): number[] {
  if (!(by > 0)) fail('the step after "by" must be a number above 0');
  const length = Math.max(0, Math.floor((to - from) / by + 1e-9) + 1);
  checkLimit('dimensionLabels', length);
  return Array.from({ length }, (_, index) => Number((from + index * by).toPrecision(12)));
}
