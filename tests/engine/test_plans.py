"""One-round plans, few rounds and set oracles."""

from fractions import Fraction
from itertools import combinations, product
from random import Random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rucc_tui.engine.errors import BoardError
from rucc_tui.engine.rucc import bounds, one_round
from rucc_tui.engine.rucc.board import RuccBoard
from rucc_tui.engine.rucc.position import RuccPosition
from rucc_tui.engine.rucc.sets.board import SetBoard
from rucc_tui.engine.rucc.sets.oracles import Oracle
from rucc_tui.engine.rucc.table import table
from rucc_tui.engine.ulam.board import UlamBoard
from tests import brute

# The fewest questions with 0, 1 and 2 lies, proved by integer programming. None is hidden k.
FEWEST = {
    (4, 2): (3, 6, 10), (4, 3): (5, 11, 17), (4, None): (6, 18, 30),
    (5, 2): (4, 8, 13), (5, 3): (8, 18, 28), (5, 4): (9, 19, 29), (5, None): (10, 30, 50),
    (6, 2): (5, 9, 15), (6, 3): (12, 27, 42), (6, 4): (14, 29, 44), (6, 5): (14, 29, 44), (6, None): (15, 45, 75),
    (7, 2): (6, 11, 18), (7, 3): (18, 39, 60), (7, 4): (20, 41, 62), (7, 5): (20, 41, 62), (7, 6): (20, 41, 62),
    (7, None): (21, 63, 105),
}  # fmt: skip


def distance(candidates, plan, truth=lambda p, q: p[q[0]] == p[q[1]]):
    words = [sum(truth(candidate, question) << i for i, question in enumerate(plan)) for candidate in candidates]
    return min((a ^ b).bit_count() for a, b in combinations(words, 2))


@pytest.mark.parametrize(("n", "k"), FEWEST)
def test_smallest_plans_have_the_known_size_and_enough_distance(n, k):
    for lies, fewest in enumerate(FEWEST[n, k]):
        plan = one_round.smallest_plan(n, k, lies)
        assert len(plan) == fewest == bounds.one_round(n, k or 2, lies, k is None)
        assert distance(brute.partitions(n, k), plan) > 2 * lies
        assert bounds.one_round_paper(n, k or 2, lies, k is None) == (2 * lies + 1) * FEWEST[n, k][0]


@pytest.mark.parametrize("n", [3, 4, 9, 12, 25])
def test_two_group_plans_on_other_sizes(n):
    for lies in range(1, 6):
        plan = one_round.smallest_plan(n, 2, lies)
        assert (len(plan), one_round.closest(n, 2, plan).distance) == (bounds.one_round(n, 2, lies), 2 * lies + 1)


@pytest.mark.parametrize(("n", "k"), [(2, None), (3, 2), (3, None), *(size for size in FEWEST if size[0] < 7)])
def test_judging_any_plan_agrees_with_exhaustive_distance(n, k):
    rng, every = Random(n), brute.partitions(n, k)
    for _ in range(25):
        plan = [pair for pair in brute.pairs(n) for _ in range(rng.choice([0, 1, 1, 2, 2, 3, 3]))]
        weak = one_round.closest(n, k, plan)
        assert weak.distance == distance(every, plan) == distance([weak.first, weak.second], plan)
        assert weak.first != weak.second
        assert {weak.first, weak.second} <= set(every)


@pytest.mark.parametrize(("k", "lies", "hidden", "rounds"), list(product([2, 3, 4], [0, 1], [False, True], [2, 3, 5])))
def test_the_few_rounds_strategy_always_finishes_within_its_bound(k, lies, hidden, rounds):
    board, rng = RuccBoard(5, k, lies, hidden, rounds), Random(0)
    for secret in brute.partitions(5, k):
        position, used, lie_at = board.start(), 0, rng.randrange(12) if lies else None
        while not position.verdict().settled:
            for u, v in board.coach(position, used):
                position = position.after((u, v), (secret[u] == secret[v]) != (len(position.answers) == lie_at))
            used += 1
            assert used <= rounds
        assert position.verdict().leader == secret
        assert len(position.answers) <= board.upper_bound().questions


