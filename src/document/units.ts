import { type NumberFormat, scaled } from './number-format.js';

/** The unit of a calendar year, which has no percent change. */
export const YEAR_UNIT = 'year';

/** How many base units one printed unit stands for, from the name that `unitOf` gave it. NaN for an unknown name. */
export function sizeOfUnit(unit = ''): number {
  if (unit === YEAR_UNIT) return 1;
  const [, size, name, per] = /^(?:units of (\S+)|(?!per )(\w+))? ?(?:per (\S+))?$/.exec(unit) ?? ['', 'NaN'];
  return 1 / scaled(1, { scale: size ? Number(size) : (name as NumberFormat['scale']), per: Number(per ?? 1) });
}
