import { rowText, textAt } from '../grid/grid.js';
import { readAge } from '../spelling/ages.js';
import { isAbsArea } from '../spelling/places.js';
import { readSex } from '../spelling/sexes.js';
import { columnsOf } from '../table/columns.js';
import { tableAt } from '../table/header.js';
import { piecesOf } from '../table/packed-headings.js';
import { type Format, withRolesBy } from './format.js';

const QUARTER_ENDS: Readonly<Record<string, string>> = { '03': '03-31', '06': '06-30', '09': '09-30', '12': '12-31' };

/** A time series workbook of the Australian Bureau of Statistics: a series a column, described in the first ten rows. */
export const absTimeSeries: Format = ({ table: { grid }, reading }) => {
  const about = grid.sample.slice(1, 12);
  const [units, types, stocks, last] = ['Unit', 'Series Type', 'Data Type', 'Series ID'].map((name) =>
    about.find((row) => textAt(row, 0) === name),
  );
  if (!units || !types || !stocks || !last || reading.settings.header !== undefined) return undefined;
  const table = {
    ...tableAt(grid, grid.sample.slice(0, 1)),
    headerLine: last.line,
    body: grid.sample.filter(({ line }) => line > last.line),
  };
  for (const row of about.filter(({ line }) => line <= last.line))
    reading.skip({ file: grid.file, line: row.line }, rowText(row));
  const months = new Set(table.body.flatMap((row) => /^\d{4}-(\d\d)/.exec(textAt(row, 0))?.[1] ?? []));
  const date = months.size === 1 ? QUARTER_ENDS[[...months][0]] : undefined;
  const isStock = (index: number): boolean => textAt(stocks, index).startsWith('STOCK');
  // A date is stored as the first of the month that ends the period.
  const timeOf = (text: string): string =>
    text.replace(/^(\d{4})-(\d\d)-01$/, (_, year: string, month: string) =>
      months.size === 1 ? year : months.size <= 4 ? `${year}Q${Math.ceil(Number(month) / 3)}` : `${year}M${month}`,
    );
  return {
    name: 'ABS time series workbook',
    table,
    columns: withRolesBy(columnsOf(table), (heading, { index }) => {
      if (index === 0) return { as: 'key', dimension: 'year', text: (row) => timeOf(textAt(row, 0)) };
      if (heading === '') return undefined;
      const [measure, ...pieces] = piecesOf(heading).map((piece) => piece.replace(/^>+ */, ''));
      const type = textAt(types, index) === 'Original' ? [] : [textAt(types, index)];
      const labels: Record<string, string> = { measure: [measure, ...type].join(', ') };
      for (const piece of pieces) {
        const name =
          !labels.sex && readSex(piece)
            ? 'sex'
            : !labels.age && readAge(piece)
              ? 'age'
              : isAbsArea(piece)
                ? 'area'
                : undefined;
        if (name) labels[name] = piece;
        else labels.measure += `, ${piece}`;
      }
      return { as: 'value', labels };
    }),
    multiplier: (_, { index }) => (/^'?000$|^0$/.test(textAt(units, index)) ? 1000 : 1),
    states: ({ index }) => (date === undefined ? undefined : isStock(index) ? { date } : { date, years: 'ending' }),
    kind: isStock(1) ? 'count' : undefined,
  };
};
