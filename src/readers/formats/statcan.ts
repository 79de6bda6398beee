import { textAt } from '../grid/grid.js';
import { areNested } from '../spelling/aggregates.js';
import { wholeAmong } from '../spelling/places.js';
import { dimensionHeaded } from '../spelling/headings.js';
import { nameOf, plain } from '../spelling/words.js';
import { IGNORED } from '../table/columns.js';
import { type Candidate, type Format, withRolesBy } from './format.js';

const SCALARS: readonly [RegExp, number][] = [
  [/^(?:thousands|milliers)$|x 1[, ]000\)?$/, 1e3],
  [/^millions$|x 1[, ]000[, ]000\)?$/, 1e6],
  [/^(?:billions|milliards)$/, 1e9],
  [/^(?:tens|dizaines)$/, 10],
  [/^(?:hundreds|centaines)$/, 100],
];

export function multiplierOf(scalar: string): number {
  return SCALARS.find(([words]) => words.test(scalar))?.[1] ?? 1;
}

/** A table for database loading, in English or French: its dimensions stand between DGUID and the unit. */
export const statisticsCanada: Format = (candidate) => {
  const { columns, headings, table } = candidate;
  const names = headings.map((heading) => nameOf(plain(heading)));
  const unit = names.findIndex((name) => name === 'uom' || name === 'unite_de_mesure');
  if (!/^(?:ref_date|periode_de_reference),geo,dguid$/.test(names.slice(0, 3).join()) || unit < 0) return undefined;
  const scalar = names.findIndex((name) => name === 'scalar_factor' || name === 'facteur_scalaire');
  const inOwnUnits = dimensionsOfUnits(candidate, unit);
  const isMidYear = table.body.length > 0 && /^\d{4}\/\d{4}$/.test(textAt(table.body[0], 0));
  return {
    name: 'Statistics Canada table',
    columns: withRolesBy(columns, (_, { index }) => {
      if (/^val(?:ue|eur)$/.test(names[index])) return { as: 'value', labels: {} };
      if (index === 0) return { as: 'key', dimension: 'year' };
      // A DGUID is a vintage, a type and a schema, and then the code of the standard geographical classification.
      if (index === 1) return { as: 'key', dimension: 'area', code: (row) => textAt(row, 2).slice(9) };
      return index === 2 || index >= unit ? IGNORED : undefined;
    }),
    usesPoint: true,
    absentRows: 'missing',
    multiplier: (row) => multiplierOf(textAt(row, scalar)),
    overlaps: ({ name, labels, codes = {} }) =>
      labels.length > 1 &&
      (name === 'area'
        ? wholeAmong(labels.map(plain), 'statcanWholes') >= 0 ||
          areNested(labels.flatMap((label) => codes[label] ?? []))
        : inOwnUnits.has(name)),
    kind: isMidYear ? 'flow' : undefined,
  };
};

/** The dimensions of which some labels are in persons, say, and others in percent. */
function dimensionsOfUnits({ table, headings }: Candidate, unit: number): Set<string> {
  const indexes = [...headings.keys()].filter(
    (index) => index > 2 && index < unit && !/^(?:age|sex)$/.test(dimensionHeaded(headings[index]) ?? ''),
  );
  const units = indexes.map(() => new Map<string, string>());
  if (indexes.length > 0)
    table.grid.eachRow((row) => {
      if (row.line <= table.headerLine || row.fields.length <= unit) return;
      indexes.forEach(
        (index, at) => units[at].has(textAt(row, index)) || units[at].set(textAt(row, index), textAt(row, unit)),
      );
    });
  return new Set(
    indexes.filter((_, at) => new Set(units[at].values()).size > 1).map((index) => nameOf(headings[index])),
  );
}
