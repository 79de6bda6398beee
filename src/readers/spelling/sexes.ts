import { TOTAL } from '../../cube/dimension.js';
import { isTotal, isUnknown, plain, UNKNOWN, withoutFootnote } from './words.js';

// H (homme, hombre) is left out on purpose: beside it, M is a woman in Spanish.
const MALE =
  /^(?:m|males?|m[ae]n|boys?|mannlich|manner|hommes?|masculin|hombres?|mannen|menn|mænd|miehet|maschi|homens)$/;
const FEMALE =
  /^(?:f|w|fem|females?|wom[ae]n|girls?|weiblich|frauen|femmes?|feminin|mujer(?:es)?|vrouwen|kvinner|kvinder|kvinnor|naiset|femmine|mulheres)$/;
const BOTH =
  /^(?:t|b|both|(?:total[ ,-]+)?(?:both|all)[ _]?(?:sexes|genders)(?: combined)?|persons?|people|ambos (?:los )?sexos|begge kjønn|m ?[+&] ?f|mf|(?:totaal )?mannen en vrouwen|males? and females?|men and women)$/;

/** `male`, `female`, `total` or `unknown`, from `M`, `Men`, `Females`, `Both sexes` and the like. */
export function readSex(written: string): string | undefined {
  if (written.length > 40) return undefined;
  const text = plain(withoutFootnote(written)).replace(/[.:]$/, '');
  if (MALE.test(text)) return 'male';
  if (FEMALE.test(text)) return 'female';
  if (BOTH.test(text) || isTotal(text)) return TOTAL;
  return isUnknown(text) ? UNKNOWN : undefined;
}

/** The sex that a title speaks of, if it speaks of one only. */
export function sexInTitle(title: string): string | undefined {
  const found = new Set(title.match(/\b(?:fe)?males?\b/gi)?.map(readSex));
  return found.size === 1 ? [...found][0] : undefined;
}