def longest_in_rounds(board, position, used=0):
    """The coach's worst case over every legal way to answer, judged by brute force."""
    if len(brute.survivors(board.n, board.known_k, board.lies, position.answers)) == 1:
        return len(position.answers)
    assert used < board.rounds
    outcomes = [position]
    for question in board.coach(position, used):
        outcomes = [before.after(question, same) for before in outcomes for same in (False, True)]
        outcomes = [after for after in outcomes if brute.survivors(board.n, board.k, board.lies, after.answers)]
    return max(longest_in_rounds(board, after, used + 1) for after in outcomes)


@pytest.mark.parametrize(
    ("n", "k", "lies", "hidden", "rounds"),
    [(4, 2, 2, False, 3), (5, 2, 1, False, 2), (4, 2, 1, True, 2), (4, 3, 1, False, 2), (6, 4, 0, False, 2)],
)
def test_no_answers_take_the_few_rounds_coach_past_its_bound(n, k, lies, hidden, rounds):
    board = RuccBoard(n, k, lies, hidden, rounds)
    assert longest_in_rounds(board, board.start()) <= board.upper_bound().questions


def test_with_a_lie_a_second_round_saves_questions():
    board = RuccBoard(5, 3, 1, rounds=2)
    assert (board.upper_bound().name, board.upper_bound().questions) == ("one round", 18)
    assert longest_in_rounds(board, board.start()) == RuccBoard(5, 3, 1).exact() == 12


def test_the_few_rounds_coach_uses_what_earlier_rounds_showed():
    ring = [(0, 1), (1, 2), (2, 3), (3, 4), (0, 4)]
    position = RuccPosition(5, 2, 1, tuple((pair, False) for pair in ring))
    assert longest_in_rounds(RuccBoard(5, 2, 1, rounds=3), position, used=1) == 8


def test_k_minus_one_rounds_cost_nothing():
    assert [RuccBoard(9, 4, 0, rounds=rounds).exact() for rounds in (1, 2, 3, 8)] == [35, None, 21, 21]


def plain_truth(oracle, partition, question):
    groups = [{item for item, label in enumerate(partition) if label == group} for group in set(partition)]
    chosen, other = set(question[0]), set(question[-1])
    return {
        "beta": any(len(group & chosen) > 1 for group in groups),
        "gamma": any(group <= chosen for group in groups),
        "zeta": all(group & chosen for group in groups),
        "eta": any(group & chosen and group & other for group in groups),
    }[oracle.paper_name]


@pytest.mark.parametrize("oracle", Oracle)
def test_set_oracles_against_their_definitions(oracle):
    every = brute.partitions(5)
    for question in oracle.questions(5, 5):
        expected = [plain_truth(oracle, p, question) for p in every]
        assert [oracle.truth(p, question) for p in every] == expected
        assert oracle.mask(table(5, None), question) == sum(yes << i for i, yes in enumerate(expected))


@pytest.mark.parametrize("oracle", Oracle)
@pytest.mark.parametrize(("lies", "share"), [(0, None), (1, None), (0, Fraction(1, 12))])
def test_greedy_set_plans_are_codes(oracle, lies, share):
    board = SetBoard(5, 3, lies, oracle, rounds=1, fraction=share)
    plan = board.coach(board.start(), 0)
    found = distance(brute.partitions(5, 3), plan, lambda p, q: plain_truth(oracle, p, q))
    assert found == board.closest(plan).distance > 2 * board.for_plan(len(plan)).lies
    assert board.lower_bound().questions <= len(plan) == board.upper_bound().questions


def test_a_board_that_an_oracle_cannot_settle_is_refused_with_the_twins():
    with pytest.raises(
        BoardError, match=r"No whole-group question on this board tells A B C \| D E F from A B D \| C E F"
    ):
        SetBoard(6, 2, 0, Oracle.WHOLE_GROUP, largest_set=2).require_playable()


def test_too_large_a_wrong_fraction_is_refused():
    with pytest.raises(BoardError, match="found no plan"):
        SetBoard(5, 3, 0, Oracle.LINK, rounds=1, fraction=Fraction(2, 5)).require_playable()


@given(st.integers(2, 70), st.integers(0, 3))
def test_ulam_plans_are_codes(n, lies):
    board = UlamBoard(n, lies, rounds=1)
    plan = board.coach(board.start(), 0)
    assert distance(range(1, n + 1), plan, board.truth) == board.closest(plan).distance > 2 * lies
    assert board.lower_bound().questions <= len(plan) <= board.upper_bound().questions


def test_the_hamming_code_is_optimal_at_sixteen():
    assert UlamBoard(16, 1, rounds=1).exact() == 7
