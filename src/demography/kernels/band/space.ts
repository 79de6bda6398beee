// The sizes that `BandMatrix` gives, and its arrays.
import { doubles } from '../doubles';

export declare const size: i32;
export declare const bandwidth: i32;
export declare const stride: i32;

/** Rows taken at a time. Their sums do not wait on each other, and the arrays are padded so that edges need no care. */
export const BLOCK = 4;

export const cells = doubles((size + BLOCK) * (stride + 1));
export const values = doubles(size);
// The factors and the inverse take two columns at a time, so these hold two values for each row, side by side.
export const vectors = doubles(2 * (size + BLOCK));
export const products = doubles(2 * (size + BLOCK));
