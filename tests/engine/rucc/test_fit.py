from contextlib import suppress
from itertools import count
from random import Random

import pytest

from rucc_tui.engine.interrupt import Cancelled, cancelled_when
from rucc_tui.engine.rucc.fit import blocks, search
from rucc_tui.engine.rucc.fit.packing import Packing
from rucc_tui.engine.rucc.fit.search import Fit
from rucc_tui.engine.rucc.graph import AnswerGraph
from rucc_tui.engine.rucc.partition import renumbered
from tests import brute


def log(rng, n, groups, size, noise):
    secret = [rng.randrange(groups) for _ in range(n)]
    asked = rng.choices(brute.pairs(n), k=size)
    return renumbered(secret), [((u, v), (secret[u] == secret[v]) != (rng.random() < noise)) for u, v in asked]


def small_logs(seed):
    rng = Random(seed)
    for _ in range(60):
        n = rng.randint(2, 7)
        k = rng.choice([None, rng.randint(1, n)])
        _, answers = log(rng, n, rng.randint(1, 4), rng.randint(0, 40), rng.choice([0.05, 0.2, 0.5]))
        yield rng, AnswerGraph.of(n, answers), k, {p: brute.cost(p, answers) for p in brute.partitions(n, k)}


@pytest.mark.parametrize("seed", range(3))
def test_the_bound_and_the_blocks_hold_for_every_partition(seed):
    for rng, graph, k, costs in small_logs(seed):
        packing = Packing(graph, k, seed)
        packing.fill(rng.choice(list(costs)), {})
        budget = min(costs.values()) + rng.randint(-1, 3)
        whole = blocks.inseparable(packing, budget)
        for p, cost in costs.items():
            spare = [(packing.spare[u][v], p[u] == p[v]) for u, v in brute.pairs(graph.n)]
            assert cost >= packing.bound + sum(abs(weight) for weight, same in spare if (weight > 0) != same)
        assert set(blocks.survivors(graph, k, budget, whole)) == {p for p in costs if costs[p] <= budget}


@pytest.mark.parametrize("seed", range(6))
def test_every_claim_is_true_wherever_the_search_stops(seed, monkeypatch):
    monkeypatch.setattr(search, "is_small", lambda *_: seed == 0)
    monkeypatch.setattr(blocks, "MOST_BLOCKS", 60 if seed < 4 else 3)
    for rng, graph, k, costs in small_logs(10 + seed):
        least = min(costs.values())
        fit = Fit(graph, k, rng.choice([None, max(least + rng.randint(-2, 3), 0)]))
        steps, stop = count(), rng.choice([None, None, rng.randrange(60)])
        with suppress(Cancelled), cancelled_when(lambda steps=steps, stop=stop: next(steps) == stop):
            fit.run()
        assert fit.at_least <= least <= fit.cost == costs[fit.partition]
        alive = sum(cost <= fit.lies for cost in costs.values())
        assert fit.status in ("undecided", ("inconsistent", "unique", "ambiguous")[min(alive, 2)])
        assert fit.rival is None or (fit.rival != fit.partition and costs[fit.rival] <= fit.lies)
        assert all(costs[change.applied(fit.partition)] == fit.cost + change.margin for change in fit.changes)
        if stop is None and seed < 4:
            assert (fit.at_least, fit.cost, fit.status != "undecided") == (least, least, True)


@pytest.mark.parametrize("k", [None, 8])
def test_a_large_noisy_log_is_solved_and_proven(k):
    secret, answers = log(Random(1), 200, 8, 60_000, 0.03)
    fit = Fit(AnswerGraph.of(200, answers), k, None)
    fit.run()
    assert (fit.partition, fit.at_least, fit.status) == (secret, brute.cost(secret, answers), "unique")
