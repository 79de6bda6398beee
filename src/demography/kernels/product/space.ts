// The sizes that `vectorTimesMatrix` gives, and its arrays.
import { doubles } from '../doubles';

export declare const size: i32;
/** The rows of the matrix that it hands over at a time. */
export declare const rows: i32;

/** Columns taken at a time. */
export const BLOCK = 8;

export const vector = doubles(size);
export const matrix = doubles(rows * size + BLOCK);
export const product = doubles(size + BLOCK);
