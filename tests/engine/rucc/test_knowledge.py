from random import Random

import pytest

from rucc_tui.engine.rucc import consistency, knowledge
from rucc_tui.engine.rucc.position import RuccPosition
from rucc_tui.engine.rucc.walk import walk
from tests import brute


def position_of(seed, n, k, lies, most):
    """Answers about a secret, of which up to `lies` are false."""
    rng = Random(seed)
    secret = rng.choice(brute.partitions(n, k))
    asked = rng.choices(brute.pairs(n), k=rng.randint(0, most))
    false = set(rng.sample(range(len(asked)), min(rng.randint(0, lies), len(asked))))
    answers = tuple(((u, v), (secret[u] == secret[v]) != (i in false)) for i, (u, v) in enumerate(asked))
    return RuccPosition(n, k, lies, answers)


BOARDS = [(2, None, 1), (4, 2, 1), (5, 4, 2), (6, 5, 3), (6, None, 2), (7, 3, 0), (7, 3, 2), (7, 1, 1), (5, 5, 1)]


@pytest.mark.parametrize("method", [knowledge.of_answers, knowledge.searched])
@pytest.mark.parametrize(("n", "k", "lies"), BOARDS)
def test_the_cost_of_every_claim(method, n, k, lies):
    for seed in range(25):
        position = position_of(seed, n, k, lies, 5 * n)
        alive = brute.survivors(n, k, lies, position.answers)
        known = method(position.graph, k, lies)
        assert (known.least, known.costs) == (min(alive.values()), brute.claim_costs(n, alive))


@pytest.mark.parametrize(("n", "k", "lies"), BOARDS)
def test_a_walk_meets_each_survivor_once(n, k, lies):
    for seed in range(10):
        position = position_of(seed, n, k, lies, 4 * n)
        walked = [(one, lies - slack) for one, slack in walk(position.graph, k, lies, lambda: None, keen=True)]
        assert sorted(walked) == sorted(brute.survivors(n, k, lies, position.answers).items())


@pytest.mark.parametrize("steps", [0, 30], ids=["by SAT", "by walking"])
def test_counting_and_listing_as_on_a_large_board(monkeypatch, steps):
    monkeypatch.setattr(consistency, "is_small", lambda n, k: False)
    monkeypatch.setattr(consistency, "_STEPS_BEFORE_SAT", steps)
    settled = 0
    for seed in range(40):
        position = position_of(seed, 8, 3, 1, 70)
        alive = brute.survivors(8, 3, 1, position.answers)
        consistency.count_up_to.cache_clear()
        few = position.survivors(6)
        assert position.is_settled() == (len(alive) == 1)
        assert (few and sorted(few)) == (sorted(alive) if len(alive) <= 6 else None)
        settled += len(alive) == 1
    assert settled
