report: Relatório
logo: Logotipo
table: Tabela
figure: Figura
section: Seção
appendix: Apêndice
equation: Equação
contents: Índice
tables: Tabelas
figures: Figuras
continued: continuação
note: Nota
notes: Notas
source: Fonte
references: Referências
tip: Dica
important: Importante
warning: Aviso
caution: Cuidado
false_claim: afirmação falsa
total: Total
value: Valor
year: Ano
age: Idade
sex: Sexo
area: Área
scenario: Cenário
variant: Variante
group: Grupo
measure: Indicador
male: Homens
female: Mulheres
historical: Observado
projected: Projetado
median: Mediana
interval: Intervalo de {share}
comparison: Comparação
values_compared: Valores comparados
largest_error: Maior erro
tolerance: Tolerância
out_of_tolerance: Fora da tolerância
in_agreement: Concordantes
identity: identidade
download: Baixar CSV
expression: Expressão
unrounded: Valor não arredondado
steps: Etapas
files: Arquivos de entrada
close: Fechar
back: Voltar ao texto
counted_on: 'Valores em {date}.'
no_data: Sem dados
tied: '{name} (empate)'
are_tied: 'Há empate entre {names}.'
rows_shown: 'A tabela apresenta {shown} de {count} linhas.'
bars_shown: 'O gráfico apresenta {shown} de {count}.'
total_of_all: Os totais incluem as linhas não apresentadas.
rounded_to_add: Os valores são arredondados para cima ou para baixo de modo a somarem os totais.
download_svg: Baixar SVG
download_png: Baixar PNG
downloads: Downloads
data_package: Sobre os dados
code: código
name: nome
unit: Unidade
sources: Fontes
life_expectancy: Esperança de vida
precisely: Mais precisamente
see: Ver
workings: Como foi calculado
skip: Ir para o texto
scroll: Deslize para ver mais colunas
to_list: Voltar à lista
all_pages: Todas as páginas
list_introduction: 'Este relatório tem uma página para cada nome abaixo, {count} no total.'
search: Pesquisar
nothing_found: Nenhum nome corresponde.
find_page: Ir para a lista
