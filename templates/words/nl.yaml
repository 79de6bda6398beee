report: Rapport
logo: Logo
table: Tabel
figure: Figuur
section: Paragraaf
appendix: Bijlage
equation: Vergelijking
contents: Inhoud
tables: Tabellen
figures: Figuren
continued: vervolg
note: Noot
notes: Noten
source: Bron
references: Literatuur
tip: Tip
important: Belangrijk
warning: Waarschuwing
caution: Let op
false_claim: onware bewering
total: Totaal
value: Waarde
year: Jaar
age: Leeftijd
sex: Geslacht
area: Gebied
scenario: Scenario
variant: Variant
group: Groep
measure: Maatstaf
male: Mannen
female: Vrouwen
historical: Waarneming
projected: Prognose
median: Mediaan
interval: '{share}-interval'
comparison: Vergelijking
values_compared: Vergeleken waarden
largest_error: Grootste afwijking
tolerance: Tolerantie
out_of_tolerance: Buiten tolerantie
in_agreement: In overeenstemming
identity: identiteit
download: CSV downloaden
expression: Expressie
unrounded: Onafgeronde waarde
steps: Stappen
files: Invoerbestanden
close: Sluiten
back: Terug naar de tekst
counted_on: 'Stand op {date}.'
no_data: Geen gegevens
tied: '{name} (gedeeld)'
are_tied: '{names} staan gelijk.'
rows_shown: 'De tabel toont {shown} van de {count} rijen.'
bars_shown: 'De grafiek toont {shown} van de {count}.'
total_of_all: De totalen omvatten ook de niet getoonde rijen.
rounded_to_add: De cijfers zijn zo naar boven of beneden afgerond dat ze optellen tot het totaal.
download_svg: SVG downloaden
download_png: PNG downloaden
downloads: Downloads
data_package: Over de gegevens
code: code
name: naam
unit: Eenheid
sources: Bronnen
life_expectancy: Levensverwachting
precisely: Nauwkeuriger
see: Zie
workings: Berekening
skip: Naar de tekst
scroll: Schuif opzij voor meer kolommen
to_list: Terug naar de lijst
all_pages: Alle pagina’s
list_introduction: 'Dit rapport heeft een pagina voor elke naam hieronder, {count} in totaal.'
search: Zoeken
nothing_found: Geen naam gevonden.
find_page: Naar de lijst
