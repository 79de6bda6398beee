/** What happens to couples in a year. Each list is laid out as the margins of a table of couples. */
export interface CoupleEvents {
  readonly widowed: Float64Array;
  readonly divorced: Float64Array;
  readonly wed: Float64Array;
}

/** One year's rates by the ages reached, and what multiplies each table. */
export interface CoupleRates {
  marriage: Float64Array;
  marriageLevel: number;
  divorce: Float64Array;
  divorceLevel: number;
}

/** Moves every couple a year on. The last row and column are open. */
export function ageCouples(couples: Float64Array, span: number, aged: Float64Array): void {
  const last = span - 1;
  aged.fill(0);
  for (let husband = 0; husband < span; husband++) {
    const from = husband * span;
    const to = Math.min(husband + 1, last) * span;
    for (let wife = 0; wife < last; wife++) aged[to + wife + 1] += couples[from + wife];
    aged[to + last] += couples[from + last];
  }
}

/**
 * Takes deaths and divorces out of `couples`, in place. Partners die independently. Divorces are the rate d times the
 * mean of the couples at the start and at the end, which solves to d / (2 + d) times the sum of the couples at the
 * `start`, the survivors and the year's marriages. `lasting` gets the marriage rates net of that last part.
 */
export function dissolve(
  couples: Float64Array,
  start: Float64Array,
  span: number,
  dying: Float64Array,
  { marriage, marriageLevel, divorce, divorceLevel }: CoupleRates,
  { widowed, divorced }: CoupleEvents,
  lasting: Float64Array,
): void {
  widowed.fill(0);
  divorced.fill(0);
  for (let husband = 0, cell = 0; husband < span; husband++) {
    const q = dying[husband];
    let widowers = 0;
    let divorces = 0;
    for (let wife = span; wife < 2 * span; wife++, cell++) {
      const withWife = couples[cell] * (1 - dying[wife]);
      const intact = withWife * (1 - q);
      const rate = divorce[cell] * divorceLevel;
      const share = rate / (2 + rate);
      const wanted = share * (start[cell] + intact);
      const parted = wanted < intact ? wanted : intact;
      widowers += couples[cell] - withWife;
      widowed[wife] += withWife * q;
      divorces += parted;
      divorced[wife] += parted;
      couples[cell] = intact - parted;
      lasting[cell] = marriage[cell] * marriageLevel * (1 - share);
    }
    widowed[husband] = widowers * (1 - q);
    divorced[husband] = divorces;
  }
}

/** Adds the year's lasting marriages to `couples`, and counts them all in `wed`; `brief` gets those that end in divorce. */
export function wed(
  couples: Float64Array,
  span: number,
  roots: Float64Array,
  { marriage, marriageLevel }: CoupleRates,
  lasting: Float64Array,
  events: CoupleEvents,
  brief: Float64Array,
): void {
  const all = events.wed.fill(0);
  brief.fill(0);
  for (let husband = 0, cell = 0; husband < span; husband++) {
    const root = roots[husband];
    let marriages = 0;
    let divorces = 0;
    for (let wife = span; wife < 2 * span; wife++, cell++) {
      const exposure = root * roots[wife];
      const made = marriage[cell] * marriageLevel * exposure;
      const kept = lasting[cell] * exposure;
      couples[cell] += kept;
      marriages += made;
      all[wife] += made;
      divorces += made - kept;
      brief[wife] += made - kept;
    }
    all[husband] = marriages;
    brief[husband] = divorces;
  }
}
