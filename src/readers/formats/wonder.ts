import { TOTAL } from '../../cube/dimension.js';
import { type Row, textAt } from '../grid/grid.js';
import { listOf } from '../reading.js';
import { nameOf } from '../spelling/words.js';
import { IGNORED } from '../table/columns.js';
import { type Format, withRolesBy } from './format.js';

const DIMENSIONS: readonly [RegExp, string][] = [
  [/\bages?\b/i, 'age'],
  [/^(gender|sex)\b/i, 'sex'],
  [/^year\b/i, 'year'],
  [/\bICD\b|cause|injury mechanism/i, 'cause'],
];
const AREAS = [/county/i, /state/i, /division/i, /region/i];

/** An export from CDC WONDER: a name and a code for each dimension, then the measures, then the query as notes. */
export const cdcWonder: Format = ({ columns, headings, reading }) => {
  const grouped = headings.filter((heading) => headings.includes(`${heading} Code`));
  if (headings[0] !== 'Notes' || grouped.length === 0) return undefined;
  const area = AREAS.map((pattern) => grouped.find((heading) => pattern.test(heading))).find(Boolean);
  const taken = new Set<string>();
  const wanted = listOf(reading.settings.value).map(nameOf);
  return {
    name: 'CDC WONDER export',
    columns: withRolesBy(columns, (heading, { index }) => {
      if (index === 0 || heading.endsWith(' Code') || heading === '') return IGNORED;
      if (!grouped.includes(heading)) return { as: 'value', labels: { measure: nameOf(heading) } };
      const usual = heading === area ? 'area' : DIMENSIONS.find(([pattern]) => pattern.test(heading))?.[1];
      const dimension = usual && !taken.has(usual) ? usual : nameOf(heading);
      taken.add(dimension);
      // A subtotal says so among the notes, and leaves blank the dimensions that it adds over.
      const text = (row: Row): string => textAt(row, index) || (row.fields[0] === 'Total' ? TOTAL : '');
      return { as: 'key', dimension, text };
    }),
    defaults: { decimal: 'point' },
    // The whole population is repeated beside each cause and month, and lists of causes nest where some are marked #.
    overlaps: ({ name, labels }) =>
      /^(cause|month|weekday|place_of_death)$/.test(name) &&
      (wanted.length === 0 ||
        wanted.some((each) => each !== 'deaths' && each !== 'births') ||
        labels.some((label) => label.startsWith('#'))),
    kind: wanted[0] === 'population' ? 'count' : 'flow',
  };
};
