"""The NumPy peer of the step smooth-surface: the same basis, penalties, BIC and results.

    pspline.py --write DIR          writes seeded synthetic surfaces and a model.yaml that smooths them
    pspline.py DEATHS EXPOSURE      smooths two tidy files (area, year, age, value; no gaps) and prints JSON

It uses array arithmetic, LAPACK's banded Cholesky and warm starts, and fits every pair of penalties.
"""
import argparse
import json
from pathlib import Path

import numpy as np
from scipy.interpolate import BSpline
from scipy.linalg import lapack
from scipy.special import xlogy

from timing import timed

KNOT_SPACING = 5
SEARCH_TOLERANCE, FINAL_TOLERANCE = 1e-5, 1e-12
DEFAULT_PENALTIES = [10.0**power for power in range(-4, 7)]


class Axis:
    def __init__(self, count):
        knots = KNOT_SPACING * np.arange(-3.0, np.ceil((count - 1) / KNOT_SPACING) + 4)
        self.basis = BSpline.design_matrix(np.arange(count, dtype=float), knots, 3).toarray()
        self.size = self.basis.shape[1]
        differences = np.diff(np.eye(self.size), 2, axis=0)
        self.roughness = differences.T @ differences
        # The row tensor needs only the pairs of splines that overlap.
        self.left, self.right = np.nonzero(self.basis.T @ self.basis)
        self.tensor = self.basis[:, self.left] * self.basis[:, self.right]


class Smoother:
    """Holds what surfaces of one shape share. Matrices are in LAPACK's lower band form."""

    def __init__(self, age_count, year_count):
        ages, years = self.ages, self.years = Axis(age_count), Axis(year_count)
        self.size = ages.size * years.size
        rows = (ages.left[:, None] * years.size + years.left).ravel()
        columns = (ages.right[:, None] * years.size + years.right).ravel()
        self.lower = np.flatnonzero(rows >= columns)
        self.rows, self.columns = rows[self.lower], columns[self.lower]
        self.height = (self.rows - self.columns).max() + 1
        self.in_band = self.columns * self.height + self.rows - self.columns
        self.twice_off_diagonal = np.where(self.rows == self.columns, 1.0, 2.0)
        self.penalty_cells = [
            np.kron(ages.roughness, np.eye(years.size))[self.rows, self.columns],
            np.kron(np.eye(ages.size), years.roughness)[self.rows, self.columns],
        ]
        column, offset = np.indices((self.size, self.height)).reshape(2, -1)
        self.band_cells = np.flatnonzero(column + offset < self.size)
        self.dense_cells = (column * self.size + column + offset)[self.band_cells]

    def factor(self, weights, penalty):
        information = (self.ages.tensor.T @ weights @ self.years.tensor).ravel()[self.lower]
        band = np.zeros(self.size * self.height)
        band[self.in_band] = information + penalty
        factor, failure = lapack.dpbtrf(band.reshape(self.size, self.height).T, lower=1, overwrite_ab=1)
        if failure:
            raise ArithmeticError("the system is singular")
        return information, factor

    def solve(self, factor, right_side):
        return lapack.dpbtrs(factor, right_side.ravel(), lower=1)[0].reshape(right_side.shape)

    def trace(self, information, factor):
        dense = np.zeros(self.size * self.size)
        dense[self.dense_cells] = factor.T.ravel()[self.band_cells]
        inverse, _ = lapack.dpotri(dense.reshape(self.size, self.size).T, lower=1, overwrite_c=1)
        return (inverse[self.rows, self.columns] * self.twice_off_diagonal) @ information

    def penalty(self, pair):
        return pair[0] * self.penalty_cells[0] + pair[1] * self.penalty_cells[1]

    def fit(self, deaths, exposure, saturated, pair, theta, tolerance):
        ages, years, penalty = self.ages, self.years, self.penalty(pair)
        for _ in range(100):
            log_rates = ages.basis @ theta @ years.basis.T
            expected = exposure * np.exp(log_rates)
            score = ages.basis.T @ (deaths - expected) @ years.basis
            score -= pair[0] * ages.roughness @ theta + pair[1] * theta @ years.roughness
            information, factor = self.factor(expected, penalty)
            step = self.solve(factor, score)
            if np.vdot(step, score) < tolerance:
                deviance = 2 * (saturated - np.vdot(deaths, log_rates) + expected.sum())
                bic = deviance + np.log(np.count_nonzero(exposure)) * self.trace(information, factor)
                return {"pair": pair, "theta": theta, "bic": bic, "log_rates": log_rates}
            theta = theta + step
        raise ArithmeticError("no convergence")

    def smooth(self, deaths, exposure, age_penalties, year_penalties):
        exposed = exposure > 0
        deaths, divisor = deaths * exposed, np.where(exposed, exposure, 1)
        saturated = np.sum(xlogy(deaths, deaths / divisor) - deaths)
        # Back and forth from the heaviest pair, so that each fit starts from a neighbour.
        downward = sorted(year_penalties, reverse=True)
        pairs = [
            (age, year)
            for row, age in enumerate(sorted(age_penalties, reverse=True))
            for year in (downward[::-1] if row % 2 else downward)
        ]
        weights = (deaths + 0.1) * exposed
        _, factor = self.factor(weights, self.penalty(pairs[0]))
        theta = self.solve(factor, self.ages.basis.T @ xlogy(weights, weights / divisor) @ self.years.basis)
        best = None
        for pair in pairs:
            fit = self.fit(deaths, exposure, saturated, pair, theta, SEARCH_TOLERANCE)
            theta = fit["theta"]
            if best is None or fit["bic"] < best["bic"]:
                best = fit
        return self.fit(deaths, exposure, saturated, best["pair"], best["theta"], FINAL_TOLERANCE)


