# Writes deaths.csv and exposures.csv from the R package Epi: Rscript extract.R
data(M.dk, package = "Epi")
rows <- M.dk[order(M.dk$P, M.dk$sex, M.dk$A), ]
labels <- data.frame(year = rows$P, sex = c("male", "female")[rows$sex], age = ifelse(rows$A == 99, "99+", rows$A))
write.csv(cbind(labels, deaths = rows$D), "deaths.csv", row.names = FALSE, quote = FALSE)
write.csv(cbind(labels, person_years = round(rows$Y, 2)), "exposures.csv", row.names = FALSE, quote = FALSE)
