import { product as kernels } from '#kernels';
import { type Workspace, workspace } from './workspace.js';

/** Below this size, handing the numbers to the kernel costs more than it saves. */
const SMALLEST_FOR_KERNEL = 12;
/** The kernel is handed so many numbers at a time, which stay in the fastest cache. */
const CELLS = 3072;

let latest: Workspace<'vector' | 'matrix' | 'product', { addRows(first: number, count: number): void }> | undefined;

/** Sets `result` to a row vector times a square matrix, which is stored by rows. Each sum takes the rows in their order. */
export function vectorTimesMatrix(vector: Float64Array, matrix: Float64Array, result: Float64Array): void {
  const size = vector.length;
  if (size < SMALLEST_FOR_KERNEL) {
    for (let column = 0; column < size; column++) {
      let sum = 0;
      for (let row = 0; row < size; row++) sum += vector[row] * matrix[row * size + column];
      result[column] = sum;
    }
    return;
  }
  const rows = Math.ceil(CELLS / size);
  if (latest?.arrays.vector.length !== size) latest = workspace(kernels, { size, rows });
  const { arrays } = latest;
  arrays.vector.set(vector);
  arrays.product.fill(0);
  for (let first = 0; first < size; first += rows) {
    arrays.matrix.set(size > rows ? matrix.subarray(first * size, (first + rows) * size) : matrix);
    latest.kernels.addRows(first, Math.min(rows, size - first));
  }
  for (let column = 0; column < size; column++) result[column] = arrays.product[column];
}
