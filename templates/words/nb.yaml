report: Rapport
logo: Logo
table: Tabell
figure: Figur
section: Avsnitt
appendix: Vedlegg
equation: Ligning
contents: Innhold
tables: Tabeller
figures: Figurer
continued: fortsettelse
note: Merknad
notes: Merknader
source: Kilde
references: Referanser
tip: Tips
important: Viktig
warning: Advarsel
caution: Forsiktig
false_claim: usann påstand
total: I alt
value: Verdi
year: År
age: Alder
sex: Kjønn
area: Område
scenario: Scenario
variant: Alternativ
group: Gruppe
measure: Mål
male: Menn
female: Kvinner
historical: Registrert
projected: Framskrevet
median: Median
interval: '{share}-intervall'
comparison: Sammenligning
values_compared: Sammenlignede verdier
largest_error: Største avvik
tolerance: Toleranse
out_of_tolerance: Utenfor toleransen
in_agreement: I samsvar
identity: identitet
download: Last ned CSV
expression: Uttrykk
unrounded: Uavrundet verdi
steps: Trinn
files: Inndatafiler
close: Lukk
back: Tilbake til teksten
counted_on: 'Tall per {date}.'
no_data: Ingen data
tied: '{name} (delt plass)'
are_tied: '{names} ligger likt.'
rows_shown: 'Tabellen viser {shown} av {count} rader.'
bars_shown: 'Figuren viser {shown} av {count}.'
total_of_all: Summene omfatter radene som ikke vises.
rounded_to_add: Tallene er rundet opp eller ned slik at de stemmer med summene.
download_svg: Last ned SVG
download_png: Last ned PNG
downloads: Nedlastinger
data_package: Om dataene
code: kode
name: navn
unit: Enhet
sources: Kilder
life_expectancy: Forventet levealder
precisely: Mer presist
see: Se
workings: Slik er det beregnet
skip: Gå til teksten
scroll: Rull sidelengs for flere kolonner
to_list: Tilbake til listen
all_pages: Alle sider
list_introduction: 'Rapporten har en side for hvert navn nedenfor, {count} i alt.'
search: Søk
nothing_found: Ingen navn passer.
find_page: Gå til listen
