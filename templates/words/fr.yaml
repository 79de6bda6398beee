report: Rapport
logo: Logo
table: Tableau
figure: Figure
section: Section
appendix: Annexe
equation: Équation
contents: Table des matières
tables: Tableaux
figures: Figures
continued: suite
# A colon follows these, after a space.
note: "Note\u00A0"
notes: "Notes\u00A0"
source: "Source\u00A0"
references: Références
tip: Conseil
important: Important
warning: Avertissement
caution: Attention
false_claim: affirmation fausse
total: Total
value: Valeur
year: Année
age: Âge
sex: Sexe
area: Territoire
scenario: Scénario
variant: Variante
group: Groupe
measure: Indicateur
male: Hommes
female: Femmes
historical: Observé
projected: Projeté
median: Médiane
interval: Intervalle à {share}
comparison: Comparaison
values_compared: Valeurs comparées
largest_error: Écart maximal
tolerance: Tolérance
out_of_tolerance: Hors tolérance
in_agreement: Concordantes
identity: identité
download: Télécharger le CSV
expression: Expression
unrounded: Valeur non arrondie
steps: Étapes
files: Fichiers d’entrée
close: Fermer
back: Retour au texte
counted_on: 'Effectifs au {date}.'
no_data: Pas de données
tied: '{name} (ex æquo)'
are_tied: '{names} sont ex æquo.'
rows_shown: 'Le tableau présente {shown} des {count} lignes.'
bars_shown: 'Le graphique en présente {shown} sur {count}.'
total_of_all: Les totaux comprennent les lignes non affichées.
rounded_to_add: Les chiffres sont arrondis par excès ou par défaut de façon que leur somme donne le total.
download_svg: Télécharger le SVG
download_png: Télécharger le PNG
downloads: Téléchargements
data_package: À propos des données
code: code
name: nom
unit: Unité
sources: Sources
life_expectancy: Espérance de vie
precisely: Plus précisément
see: Voir
workings: Détail du calcul
skip: Aller au texte
scroll: Faites défiler pour voir d’autres colonnes
to_list: Retour à la liste
all_pages: Toutes les pages
list_introduction: 'Ce rapport comporte une page pour chacun des noms ci-dessous, soit {count} en tout.'
search: Rechercher
nothing_found: Aucun nom ne correspond.
find_page: Aller à la liste
