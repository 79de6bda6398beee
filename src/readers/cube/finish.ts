import { PARTS_OF_YEAR } from '../../cube/periods.js';
import type { Cube } from '../../cube/cube.js';
import { type Dimension, partLabels } from '../../cube/dimension.js';
import { squeeze, withoutTotals } from '../../cube/reshape.js';
import { fail } from '../../diagnostics/problem.js';
import { suggest } from '../../diagnostics/suggest.js';
import type { Dialect } from '../formats/format.js';
import { quote, type Reading } from '../reading.js';
import { NEWBORN, OPEN } from '../spelling/ages.js';
import { aggregateIn } from '../spelling/aggregates.js';
import { readPartOfYear } from '../spelling/parts-of-year.js';
import { isTotal } from '../spelling/words.js';
import type { TableContext } from '../table/layout.js';
import { isPartOfYear } from '../table/times.js';
import { withAgeGroups } from './age-groups.js';
import type { Draft } from './assemble.js';
import { withGapsFilled } from './fill.js';
import { withFilteredAges } from './filtered-ages.js';
import { withoutGrandTotal } from './grand-total.js';
import { lacksRoutes } from './routes.js';
import { withCommonTerritoryYears } from './territory.js';
import { reconcileTotals } from './totals.js';
import { holdsVersions, warnOfPeriodsApart } from './versions.js';

/** From the cells as they were read to the input's cube: what adds, the age groups, the gaps and the totals. */
export function finished(assembled: Draft, dialect: Dialect, context: TableContext): Cube {
  const { reading, filters, labeller } = context;
  const { settings } = reading;
  const inRange = filters.reduce(
    (draft, filter) => withFilteredAges(draft, filter, { ...dialect.defaults, ...settings }),
    assembled,
  );
  const { cube: read, present } = withCommonTerritoryYears(inRange);
  for (const name of [...(settings.alternatives ?? []), ...Object.keys(settings.labels ?? {})]) {
    if (!read.has(name)) fail(`there is no dimension ${quote(name)} in the file`, { hint: suggest(name, read.names) });
  }
  warnOfPartialYears(read, context);
  warnOfPeriodsApart(read, reading);
  if (read.has('age') && read.labels('age').includes(OPEN))
    reading.warn({
      message: 'the file has an open age class, but no ages before it to show where it starts',
      hint: 'download the single ages with it: the start differs by country and year',
    });
  if (read.has('age') && read.labels('age').includes(NEWBORN))
    reading.remarks.add('ages are those at the start of the year, and those born during it are under "newborn"');
  if (read.has('measure') && read.labels('measure').some(isTotal))
    reading.remarks.add(
      'the headings are read as measures, which are never added; if they are places or groups, name them with across',
    );
  const { holdsYounger } = dialect;
  const dimensions = read.dimensions.map((dimension) => {
    const totalAs = labeller.totalWords.get(dimension.name);
    const known = { ...(dimension.name === 'age' && holdsYounger && { holdsYounger }), ...(totalAs && { totalAs }) };
    return withRole({ ...dimension, ...known }, dialect, reading);
  });
  const grouped = withAgeGroups(
    read.with({ dimensions }),
    { ...dialect.defaults, ...settings },
    reading,
    labeller.regrouped,
  );
  // A gap that the model's own filter makes is meant.
  const filtered = filters.flatMap(({ dimension, makesGaps }) => (dimension && makesGaps ? [dimension] : []));
  const draft = withGapsFilled(
    { cube: grouped, present },
    reading,
    [...filtered, ...(dialect.gapsIn ?? [])],
    dialect.absentRows,
  );
  reconcileTotals(draft, reading);
  // A total over years has been checked, and is no year.
  const whole = withoutTotals(withoutGrandTotal(draft), settings.totals === 'drop' ? undefined : ['year']);
  const kept =
    !settings.fill && !dialect.absentRows && lacksRoutes(draft) ? whole.knowing({ lacksRoutes: true }) : whole;
  // The year stays, since a cube without one would hold for every year.
  const picked = filters.flatMap(({ dimension, isPick }) =>
    dimension && isPick && dimension !== 'year' ? [dimension] : [],
  );
  return picked.reduce(
    (rest, name) => (rest.has(name) && rest.labels(name).length === 1 ? squeeze(rest, name) : rest),
    kept,
  );
}

function withRole(dimension: Dimension, dialect: Dialect, { settings, remarks }: Reading): Dimension {
  const { name } = dimension;
  const apart = { ...dimension, alternatives: true };
  if (settings.alternatives) return settings.alternatives.includes(name) ? apart : dimension;
  // The events of the months make up those of the year, but the people of each are the same people.
  if (isPartOfYear(name) || (name !== 'year' && partLabels(dimension).every(readPartOfYear)))
    return settings.kind === 'flow' ? dimension : { ...dimension, role: 'time' };
  if (dialect.overlaps?.(dimension) || holdsVersions(dimension)) return apart;
  const whole = aggregateIn(dimension);
  if (whole) remarks.add(`${quote(whole)} holds other labels of ${name}, so they are never added`);
  return whole ? apart : dimension;
}

function warnOfPartialYears(cube: Cube, { reading, labeller, filters }: TableContext): void {
  if (!cube.has('year') || cube.kind === 'count') return;
  for (const year of cube.labels('year')) {
    const text = labeller.partialYears.get(year);
    // A first quarter may well stand for its first day, except in a flow that no model has added up.
    if (text && (/[a-z]{3}/i.test(text) || (cube.kind === 'flow' && !reading.settings.repeated)))
      return reading.warn({
        message: `${year} is only a part of a year: the file has ${quote(text)}`,
        hint: `leave it out with except: { year: ${year} }`,
      });
  }
  const part = cube.dimensions.find(
    ({ name }) => isPartOfYear(name) && !filters.some(({ dimension }) => dimension === name),
  );
  if (
    part &&
    cube.kind === 'flow' &&
    partLabels(part).length < PARTS_OF_YEAR[part.name] &&
    !reading.settings.alternatives
  )
    reading.warn({
      message: `the file has only ${partLabels(part).length} of a year's ${PARTS_OF_YEAR[part.name]} ${part.name}s, so their total is no whole year`,
      hint: `if that is meant, list them, as in where: { ${part.name}: [${partLabels(part).join(', ')}] }`,
    });
}
