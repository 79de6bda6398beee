import type { Format } from './format.js';

/** The national life tables: a sheet for each period, males beside females. The general reader knows the layout. */
export const onsLifeTables: Format = ({ headings, title }) => {
  if (!/national life tables/i.test(title) || !headings.join().includes('mx,qx,lx,dx,ex')) return undefined;
  return { name: 'ONS national life tables', kind: 'number' };
};
