import { type Dimension, partLabels } from '../../cube/dimension.js';
import { readYear } from '../spelling/years.js';

const VERSIONS =
  /(?:^|_)(?:scenario|variant|alternative|projection|forecast|assumption|vintage|edition|revision)s?(?:_|$)|^(?:series|case|indicator)$/;
const UNITS = /%|\b(?:per ?cent\w*|rate|ratio|thousands?|number)\b/i;
const TIMES = /^(?:(?:fiscal|financial|tax|school|academic|census)_year|period|census)$/;

/** Whether a dimension is one of scenarios or of times under another name, whose labels count the same people again. */
export function holdsVersions(dimension: Dimension): boolean {
  const { name } = dimension;
  if (
    /^(?:units?|unit_of_measure|uom|statistic\w*)$/.test(name) &&
    dimension.labels.length > 1 &&
    dimension.labels.some((label) => UNITS.test(label))
  )
    return true;
  return name !== 'scenario' && (VERSIONS.test(name) || (TIMES.test(name) && partLabels(dimension).every(readYear)));
}
