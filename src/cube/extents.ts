import { isAgeDimension, parseAge } from './ages.js';
import { coordinateOf, type Dimension } from './dimension.js';
import { isAdditive, type Kind } from './kind.js';
import { lengthsOf } from './periods.js';

/** Where labels lie on a line: years, the middles of age groups, or else their order. */
export function placesOf({ name, labels }: Dimension): number[] {
  const places = labels.map((label) => {
    const age = isAgeDimension(name) ? parseAge(label) : undefined;
    return age && age.end < Infinity ? (age.start + age.end) / 2 : (coordinateOf(name, label) ?? NaN);
  });
  return places.includes(NaN) ? labels.map((_, position) => position) : places;
}

/** How many years of age or of time each label adds up. */
export function widthsOf({ name, labels }: Dimension, kind: Kind): number[] {
  const lengths = lengthsOf(name === 'year' && kind === 'flow' ? labels : []);
  return labels.map((label) => {
    const age = isAgeDimension(name) && isAdditive(kind) ? parseAge(label) : undefined;
    return age ? age.end - age.start : (lengths.get(label) ?? 1);
  });
}
