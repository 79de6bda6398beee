import { yearOf } from '../../../cube/dimension.js';
import { fail } from '../../../diagnostics/problem.js';

/** The calendar years that a label of `year` stands for. */
export interface Period {
  readonly label: string;
  readonly first: number;
  readonly length: number;
}

/**
 * `2020-2024` and `2020-2025` are both the five years from 2020, and `2020/21` is one year. `1959-`, which ends the
 * year before on the old territory, is left out.
 */
export function periodsOf(labels: readonly string[]): Period[] {
  return labels
    .filter((label) => !label.endsWith('-'))
    .map((label) => {
      const first = yearOf(label) ?? fail(`"${label}" is not a year`);
      const ending = /[-/](\d+)$/.exec(label)?.[1];
      if (ending === undefined) return { label, first, length: 1 };
      const base = 10 ** ending.length;
      const span = (((Number(ending) - first) % base) + base) % base;
      return { label, first, length: span === 1 || (span > 0 && span % 5 === 0) ? span : span + 1 };
    })
    .sort((a, b) => a.first - b.first);
}