def synthetic_surfaces(count, seed):
    """Made-up populations of 100 thousand to 100 million, by age 0-100 and 50 years."""
    random = np.random.default_rng(seed)
    age, year = np.arange(101.0)[:, None], np.arange(50.0)
    for births in np.geomspace(1.5e3, 1.5e6, count):
        level, fall, phase = random.uniform([0.7, 0.01, 0], [1.3, 0.025, 6])
        schedule = 0.02 * np.exp(-2 * age) + 4e-4 + 6e-4 * np.exp(-(((age - 22) / 6) ** 2)) + 3e-5 * np.exp(0.098 * age)
        rates = level * schedule * np.exp(-fall * year * (1.5 - age / 75) + 0.05 * np.sin(year / 5 + phase))
        exposure = np.round(births * np.exp(-np.cumsum(rates, axis=0)), 2)
        yield random.poisson(exposure * rates), exposure


def write_project(folder, count, seed, age_penalties, year_penalties):
    folder.mkdir(parents=True, exist_ok=True)
    for name, surfaces in zip(("deaths", "exposure"), zip(*synthetic_surfaces(count, seed))):
        rows = (
            f"s{area:02},{1954 + year},{age},{value}\n"
            for area, surface in enumerate(surfaces)
            for (age, year), value in np.ndenumerate(surface)
        )
        (folder / f"{name}.csv").write_text("area,year,age,value\n" + "".join(rows))
    (folder / "model.yaml").write_text(
        "inputs:\n  deaths: { file: deaths.csv, kind: flow }\n  exposure: { file: exposure.csv, kind: count }\n"
        "outputs:\n  smooth:\n    step: smooth-surface\n    deaths: deaths\n    exposure: exposure\n"
        f"    age_penalty: {age_penalties}\n    year_penalty: {year_penalties}\n"
    )


def read_surfaces(path):
    columns = [("area", "U32"), ("year", int), ("age", int), ("value", float)]
    rows = np.loadtxt(path, dtype=columns, delimiter=",", skiprows=1)
    labels, positions = zip(*(np.unique(rows[name], return_inverse=True) for name in ("area", "age", "year")))
    surfaces = np.zeros([len(each) for each in labels])
    surfaces[positions] = rows["value"]
    return surfaces


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("files", nargs="*", metavar="FILE")
    parser.add_argument("--write", type=Path, metavar="DIR")
    parser.add_argument("--rates", type=Path, metavar="FILE", help="gets the log rates, by area, year and age")
    parser.add_argument("--runs", type=int, default=1)
    parser.add_argument("--surfaces", type=int, default=30)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--age-penalties", type=float, nargs="+", default=DEFAULT_PENALTIES)
    parser.add_argument("--year-penalties", type=float, nargs="+", default=DEFAULT_PENALTIES)
    options = parser.parse_args()
    grid = options.age_penalties, options.year_penalties
    if options.write:
        return write_project(options.write, options.surfaces, options.seed, *grid)
    if len(options.files) != 2:
        parser.error("give a file of deaths and a file of exposure, or --write")

    deaths, exposure = map(read_surfaces, options.files)

    def smooth_all():
        smoother = Smoother(*deaths.shape[1:])
        return [smoother.smooth(*surface, *grid) for surface in zip(deaths, exposure)]

    fits, times = timed(smooth_all, options.runs)
    if options.rates:
        np.array([fit["log_rates"].T for fit in fits]).tofile(options.rates)
    age_penalty, year_penalty = zip(*(fit["pair"] for fit in fits))
    bic = [fit["bic"] for fit in fits]
    print(json.dumps({**times, "age_penalty": age_penalty, "year_penalty": year_penalty, "bic": bic}))


if __name__ == "__main__":
    main()
