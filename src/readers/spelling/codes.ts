import { nameOf } from './words.js';

const CODE_WORD =
  /(?:^|_)(?:id|code|kode?|codigo|cod|fips|geoid|geo_id|ags|iso_?\d?|dguid|abbr\w*)$|(?<=...)nr$|^(?:code?|codigo|codice|cve|clave|id)_|(?<=.)code\d*$|(?<=\d)cd$|(?<=^state|^county)fp$/;
const NAME_WORD = /_?(?:name|nm|desc|description|label|text|navn|namn|naam)$|^(?:name|nom|nombre)_/;

/** Whether a heading says that its column holds codes: `FIPS`, `county_code`, `LAD21CD`. */
export function headsCodes(heading: string): boolean {
  return CODE_WORD.test(nameOf(heading));
}

/** Whether two headings are the code and the name of one thing: `county_code` and `county`, `rc13` and `rc13desc`. */
export function areCodeAndName(code: string, name: string): boolean {
  const [codeStem, nameStem] = [nameOf(code).replace(CODE_WORD, ''), nameOf(name).replace(NAME_WORD, '')];
  if (codeStem !== '' && codeStem === nameStem) return headsCodes(code) || nameStem !== nameOf(name);
  // A bare `FIPS` beside `State` may well be a county's. `to_fips` goes with `to_county`.
  const prefix = codeStem && `${codeStem}_`;
  return (
    headsCodes(code) &&
    nameStem.startsWith(prefix) &&
    /^(?:|area|county|cty|district|municipality|place|city|town|tract|location|geography)$/.test(
      nameStem.slice(prefix.length),
    )
  );
}

/** A spreadsheet drops the zero that starts the FIPS codes of the first states. */
export function withLeadingZeros(code: string, heading: string): string {
  if (!/fips|geoid/i.test(heading) || !/^\d+$/.test(code)) return code;
  return /^(?:\d|\d{4}|\d{10})$/.test(code) && !(code.length === 1 && /county/i.test(heading)) ? `0${code}` : code;
}
