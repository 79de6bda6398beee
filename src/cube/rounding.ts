/** Rounds half away from zero on the decimal that a person would write, so 1.005 gives 1.01. Never gives -0. */
export function roundDecimal(value: number, decimals: number): number {
  if (!Number.isFinite(value)) return value;
  // Far from a half, binary noise cannot matter, and arithmetic is much faster than text.
  const quick = value * 10 ** decimals;
  if (decimals >= 0 && decimals <= 15 && Math.abs(quick) < 1e11 && Math.abs(quick - Math.round(quick)) < 0.49) {
    return Math.round(quick) / 10 ** decimals + 0;
  }
  // Fifteen digits drop the binary noise; moving the exponent in the text adds none.
  const [digits, exponent] = Math.abs(value).toExponential(14).split('e');
  const shifted = Number(`${digits}e${Number(exponent) + decimals}`);
  if (shifted >= 1e15) return value;
  const rounded = Number(`${Math.round(shifted)}e${-decimals}`);
  return value < 0 && rounded !== 0 ? -rounded : rounded;
}
