"""A Poisson P-spline by the textbook route: SciPy's B-splines, the full Kronecker basis and dense algebra.

Reads deaths and exposure (ages by years, null for missing) and two penalties as JSON, and prints the fit.
"""
import json
import sys

import numpy as np
from scipy.interpolate import BSpline
from scipy.special import xlogy


def basis(count, spacing=5):
    knots = spacing * np.arange(-3.0, np.ceil((count - 1) / spacing) + 4)
    return BSpline.design_matrix(np.arange(count, dtype=float), knots, 3).toarray()


def roughness(size):
    differences = np.diff(np.eye(size), 2, axis=0)
    return differences.T @ differences


given = json.load(sys.stdin)
deaths, exposure = (np.array(given[name], dtype=float) for name in ("deaths", "exposure"))
ages, years = (basis(count) for count in deaths.shape)
penalty = given["age_penalty"] * np.kron(roughness(ages.shape[1]), np.eye(years.shape[1]))
penalty += given["year_penalty"] * np.kron(np.eye(ages.shape[1]), roughness(years.shape[1]))
full = np.kron(ages, years)
used = (np.isfinite(deaths) & (exposure > 0)).ravel()
design, y, offset = full[used], deaths.ravel()[used], np.log(exposure.ravel()[used])

mean = y + 0.5
for _ in range(100):
    information = design.T @ (mean[:, None] * design)
    working = np.log(mean) - offset + (y - mean) / mean
    coefficients = np.linalg.solve(information + penalty, design.T @ (mean * working))
    previous, mean = mean, np.exp(design @ coefficients + offset)
    if np.abs(np.log(mean / previous)).max() < 1e-8:
        break
else:
    sys.exit("no convergence")

deviance = 2 * np.sum(xlogy(y, y / mean) - y + mean)
dimension = np.trace(np.linalg.solve(information + penalty, information))
fit = {"deviance": deviance, "effective_dimension": dimension, "bic": deviance + np.log(y.size) * dimension}
json.dump({**fit, "log_rates": (full @ coefficients).tolist()}, sys.stdout)
