import type { Cube } from '../cube/cube.js';
import type { Kind } from '../cube/kind.js';
import { isAdditive } from '../cube/kind.js';
import { pick } from '../cube/select.js';
import { looksLikeStarts } from './cube/age-groups.js';
import { perIn, scaleIn } from './cube/units.js';
import type { ReadResult } from './read-files.js';
import type { ReadSettings } from './reading.js';

const USUAL_MEASURES = ['qx', 'mx', 'deaths', 'population'];
const KIND_WORDS: readonly [RegExp, Kind][] = [
  [/expectancy|\b(e\d*x?|tfr|ratio|median|mean|index)\b|total fertility/i, 'number'],
  [/\b(n?qx|probabilit\w+|prevalence|share|proportion)\b/i, 'probability'],
  [/\b(n?mx|rates?|as[df]r|per (?!year))\b/i, 'rate'],
  [/\b(deaths|births|\w*migra\w+|marriages|divorces)\b/i, 'flow'],
  [/\b(pop\w*|persons?|people|exposures?|residents)\b/i, 'count'],
];

/** A first guess at the settings that a file needs, for its user to check. No build relies on it. */
export function proposedSettings(
  { cube, dialect, words, reading }: ReadResult,
  fileName: string,
): ReadSettings & { kind: Kind } {
  const { settings } = reading;
  const measures = cube.has('measure') && settings.value === undefined ? cube.labels('measure') : [];
  const measure = USUAL_MEASURES.find((name) => measures.includes(name)) ?? measures[0];
  const named = measure ?? (typeof settings.value === 'string' ? settings.value : '');
  const kind =
    settings.kind ??
    kindIn(named) ??
    dialect.kind ??
    kindIn(words) ??
    kindIn(fileName) ??
    kindOfValues(measure === undefined ? cube : pick(cube, 'measure', measure));
  const units = measure ?? words;
  const hasUnits = settings.scale !== undefined || settings.per !== undefined;
  return {
    value: measure,
    kind,
    scale: !hasUnits && isAdditive(kind) ? scaleIn(units) : undefined,
    per: !hasUnits && (kind === 'rate' || kind === 'probability') ? perIn(units) : undefined,
    ages: cube.has('age') && kind !== 'number' && looksLikeStarts(cube.dimension('age')) ? 'starts' : undefined,
    ...settings,
  };
}

function kindIn(words: string): Kind | undefined {
  return KIND_WORDS.find(([pattern]) => pattern.test(words.replaceAll('_', ' ')))?.[1];
}

function kindOfValues({ values }: Cube): Kind {
  if (values.every((value) => Number.isInteger(value) || Number.isNaN(value))) return 'count';
  return values.some((value) => value > 1 || value < 0) ? 'number' : 'rate';
}
