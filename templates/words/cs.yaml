report: Zpráva
logo: Logo
table: Tabulka
figure: Obrázek
section: Oddíl
appendix: Příloha
equation: Rovnice
contents: Obsah
tables: Tabulky
figures: Obrázky
continued: pokračování
note: Poznámka
notes: Poznámky
source: Zdroj
references: Literatura
tip: Tip
important: Důležité
warning: Varování
caution: Pozor
false_claim: nepravdivé tvrzení
total: Celkem
value: Hodnota
year: Rok
age: Věk
sex: Pohlaví
area: Území
scenario: Scénář
variant: Varianta
group: Skupina
measure: Ukazatel
male: Muži
female: Ženy
historical: Skutečnost
projected: Projekce
median: Medián
interval: interval {share}
comparison: Srovnání
values_compared: Porovnané hodnoty
largest_error: Největší odchylka
tolerance: Tolerance
out_of_tolerance: Mimo toleranci
in_agreement: Ve shodě
identity: identita
download: Stáhnout CSV
expression: Výraz
unrounded: Nezaokrouhlená hodnota
steps: Kroky
files: Vstupní soubory
close: Zavřít
back: Zpět k textu
counted_on: 'Stav k {date}.'
no_data: Bez údajů
tied: '{name} (shodně)'
are_tied: '{names} mají shodnou hodnotu.'
rows_shown: 'Zobrazené řádky: {shown} z {count}.'
bars_shown: 'Graf zobrazuje {shown} z {count}.'
total_of_all: Součty zahrnují i nezobrazené řádky.
rounded_to_add: Čísla jsou zaokrouhlena nahoru nebo dolů tak, aby odpovídala součtům.
download_svg: Stáhnout SVG
download_png: Stáhnout PNG
downloads: Ke stažení
data_package: O datech
code: kód
name: název
unit: Jednotka
sources: Zdroje
life_expectancy: Naděje dožití
precisely: Přesněji
see: Viz
workings: Postup výpočtu
skip: Přejít na text
scroll: Další sloupce zobrazíte posunutím
to_list: Zpět na seznam
all_pages: Všechny stránky
list_introduction: 'Zpráva má stránku pro každý z následujících názvů, celkem {count}.'
search: Hledat
nothing_found: Žádný název neodpovídá.
find_page: Přejít na seznam
