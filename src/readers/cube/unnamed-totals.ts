import type { Cube } from '../../cube/cube.js';
import { type Dimension, TOTAL } from '../../cube/dimension.js';
import { eachSeries } from '../../cube/reshape.js';
import { quote, type Reading } from '../reading.js';
import { hasSpelling } from '../spelling/labels.js';
import { wholeAmongParts } from '../../cube/whole-among-parts.js';

/** A country listed among its regions would be counted twice. True if it warns. */
export function warnOfUnnamedTotal(
  cube: Cube,
  dimension: Dimension,
  rounding: () => number,
  reading: Reading,
): boolean {
  const { name } = dimension;
  const whole = hasSpelling(name) ? undefined : wholeAmongParts(cube, dimension, rounding);
  if (whole === undefined) return false;
  reading.warn({
    message: `the ${name} ${quote(whole)} equals the sum of the others, so a total over ${name} may count everyone twice`,
    hint: `if it is their total, write labels: { ${name}: { ${quote(whole)}: total } }; if not, totals: keep`,
  });
  return true;
}

const MOST_NESTED_PARTS = 300;
/** A warning is given where a chance sum is less likely than this. */
const CHANCE = 1e-4;

/** A subtotal, such as all cities among the places of a county, is exactly the sum of the rows under it. */
export function warnOfNestedTotal(
  cube: Cube,
  { name, labels }: Dimension,
  rounding: () => number,
  reading: Reading,
): void {
  if (hasSpelling(name) || labels.length < 4) return;
  const { values } = cube;
  let candidates = labels.flatMap((label, head) =>
    label === TOTAL ? [] : [{ head, parts: 0, chance: labels.length }],
  );
  const seen = new Set<number>();
  eachSeries(cube, name, (start, stride) => {
    if (candidates.length === 0) return;
    candidates = candidates.filter((candidate) => {
      const whole = values[start + candidate.head * stride];
      if (!(whole > 0)) return true;
      const last = Math.min(labels.length - 1, candidate.head + (candidate.parts || MOST_NESTED_PARTS));
      let [sum, parts] = [0, 0];
      while (candidate.head + parts < last && (candidate.parts > 0 || sum < whole))
        sum += values[start + (candidate.head + ++parts) * stride];
      if (parts < 2 || sum !== whole) return false;
      candidate.parts = parts;
      // Round numbers add up by chance, and a value met before is no new evidence.
      const unit = Math.max(rounding(), 10 ** (/0*$/.exec(String(whole))?.[0].length ?? 0));
      if (!seen.has(whole)) candidate.chance *= Math.min(1, (parts * unit) / whole);
      seen.add(whole);
      return true;
    });
  });
  const found = candidates.find(({ chance }) => chance < CHANCE);
  if (found)
    reading.warn({
      message: `the ${name} ${quote(labels[found.head])} equals the sum of the ${found.parts} after it, so a total over ${name} may count some twice`,
      hint: `leave out subtotals with except: { ${name}: [${quote(labels[found.head])}] }; if it is none, totals: keep`,
    });
}
