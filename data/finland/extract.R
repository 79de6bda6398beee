# Writes death-rates.csv and mean-population.csv from the R package popEpi: Rscript extract.R
data(popmort, meanpop_fi, package = "popEpi")
write_series <- function(rows, column, values, file) {
  table <- data.frame(year = rows$year, sex = c("male", "female")[rows$sex + 1], age = rows$agegroup)
  table[[column]] <- values
  table <- table[order(rows$year, rows$sex, rows$agegroup), ]
  write.csv(table[table$age < 100, ], file, row.names = FALSE, quote = FALSE)
}
write_series(popmort, "deaths_per_person_year", sprintf("%.7f", popmort$haz), "death-rates.csv")
write_series(meanpop_fi, "persons", meanpop_fi$meanpop, "mean-population.csv")
