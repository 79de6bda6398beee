"""The NumPy peer of the steps project and project-marital, as reports/ssa-population runs them.

    marital.py DIR SCENARIOS YEARS FIRST_AGE RUNS

DIR holds raw arrays of float64 by single age, and gets the results. All scenarios run at once. People are by status,
scenario, sex and age, and couples by scenario and the ages of husband and wife.
"""
import json
import sys
from pathlib import Path

import numpy as np

from timing import timed

SINGLE, MARRIED, WIDOWED, DIVORCED = range(4)
AGES, SEX_RATIO, COUPLES_EVERY, TINY = 101, 1.05, 5, 1e-100


def by_age(start, Lx, fertility, migrants):
    """Migrants are by the age reached, and move at the end of the year."""
    L = np.concatenate([Lx[..., : AGES - 1], Lx[..., AGES - 1 :].sum(-1, keepdims=True)], -1)
    survival = L / np.concatenate([np.full_like(L[..., :1], 1e5), L[..., :-1]], -1)
    survival[..., -1] = L[..., -1] / (L[..., -2] + L[..., -1])
    scenarios, years = L.shape[:2]
    population, deaths = np.zeros((scenarios, years + 1, 2, AGES)), np.empty_like(L)
    population[:, 0] = start
    shares = np.array([SEX_RATIO, 1]) / (1 + SEX_RATIO)
    for year in range(years):
        cohorts = a_year_older(population[:, year])
        end = cohorts * survival[:, year] + migrants[:, year]
        cohorts[..., 0] = (fertility[:, year] * (population[:, year, 1] + end[:, 1])).sum(-1)[:, None] / 2 * shares
        end[..., 0] += cohorts[..., 0] * survival[:, year, :, 0]
        population[:, year + 1] = end
        deaths[:, year] = cohorts * (1 - survival[:, year])
    return population, deaths


def a_year_older(people):
    older = np.zeros_like(people)
    older[..., 1:] = people[..., :-1]
    older[..., -1] += people[..., -1]
    return older


def apportion(total, weights, limits):
    """Shares a total among statuses by weight, with none above its limit."""
    weight = weights.sum(0)
    shares = total * weights / (weight + TINY)
    if not (shares > limits).any() and not total[weight == 0].any():
        return shares
    full = np.zeros(limits.shape, bool)
    while True:
        free, room = np.where(full, 0, weights), np.where(full, 0, limits)
        free = np.where(free.sum(0) > 0, free, room)
        shares = np.maximum(total - (limits - room).sum(0), 0) * free / (free.sum(0) + TINY)
        over = shares > limits
        if not over.any():
            return np.where(full, limits, shares)
        full |= over


def margins(table, factors):
    """The row and column sums that the table would have with each row and column multiplied by its factor."""
    sums = np.empty_like(factors)
    np.matmul(table, factors[:, 1, :, None], out=sums[:, 0, :, None])
    np.matmul(factors[:, :1], table, out=sums[:, 1:])
    return sums * factors


def outer(factors):
    return factors[:, 0, :, None] * factors[:, 1, None, :]


def fit_couples(aged, targets, limits):
    factors = np.ones_like(targets)
    for _ in range(3):
        sums = margins(aged, factors)
        factors *= np.sqrt(np.divide(targets, sums, out=np.ones_like(sums), where=sums > 1e-100))
    sums = margins(aged, factors)
    if (sums > limits).any():
        factors *= np.divide(limits, sums, out=np.ones_like(sums), where=sums > limits)
        sums = margins(aged, factors)
    return factors, sums


def market(rates, exposure, available):
    """The square roots of the unmarried at mid-year."""

    def root_for(offer, sex):
        root = 2 * exposure[:, sex] / (offer / 2 + np.sqrt(offer * offer / 4 + 4 * exposure[:, sex]) + TINY)
        return np.minimum(root, (available[:, sex] + TINY) / (offer + TINY ** 2))

    roots = np.sqrt(exposure)
    while True:
        roots[:, 0] = root_for((rates @ roots[:, 1, :, None])[..., 0], 0)
        offers = (roots[:, :1] @ rates)[:, 0]
        root = root_for(offers, 1)
        settled = ((np.abs(root - roots[:, 1]) - 1e-6 * root) * offers).sum(-1).max() <= 0
        np.minimum(root, roots[:, 1], out=roots[:, 1])
        if settled:
            return roots


