from functools import partial
from itertools import combinations, product
from math import comb

import pytest

from rucc_tui.engine.game import Bound
from rucc_tui.engine.rucc import atlas, bounds, questioners, solver
from rucc_tui.engine.rucc.board import RuccBoard
from rucc_tui.engine.rucc.bracket import bracket
from rucc_tui.engine.rucc.confirm_in_pairs import confirm_in_pairs
from rucc_tui.engine.rucc.place_and_level import place_and_level
from rucc_tui.engine.rucc.position import RuccPosition
from rucc_tui.engine.script import Scripted
from rucc_tui.play.scoring.simulation import simulate
from tests import brute
from tests.command import run
from tests.games import game


def test_every_argument_holds_against_every_exact_value():
    entries = atlas.entries()
    for n, k, lies, hidden, value, *_ in entries:
        lower, upper = bracket(n, k, lies, hidden, stored=False)
        assert lower.questions <= value <= upper.questions, (n, k, lies, hidden)
        smaller = [one for one in entries if one.k == k and one.n <= n and one.lies <= lies and one.hidden <= hidden]
        assert all(one.value + n - one.n <= value for one in smaller)
        for method in (bounds.sweep_and_confirm, bounds.confirm_in_pairs, bounds.place_and_level, bounds.one_round):
            assert value <= method(n, k, lies, hidden)
        assert hidden or value <= bounds.merge_and_confirm(n, k, lies)
        assert hidden or n != k + 1 or value == bounds.clique(k, lies)


def test_the_repair_changes_only_small_boards_and_the_gap_stays_narrow():
    for n, k, lies in product(range(3, 27), range(2, 26), range(6)):
        if k < n:
            assert n < k + (k - 1) * lies or bounds.repaired_theorem_1(n, k, lies) == bounds.theorem_1(n, k, lies)
            lower, upper = bracket(n, k, lies, stored=False)
            assert lower.questions <= upper.questions <= 2 * lower.questions


def longest(algorithm, secret, lies, false=()):
    """Over every placing of the lies."""
    script, asked = Scripted(algorithm()), 0
    while (question := script.ask()) is not None:
        script.hear(question, (secret[question[0]] == secret[question[1]]) != (asked in false))
        asked += 1
    assert script.conclusion() == secret
    later = range(max(false, default=-1) + 1, asked) if len(false) < lies else ()
    return max([asked, *(longest(algorithm, secret, lies, (*false, moment)) for moment in later)])


SMALL = [(3, 2, 3), (5, 2, 2), (5, 3, 0), (5, 3, 2), (6, 3, 1), (6, 4, 1), (5, 4, 2)]


@pytest.mark.parametrize(("n", "k", "lies"), SMALL)
def test_merge_and_confirm_against_every_secret_and_placing_of_lies(n, k, lies):
    algorithm = partial(questioners.merge_and_confirm, n, k, lies)
    assert max(longest(algorithm, p, lies) for p in brute.partitions(n, k)) <= bounds.merge_and_confirm(n, k, lies)


@pytest.mark.parametrize("hidden", [False, True])
@pytest.mark.parametrize(("n", "k", "lies"), [*SMALL, (4, 1, 2), (4, 4, 2)])
def test_the_worst_case_of_sweep_and_confirm_is_its_formula(n, k, lies, hidden):
    algorithm = partial(questioners.sweep_and_confirm, n, None if hidden else k, lies)
    worst = max(longest(algorithm, secret, lies) for secret in brute.partitions(n, k))
    assert worst == bounds.sweep_and_confirm(n, k, lies, hidden) <= bounds.robust_rs(n, k, lies, hidden)


@pytest.mark.parametrize("hidden", [False, True])
@pytest.mark.parametrize(("n", "k", "lies"), [*SMALL, (4, 1, 2), (4, 4, 2), (4, 2, 3), (7, 2, 1)])
@pytest.mark.parametrize(
    ("method", "bound"), [(confirm_in_pairs, bounds.confirm_in_pairs), (place_and_level, bounds.place_and_level)]
)
def test_the_two_best_methods_against_every_secret_and_placing_of_lies(method, bound, n, k, lies, hidden):
    algorithm = partial(method, n, None if hidden else k, lies)
    assert max(longest(algorithm, secret, lies) for secret in brute.partitions(n, k)) <= bound(n, k, lies, hidden)


@pytest.mark.parametrize("hidden", [False, True])
@pytest.mark.parametrize("size", [(300, 4, 2), (40, 25, 3), (60, 3, 9)])
def test_every_method_with_a_worst_case_keeps_to_it_on_large_boards(size, hidden):
    board = RuccBoard(*size, hidden)
    for name, method in board.questioners().items():
        if method.worst_case:
            for played in simulate(board, name, "random", games=3):
                assert played.correct
                assert played.questions <= method.worst_case(board)


def test_confirm_in_pairs_is_theorem_1_and_half_a_question_an_item():
    for k, lies in product(range(2, 9), range(1, 6)):
        excess = {bounds.confirm_in_pairs(n, k, lies) - bounds.theorem_1(n, k, lies) - n // 2 for n in (50, 100, 10**6)}
        assert len(excess) == 1


def test_the_formula_of_place_and_level_picks_the_worst_number_of_large_blocks():
    def with_extra(n, k, lies, j):
        m, e, t = k + j, n - k - j, lies - j + 2
        excess = max((c - 1) * e - (t - 1) * comb(c, 2) for c in range(1, m + 1))
        return t * comb(m, 2) + (lies + 1) * e + 2 * (lies - j) + excess

    for (k, n), lies in product(combinations(range(2, 22), 2), range(1, 6)):
        none = bounds.error_free(n, k) + (lies + 1) * (n - k) + 2 * lies
        some = [with_extra(n, k, lies, j) for j in range(1, min(lies, n - k) + 1)]
        assert bounds.place_and_level(n, k, lies) == max(none, *some)


@pytest.mark.parametrize(
    ("size", "upper"),
    [
        ((1000, 4, 2), Bound("confirm in pairs", 4018)),
        ((16, 8, 2), Bound("place and level", 140)),
        ((20, 2, 1), Bound("the one-round plan", 30)),
    ],
)
def test_each_method_gives_the_best_upper_bound_somewhere(size, upper):
    assert bracket(*size)[1] == upper


def test_the_bracket_reaches_bounds_solve_and_simulate():
    found = run("bounds rucc -n 20 -k 12 -l 2 --json").json
    assert (found["theorem_1"], found["best_lower"], found["best_upper"]) == (172, 240, 266)
    value = solver.solve(RuccPosition(20, 12, 2), steps=0)
    assert (value.lower, value.upper) == (240, 266)
    said = run("solve rucc -n 20 -k 12 -l 2 --seconds 0.01").out
    assert "At least 240 by the clique bound, and at most 266 by place and level." in said
    assert "at most 12 by the search" in run("solve rucc -n 5 -k 3 -l 1 --no-atlas").out
    assert "not proven on this board" in run("bounds rucc -n 26 -k 7 -l 5").out
    played = run(
        "simulate rucc -n 5000 -k 5 -l 3 --questioner merge-and-confirm --responder random --seed 1 --json"
    ).json
    assert (played["correct"], played["questions"][0] <= bounds.merge_and_confirm(5000, 5, 3)) == (1, True)


def test_theorem_1_is_not_called_proven_in_few_rounds_either():
    assert game("rucc", 10, 3, 5, rounds=2).game.proven_lower_bound().questions == bracket(10, 3, 5)[0].questions == 42
