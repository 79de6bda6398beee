import { type Dimension, partLabels } from '../../cube/dimension.js';
import { readYear } from '../spelling/years.js';
import type { Cube } from '../../cube/cube.js';
import { periodsAmong } from '../../cube/periods.js';
import type { Reading } from '../reading.js';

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

/** Only the dimension `year` knows that 2020-2024 is five years. */
export function warnOfPeriodsApart(cube: Cube, reading: Reading): void {
  if (cube.kind !== 'flow' || cube.has('year') || reading.settings.alternatives) return;
  const isPeriod = (label: string): boolean => periodsAmong([readYear(label) ?? ''])[0]?.length > 1;
  const found = cube.dimensions.find(
    (each) => !/cohort|birth|born/.test(each.name) && partLabels(each).every(isPeriod),
  );
  if (found)
    reading.warn({
      message: `${found.name} is not read as years, so the events of ${found.labels[0]} would pass as those of one year`,
      hint: `write columns: { ${found.name}: year }; if they are yearly already, alternatives: [${found.name}]`,
    });
}
