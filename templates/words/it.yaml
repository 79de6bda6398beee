report: Rapporto
logo: Logo
table: Tabella
figure: Figura
section: Sezione
appendix: Appendice
equation: Equazione
contents: Indice
tables: Tabelle
figures: Figure
continued: segue
note: Nota
notes: Note
source: Fonte
references: Bibliografia
tip: Suggerimento
important: Importante
warning: Avvertenza
caution: Attenzione
false_claim: affermazione falsa
total: Totale
value: Valore
year: Anno
age: Età
sex: Sesso
area: Territorio
scenario: Scenario
variant: Variante
group: Gruppo
measure: Indicatore
male: Maschi
female: Femmine
historical: Osservato
projected: Previsto
median: Mediana
interval: Intervallo al {share}
comparison: Confronto
values_compared: Valori confrontati
largest_error: Scarto massimo
tolerance: Tolleranza
out_of_tolerance: Fuori tolleranza
in_agreement: Concordanti
identity: identità
download: Scarica CSV
expression: Espressione
unrounded: Valore non arrotondato
steps: Passaggi
files: File di input
close: Chiudi
back: Torna al testo
counted_on: 'Dati al {date}.'
no_data: Nessun dato
tied: '{name} (a pari merito)'
are_tied: '{names} sono a pari merito.'
rows_shown: 'La tabella mostra {shown} delle {count} righe.'
bars_shown: 'Il grafico ne mostra {shown} su {count}.'
total_of_all: I totali comprendono le righe non mostrate.
rounded_to_add: Le cifre sono arrotondate per eccesso o per difetto in modo che la somma dia il totale.
download_svg: Scarica SVG
download_png: Scarica PNG
downloads: Download
data_package: Informazioni sui dati
code: codice
name: nome
unit: Unità
sources: Fonti
life_expectancy: Speranza di vita
precisely: Più precisamente
see: Vedi
workings: Come è stato calcolato
skip: Vai al testo
scroll: Scorri per vedere altre colonne
to_list: Torna all’elenco
all_pages: Tutte le pagine
list_introduction: 'Questo rapporto ha una pagina per ciascuno dei nomi seguenti, {count} in tutto.'
search: Cerca
nothing_found: Nessun nome corrisponde.
find_page: Vai all’elenco
