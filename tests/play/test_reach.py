from functools import cache
from random import Random

import pytest

from rucc_tui.play.scoring.reach import Reach, reach, slip
from rucc_tui.play.turns.match import Match
from tests import brute
from tests.games import game

PAR = 11


@cache
def needed(alive):
    """By plain minimax on four items with one lie. `alive` holds (partition, cost)."""
    if len(alive) <= 1:
        return 0
    splitting = [(u, v) for u, v in brute.pairs(4) if len({p[u] == p[v] for p, _ in alive}) == 2]
    after = [[tuple((p, c + brute.cost(p, [(q, yes)])) for p, c in alive) for yes in (True, False)] for q in splitting]
    return 1 + min(max(needed(tuple(one for one in side if one[1] <= 1)) for side in both) for both in after)


def total(match):
    return match.asked + needed(tuple(brute.survivors(4, 3, 1, match.answers).items()))


@pytest.mark.parametrize("answering", [False, True])
def test_a_slip_is_named_exactly_when_the_move_loses_par(answering):
    slips = 0
    for seed in range(15):
        rng, match = Random(seed), Match(game("rucc", 4, 3, 1, answering=answering, seed=seed))
        while not match.ending:
            before = match
            match = match.answer(rng.random() < 0.5) if answering else match.ask(rng.choice(brute.pairs(4)))
            was_kept, kept = (total(one) >= PAR if answering else total(one) <= PAR for one in (before, match))
            assert reach(match, match.position, PAR) is (Reach.KEPT if kept else Reach.LOST)
            assert bool(slip(before, match, PAR)) == (was_kept and not kept and not match.ending)
            slips += bool(slip(before, match, PAR))
    assert slips


@pytest.mark.parametrize("mode", [{"hidden_k": True}, {"call_it": True}, {"rounds": 3}])
def test_no_verdict_where_it_would_give_something_away(mode):
    match = Match(game("rucc", 4, 2, 1, **mode))
    assert reach(match, match.position, 0) is Reach.UNKNOWN
