import type { ReportMeta, Words } from '../document/tree.js';

const NAMES = ['download', 'expression', 'unrounded', 'steps', 'files', 'close', 'back', 'falseClaim'] as const;

/** The report's words, and those of the page's own controls. */
export type PageWords = Words & Record<(typeof NAMES)[number], string>;

/** In the order of `NAMES`. */
const LANGUAGES: Readonly<Record<string, string>> = {
  en: 'Download CSV|Expression|Unrounded value|Steps|Input files|Close|Back to the text|false claim',
  cs: 'Stáhnout CSV|Výraz|Nezaokrouhlená hodnota|Kroky|Vstupní soubory|Zavřít|Zpět k textu|nepravdivé tvrzení',
  da: 'Hent CSV|Udtryk|Uafrundet værdi|Trin|Inputfiler|Luk|Tilbage til teksten|falsk påstand',
  de: 'CSV herunterladen|Ausdruck|Ungerundeter Wert|Schritte|Eingabedateien|Schließen|Zurück zum Text|falsche Aussage',
  es: 'Descargar CSV|Expresión|Valor sin redondear|Pasos|Archivos de entrada|Cerrar|Volver al texto|afirmación falsa',
  fi: 'Lataa CSV|Lauseke|Pyöristämätön arvo|Vaiheet|Syötetiedostot|Sulje|Takaisin tekstiin|epätosi väite',
  fr: 'Télécharger le CSV|Expression|Valeur non arrondie|Étapes|Fichiers d’entrée|Fermer|Retour au texte|affirmation fausse',
  it: 'Scarica CSV|Espressione|Valore non arrotondato|Passaggi|File di input|Chiudi|Torna al testo|affermazione falsa',
  nb: 'Last ned CSV|Uttrykk|Uavrundet verdi|Trinn|Inndatafiler|Lukk|Tilbake til teksten|usann påstand',
  nl: 'CSV downloaden|Expressie|Onafgeronde waarde|Stappen|Invoerbestanden|Sluiten|Terug naar de tekst|onware bewering',
  pl: 'Pobierz CSV|Wyrażenie|Wartość niezaokrąglona|Kroki|Pliki wejściowe|Zamknij|Powrót do tekstu|fałszywe stwierdzenie',
  pt: 'Baixar CSV|Expressão|Valor não arredondado|Etapas|Arquivos de entrada|Fechar|Voltar ao texto|afirmação falsa',
  sv: 'Ladda ner CSV|Uttryck|Oavrundat värde|Steg|Indatafiler|Stäng|Tillbaka till texten|falskt påstående',
};

export function pageWords({ lang, words }: ReportMeta): PageWords {
  const language = lang
    .split('-')[0]
    .toLowerCase()
    .replace(/^n[no]$/, 'nb');
  const texts = LANGUAGES[Object.hasOwn(LANGUAGES, language) ? language : 'en'].split('|');
  return { ...Object.fromEntries(NAMES.map((name, index) => [name, texts[index]])), ...words } as PageWords;
}
