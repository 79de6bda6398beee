// A step that runs forward from a starting population takes all its other options in that population's time.
import { Cube } from '../../cube/cube.js';
import { isAdditive } from '../../cube/kind.js';
import { dateOf, describeDate, shareOfYear, startOfYear } from '../../cube/meaning/dates.js';
import { sameUnit } from '../../cube/meaning/units.js';
import { changeDimension } from '../../cube/reshape.js';
import { fail } from '../../diagnostics/problem.js';
import { warn } from '../../diagnostics/warnings.js';
import { cubesAmong, mapCubes, type OptionValues } from './option-cubes.js';
import type { StepContext } from './step.js';
import { isByAgeReached, warnOfOtherSex } from '../../cube/meaning/people.js';
import { TOTAL } from '../../cube/dimension.js';
import { warnOfYearsTwice } from '../../cube/meaning/lengths.js';

/** From here on, most of the twelve months after a date lie in the next calendar year. */
const LATE_IN_THE_YEAR = 0.75;

export function inTimeOfStart(name: string, options: OptionValues, about: StepContext['about']): OptionValues {
  const given = options[name];
  if (!(given instanceof Cube)) return options;
  const from = about(name, () => firstYear(name, given, options.from));
  const firstLabel = given.has('year') ? String(from ?? given.labels('year')[0]) : undefined;
  const date = dateOf(given, firstLabel);
  const start = given.knowing({ date: date ?? given.meaning.date });
  const interval = typeof options.interval === 'number' ? options.interval : undefined;
  const timed = mapCubes(options, (cube, option) =>
    option === name
      ? start
      : about(option, () => {
          if (isAdditive(cube.kind)) sameUnit([start, cube], 'parts of one population');
          if (interval) checkInterval(option, cube, interval);
          if (interval) warnOfYearsTwice(cube, interval);
          if (['migration', 'immigration'].includes(option)) warnOfAgeReached(option, cube, options.migrant_age);
          if (option === 'life_table' && !cube.has('sex'))
            warnOfOtherSex(start, cube.with({ kind: 'rate', meaning: cube.meaning }));
          if (option === 'fertility' && cube.meaning.picked?.sex === TOTAL)
            warn(
              'fertility is births for each woman, and these rates are for both sexes',
              'divide the births by the people with [sex=female]',
            );
          return onYearsFrom(date, cube);
        }),
  );
  if (date && shareOfYear(date) > LATE_IN_THE_YEAR) about(name, () => warnOfCalendarYears(name, date, options));
  return { ...timed, from };
}

function firstYear(name: string, start: Cube, from: unknown): unknown {
  const picked = /^(\d+)\+?$/.exec(start.meaning.picked?.year ?? '')?.[1];
  if (picked === undefined) return from;
  const isNewYearsEve = start.meaning.date === '12-31' && from === Number(picked) + 1;
  if (from !== undefined && from !== Number(picked) && !isNewYearsEve && start.meaning.date !== '')
    warn(
      `${name} holds the people of ${picked}, but they are taken as those of ${String(from)}`,
      `write from: ${picked}, or pick the people of ${String(from)}; if it is meant, write label(…, '${String(from)}' over year) around ${name}`,
    );
  return from ?? Number(picked);
}

function warnOfAgeReached(option: string, cube: Cube, convention: unknown): void {
  if (convention !== undefined && convention !== 'end' && isByAgeReached(cube))
    warn(
      `${option} is by the age that migrants reach at the end of a step, but is read as their age before that`,
      'write migrant_age: end; migrants from net-migration are survivors, and need migrant_timing: end too',
    );
}

function checkInterval(option: string, { meaning: { interval: own } }: Cube, interval: number): void {
  if (own === undefined || own === interval) return;
  const message = `${option} was made for steps of ${own} ${own > 1 ? 'years' : 'year'}, and these steps are of ${interval}`;
  const hint = `write interval: ${own}, or work the rates out from two populations that are ${interval} ${interval > 1 ? 'years' : 'year'} apart`;
  // A cohort's rate for five years would be applied again at each of its five ages.
  if (own > 1) fail(message, { hint });
  warn(message, hint);
}

/** Labels each year of events with the year in which its step starts: the year ending in July 2022 starts in 2021. */
function onYearsFrom(date: string | undefined, cube: Cube): Cube {
  const own = startOfYear(cube);
  if (own === undefined || !cube.has('year')) return cube;
  const ownDay = own - Math.floor(own);
  const day = date ? shareOfYear(date) : ownDay > LATE_IN_THE_YEAR ? 0 : ownDay;
  // Half a year either way cannot be mended, so only years that mostly miss their step are moved.
  const by = Math.sign(own - day) * Math.floor(Math.abs(own - day) + 1 - LATE_IN_THE_YEAR);
  if (by === 0) return cube;
  const labels = cube.labels('year').map((label) => label.replace(/\d{4}/g, (year) => String(Number(year) + by)));
  return changeDimension(cube, 'year', { labels });
}

function warnOfCalendarYears(name: string, date: string, options: OptionValues): void {
  const isUndated = (cube: Cube): boolean =>
    cube.kind !== 'count' && cube.has('year') && cube.labels('year').length > 1 && startOfYear(cube) === undefined;
  const undated = cubesAmong(options).find(({ cube }) => isUndated(cube));
  if (undated)
    warn(
      `${name} is for ${describeDate(date)}, so each step lies in the next calendar year, but takes ${undated.option} of the year in which it starts`,
      'write year_end: next on the input of the people, so that 31 December 2024 is 1 January 2025',
    );
}
