"""The NumPy peer of the step project with its default conventions, for many areas at once.

    areas.py DIR AREAS YEARS

DIR holds raw arrays of float64. It gets each result totalled over years, and in full for the last area.
"""
import json
import resource
import sys
from pathlib import Path

import numpy as np

from timing import timed

AGES, SEX_RATIO = 101, 1.05


def project(start, Lx, fertility, migrants):
    """Arrays are by year first, so that each year is one block. The last year is run for its events alone."""
    years = len(Lx)
    survival = np.empty_like(Lx)
    survival[..., 0] = Lx[..., 0] / 1e5
    survival[..., 1:] = Lx[..., 1:] / Lx[..., :-1]
    survival[..., -1] = Lx[..., -1] / (Lx[..., -2] + Lx[..., -1])
    population, deaths, migration = (np.empty((years, *start.shape)) for _ in range(3))
    births = np.empty((years, *start.shape[:2]))
    half, shares = migrants / 2, np.array([SEX_RATIO, 1]) / (1 + SEX_RATIO)
    # Whole rows, shifted by one cell, are faster than slices of ages. Age 0 is then written over.
    exposed, cohorts, last = np.empty_like(start), np.empty_like(start), np.empty_like(start)
    moved = half.copy()
    moved[..., 1:] += half[..., :-1]
    moved[..., -1] += half[..., -1]
    population[0] = start
    for year in range(years):
        end = population[year + 1] if year + 1 < years else last
        np.add(population[year], half, out=exposed)
        cohorts.ravel()[1:] = exposed.ravel()[:-1]
        cohorts[..., -1] += exposed[..., -1]
        cohorts[..., 0] = 0
        np.multiply(cohorts, survival[year], out=end)
        np.subtract(cohorts, end, out=deaths[year])
        end += half
        migration[year] = moved
        births[year] = ((population[year, :, 1] @ fertility[year] + end[:, 1] @ fertility[year]) / 2)[:, None] * shares
        infants = births[year] * survival[year, :, 0]
        deaths[year, ..., 0] = births[year] - infants
        end[..., 0] += infants
        # The step mends a cohort that emigration would overdraw. The peer only checks that none is.
        if min(exposed.min(), end.min()) < 0:
            raise ArithmeticError("emigration is larger than a cohort")
    return {"population": population, "deaths": deaths, "migration": migration, "births": births}


def main():
    folder, (areas, years) = Path(sys.argv[1]), map(int, sys.argv[2:])
    shapes = {"start": (areas, 2, AGES), "Lx": (years, 2, AGES), "fertility": (years, AGES), "migrants": (areas, 2, AGES)}
    inputs = {name: np.fromfile(folder / f"{name}.f64").reshape(shape) for name, shape in shapes.items()}
    results, times = timed(lambda: project(**inputs), 1)
    megabytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    for name, values in results.items():
        values.sum(axis=0).tofile(folder / f"{name}-totals.f64")
        values[:, -1].tofile(folder / f"{name}-last.f64")
    print(json.dumps({**times, "megabytes": megabytes}))


if __name__ == "__main__":
    main()
