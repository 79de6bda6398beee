# An independent fit of one surface: the full Kronecker design, handed to mgcv with fixed penalties.
# Arguments: tidy files of deaths and exposure (year, age, value), and the penalties for age and year.
arguments <- commandArgs(trailingOnly = TRUE)
cells <- merge(read.csv(arguments[1]), read.csv(arguments[2]), by = c("year", "age"))
cells <- cells[order(cells$age, cells$year), ]
basis <- function(x) {
  x <- sort(unique(x)) - min(x)
  splines::splineDesign(5 * seq(-3, ceiling(max(x) / 5) + 3), x, ord = 4)
}
ages <- basis(cells$age)
years <- basis(cells$year)
roughness <- function(b) crossprod(diff(diag(ncol(b)), differences = 2))
X <- kronecker(ages, years)
penalties <- list(
  kronecker(roughness(ages), diag(ncol(years))), kronecker(diag(ncol(ages)), roughness(years)),
  sp = as.numeric(arguments[3:4])
)
fit <- mgcv::gam(cells$value.x ~ X - 1 + offset(log(cells$value.y)),
  family = poisson, paraPen = list(X = penalties), control = list(epsilon = 1e-12)
)
cat(sprintf("%.15g", c(deviance(fit), sum(fit$edf), X %*% coef(fit))), sep = "\n")
