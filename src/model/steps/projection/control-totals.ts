// People scaled to a total of other people would take those up, or be lost.
import { parseAge } from '../../../cube/ages.js';
import type { Cube } from '../../../cube/cube.js';
import { type Dimension, partLabels, TOTAL } from '../../../cube/dimension.js';
import { hasPartsToAdd } from '../../../cube/kind.js';
import { fail } from '../../../diagnostics/problem.js';
import { warn } from '../../../diagnostics/warnings.js';
import { warnOfOtherPeople } from '../../../cube/meaning/people.js';

/** Whether a label is only some of the parts of a dimension, as 65+ is of all ages and Ohio is not of its counties. */
function isSomeOf(label: string, dimension: Dimension): boolean {
  const band = dimension.name === 'age' ? parseAge(label) : undefined;
  const parts = partLabels(dimension);
  const isListed = (part: string): boolean => `, ${label}, `.includes(`, ${part}, `);
  if (!band) return parts.some(isListed) && !parts.every(isListed);
  return parts.map(parseAge).some((age) => age && (age.start < band.start || age.start >= band.end));
}

export function checkSamePeople(population: Cube, totals: Cube, option: string): void {
  for (const [name, label] of Object.entries(totals.meaning.picked ?? {})) {
    const dimension = population.has(name) ? population.dimension(name) : undefined;
    if (dimension && hasPartsToAdd('count', dimension) && isSomeOf(label, dimension))
      fail(`${option} is for ${name}=${label} alone, so every ${name} together would be scaled to that`, {
        hint: `give ${option} for every ${name}, or pick ${name}=${label} from the people too`,
      });
    if (dimension?.isCut && label === TOTAL)
      warn(
        `population has only some of ${name}, and ${option} is the total over ${name}`,
        'scale all the parts, and select from the result',
      );
  }
  const picked = ['sex', 'age'].filter((name) => !population.has(name));
  warnOfOtherPeople(['population', population], [option, totals], picked);
}

export function warnOfOneYear(population: Cube, totals: Cube): void {
  const year = totals.meaning.picked?.year;
  if (year !== undefined && population.has('year') && population.labels('year').some((label) => label !== year))
    warn(
      `totals is for ${year} alone, so every year of population is raked to the totals of ${year}`,
      `give totals for every year, or keep its year with [year=[${year}]]`,
    );
}

/** Controls mend errors of a few percent. */
const LARGEST_LIKELY_FACTOR = 1.2;

export const sumOf = (values: Float64Array): number => values.reduce((sum, value) => sum + value, 0);

/** Some areas that were selected may make up a region, but then they come near to its total, which is `factor` times theirs. */
export function warnOfPartsLeftOut(
  parts: Cube,
  controlled: readonly Dimension[],
  factor: number,
  option: string,
): void {
  const cut = parts.dimensions.find(({ name, isCut }) => isCut && !controlled.some((each) => each.name === name));
  if (cut && factor > LARGEST_LIKELY_FACTOR)
    warn(
      `the people have only some of ${cut.name}, and ${option} is ${Number(factor.toPrecision(2))} times as large`,
      'scale all the parts, and select from the result',
    );
}
