import { type Display, sentenceCase } from '../series/display.js';
import type { Series } from '../series/series.js';

/**
 * Says the unit of every scaled number: once under the caption if all series share it, else beside each label.
 * An author who writes `units`, or a label that names the unit, has said it already.
 */
export function unitsOf(
  series: readonly Series[],
  written: string | undefined,
  display: Display,
): { line?: string; seriesTexts: string[] } {
  const implied = series.map((each) => display.unit(each));
  const isShared = implied.every((unit) => unit === implied[0]) && series.every(({ units }) => units === undefined);
  const seriesTexts = series.map(({ label = '', under = '', units }, index) => {
    const unit = implied[index];
    const isSaid = unit !== undefined && namesUnit(`${under} ${label} ${written ?? ''}`, unit);
    const shown = units ?? (isShared || isSaid ? undefined : unit);
    return shown ? (label ? `${label} (${shown})` : sentenceCase(shown)) : label;
  });
  const line = written ?? (isShared && implied[0] ? sentenceCase(implied[0].replace(/^\w+s\b/, 'in $&')) : undefined);
  return { line: line || undefined, seriesTexts };
}

function namesUnit(text: string, unit: string): boolean {
  return text.toLowerCase().replace('%', 'percent').includes(unit.replace('%', 'percent').replace(/s$/, ''));
}
