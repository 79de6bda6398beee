report: Raportti
logo: Logo
table: Taulukko
figure: Kuvio
section: Luku
appendix: Liite
equation: Yhtälö
contents: Sisällys
tables: Taulukot
figures: Kuviot
continued: jatkuu
note: Huomautus
notes: Huomautukset
source: Lähde
references: Lähteet
tip: Vinkki
important: Tärkeää
warning: Varoitus
caution: Huomio
false_claim: epätosi väite
total: Yhteensä
value: Arvo
year: Vuosi
age: Ikä
sex: Sukupuoli
area: Alue
scenario: Skenaario
variant: Vaihtoehto
group: Ryhmä
measure: Tunnusluku
male: Miehet
female: Naiset
historical: Toteutunut
projected: Ennuste
median: Mediaani
interval: '{share}:n väli'
comparison: Vertailu
values_compared: Verratut arvot
largest_error: Suurin poikkeama
tolerance: Toleranssi
out_of_tolerance: Toleranssin ulkopuolella
in_agreement: Yhtäpitäviä
identity: identiteetti
download: Lataa CSV
expression: Lauseke
unrounded: Pyöristämätön arvo
steps: Vaiheet
files: Syötetiedostot
close: Sulje
back: Takaisin tekstiin
counted_on: 'Tilanne {date}.'
no_data: Ei tietoa
tied: '{name} (jaettu sija)'
are_tied: '{names} ovat tasoissa.'
rows_shown: 'Taulukossa näytetään {shown}/{count} riviä.'
bars_shown: 'Kuviossa näytetään {shown}/{count}.'
total_of_all: Summat sisältävät myös rivit, joita ei näytetä.
rounded_to_add: Luvut on pyöristetty ylös- tai alaspäin niin, että ne täsmäävät summiin.
download_svg: Lataa SVG
download_png: Lataa PNG
downloads: Lataukset
data_package: Tietoja aineistosta
code: koodi
name: nimi
unit: Yksikkö
sources: Lähteet
life_expectancy: Elinajanodote
precisely: Tarkemmin
see: Katso
workings: Laskutapa
skip: Siirry tekstiin
scroll: Vieritä sivulle nähdäksesi lisää sarakkeita
to_list: Takaisin luetteloon
all_pages: Kaikki sivut
list_introduction: 'Raportissa on sivu jokaiselle alla olevalle nimelle, yhteensä {count}.'
search: Hae
nothing_found: Yhtään nimeä ei löytynyt.
find_page: Siirry luetteloon
