// Whose events or rates these are: a cohort's or an age group's, and of which sex and ages.
import { warn } from '../../diagnostics/warnings.js';
import type { Cube } from '../cube.js';
import { ageLabel, parseAge } from '../ages.js';
import { type Dimension, partLabels, SEXES, TOTAL } from '../dimension.js';
import { isAdditive } from '../kind.js';

export const ALL_AGES = [TOTAL, '0+'];

export function isByAgeReached(cube: Cube): boolean {
  return cube.has('age') ? cube.dimension('age').isReached === true : cube.meaning.isAgeReached === true;
}

/** A cohort's deaths lie in two age groups, so over the people of one they are no death rate. */
export function warnOfCohortsOverAges(events: Cube, below: Cube): void {
  if (events.kind !== 'flow' || !isByAgeReached(events) || isByAgeReached(below)) return;
  const { age } = below.meaning.picked ?? {};
  const isOfSomeAges = below.has('age') || (age !== undefined && !ALL_AGES.includes(age));
  if (below.kind === 'count' && isOfSomeAges)
    warn(
      'the events are by the age that each cohort reaches at the end of a step, and the people by their age, so this is no rate by age',
      "take death rates from the life table that the projection uses; if this ratio is meant, write as(EVENTS, 'number')",
    );
  if (
    below.kind === 'flow' &&
    !below.has('age') &&
    age === undefined &&
    /^0(?:-4)?$/.test(events.meaning.picked?.age ?? '')
  )
    warn(
      'these are the events of those born in a step, up to its end, so over the births they are less than the rate for infants or children',
      "take qx from the life table that the projection uses; if this ratio is meant, write as(EVENTS, 'number')",
    );
}

/** In a five-year step, the cohort that reaches 85 has spent years below that age. */
export function warnOfCohortsAsAges(events: Cube): void {
  if (events.kind === 'flow' && events.meaning.hasLongSteps && isByAgeReached(events))
    warn(
      `these are the events of those who would be ${events.meaning.picked?.age ?? 'of each age'} at the end of a step, and many were younger at the event`,
      "for deaths by age, use the step apply-rates on the people and the death rates; to show cohorts, name them so, with rename(x, 'reached_age' over age)",
    );
}

/** q(x) is for those who have just turned x, and is 1 in the open group. */
export function warnOfExactAges(people: Cube, chances: Cube): void {
  const isOpenEnded = chances.has('age') && chances.labels('age').some((label) => label.endsWith('+'));
  if (people.kind === 'count' && chances.kind === 'probability' && chances.meaning.isLifeTableColumn && isOpenEnded)
    warn(
      'a life table’s probabilities are from one exact age to the next, and in the open group everyone dies',
      "for the deaths of a year, multiply people by its mx; if this is meant, write as(PEOPLE, 'number')",
    );
}

export function warnOfOtherSex(people: Cube, rates: Cube): void {
  const sex = SEXES.find((each) => each === rates.meaning.picked?.sex);
  if (!sex || !isAdditive(people.kind) || (rates.kind !== 'rate' && rates.kind !== 'probability')) return;
  const own = people.has('sex') ? partLabels(people.dimension('sex')) : [people.meaning.picked?.sex ?? sex];
  if (own.some((label) => label !== sex))
    warn(
      `the rates are for sex=${sex} alone, but are applied to others too`,
      `pick the people with [sex=${sex}], or give rates for each sex; if it is meant, give the rates a formula of their own: label(RATES, 'total' over sex)[sex=total]`,
    );
}

/** What the total of a dimension holds: all of it, or what a selector left, as `20-64` or `North, South`. */
export function labelOfWhole(dimension: Dimension): string {
  if (!dimension.isCut) return TOTAL;
  const parts = partLabels(dimension);
  const ages = dimension.name === 'age' ? parts.flatMap((label) => parseAge(label) ?? []) : [];
  const isBand = ages.length === parts.length && ages.every(({ start }, at) => at === 0 || ages[at - 1].end === start);
  return isBand ? ageLabel({ start: ages[0].start, end: ages[ages.length - 1].end }) : parts.join(', ');
}

type Side = [name: string, cube: Cube];

/** Whose figures these are, along one dimension: a label that was picked, or what a total over it would hold. */
export function whose(cube: Cube, name: string): string | undefined {
  if (!cube.has(name)) return cube.meaning.picked?.[name];
  return cube.labels(name).length === 1 && name !== 'age' ? cube.labels(name)[0] : labelOfWhole(cube.dimension(name));
}

/** Before two figures are set against each other that must be of the same people. */
export function warnOfOtherPeople(one: Side, other: Side, dimensions: readonly string[]): void {
  for (const name of dimensions) {
    const [own, theirs] = [one, other].map(([, cube]) => whose(cube, name));
    if (own !== undefined && theirs !== undefined && own !== theirs)
      warn(`${one[0]} is of ${name}=${own}, and ${other[0]} is of ${name}=${theirs}`, 'pick the same from both');
  }
}

/** One area's events over the people of all are no rate of either. */
export function warnOfPartOverWhole(events: Cube, people: Cube, names: readonly string[]): void {
  if (events.kind !== 'flow' || people.kind !== 'count') return;
  const isBySexAndAge = events.has('sex') && partLabels(events.dimension('sex')).length > 1 && people.has('age');
  if (isBySexAndAge && people.meaning.picked?.sex === TOTAL)
    warn(
      'the events are by sex, and the people are of both sexes together',
      "divide by the people of each sex; if it is meant, write as(EVENTS, 'number')",
    );
  for (const name of names) {
    const isByArea = name === 'area' && events.has(name) && partLabels(events.dimension(name)).length > 1;
    const own = isByArea ? 'each area' : events.meaning.picked?.[name];
    if (own !== undefined && own !== TOTAL && people.meaning.picked?.[name] === TOTAL)
      warn(
        `the events are of ${isByArea ? own : `${name}=${own}`}, and the people are of every ${name}`,
        `pick the same from both; if it is meant, write as(EVENTS, 'number')`,
      );
  }
}

/** A bare `sum` adds up the areas too, and the country's people over a county's land are no density. */
export function warnOfWholeOverParts(above: Cube, below: Cube): void {
  const isByArea = below.has('area') && partLabels(below.dimension('area')).length > 1;
  if (isAdditive(above.kind) && above.meaning.picked?.area === TOTAL && isByArea)
    warn(
      'the total of all areas is divided by a figure for each area',
      "keep the areas apart, as in sum(x over sex, age); if it is meant, write as(TOTAL, 'number')",
    );
}
