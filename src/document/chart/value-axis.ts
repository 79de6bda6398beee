import { fail } from '../../diagnostics/problem.js';
import { formatNumber, type NumberFormat } from '../number-format.js';
import type { Axis } from './figure.js';
import type { PresetChart } from './preset-chart.js';

const tidy = (value: number): number => Number(value.toPrecision(14));

/** The least of 1, 2 and 5 times a power of ten that is at least `rough`. */
export function roundStep(rough: number): number {
  const power = 10 ** Math.floor(Math.log10(rough));
  return tidy(power * ([1, 2, 5].find((factor) => factor * power >= rough * (1 - 1e-9)) ?? 10));
}

export function multiplesWithin(low: number, high: number, step: number): number[] {
  const first = Math.ceil(low / step - 1e-9);
  const length = Math.max(0, Math.floor(high / step + 1e-9) - first + 1);
  return Array.from({ length }, (_, index) => tidy((first + index) * step) + 0);
}

/** Round numbers for a logarithmic scale, as dense as `most` of them allow, from below `low` to above `high`. */
export function logSteps(low: number, high: number, most: number): number[] {
  const [first, last] = [Math.floor(Math.log10(low) + 1e-9), Math.ceil(Math.log10(high) - 1e-9)];
  const around = (factors: number[], by: number): number[] => {
    const powers = multiplesWithin(Math.floor(first / by) * by, Math.ceil(last / by) * by, by);
    const all = powers.flatMap((power) => factors.map((factor) => Number(`${factor}e${power}`)));
    const [start, end] = [all.findLastIndex((each) => each <= low), all.findIndex((each) => each >= high)];
    return all.slice(Math.max(0, start), end < 0 ? undefined : end + 1);
  };
  const choices = [around([1, 1.5, 2, 3, 5, 7], 1), around([1, 2, 5], 1), around([1, 3], 1), around([1], 1)];
  return choices.find(({ length }) => length <= most) ?? around([1], Math.ceil((last - first) / (most - 1)));
}

/** Prints values that are in the units shown. `decimals` may add zeros, but never rounds: a tick says where it is. */
export function tickTexts(values: readonly number[], format: NumberFormat, lang: string, isEven = true): string[] {
  const needed = values.map((value) => {
    const [digits, exponent] = tidy(value).toExponential().split('e');
    return Math.max(0, (digits.split('.')[1]?.length ?? 0) - Number(exponent));
  });
  return values.map((value, index) => {
    const decimals = Math.min(20, Math.max(format.decimals ?? 0, ...(isEven ? needed : [needed[index]])));
    return formatNumber(value, { ...format, scale: 1, per: 1, decimals }, lang).text;
  });
}

/** An axis over the values from `least` to `greatest`, with at most about `intervals` between its ticks. */
export function valueAxis(
  [least, greatest]: [number, number],
  format: NumberFormat,
  intervals: number,
  { block, source, lang }: PresetChart,
): Axis {
  const { min, max, log, reference } = block;
  const beyond = (setting: 'min' | 'max', value: number): never =>
    fail(`the chart reaches ${Number(value.toPrecision(6))}, which is beyond its ${setting} of ${block[setting]}`, {
      place: source.placeOf([setting]),
      hint: 'min and max are in the units shown; bars and areas include zero',
    });
  let [low, high] = [Math.min(least, reference ?? least), Math.max(greatest, reference ?? greatest)];
  const noise = 1e-9 * Math.max(Math.abs(low), Math.abs(high));
  // Shares of rounded figures add to a hair over 100, which is no reason for another tick or for an error.
  const hair = log ? noise : Math.max(noise, (high - low) * 0.003);
  if (min !== undefined && low < min - hair) beyond('min', low);
  if (max !== undefined && high > max + hair) beyond('max', high);
  [low, high] = [min ?? low, max ?? high];
  if (log && low <= 0) {
    const place = source.placeOf([min === undefined ? 'reference' : 'min']);
    fail(`a logarithmic scale cannot reach ${low}`, { place, hint: 'give a value above zero' });
  }
  const isFlat = high - low <= noise;
  if (isFlat)
    [low, high] = log ? [low / 2, high * 2] : high === 0 ? [0, 1] : [Math.min(0, 2 * low), Math.max(0, 2 * high)];

  const step = roundStep((high - low) / intervals);
  const outward = [
    Math.floor(low / step + 1e-9) * step,
    Math.ceil((high - (isFlat ? 0 : hair)) / step - 1e-9) * step,
  ] as const;
  const isWide = log && (high / low > 2.5 || outward[0] <= 0);
  const steps = isWide ? logSteps(low, high, intervals + 2) : multiplesWithin(...outward, step);
  const ends: [number, number] = [steps[0], steps[steps.length - 1]];
  const domain: [number, number] = isFlat ? ends : [min ?? ends[0], max ?? Math.max(high, ends[1])];
  const ticks = steps.filter((each) => each >= domain[0] && each <= domain[1]);
  const texts = tickTexts(ticks, { ...format, decimals: block.decimals }, lang, !isWide);
  return { domain, role: 'value', log, ticks: ticks.map((at, index) => ({ at, lines: [texts[index]] })) };
}

/** How far along an axis a value lies, from 0 to 1. */
export function fractionOf({ domain, log }: Axis, value: number): number {
  const [from, to, at] = [...domain, value].map((each) => (log ? Math.log(each) : each));
  return (at - from) / (to - from);
}
