import { blockOf } from '../projection/blocks.js';
import { type Margin, marginSums, rakeCells } from '../projection/raking.js';

/** Totals for the end of every step, or one block of them for all. Cells are by group, sex and age. */
export interface Control {
  readonly totals: Float64Array;
  /** How many totals a step has, and which of them each cell counts towards. */
  readonly count: number;
  readonly targetOf: Int32Array;
}

/** One total of one control, at the end of a step. */
export interface Target {
  step: number;
  control: number;
  target: number;
  total: number;
}

export interface ControlListener {
  /** Nobody was there to scale, so the total was shared by the size of the groups. */
  onEmpty(target: Target): void;
  onBelowHeld(target: Target, held: number): never;
  onMissed(target: Target, reached: number): never;
}

const NOISE = 1e-9;

/** The targets above zero that have nobody to scale. The first group mostly shows that there are none. */
function emptyTargets(people: Float64Array, { targets, targetOf }: Margin): number[] {
  const wanting = targets.slice();
  let left = targets.filter((total) => total > 0).length;
  for (let cell = 0; cell < people.length && left > 0; cell++) {
    if (people[cell] === 0 || wanting[targetOf[cell]] === 0) continue;
    wanting[targetOf[cell]] = 0;
    left--;
  }
  return [...wanting.keys()].filter((target) => wanting[target] > 0);
}

/** Scaling cannot lift cells that are all zero, so they start from the overall size of their group. */
function seed(people: Float64Array, size: number, { targets, targetOf }: Margin, empty: ReadonlySet<number>): void {
  const sizes = new Float64Array(people.length);
  for (let first = 0; first < people.length; first += size) {
    const everyone = people.subarray(first, first + size).reduce((sum, each) => sum + each, 0);
    sizes.fill(everyone, first, first + size);
  }
  const sums = marginSums(sizes, { targets, targetOf });
  sizes.forEach((groupSize, cell) => {
    const target = targetOf[cell];
    if (empty.has(target)) people[cell] = sums[target] > 0 ? (targets[target] * groupSize) / sums[target] : 1;
  });
}

/** Scales `people`, whose groups have `size` cells, so that with those who are `held` they add up to every control. */
export function meetControls(
  people: Float64Array,
  { size, step, held }: { size: number; step: number; held?: Float64Array },
  controls: readonly Control[],
  listener: ControlListener,
): void {
  const totalsOf = (control: number): Float64Array => blockOf(controls[control].totals, controls[control].count, step);
  const named = (control: number, target: number): Target => ({
    step,
    control,
    target,
    total: totalsOf(control)[target],
  });
  const margins = controls.map(({ targetOf }, control) => {
    const totals = totalsOf(control);
    const fixed = held && marginSums(held, { targets: totals, targetOf });
    const targets = totals.map((total, target) => {
      const rest = total - (fixed?.[target] ?? 0);
      if (rest < -NOISE * Math.max(total, 1)) listener.onBelowHeld(named(control, target), total - rest);
      return rest > NOISE * total ? rest : 0;
    });
    const empty = emptyTargets(people, { targets, targetOf });
    for (const target of empty) listener.onEmpty(named(control, target));
    if (empty.length > 0) seed(people, size, { targets, targetOf }, new Set(empty));
    return { targets, targetOf };
  });
  const missed = rakeCells(people, margins);
  if (!missed) return;
  const target = named(missed.margin, missed.target);
  listener.onMissed(target, missed.sum + target.total - margins[missed.margin].targets[missed.target]);
}
