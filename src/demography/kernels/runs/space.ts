// The sizes that `RunMatrix` gives, and its arrays.
import { doubles } from '../doubles';

export declare const height: i32;
export declare const width: i32;
export declare const lines: i32;
export declare const runsLength: i32;

/** Lines taken at a time. */
export const BLOCK = 8;

/** For each row: the column at which its run starts, the length of the run, and then its values. */
export const runs = doubles(runsLength);
export const grid = doubles((lines + BLOCK) * width);
export const result = doubles(height * lines + BLOCK);
