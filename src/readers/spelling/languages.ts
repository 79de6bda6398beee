/**
 * The words of statistics offices, a language an entry. Each field is a list parted by commas; letter case and accents
 * do not matter. All languages are tried on every file, so leave out a word that means something else in another.
 */
export interface Language {
  /** Headings of a column. */
  sex?: string;
  age?: string;
  year?: string;
  /** Labels. `total` holds in every dimension, so it must not be the name of a place. */
  male?: string;
  female?: string;
  bothSexes?: string;
  allAges?: string;
  total?: string;
  unknown?: string;
  /** A country beside its regions. */
  wholeCountry?: string;
  maritalStatus?: string;
  /** The parts of an age: `from 5 to 9 years`, `5 to under 10`, `under 1`, `85 and over`. */
  yearsOld?: string;
  from?: string;
  to?: string;
  toUnder?: string;
  under?: string;
  and?: string;
  over?: string;
  /** All twelve, in order. */
  months?: string;
  /** Words of titles. */
  thousands?: string;
  millions?: string;
  people?: string;
  events?: string;
  source?: string;
}

// prettier-ignore
export const LANGUAGES: Readonly<Record<string, Language>> = {
  English: {
    sex: 'sex, sexes, gender',
    age: "age, ages, age of mother, mother's age, year of age, years of age, single year of age, single years of age",
    year: 'year, years, yr, calendar year, reference year, reference date, ref date, time, time period, date',
    male: 'm, male, males, man, men, men+, boy, boys',
    female: 'f, w, fem, female, females, woman, women, women+, girl, girls',
    bothSexes: 't, b, both, both sexes, both genders, all sexes, all genders, both sexes combined, person, persons, people, mf, m+f, m&f, m + f, m & f, male and female, males and females, men and women',
    total: 'total, totals, tot, _t, all, grand total, subtotal, sub total, sub-total, state total, national total',
    unknown: 'unknown, unk, not stated, not known, not specified, unspecified, ns',
    wholeCountry: 'whole country, the whole country',
    maritalStatus: 'single, never married, unmarried, married, widowed, widow, widows, widower, widowers, widows/widowers, widow/widower, divorced, separated',
    yearsOld: 'year, years, yr, yrs, y, old, of age, age, aged, ages, olds',
    from: 'from', to: 'to, through, thru', toUnder: 'to under, to less than, and under, to below',
    under: 'under, less than, younger than, below, lt', and: 'and, or, &', over: 'over, older, above, more, up, upward, upwards, plus',
    months: 'january, february, march, april, may, june, july, august, september, october, november, december',
    thousands: 'thousands, thousand persons, thousand people', millions: 'millions, million persons',
  },
  Bulgarian: {
    sex: 'пол', age: 'възраст', year: 'година, години', male: 'мъже', female: 'жени', total: 'общо',
    yearsOld: 'години, година', under: 'под', and: 'и', over: 'повече', people: 'население',
  },
  Catalan: {
    sex: 'sexe', age: 'edat', male: 'homes', female: 'dones', bothSexes: 'ambdós sexes', yearsOld: 'any, anys',
    under: "menys de, menys d'", and: 'i, o', over: 'més', people: 'població',
  },
  'Croatian, Bosnian and Serbian': {
    sex: 'spol, pol', age: 'starost, старост', year: 'godina', male: 'muškarci, muški, muško, мушко',
    female: 'žene, ženski, žensko, женско', total: 'ukupno, svega, укупно', unknown: 'nepoznato',
    yearsOld: 'godina, godine, god', and: 'i', over: 'više', people: 'stanovništvo',
  },
  'Czech and Slovak': {
    sex: 'pohlaví, pohlavie', age: 'věk, věková skupina, veková skupina', year: 'rok', male: 'muž, muži', female: 'žena, ženy',
    total: 'celkem, spolu, celkom', unknown: 'nezjištěno, nezistené', yearsOld: 'let, rok, roky, rokov', to: 'až',
    and: 'a', over: 'více, viac', people: 'obyvatel, obyvatelstvo',
  },
  Danish: {
    sex: 'køn', age: 'alder', year: 'år, tid', male: 'mænd, mand, drenge', female: 'kvinder, kvinde, piger',
    bothSexes: 'køn i alt, mænd og kvinder', allAges: 'alder i alt, alle aldre', total: 'i alt, ialt', unknown: 'uoplyst',
    wholeCountry: 'hele landet', maritalStatus: 'ugift, gift, gift/separeret, enke/enkemand, fraskilt', yearsOld: 'år, årige',
    to: 'til', and: 'og', over: 'derover', thousands: 'tusinde', people: 'folketal, befolkning', events: 'døde, fødte, levendefødte', source: 'kilde',
    months: 'januar, februar, marts, april, maj, juni, juli, august, september, oktober, november, december',
  },
  Dutch: {
    sex: 'geslacht', age: 'leeftijd, leeftijdsgroep, leeftijdsklasse', year: 'jaar', male: 'mannen', female: 'vrouw, vrouwen',
    bothSexes: 'mannen en vrouwen, totaal mannen en vrouwen', allAges: 'totaal leeftijd, alle leeftijden',
    total: 'totaal, totale bevolking, totaal burgerlijke staat', unknown: 'onbekend',
    maritalStatus: 'ongehuwd, gehuwd, verweduwd, gescheiden', yearsOld: 'jaar, jarigen', from: 'van', to: 'tot en met, t/m', toUnder: 'tot',
    under: 'jonger dan, minder dan', and: 'of, en', over: 'ouder, meer', people: 'bevolking, inwoners', events: 'overledenen, geboorten', source: 'bron',
    months: 'januari, februari, maart, april, mei, juni, juli, augustus, september, oktober, november, december',
  },
  Estonian: {
    sex: 'sugu', age: 'vanus, vanuserühm', year: 'aasta', male: 'mehed', female: 'naised', bothSexes: 'mehed ja naised',
    allAges: 'vanuserühmad kokku', total: 'kokku', unknown: 'teadmata, vanus teadmata',
    yearsOld: 'aastat', and: 'ja', over: 'vanemad', people: 'rahvaarv, rahvastik',
  },
  Finnish: {
    sex: 'sukupuoli', age: 'ikä, ikäryhmä', year: 'vuosi', male: 'miehet, mies', female: 'naiset, nainen',
    bothSexes: 'sukupuolet yhteensä', allAges: 'ikäluokat yhteensä', total: 'yhteensä', unknown: 'tuntematon', wholeCountry: 'koko maa',
    maritalStatus: 'naimaton, naimisissa, eronnut, leski', yearsOld: 'vuotta, vuotiaat', under: 'alle', people: 'väestö', events: 'kuolleet, syntyneet', source: 'lähde',
  },
  French: {
    sex: 'sexe, genre', age: "âge révolu, âge en années révolues, âge atteint, groupe d'âge, groupe d'âges, groupes d'âge, classe d'âge, tranche d'âge",
    year: 'année, années, période de référence', male: 'homme, hommes, hommes+, masculin, sexe masculin, garçons',
    female: 'femme, femmes, femmes+, féminin, sexe féminin, filles', bothSexes: 'les deux sexes, deux sexes, hommes et femmes',
    allAges: 'tous âges, tous les âges', total: 'ensemble, population totale', unknown: 'inconnu, non déclaré',
    maritalStatus: 'célibataire, célibataires, marié, mariés, mariées, veuf, veufs, veuves, divorcé, divorcés, divorcées',
    yearsOld: 'an, ans', from: 'de', to: 'à', toUnder: 'à moins de', under: "moins de, moins d'", and: 'et, ou', over: 'plus',
    thousands: 'milliers', events: 'décès, naissances',
    months: 'janvier, février, mars, avril, mai, juin, juillet, août, septembre, octobre, novembre, décembre',
  },
  German: {
    sex: 'geschlecht', age: 'alter, altersgruppe, altersgruppen, altersjahr, altersjahre, altersklasse, altersklassen, alter in jahren',
    year: 'jahr, stichtag, berichtsjahr, zeit', male: 'männlich, männer, mann', female: 'weiblich, frauen, frau',
    total: 'insgesamt, gesamt, zusammen', unknown: 'unbekannt, alter unbekannt', maritalStatus: 'ledig, verheiratet, verwitwet, geschieden',
    yearsOld: 'jahr, jahre, jahren, jährige', from: 'von', to: 'bis', toUnder: 'bis unter, - unter', under: 'unter', and: 'und, oder, u.', over: 'mehr, älter',
    thousands: 'tausend, tsd', millions: 'millionen', people: 'bevölkerung, wohnbevölkerung, einwohner, stichtag', events: 'gestorbene, sterbefälle, geburten, lebendgeborene', source: 'quelle',
    months: 'januar, februar, märz, april, mai, juni, juli, august, september, oktober, november, dezember',
  },
  Greek: {
    sex: 'φύλο', age: 'ηλικία, ομάδες ηλικιών', year: 'έτος', male: 'άνδρες, άρρενες', female: 'γυναίκες, θήλεις', total: 'σύνολο',
    yearsOld: 'ετών', and: 'και', over: 'άνω', people: 'πληθυσμός',
  },
  Hungarian: {
    sex: 'nem', age: 'korcsoport, korév, életkor', year: 'év', male: 'férfi, férfiak', female: 'nők', total: 'összesen, együtt',
    yearsOld: 'év, éves', and: 'és', over: 'idősebb, több', people: 'népesség',
  },
  Icelandic: {
    sex: 'kyn', age: 'aldur', year: 'ár', male: 'karlar', female: 'konur', total: 'alls, samtals', yearsOld: 'ára, árs',
    and: 'og', over: 'eldri', people: 'mannfjöldi',
  },
  Italian: {
    sex: 'sesso', age: 'età, classe di età, classi di età', year: 'anno', male: 'maschi, maschio, uomini', female: 'femmine, femmina, donne',
    bothSexes: 'maschi e femmine, maschi+femmine', total: 'totale', maritalStatus: 'celibi, nubili, coniugati, coniugate, divorziati, divorziate, vedovi, vedove',
    yearsOld: 'anni, anno', from: 'da', to: 'a', under: 'meno di', and: 'e', over: 'più, oltre', thousands: 'migliaia',
    people: 'popolazione', events: 'morti, decessi, nati', source: 'fonte',
    months: 'gennaio, febbraio, marzo, aprile, maggio, giugno, luglio, agosto, settembre, ottobre, novembre, dicembre',
  },
  Latvian: {
    sex: 'dzimums', age: 'vecums, vecuma grupa', year: 'gads', male: 'vīrieši', female: 'sievietes', total: 'pavisam, kopā',
    yearsOld: 'gadi, gads', and: 'un', over: 'vairāk', people: 'iedzīvotāji',
  },
  Lithuanian: {
    sex: 'lytis', age: 'amžius', year: 'metai', male: 'vyrai', female: 'moterys', bothSexes: 'vyrai ir moterys',
    allAges: 'iš viso pagal amžių', total: 'iš viso', and: 'ir', over: 'vyresni', people: 'gyventojai',
  },
  Norwegian: {
    sex: 'kjønn', age: 'alder', year: 'år', male: 'menn, gutter', female: 'kvinner, kvinne, jenter', bothSexes: 'begge kjønn',
    allAges: 'alle aldre', total: 'i alt, totalt', unknown: 'uoppgitt', wholeCountry: 'hele landet', yearsOld: 'år',
    and: 'og, eller', over: 'eldre, mer', people: 'folkemengde', source: 'kilde',
    months: 'januar, februar, mars, april, mai, juni, juli, august, september, oktober, november, desember',
  },
  Polish: {
    sex: 'płeć', age: 'wiek, grupa wieku, grupy wieku', year: 'rok', male: 'mężczyźni', female: 'kobiety', total: 'razem, ogółem',
    yearsOld: 'lat, lata, rok', under: 'poniżej', and: 'i', over: 'więcej', thousands: 'tysiącach', people: 'ludność', events: 'zgony, urodzenia', source: 'źródło',
  },
  Portuguese: {
    sex: 'sexo', age: 'idade, grupo etário, faixa etária, grupo de idade, grupos de idade', year: 'ano', male: 'homens, homem, masculino',
    female: 'mulheres, mulher, feminino', bothSexes: 'hm, ambos, ambos os sexos', allAges: 'todas as idades', unknown: 'ignorado, ignorada, idade ignorada',
    yearsOld: 'ano, anos', from: 'de', to: 'a', under: 'menos de, menor', and: 'e, ou', over: 'mais', thousands: 'milhares',
    people: 'população', events: 'óbitos, nascimentos', source: 'fonte',
    months: 'janeiro, fevereiro, março, abril, maio, junho, julho, agosto, setembro, outubro, novembro, dezembro',
  },
  Romanian: {
    sex: 'sexe', age: 'vârsta, grupe de vârstă, vârste și grupe de vârstă', year: 'anul', male: 'masculin, bărbați', female: 'feminin, femei',
    yearsOld: 'ani', under: 'sub', and: 'și', over: 'peste', people: 'populația',
  },
  'Russian and Ukrainian': {
    sex: 'пол, стать', age: 'возраст, вік', year: 'год, рік', male: 'мужчины, чоловіки', female: 'женщины, жінки',
    bothSexes: 'оба пола, обидві статі, мужчины и женщины', total: 'всего, итого, усього, всього', yearsOld: 'лет, год, года, років, роки, рік',
    and: 'и, і, та', over: 'более, старше, старші', people: 'население, населення',
  },
  Slovene: {
    sex: 'spol', age: 'starost', year: 'leto', male: 'moški', female: 'ženske', total: 'skupaj', yearsOld: 'let, leto, leti, leta',
    and: 'ali, in', over: 'več', people: 'prebivalstvo',
  },
  Spanish: {
    sex: 'sexo', age: 'edad, edades, edad simple, grupo de edad, grupos de edad, grupo quinquenal de edad', year: 'año',
    male: 'hombre, hombres, varón, varones, masculino', female: 'mujer, mujeres, femenino', bothSexes: 'ambos sexos, ambos los sexos',
    allAges: 'todas las edades, total edades', total: 'población total', unknown: 'no especificado, no consta, desconocido', wholeCountry: 'total nacional, total del país',
    maritalStatus: 'soltero, solteros, solteras, casado, casados, casadas, viudo, viudos, viudas, divorciado, divorciados, divorciadas',
    yearsOld: 'año, años', from: 'de', to: 'a', under: 'menos de, menor de, menores de', and: 'y, o', over: 'más',
    thousands: 'en miles, miles de', millions: 'millones', people: 'población, habitantes', events: 'defunciones, nacimientos', source: 'fuente',
    months: 'enero, febrero, marzo, abril, mayo, junio, julio, agosto, septiembre, octubre, noviembre, diciembre',
  },
  Swedish: {
    sex: 'kön', age: 'ålder', year: 'år', male: 'män, pojkar', female: 'kvinnor, kvinna, flickor', bothSexes: 'båda könen, män och kvinnor',
    allAges: 'totalt ålder, samtliga åldrar', total: 'totalt, samtliga', unknown: 'uppgift saknas, okänd', wholeCountry: 'riket, hela riket, 00 riket, hela landet',
    maritalStatus: 'ogifta, gifta, skilda, änkor/änklingar', yearsOld: 'år', and: 'och, eller', over: 'äldre, mer', thousands: 'tusental',
    people: 'folkmängd, folkmängden', events: 'döda, födda', source: 'källa',
  },
  Turkish: {
    sex: 'cinsiyet', age: 'yaş, yaş grubu', year: 'yıl', male: 'erkek', female: 'kadın', total: 'toplam', yearsOld: 'yaş',
    and: 've', over: 'üzeri', people: 'nüfus',
  },
};
