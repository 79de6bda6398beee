import { nameOf, plain, withoutFootnote } from './words.js';

const AGE =
  /^(?:x|(?:exact |single |five year |5 year )?ages?(?: ?(?:groups?|grp|bands?|class|range|interval|category|x|in years|years|last birthday))*|(?:single )?years? of age|age of mother|mother s age|alter|alters?(?:gruppen?|jahre)|edad|alder|leeftijd|eta|ika|idade|groupe d ages?)$/;
const YEAR =
  /^(?:years?|yr|calendar year|reference (?:year|date)|ref date|time|time period|date|jahr|stichtag|annee|ano|anno|ar|jaar|vuosi|tid)$/;
const SEX = /^(?:sex|sexes|gender|geschlecht|sexe|sexo|sesso|kjønn|køn|kon|geslacht|sukupuoli)$/;
/** Dimensions that keep their heading as their name, and whose labels may be numbers. */
const CODED =
  /^(?:scenario|variant|draw|quantile|area|region|country|state|county|district|municipality|geo|location|status|cause|cohort|birth year|year of birth|period(?:s|o|en?)?|duration|parity|month|quarter|week|group|race|measure|(?:.+ )?(?:id|code|fips))$/;

function wordsOf(heading: string): string {
  return plain(withoutFootnote(heading))
    .replace(/(?<=\S) ?\([^()]*\)$/, '')
    .replace(/[^\p{L}\d]+/gu, ' ')
    .trim();
}

/** The dimension that a column with this heading holds, if the heading alone says so. */
export function dimensionHeaded(heading: string): string | undefined {
  if (heading.length > 60 || heading.endsWith(':')) return undefined;
  const words = wordsOf(heading);
  if (AGE.test(words)) return 'age';
  if (YEAR.test(words)) return 'year';
  if (SEX.test(words)) return 'sex';
  return CODED.test(words) ? nameOf(heading) : undefined;
}

/** Whether a column with this heading says something about the values without telling rows apart. */
export function isAnnotation(heading: string): boolean {
  return /^(?:(?:foot)?notes?|value footnotes|comments?|remarks?|(?:\w+ )?flags?|flag codes|symbol|(?:obs|conf) status|last update|dataflow)$/.test(
    wordsOf(heading),
  );
}

export function isValueHeading(heading: string): boolean {
  return /^(?:obs_)?value$/i.test(heading);
}
