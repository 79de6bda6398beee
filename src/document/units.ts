import { type NumberFormat, scaled } from './number-format.js';

/** How many base units one printed unit stands for, from the name that `unitOf` gave it. NaN for an unknown name. */
export function sizeOfUnit(unit = ''): number {
  const [, size, name, per] = /^(?:units of (\S+)|(?!per )(\w+))? ?(?:per (\S+))?$/.exec(unit) ?? ['', 'NaN'];
  return 1 / scaled(1, { scale: size ? Number(size) : (name as NumberFormat['scale']), per: Number(per ?? 1) });
}
