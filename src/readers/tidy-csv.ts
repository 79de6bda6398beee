import Papa from 'papaparse';
import { allocate, Cube, stridesOf } from '../cube/cube.js';
import { inUsualOrder } from '../cube/reshape.js';

const NUMERIC_DIMENSION = /^(year|age|.*_age|draw)$/;

/** Reads clean UTF-8 CSV with one column a dimension. */
export function readTidyCsv(bytes: Uint8Array, valueColumn?: string): Cube {
  const [header, ...rows] = Papa.parse<string[]>(new TextDecoder().decode(bytes), { skipEmptyLines: true }).data;
  const columns = header.map((_, column) => column);
  const isValue = (column: number): boolean =>
    valueColumn
      ? header[column] === valueColumn
      : !NUMERIC_DIMENSION.test(header[column]) && rows.every((row) => !Number.isNaN(Number(row[column])));
  const [measures, keys] = [columns.filter(isValue), columns.filter((column) => !isValue(column))];
  const dimensions = keys.map((column) => ({
    name: header[column],
    labels: [...new Set(rows.map((row) => row[column]))],
  }));
  if (measures.length > 1) dimensions.push({ name: 'measure', labels: measures.map((column) => header[column]) });
  const strides = stridesOf(dimensions);
  const values = allocate(dimensions).fill(NaN);
  for (const row of rows) {
    const start = keys.reduce(
      (sum, column, axis) => sum + dimensions[axis].labels.indexOf(row[column]) * strides[axis],
      0,
    );
    measures.forEach((column, offset) => (values[start + offset] = row[column] === '' ? NaN : Number(row[column])));
  }
  return inUsualOrder(new Cube(dimensions, values, 'number'));
}
