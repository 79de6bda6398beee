# Writes probabilities.csv from the R package survival: Rscript extract.R
daily_hazard <- unclass(survival::survexp.us)[, , as.character(seq(1940, 2000, by = 10))]
rows <- as.data.frame.table(1 - exp(-365.25 * daily_hazard))
stopifnot(max(abs(rows$Freq - round(rows$Freq, 5))) < 1e-9)
table <- data.frame(year = rows$year, sex = rows$sex, age = rows$age, qx = sprintf("%.5f", rows$Freq))
write.csv(table, "probabilities.csv", row.names = FALSE, quote = FALSE)
