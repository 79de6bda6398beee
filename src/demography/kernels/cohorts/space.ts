// The plan that `CohortComponent` gives, and its arrays.
import { Doubles, doubles } from '../doubles';

export declare const sexes: i32;
export declare const female: i32;
export declare const ages: i32;
export declare const steps: i32;
export declare const entrantAges: i32;
export declare const interval: f64;
export declare const earlyShare: f64;
export declare const startExposure: f64;
export declare const countsEarlyMigrants: bool;
/** 1 if migrants' ages are those at the start of a step. */
export declare const lag: i32;
/** 1 if they are those at its end. */
export declare const lead: i32;
export declare const hasMigrants: bool;
export declare const hasRates: bool;
export declare const hasBirths: bool;
export declare const hasAnnexed: bool;

export declare function onShortfall(step: i32, sex: i32, age: i32, shortfall: f64): void;

export const size = sexes * ages;

// The assumptions, which are zeros where none is given.
export const survival = doubles(steps * size);
export const fertility = doubles(steps * ages);
export const givenBirths = doubles(steps * sexes);
export const sexRatio = doubles(steps);
export const migrants = doubles(steps * size);
export const migrationRates = doubles(steps * size);
export const givenEntrants = doubles(steps * sexes * entrantAges);
export const annexed = doubles(steps * size);

/** How many values of an assumption are given: a block for every step, or one for all. */
export function setGiven(assumption: Doubles, length: i32): void {
  assumption[-2] = length;
}

export function blockOf(assumption: Doubles, length: i32, step: i32): Doubles {
  return i32(assumption[-2]) > length ? assumption.from(step * length) : assumption;
}

export const population = doubles((steps + 1) * size);
export const births = doubles(steps * sexes);
export const deaths = doubles(steps * size);
export const migration = doubles(steps * size);
export const entrants = doubles(steps * size);

/** The people at the start of a step, with the early migrants. */
export const exposed = doubles(size);
