report: Rapport
logo: Logotyp
table: Tabell
figure: Figur
section: Avsnitt
appendix: Bilaga
equation: Ekvation
contents: Innehåll
tables: Tabeller
figures: Figurer
continued: fortsättning
note: Anmärkning
notes: Anmärkningar
source: Källa
references: Referenser
tip: Tips
important: Viktigt
warning: Varning
caution: Observera
false_claim: falskt påstående
total: Totalt
value: Värde
year: År
age: Ålder
sex: Kön
area: Område
scenario: Scenario
variant: Alternativ
group: Grupp
measure: Mått
male: Män
female: Kvinnor
historical: Observerat
projected: Framskrivet
median: Median
interval: '{share}-intervall'
comparison: Jämförelse
values_compared: Jämförda värden
largest_error: Största avvikelse
tolerance: Tolerans
out_of_tolerance: Utanför toleransen
in_agreement: Överensstämmande
identity: identitet
download: Ladda ner CSV
expression: Uttryck
unrounded: Oavrundat värde
steps: Steg
files: Indatafiler
close: Stäng
back: Tillbaka till texten
counted_on: 'Uppgifterna avser den {date}.'
no_data: Uppgift saknas
tied: '{name} (delad plats)'
are_tied: '{names} ligger lika.'
rows_shown: 'Tabellen visar {shown} av {count} rader.'
bars_shown: 'Diagrammet visar {shown} av {count}.'
total_of_all: Summorna omfattar de rader som inte visas.
rounded_to_add: Talen är avrundade uppåt eller nedåt så att de stämmer med summorna.
download_svg: Ladda ner SVG
download_png: Ladda ner PNG
downloads: Nedladdningar
data_package: Om data
code: kod
name: namn
unit: Enhet
sources: Källor
life_expectancy: Medellivslängd
precisely: Mer exakt
see: Se
workings: Så har det beräknats
skip: Gå till texten
scroll: Rulla i sidled för fler kolumner
to_list: Tillbaka till listan
all_pages: Alla sidor
list_introduction: 'Rapporten har en sida för varje namn nedan, {count} totalt.'
search: Sök
nothing_found: Inget namn matchar.
find_page: Gå till listan
