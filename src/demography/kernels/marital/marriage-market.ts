import { sumColumns, sumRows } from './couple-sums';
import { available, exposure, lastingRates, offers, roots, span } from './space';

const TOLERANCE = 1e-6;
const MOST_ROUNDS = 20_000;

/**
 * Solves for the square `roots` x and y of the unmarried men and women at mid-year, given that ages i and j make
 * rate(i, j) x(i) y(j) marriages and that half of them happen before mid-year. `exposure` is the mid-year unmarried if
 * nobody married. Each sex in turn solves its quadratic exactly, and is held back where more than the `available`
 * people would marry. False if it does not converge.
 */
export function clearMarket(): bool {
  for (let margin = 0; margin < 2 * span; margin++) roots[margin] = sqrt(exposure[margin]);
  for (let round = 0; round < MOST_ROUNDS; round++) if (settles()) return true;
  return false;
}

function rootAt(margin: i32): f64 {
  const offer = offers[margin];
  const exposed = exposure[margin];
  if (!(exposed > 0)) return 0;
  const root = (2 * exposed) / (offer / 2 + sqrt((offer * offer) / 4 + 4 * exposed));
  return root * offer > available[margin] ? available[margin] / offer : root;
}

/** One turn for men and one for women. True if the marriages hardly moved. */
function settles(): bool {
  sumRows(lastingRates, roots, offers);
  for (let husband = 0; husband < span; husband++) roots[husband] = rootAt(husband);
  sumColumns(lastingRates, roots, offers);
  let moved: f64 = 0;
  let marriages: f64 = 0;
  for (let wife = span; wife < 2 * span; wife++) {
    const root = rootAt(wife);
    moved += abs(root - roots[wife]) * offers[wife];
    marriages += root * offers[wife];
    // Women's roots only ever fall, so no man's limit is passed after it was applied.
    if (root < roots[wife]) roots[wife] = root;
  }
  return moved <= TOLERANCE * marriages;
}
