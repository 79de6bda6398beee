// The sizes that `MaritalYear` gives, and its arrays. `MaritalGrid` says how people, couples and margins are laid out.
import { doubles } from '../doubles';

export declare const ages: i32;
export declare const first: i32;
export declare const span: i32;

const rows = (span + 3) & ~3;
const table = rows * span + rows / 2;

// Tables by the ages of husband and wife: see couple-sums.ts.
export const couples = doubles(table);
export const marriageRates = doubles(table);
export const divorceRates = doubles(table);
export const partingShares = doubles(table);
export const lastingRates = doubles(table);
export const briefRates = doubles(table);

// By sex, the age that the cohort reaches, and status.
export const people = doubles(2 * ages * 4);
export const start = doubles(2 * ages * 4);
export const relativeMortality = doubles(2 * ages * 4);
export const relativeNuptiality = doubles(2 * ages * 4);
export const immigrantMix = doubles(2 * ages * 4);
export const arrivals = doubles(2 * ages * 4);
export const deaths = doubles(2 * ages * 4);
export const newlyMarried = doubles(2 * ages * 4);

// By sex and the age that the cohort reaches.
export const present = doubles(2 * ages);
export const allDeaths = doubles(2 * ages);
export const newlyDivorced = doubles(2 * ages);
export const widowings = doubles(2 * ages);

// Laid out as margins.
export const targets = doubles(2 * span);
export const limits = doubles(2 * span);
export const factors = doubles(2 * span);
export const margins = doubles(2 * span);
export const intact = doubles(2 * span);
export const divorced = doubles(2 * span);
export const exposure = doubles(2 * span);
export const available = doubles(2 * span);
export const offers = doubles(2 * span);
export const roots = doubles(2 * span);
export const lasting = doubles(2 * span);
export const brief = doubles(2 * span);

// By status.
export const weights = doubles(4);
