/** Opening and closing double marks, then single ones. */
const QUOTES: Readonly<Record<string, string>> = {
  cs: '„“‚‘',
  da: '»«›‹',
  de: '„“‚‘',
  es: '«»“”',
  fi: '””’’',
  fr: '«»“”',
  it: '«»“”',
  nb: '«»‘’',
  pl: '„”‚’',
  sv: '””’’',
};

/** Typewriter quotes, dashes and dots as a printer sets them. */
export function smarten(text: string, lang: string): string {
  const language = lang.split('-')[0].toLowerCase();
  const [open, close, openSingle, closeSingle] = Object.hasOwn(QUOTES, language) ? QUOTES[language] : '“”‘’';
  return text
    .replaceAll('---', '—')
    .replaceAll('--', '–')
    .replaceAll('...', '…')
    .replace(/(?<=^|[\s([—–])"/g, open)
    .replaceAll('"', close)
    .replace(/(?<=^|[\s([—–„“«»])'(?!\d\d)([^]*?)'(?!\p{L})/gu, `${openSingle}$1${closeSingle}`)
    .replaceAll("'", '’');
}
