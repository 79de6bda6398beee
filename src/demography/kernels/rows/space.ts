// The size that `RowSums` gives, and its arrays.
import { doubles } from '../doubles';

/** The most numbers in the rows of one call, with each row's length rounded up to a multiple of 4. */
export declare const capacity: i32;

export const given = doubles(capacity);
export const sums = doubles(capacity);
/** For each sum: which of the given rows is added to it, and times what. */
export const picks = doubles(capacity / 4);
export const factors = doubles(capacity / 4);
