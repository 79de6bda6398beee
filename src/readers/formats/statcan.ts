import { textAt } from '../grid/grid.js';
import { IGNORED } from '../table/columns.js';
import { type Format, withRolesBy } from './format.js';

/** A Statistics Canada table for database loading: its dimensions stand between DGUID and UOM. */
export const statisticsCanada: Format = ({ table, columns, headings }) => {
  if (headings.slice(0, 3).join() !== 'REF_DATE,GEO,DGUID' || !headings.includes('UOM')) return undefined;
  const scalar = headings.indexOf('SCALAR_FACTOR');
  return {
    name: 'Statistics Canada table',
    columns: withRolesBy(columns, (heading, { index }) => {
      if (heading === 'VALUE') return { as: 'value', labels: {} };
      if (heading === 'GEO') return { as: 'key', dimension: 'area' };
      return heading === 'DGUID' || index >= headings.indexOf('UOM') ? IGNORED : undefined;
    }),
    usesPoint: true,
    overlaps: ({ name, labels }) => name === 'area' && labels.length > 1 && labels.includes('Canada'),
    units: table.body[0] && textAt(table.body[0], scalar),
  };
};
