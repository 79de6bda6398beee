import type { Words } from './tree.js';

export const WORD_NAMES = [
  ...['table', 'figure', 'section', 'appendix', 'equation', 'contents', 'tables', 'figures'],
  ...['continued', 'note', 'notes', 'source', 'references', 'total'],
] as const satisfies readonly string[];

/** In the order of `WORD_NAMES`. */
const LANGUAGES: Readonly<Record<string, string>> = {
  en: 'Table|Figure|Section|Appendix|Equation|Contents|Tables|Figures|continued|Note|Notes|Source|References|Total',
  cs: 'Tabulka|Obrázek|Oddíl|Příloha|Rovnice|Obsah|Tabulky|Obrázky|pokračování|Poznámka|Poznámky|Zdroj|Literatura|Celkem',
  da: 'Tabel|Figur|Afsnit|Bilag|Ligning|Indhold|Tabeller|Figurer|fortsat|Note|Noter|Kilde|Litteratur|I alt',
  de: 'Tabelle|Abbildung|Abschnitt|Anhang|Gleichung|Inhalt|Tabellen|Abbildungen|Fortsetzung|Anmerkung|Anmerkungen|Quelle|Literatur|Insgesamt',
  es: 'Tabla|Figura|Sección|Apéndice|Ecuación|Índice|Tablas|Figuras|continuación|Nota|Notas|Fuente|Referencias|Total',
  fi: 'Taulukko|Kuvio|Luku|Liite|Yhtälö|Sisällys|Taulukot|Kuviot|jatkuu|Huomautus|Huomautukset|Lähde|Lähteet|Yhteensä',
  fr: 'Tableau|Figure|Section|Annexe|Équation|Table des matières|Tableaux|Figures|suite|Note|Notes|Source|Références|Total',
  it: 'Tabella|Figura|Sezione|Appendice|Equazione|Indice|Tabelle|Figure|segue|Nota|Note|Fonte|Bibliografia|Totale',
  nb: 'Tabell|Figur|Avsnitt|Vedlegg|Ligning|Innhold|Tabeller|Figurer|fortsettelse|Merknad|Merknader|Kilde|Referanser|I alt',
  nl: 'Tabel|Figuur|Paragraaf|Bijlage|Vergelijking|Inhoud|Tabellen|Figuren|vervolg|Noot|Noten|Bron|Literatuur|Totaal',
  pl: 'Tabela|Rysunek|Rozdział|Załącznik|Równanie|Spis treści|Tabele|Rysunki|ciąg dalszy|Uwaga|Uwagi|Źródło|Bibliografia|Ogółem',
  pt: 'Tabela|Figura|Seção|Apêndice|Equação|Índice|Tabelas|Figuras|continuação|Nota|Notas|Fonte|Referências|Total',
  sv: 'Tabell|Figur|Avsnitt|Bilaga|Ekvation|Innehåll|Tabeller|Figurer|fortsättning|Anmärkning|Anmärkningar|Källa|Referenser|Totalt',
};

/** The built-in words of a language, if it has any. */
export function wordsOf(lang: string): Words | undefined {
  const language = lang
    .split('-')[0]
    .toLowerCase()
    .replace(/^n[no]$/, 'nb');
  if (!Object.hasOwn(LANGUAGES, language)) return undefined;
  const words = LANGUAGES[language].split('|');
  return Object.fromEntries(WORD_NAMES.map((name, index) => [name, words[index]])) as unknown as Words;
}
