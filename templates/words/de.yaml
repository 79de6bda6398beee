report: Bericht
logo: Logo
table: Tabelle
figure: Abbildung
section: Abschnitt
appendix: Anhang
equation: Gleichung
contents: Inhalt
tables: Tabellen
figures: Abbildungen
continued: Fortsetzung
note: Anmerkung
notes: Anmerkungen
source: Quelle
references: Literatur
tip: Tipp
important: Wichtig
warning: Warnung
caution: Vorsicht
false_claim: falsche Aussage
total: Insgesamt
value: Wert
year: Jahr
age: Alter
sex: Geschlecht
area: Gebiet
scenario: Szenario
variant: Variante
group: Gruppe
measure: Kennzahl
male: Männlich
female: Weiblich
historical: Beobachtet
projected: Vorausberechnet
median: Median
interval: '{share}-Intervall'
comparison: Vergleich
values_compared: Verglichene Werte
largest_error: Größte Abweichung
tolerance: Toleranz
out_of_tolerance: Außerhalb der Toleranz
in_agreement: Übereinstimmend
identity: Identität
download: CSV herunterladen
expression: Ausdruck
unrounded: Ungerundeter Wert
steps: Schritte
files: Eingabedateien
close: Schließen
back: Zurück zum Text
counted_on: 'Stand jeweils {date}.'
no_data: Keine Daten
tied: '{name} (gleichauf)'
are_tied: '{names} liegen gleichauf.'
rows_shown: 'Die Tabelle zeigt {shown} von {count} Zeilen.'
bars_shown: 'Die Abbildung zeigt {shown} von {count}.'
total_of_all: Die Summen enthalten auch die nicht gezeigten Zeilen.
rounded_to_add: Die Zahlen sind so auf- oder abgerundet, dass sie ihre Summen ergeben.
download_svg: SVG herunterladen
download_png: PNG herunterladen
downloads: Downloads
data_package: Über die Daten
code: Code
name: Name
unit: Einheit
sources: Quellen
life_expectancy: Lebenserwartung
precisely: Genauer
see: Siehe
workings: Rechenweg
skip: Zum Text springen
scroll: Für weitere Spalten seitwärts scrollen
to_list: Zurück zur Liste
all_pages: Alle Seiten
list_introduction: 'Dieser Bericht hat für jeden der folgenden Namen eine Seite, insgesamt {count}.'
search: Suchen
nothing_found: Kein Name passt.
find_page: Zur Liste
