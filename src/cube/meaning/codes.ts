import { warn } from '../../diagnostics/warnings.js';
import type { Dimension } from '../dimension.js';

/** A spreadsheet drops the leading zeros of a code. */
export function bareCode(text: string): string {
  return /^\d+$/.test(text) ? text.replace(/^0+(?=\d)/, '') : text;
}

/** Shorter codes are mostly a file's own numbering, and those of unlike lengths are of different systems. */
function areOfOtherPlaces(one: string, other: string): boolean {
  return one !== other && one.length === other.length && /^\d{4,}$/.test(one) && /^\d+$/.test(other);
}

/** Before labels are matched by name: many states have a Washington County. */
export function warnOfNamesakes({ codes: ours }: Dimension, { name, labels, codes: theirs }: Dimension): void {
  if (!ours || !theirs || ours === theirs || name === 'year') return;
  const label = labels.find(
    (each) => Object.hasOwn(ours, each) && Object.hasOwn(theirs, each) && areOfOtherPlaces(ours[each], theirs[each]),
  );
  if (label !== undefined)
    warn(
      `${label} has the code ${ours[label]} on one side and ${theirs[label]} on the other, and the two are taken as one ${name}`,
      "if they are two, select the same codes on both sides; if they are one, leave out one file's codes with columns: { HEADING: ignore }",
    );
}
