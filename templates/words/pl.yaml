report: Raport
logo: Logo
table: Tabela
figure: Rysunek
section: Rozdział
appendix: Załącznik
equation: Równanie
contents: Spis treści
tables: Tabele
figures: Rysunki
continued: ciąg dalszy
note: Uwaga
notes: Uwagi
source: Źródło
references: Bibliografia
tip: Wskazówka
important: Ważne
warning: Ostrzeżenie
caution: Ostrożnie
false_claim: fałszywe stwierdzenie
total: Ogółem
value: Wartość
year: Rok
age: Wiek
sex: Płeć
area: Obszar
scenario: Scenariusz
variant: Wariant
group: Grupa
measure: Miara
male: Mężczyźni
female: Kobiety
historical: Dane rzeczywiste
projected: Prognoza
median: Mediana
interval: Przedział {share}
comparison: Porównanie
values_compared: Porównane wartości
largest_error: Największy błąd
tolerance: Tolerancja
out_of_tolerance: Poza tolerancją
in_agreement: Zgodne
identity: tożsamość
download: Pobierz CSV
expression: Wyrażenie
unrounded: Wartość niezaokrąglona
steps: Kroki
files: Pliki wejściowe
close: Zamknij
back: Powrót do tekstu
counted_on: 'Stan na {date}.'
no_data: Brak danych
tied: '{name} (ex aequo)'
are_tied: '{names} zajmują to samo miejsce.'
rows_shown: 'Pokazano {shown} z {count} wierszy.'
bars_shown: 'Wykres pokazuje {shown} z {count}.'
total_of_all: Sumy obejmują także niepokazane wiersze.
rounded_to_add: Liczby zaokrąglono w górę lub w dół tak, aby zgadzały się z sumami.
download_svg: Pobierz SVG
download_png: Pobierz PNG
downloads: Do pobrania
data_package: O danych
code: kod
name: nazwa
unit: Jednostka
sources: Źródła
life_expectancy: Przeciętne trwanie życia
precisely: Dokładniej
see: Zobacz
workings: Sposób obliczenia
skip: Przejdź do tekstu
scroll: Przewiń w bok, aby zobaczyć więcej kolumn
to_list: Powrót do listy
all_pages: Wszystkie strony
list_introduction: 'Raport ma stronę dla każdej z poniższych nazw, łącznie {count}.'
search: Szukaj
nothing_found: Żadna nazwa nie pasuje.
find_page: Przejdź do listy
