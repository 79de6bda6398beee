import { isAdditive, type Kind } from '../kind.js';
import type { GrossMoves } from './moves.js';

/** The numbers written in a model that values were multiplied and divided by. */
export interface Scaling {
  readonly times: readonly number[];
  readonly over: readonly number[];
}

/** What a cube knows of itself besides its kind and dimensions. What is left out is unknown, and fits anything. */
export interface Meaning {
  /** The label of each dimension that a pick dropped. */
  readonly picked?: Readonly<Record<string, string>>;
  /** The day, as `07-01`, on which people are counted or the years of a flow begin and end. Empty if there is no one day. */
  readonly date?: string;
  /** Whether the year 2022 of a flow starts or ends on its date in 2022. */
  readonly years?: 'starting' | 'ending';
  /** How many years each value adds up, where that is not what its year's label says. Without a label it is one. */
  readonly span?: number;
  /** How many figures of different years were added, so that dividing by this gives their mean. Below a line it is 1 / that. */
  readonly pooled?: number;
  /** The span rests on a guess, so values are never converted by it unasked. */
  readonly isSpanUnsure?: boolean;
  /** The values were put together from figures for different numbers of years. */
  readonly isSpanMixed?: boolean;
  /** People times yearly rates that are labelled with periods: not yet said to be for a year or for the period. */
  readonly isSpanOpen?: boolean;
  /** Kept because dividing by 5 may make a period's flow a yearly one, and multiplying the reverse. */
  readonly scaling?: Scaling;
  /** A number written in the model, or worked out from such alone. */
  readonly isConstant?: boolean;
  /** It was worked out from a param, which is an assumption and so likely to be for one year. */
  readonly isParam?: boolean;
  /** The years in the projection step that a rate was made for. */
  readonly interval?: number;
  /** What is counted, such as `people` or `dollars`. */
  readonly unit?: string;
  /** Parts over their whole, or a life table's person-years, which add up over these dimensions though they are no count. */
  readonly sharesOver?: readonly string[];
  /** Sizes of cells, as `abs` gives, so a search is among cells and not among totals. */
  readonly isByCell?: boolean;
  /** The function, such as `round`, that changed each cell so much that the total is no longer that function's. */
  readonly bentBy?: string;
  /** The age that was picked is the one that cohorts reach by the end of a step. */
  readonly isAgeReached?: boolean;
  /** They are the events of a projection whose steps are of several years. */
  readonly hasLongSteps?: boolean;
  /** Of people whom `shift` gave the labels of other years: by how many. */
  readonly shiftedBy?: number;
  /** `yearly` found them yearly already, so the writer wants no total of years. */
  readonly isAskedYearly?: boolean;
  /** Of a difference between the people of two years: how many years lie between. */
  readonly changeOver?: number;
  /** Of people: what the events mean that were added to them or taken away. */
  readonly movedBy?: Meaning;
  /** The values stand for labels: each is a place in `sets`, where a set of several is a tie. */
  readonly names?: { readonly dimension: string; readonly sets: readonly (readonly string[])[] };
  /** A file of moves has no row for some routes, and nobody has said whether that means none. */
  readonly lacksRoutes?: boolean;
  /** The moves into or out of each group, which do not add up to those of several groups. */
  readonly moves?: GrossMoves;
  /** The ages at which groups start, as `coordinate` gives them. */
  readonly areAgeStarts?: boolean;
  /** A column of a life table, which is by exact age: no mean over a group, and no figure for a cohort. */
  readonly isLifeTableColumn?: boolean;
}

export const NO_MEANING: Meaning = Object.freeze({});

/** Without the fields that say nothing, so that equal meanings look equal. */
export function tidied(meaning: Meaning): Meaning {
  const isSaid = (value: unknown): boolean =>
    value !== undefined && value !== false && (typeof value !== 'object' || Object.keys(value as object).length > 0);
  return Object.fromEntries(Object.entries(meaning).filter(([, value]) => isSaid(value)));
}

/** What still holds when the same values are taken as another kind. */
export function meaningAsKind(meaning: Meaning, from: Kind, to: Kind): Meaning {
  if (from === to) return meaning;
  if (to === 'flow' && meaning.changeOver)
    return tidied({ picked: meaning.picked, unit: meaning.unit, span: meaning.changeOver });
  if (from === 'number' || (isAdditive(from) && isAdditive(to)))
    return tidied({
      ...meaning,
      isConstant: false,
      isLifeTableColumn: false,
      // People of one day, or plain numbers, taken as events may stand for any stretch of time.
      isSpanUnsure: meaning.isSpanUnsure || (to === 'flow' && (from === 'count' || !meaning.span)),
    });
  // The events of some years over the people of one are a probability for a step of those years.
  const isForSpan =
    from === 'rate' && to === 'probability' && !meaning.scaling && (meaning.span ?? meaning.picked?.year);
  return tidied({ picked: meaning.picked, interval: isForSpan ? (meaning.span ?? 1) : undefined });
}

/** A label is no longer picked once its dimension is back, and what has dimensions is no constant. */
export function meaningOn(meaning: Meaning, names: readonly { name: string }[]): Meaning {
  if (meaning.isConstant && names.length > 0) return meaningOn(tidied({ ...meaning, isConstant: false }), names);
  const { picked } = meaning;
  if (!picked || !names.some(({ name }) => Object.hasOwn(picked, name))) return meaning;
  const kept = Object.entries(picked).filter(([dropped]) => !names.some(({ name }) => name === dropped));
  return tidied({ ...meaning, picked: Object.fromEntries(kept) });
}

/** The one value that all who give one agree on. */
export function agreed<Value>(values: readonly (Value | undefined)[]): Value | undefined {
  const given = values.filter((value) => value !== undefined);
  return given.every((value) => value === given[0]) ? given[0] : undefined;
}

export function agreedPicks(meanings: readonly Meaning[]): Record<string, string> {
  const names = new Set(meanings.flatMap(({ picked }) => Object.keys(picked ?? {})));
  return Object.fromEntries(
    [...names].flatMap((name) => {
      const label = agreed(meanings.map(({ picked }) => picked?.[name]));
      return label === undefined ? [] : [[name, label]];
    }),
  );
}
