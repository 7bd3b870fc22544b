from functools import cache
from random import Random

import pytest

from rucc_tui.engine.rucc import bounds, clique, ruthless, solver
from rucc_tui.engine.rucc.board import RuccBoard
from rucc_tui.engine.rucc.position import RuccPosition
from tests import brute
from tests.benchmarks.rucc_coach import SCRIPTS, label, length


def shortest_game(board, answer):
    """The fewest questions with which any questioner beats the responder."""

    @cache
    def within(answers, questions):
        alive = brute.survivors(board.n, board.known_k, board.lies, answers)
        if len(alive) == 1 or not questions:
            return len(alive) == 1
        position = RuccPosition(board.n, board.known_k, board.lies, answers)
        replies = ((pair, answer(position, board.k, pair)) for pair in brute.pairs(board.n))
        return any(within(tuple(sorted([*answers, reply])), questions - 1) for reply in replies)

    return next(questions for questions in range(99) if within((), questions))


@pytest.mark.parametrize("answer", [ruthless.answer, ruthless.unaided])
def test_every_answer_is_legal_also_after_the_end(answer):
    rng, after_the_end = Random(0), 0
    for _ in range(25):
        n = rng.randint(2, 4)
        board = RuccBoard(n, rng.randint(1, n), rng.randint(0, 2), rng.random() < 0.5)
        position = board.start()
        for _ in range(25):
            after_the_end += position.verdict().settled
            question = rng.choice(brute.pairs(n))
            position = position.after(question, answer(position, board.k, question))
            assert brute.survivors(n, board.k, board.lies, position.answers)
    assert after_the_end


@pytest.mark.parametrize(("size", "value"), [((3, 2, 2), 8), ((4, 2, 1), 6)])
def test_it_is_perfect_where_the_solver_reaches(size, value):
    assert solver.is_solved_live(*size, False)
    assert shortest_game(RuccBoard(*size), ruthless.answer) == value


@pytest.mark.parametrize("size", [(3, 2, 2), (3, 2, 4), (4, 2, 1)])
def test_groups_of_one_do_not_beat_theorem_1_even_without_the_solver(size):
    board = RuccBoard(*size)
    assert shortest_game(board, ruthless.unaided) >= board.lower_bound().questions


@pytest.mark.parametrize("questioner", ["coach", *SCRIPTS])
@pytest.mark.parametrize(
    "board",
    [
        RuccBoard(9, 2, 5),
        RuccBoard(9, 4, 2),
        RuccBoard(8, 6, 1),
        RuccBoard(12, 5, 0),
        RuccBoard(8, 1, 3, True),
        RuccBoard(7, 3, 2, True),
    ],
    ids=label,
)
def test_it_holds_every_questioner_to_theorem_1(board, questioner):
    assert length(board, questioner, "ruthless") >= board.lower_bound().questions


@pytest.mark.parametrize("questioner", ["coach", "place-and-level", "confirm-in-pairs", "robust-rs", "haphazard"])
@pytest.mark.parametrize("board", [RuccBoard(10, 7, 2), RuccBoard(9, 6, 1, True), RuccBoard(7, 5, 2)], ids=label)
def test_it_forces_the_clique_bound_off_the_book(board, questioner):
    """The last board has a stored strategy, which every questioner but the coach soon leaves."""
    assert length(board, questioner, "ruthless") >= bounds.clique_and_more(board.n, board.k, board.lies)


@pytest.mark.parametrize(("n", "k", "lies"), [(5, 2, 2), (6, 3, 1), (6, 4, 2), (6, 4, 0)])
def test_whatever_is_asked_some_answer_lowers_what_is_forced_by_one_at_most(n, k, lies):
    rng = Random(n + k)
    for _ in range(4):
        position, alive = RuccPosition(n, k, lies), dict.fromkeys(brute.partitions(n, k), 0)
        assert clique.forced(position, k) == bounds.clique_and_more(n, k, lies)
        while (forced := clique.forced(position, k)) > 0:
            assert len(alive) > 1
            holding = {
                pair: [yes for yes in (False, True) if clique.forced(position.after(pair, yes), k) >= forced - 1]
                for pair in brute.pairs(n)
            }
            assert all(holding.values()), position
            question = rng.choice(brute.pairs(n))
            yes = holding[question][0] if rng.random() < 0.8 else holding[question][-1]
            position = position.after(question, yes)
            alive = {p: cost + brute.cost(p, [(question, yes)]) for p, cost in alive.items()}
            alive = {p: cost for p, cost in alive.items() if cost <= lies}
        assert alive


def test_with_one_pair_to_find_it_forces_robust_rs_and_far_outlasts_the_switcher():
    board = RuccBoard(7, 6, 2)
    assert (
        length(board, "coach", "ruthless") == board.upper_bound().questions > 1.5 * length(board, "coach", "switcher")
    )