def project(first, start, Lx, fertility, migrants, people, couples, marriage, divorce, levels, mortality, nuptiality):
    totals, deaths = by_age(start, Lx, fertility, migrants)
    scenarios, years = deaths.shape[:2]
    by_status = {name: np.zeros((years, 4, scenarios, 2, AGES)) for name in ("population", "deaths", "migration", "newly_married")}
    by_sex = {name: np.zeros((years, scenarios, 2, AGES)) for name in ("widowings", "newly_divorced")}
    people = np.broadcast_to(people[:, None], (4, scenarios, 2, AGES))
    couples = np.broadcast_to(couples, (scenarios, *couples.shape))
    aged, ones, kept = np.zeros(couples.shape), np.ones((scenarios, 2, AGES - first)), []
    for year in range(years):
        by_status["population"][year] = people
        if year % COUPLES_EVERY == 0:
            kept.append(couples)
        if year == 0 or (levels[:, :, year] != levels[:, :, year - 1]).any():
            made, rate = marriage * levels[0, :, year, None, None], divorce * levels[1, :, year, None, None]
            share = rate / (2 + rate)
            lasting = made * (1 - share)
        before = a_year_older(people)
        aged[:, 1:, 1:] = couples[:, :-1, :-1]
        aged[:, -1, 1:] += couples[:, -1, :-1]
        aged[:, 1:, -1] += couples[:, :-1, -1]
        aged[:, -1, -1] += couples[:, -1, -1]

        present = totals[:, year + 1] + deaths[:, year]
        people = before * (present / (before.sum(0) + TINY))
        people[SINGLE, ..., 0] = present[..., 0]
        adults, limits = people[..., first:], present[..., first:]
        factors, married = fit_couples(aged, adults[MARRIED], limits)
        adults[MARRIED] = 0
        adults *= np.maximum(limits - married, 0) / (adults.sum(0) + TINY)
        adults[MARRIED] = married
        by_status["migration"][year] = people - before
        by_status["migration"][year, SINGLE, ..., 0] = migrants[:, year, :, 0]

        died = by_status["deaths"][year] = apportion(deaths[:, year], people * mortality[:, None], people)
        people -= died
        alive = factors * (1 - died[MARRIED, ..., first:] / (married + TINY))
        couples = aged * outer(alive)
        widowed = np.maximum(adults[MARRIED] - margins(couples, ones), 0)
        parted = aged + couples
        parted *= share
        np.minimum(parted, couples, out=parted)
        couples -= parted
        divorced = margins(parted, ones)

        adults[WIDOWED] += widowed
        adults[DIVORCED] += divorced
        still_married = adults[MARRIED] - widowed - divorced
        adults[MARRIED] = before[MARRIED, ..., first:] = 0
        available = adults.sum(0)
        roots = market(lasting, (before[..., first:].sum(0) + available) / 2, available)
        couples += lasting * outer(roots)
        wedded = margins(made, roots)
        brief = wedded - margins(lasting, roots)
        adults[DIVORCED] += brief
        newly_married = apportion(wedded, (before * nuptiality[:, None])[..., first:], adults)
        adults -= newly_married
        adults[MARRIED] = np.maximum(still_married + wedded - brief, 0)
        by_status["newly_married"][year, ..., first:] = newly_married
        by_sex["widowings"][year, ..., first:] = widowed
        by_sex["newly_divorced"][year, ..., first:] = divorced + brief
    return {
        **{name: values.transpose(2, 0, 3, 4, 1) for name, values in by_status.items()},
        **{name: values.swapaxes(0, 1) for name, values in by_sex.items()},
        "couples": np.stack(kept, 1),
    }


def main():
    folder, (scenarios, years, first, runs) = Path(sys.argv[1]), map(int, sys.argv[2:])

    def read(name, *shape):
        return np.fromfile(folder / f"{name}.f64").reshape(shape)

    inputs = {
        "start": read("start", 2, AGES),
        "Lx": read("Lx", scenarios, years, 2, -1),
        "fertility": read("fertility", scenarios, years, AGES),
        "migrants": read("migrants", scenarios, years, 2, AGES),
        "levels": np.array([read(f"{name}_level", scenarios, years) for name in ("marriage", "divorce")]),
        **{name: read(name, AGES - first, AGES - first) for name in ("couples", "marriage", "divorce")},
        **{name: np.moveaxis(read(name, 2, AGES, 4), -1, 0).copy() for name in ("people", "mortality", "nuptiality")},
    }
    results, times = timed(lambda: project(first, **inputs), runs)
    for name, values in results.items():
        values.tofile(folder / f"result-{name}.f64")
    print(json.dumps(times))


if __name__ == "__main__":
    main()
