"""The rules of both games in the slowest, plainest way. Imports nothing from the package it checks."""

from functools import cache
from itertools import combinations, product


@cache
def partitions(n, k=None):
    found = [()]
    for _ in range(n):
        found = [(*p, group) for p in found for group in range(max(p, default=-1) + 2)]
    return [p for p in found if k is None or len(set(p)) == k]


def pairs(n):
    return list(combinations(range(n), 2))


def cost(partition, answers):
    return sum((partition[u] == partition[v]) != same for (u, v), same in answers)


def survivors(n, k, lies, answers):
    """Each surviving partition, with its cost."""
    return {p: c for p in partitions(n, k) if (c := cost(p, answers)) <= lies}


def claim_costs(n, alive):
    """For each pair and each way round, the cost of the cheapest survivor that has it so."""
    costs = {}
    for p, c in sorted(alive.items(), key=lambda one: one[1]):
        for u, v in pairs(n):
            costs.setdefault(((u, v), p[u] == p[v]), c)
    return costs


def ulam_survivors(n, lies, answers):
    """Each surviving number, with its cost."""
    costs = {x: sum(any(a <= x <= b for a, b in q) != yes for q, yes in answers) for x in range(1, n + 1)}
    return {x: c for x, c in costs.items() if c <= lies}


def ulam_questions(n):
    """Every subset, as a 0/1 row."""
    return list(product((False, True), repeat=n))
