report: Rapport
logo: Logo
table: Tabel
figure: Figur
section: Afsnit
appendix: Bilag
equation: Ligning
contents: Indhold
tables: Tabeller
figures: Figurer
continued: fortsat
note: Note
notes: Noter
source: Kilde
references: Litteratur
tip: Tip
important: Vigtigt
warning: Advarsel
caution: Bemærk
false_claim: falsk påstand
total: I alt
value: Værdi
year: År
age: Alder
sex: Køn
area: Område
scenario: Scenarie
variant: Variant
group: Gruppe
measure: Mål
male: Mænd
female: Kvinder
historical: Historisk
projected: Fremskrevet
median: Median
interval: '{share}-interval'
comparison: Sammenligning
values_compared: Sammenlignede værdier
largest_error: Største afvigelse
tolerance: Tolerance
out_of_tolerance: Uden for tolerancen
in_agreement: I overensstemmelse
identity: identitet
download: Hent CSV
expression: Udtryk
unrounded: Uafrundet værdi
steps: Trin
files: Inputfiler
close: Luk
back: Tilbage til teksten
counted_on: 'Tallene gælder {date}.'
no_data: Ingen data
tied: '{name} (delt plads)'
are_tied: '{names} ligger lige.'
rows_shown: 'Tabellen viser {shown} af {count} rækker.'
bars_shown: 'Figuren viser {shown} af {count}.'
total_of_all: Totalerne omfatter de rækker, der ikke vises.
rounded_to_add: Tallene er rundet op eller ned, så de summer til totalerne.
download_svg: Hent SVG
download_png: Hent PNG
downloads: Downloads
data_package: Om data
code: kode
name: navn
unit: Enhed
sources: Kilder
life_expectancy: Middellevetid
precisely: Mere præcist
see: Se
workings: Sådan er det beregnet
skip: Gå til teksten
scroll: Rul til siden for flere kolonner
to_list: Tilbage til listen
all_pages: Alle sider
list_introduction: 'Rapporten har en side for hvert navn nedenfor, {count} i alt.'
search: Søg
nothing_found: Intet navn passer.
find_page: Gå til listen
