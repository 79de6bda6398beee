import { TOTAL } from '../../cube/dimension.js';
import { type Row, textAt } from '../grid/grid.js';
import type { Role } from '../table/columns.js';

export const SEX_CODES = [TOTAL, 'male', 'female'];

/** A column of the Bureau's numeric codes. One that `label` does not know stays as it is. */
export function coded(dimension: string, index: number, label: (code: number) => string | undefined): Role {
  const text = (row: Row): string =>
    (/^\d+$/.test(textAt(row, index)) && label(Number(row.fields[index]))) || textAt(row, index);
  return { as: 'key', dimension, text };
}
