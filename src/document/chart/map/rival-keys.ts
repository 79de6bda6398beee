import type { Matching } from './match-areas.js';

export const found = ({ labels }: Matching): number => new Set(labels.filter((label) => label !== undefined)).size;

/** Whether most of the areas that both keys find are put on different shapes. */
function contradicts(one: Matching, other: Matching): boolean {
  if (one.layer !== other.layer) return false;
  const ofOther = new Set(other.labels);
  const shared = new Set(one.labels.filter((label) => label !== undefined && ofOther.has(label)));
  const alike = new Set(one.labels.filter((label, at) => label !== undefined && label === other.labels[at]));
  return alike.size < shared.size / 2;
}

const isByNumber = ({ shapes, labels, key }: Matching): boolean =>
  shapes.every(({ properties }, at) => labels[at] === undefined || /^\d+$/.test(properties.get(key) ?? ''));

/**
 * Most files number their shapes 1, 2, 3, which fits an office's codes by chance. Of keys in the order of their fit, this
 * gives the one to believe, and its rival if nothing decides between them. Names decide against numbers.
 */
export function likeliestKey(candidates: readonly Matching[]): { best: Matching; rival?: Matching } {
  const contenders = candidates.filter((each) => found(each) > found(candidates[0]) / 2);
  const named = contenders.find((each) => !isByNumber(each));
  if (named) return { best: contenders.find((each) => !isByNumber(each) || !contradicts(each, named)) as Matching };
  return { best: candidates[0], rival: contenders.find((each) => contradicts(each, candidates[0])) };
}
