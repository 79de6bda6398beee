import { finestCover, parseAge } from '../../cube/ages.js';
import { cellAt, describeCell } from '../../cube/cube.js';
import { type Dimension, TOTAL } from '../../cube/dimension.js';
import { addsOver } from '../../cube/kind.js';
import { sumsIn } from '../../cube/members.js';
import { eachSeries } from '../../cube/reshape.js';
import { abridge } from '../../diagnostics/suggest.js';
import { quote, type Reading } from '../reading.js';
import { readAge } from '../spelling/ages.js';
import { hasSpelling } from '../spelling/labels.js';
import type { Draft } from './assemble.js';
import { warnOfNestedTotal, warnOfUnnamedTotal } from './unnamed-totals.js';

/**
 * Warns of a printed total or wide band that differs from its parts by more than their rounding, and works out
 * those that the file prints for some series only.
 */
export function reconcileTotals({ cube, present }: Draft, reading: Reading): void {
  const { values } = cube;
  const isChecked = (reading.settings.totals ?? 'check') === 'check';
  let unit: number | undefined;
  const rounding = (): number => (unit ??= roundingUnit(values));
  const added = cube.dimensions.filter((dimension) => addsOver(cube.kind, dimension, true));
  const wrong = { count: 0, cell: 0, sum: 0, dimension: '' };
  // How many printed, and so rounded, values each worked-out total holds.
  const partsBehind = present.includes(0) ? new Uint32Array(values.length) : undefined;
  const eachSum = (visit: (cell: number, sum: number, parts: number, dimension: string) => void): void => {
    for (const dimension of added) {
      for (const { position, members } of sumsIn(dimension, cube.kind)) {
        eachSeries(cube, dimension.name, (start, stride) => {
          let [sum, parts] = [0, 0];
          for (const member of members) {
            sum += values[start + member * stride];
            parts += partsBehind?.[start + member * stride] || 1;
          }
          if (!Number.isNaN(sum)) visit(start + position * stride, sum, parts, dimension.name);
        });
      }
    }
  };
  // A grand total can be checked only once the subtotals under it are there.
  if (partsBehind) {
    eachSum((cell, sum, parts) => {
      if (!present[cell]) [values[cell], partsBehind[cell]] = [sum, parts];
    });
  }
  if (isChecked) {
    eachSum((cell, sum, parts, dimension) => {
      const difference = present[cell] ? Math.abs(values[cell] - sum) : 0;
      if (!(difference > 1e-9 * Math.abs(sum)) || difference <= (rounding() * (parts + 1)) / 2) return;
      const isWorst = wrong.count++ === 0 || difference > Math.abs(values[wrong.cell] - wrong.sum);
      if (isWorst) Object.assign(wrong, { cell, sum, dimension });
    });
    for (const dimension of added) {
      if (!warnOfUnnamedTotal(cube, dimension, rounding, reading))
        warnOfNestedTotal(cube, dimension, rounding, reading);
      warnOfOverlappingBands(dimension, reading);
      warnOfSubtotals(dimension, reading);
    }
  }
  if (wrong.count > 0) {
    const others = wrong.count > 1 ? ` (the largest of ${wrong.count} such differences)` : '';
    const sum = Number(wrong.sum.toPrecision(12));
    reading.warn({
      message: `the total ${values[wrong.cell]} printed for ${describeCell(cellAt(cube.dimensions, wrong.cell))} disagrees with its parts by ${wrong.dimension}, which add up to ${sum}${others}`,
      hint: 'check the file; totals: drop uses the parts alone, and totals: keep uses the printed totals without this warning',
    });
  }
}

/** The last decimal place that the values use. */
function roundingUnit(values: Float64Array): number {
  let scale = 1;
  for (const value of values) {
    while (scale < 1e9 && Math.abs(value * scale - Math.round(value * scale)) > 1e-4) scale *= 10;
  }
  return 1 / scale;
}

/** Only in a dimension of ages is `65+` kept from being added to `65-69`. */
function warnOfOverlappingBands({ name, labels }: Dimension, reading: Reading): void {
  const parts = labels.filter((label) => label !== TOTAL);
  if (hasSpelling(name) || !parts.some((label) => /\D/.test(label)) || !parts.every((label) => readAge(label))) return;
  const bands = parts.map((label) => parseAge(readAge(label) ?? ''));
  const cover = new Set(finestCover(bands));
  const wide = parts.find((label, position) => bands[position] && !cover.has(position) && !/^\d+$/.test(label));
  if (wide === undefined) return;
  reading.warn({
    message: `the ${name} ${quote(wide)} overlaps other bands, so a total over ${name} counts some twice`,
    hint: `if they are ages, write columns: { ${name}: age }; if not, leave it out with except`,
  });
}

/** `North Total` among the places of the north is a label like any other. */
function warnOfSubtotals({ name, labels }: Dimension, reading: Reading): void {
  const parts = labels.filter((label) => label !== TOTAL);
  const subtotals = parts.filter((label) => /^(?:sub-?)?total\W|\W(?:sub-?)?total\)?$/i.test(label));
  if (subtotals.length === 0 || subtotals.length === parts.length) return;
  reading.warn({
    message: `the ${name} ${quote(subtotals[0])} looks like a subtotal, so a total over ${name} may count some twice`,
    hint: `write except: { ${name}: [${abridge(subtotals.map(quote), 6)}] }; if it is none, totals: keep`,
  });
}
