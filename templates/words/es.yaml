report: Informe
logo: Logotipo
table: Tabla
figure: Figura
section: Sección
appendix: Apéndice
equation: Ecuación
contents: Índice
tables: Tablas
figures: Figuras
continued: continuación
note: Nota
notes: Notas
source: Fuente
references: Referencias
tip: Consejo
important: Importante
warning: Advertencia
caution: Precaución
false_claim: afirmación falsa
total: Total
value: Valor
year: Año
age: Edad
sex: Sexo
area: Área
scenario: Escenario
variant: Variante
group: Grupo
measure: Indicador
male: Hombres
female: Mujeres
historical: Observado
projected: Proyectado
median: Mediana
interval: Intervalo del {share}
comparison: Comparación
values_compared: Valores comparados
largest_error: Error máximo
tolerance: Tolerancia
out_of_tolerance: Fuera de tolerancia
in_agreement: Concordantes
identity: identidad
download: Descargar CSV
expression: Expresión
unrounded: Valor sin redondear
steps: Pasos
files: Archivos de entrada
close: Cerrar
back: Volver al texto
counted_on: 'Cifras a {date}.'
no_data: Sin datos
tied: '{name} (empate)'
are_tied: 'Hay empate entre {names}.'
rows_shown: 'La tabla muestra {shown} de {count} filas.'
bars_shown: 'El gráfico muestra {shown} de {count}.'
total_of_all: Los totales incluyen las filas que no se muestran.
rounded_to_add: Las cifras se redondean al alza o a la baja para que sumen sus totales.
download_svg: Descargar SVG
download_png: Descargar PNG
downloads: Descargas
data_package: Acerca de los datos
code: código
name: nombre
unit: Unidad
sources: Fuentes
life_expectancy: Esperanza de vida
precisely: Con más precisión
see: Véase
workings: Cómo se calculó
skip: Saltar al texto
scroll: Desplácese para ver más columnas
to_list: Volver a la lista
all_pages: Todas las páginas
list_introduction: 'Este informe tiene una página para cada nombre de la lista, {count} en total.'
search: Buscar
nothing_found: Ningún nombre coincide.
find_page: Ir a la lista
