import type { Cube } from './cube.js';
import { type Dimension, TOTAL } from './dimension.js';
import { eachSeries } from './reshape.js';

const LEAST_EVIDENCE = 100;

/** The label that equals the sum of the others, as a country does among its regions. Values are rounded to `rounding`. */
export function wholeAmongParts(cube: Cube, { name, labels }: Dimension, rounding: () => number): string | undefined {
  if (labels.length < 3 || labels.includes(TOTAL)) return undefined;
  const { values } = cube;
  let candidate: number | undefined;
  let evidence = 0;
  eachSeries(cube, name, (start, stride) => {
    if (candidate === -1) return;
    let [sum, largest] = [0, 0];
    for (let position = 0; position < labels.length; position++) {
      sum += values[start + position * stride];
      if (Math.abs(values[start + position * stride]) > Math.abs(values[start + largest * stride])) largest = position;
    }
    if (!sum) return;
    const whole = values[start + (candidate ??= largest) * stride];
    const slack = (rounding() * labels.length) / 2;
    if (Math.abs(sum - 2 * whole) > slack) candidate = -1;
    // A sum that comes out exactly says more than one that is merely within rounding.
    evidence += Math.abs(whole) / (sum === 2 * whole ? rounding() : slack);
  });
  return candidate === undefined || evidence < LEAST_EVIDENCE ? undefined : labels[candidate];
}
