"""The paper's responders and its eight algorithms."""

from dataclasses import replace
from itertools import product
from random import Random

import pytest

from rucc_tui.engine.rucc import bounds
from rucc_tui.engine.rucc.board import RuccBoard
from rucc_tui.engine.rucc.responders import Switcher
from rucc_tui.play.scoring.simulation import simulate
from tests import brute

BOARDS = [
    RuccBoard(n, k, lies, hidden)
    for n, k in ((4, 3), (5, 1), (6, 2), (6, 3))
    for lies in (0, 2)
    for hidden in (False, True)
]


@pytest.mark.parametrize("name", BOARDS[0].responders())
def test_no_responder_exceeds_its_lies_even_after_the_end(name):
    for seed, board in enumerate(BOARDS[:-2] if name == "ruthless" else BOARDS):
        rng, answers = Random(seed), []
        responder = board.responders()[name](board, rng)
        for _ in range(50):
            question = rng.choice(brute.pairs(board.n))
            answers.append((question, responder.answer(question)))
            responder.hear(*answers[-1])
        alive = brute.survivors(board.n, board.k, board.lies, answers)
        assert alive, f"On {board}, no grouping into {board.k} groups survives its answers."
        if name in ("honest", "stubborn"):
            assert min(alive.values()) == 0
        if name == "random":
            assert alive[responder.secret] == board.lies


def test_stubborn_says_same_only_of_an_inseparable_pair():
    board, rng, answers = RuccBoard(6, 3, 1), Random(1), []
    responder = board.responders()["stubborn"](board, rng)
    for _ in range(30):
        u, v = question = rng.choice(brute.pairs(6))
        colourings = brute.survivors(6, 3, 0, [move for move in answers if not move[1]])
        assert responder.answer(question) == all(p[u] == p[v] for p in colourings)
        answers.append((question, responder.answer(question)))
        responder.hear(*answers[-1])


def shortest_game_against_the_switcher(n, k, lies):
    games = [RuccBoard(n, k, lies).start()]
    while not any(position.verdict().settled for position in games):
        longer = (p.after(q, Switcher(p, k).answer(q)) for p in games for q in brute.pairs(n))
        games = list({position.graph: position for position in longer}.values())
    return len(games[0].answers)


@pytest.mark.parametrize(("n", "k", "lies", "questions"), [(3, 2, 2, 6), (4, 3, 1, 7)])
def test_groups_of_one_beat_the_switcher_but_not_the_theorem(n, k, lies, questions):
    assert shortest_game_against_the_switcher(n, k, lies) == questions == bounds.theorem_1(n, k, lies) - 1


@pytest.mark.parametrize("board", BOARDS, ids=str)
def test_the_switcher_makes_robust_rs_pay_for_every_lie(board):
    if not bounds.nothing_to_find(board.n, board.k, board.hidden_k):
        (game,) = simulate(board, "robust-rs", "switcher")
        assert game.correct
        assert board.lower_bound().questions <= game.questions <= board.upper_bound().questions


@pytest.mark.parametrize(
    ("name", "hidden"), list(product(["rs", "randomized-rs", "parallel-rs", "robust-rs"], [False, True]))
)
def test_each_algorithm_finds_every_partition_and_its_worst_case_is_rs(name, hidden):
    for k in range(1, 6):
        board, costs = RuccBoard(6, k, 0, hidden), []
        for secret in brute.partitions(6, k):
            asker, asked = board.questioners()[name](board, Random(k)), 0
            while question := asker.ask():
                asker.hear(question, secret[question[0]] == secret[question[1]])
                asked += 1
            assert asker.conclusion() == secret
            assert asker.rounds == asked if name != "parallel-rs" else asker.rounds <= bounds.rounds(6, k, hidden)
            costs.append(asked)
        assert max(costs) == bounds.error_free(6, k, hidden)


@pytest.mark.parametrize("hidden", [False, True])
def test_robust_rs_survives_lies_that_fool_plain_rs(hidden):
    board = RuccBoard(30, 4, 3, hidden)
    robust = list(simulate(board, "robust-rs", "random", 40))
    assert all(game.correct and game.questions <= board.upper_bound().questions for game in robust)
    assert sum(game.questions for game in robust) / 40 <= bounds.expected_rs(30, 4, 3)
    for name in ("rs", "randomized-rs", "parallel-rs"):
        assert not all(game.correct for game in simulate(board, name, "random", 10))


def test_sizes_fix_the_secret_and_the_mean():
    board = RuccBoard(10, 3, 0, hidden_k=True, sizes=(5, 3, 2))
    assert sorted(map(board.draw(Random(1)).count, range(3))) == [2, 3, 5]
    mean = sum(game.questions for game in simulate(board, "randomized-rs", "honest", 3000)) / 3000
    assert mean == pytest.approx(float(bounds.randomized_rs((5, 3, 2))), abs=0.2)


def test_a_hidden_k_never_reaches_the_questioner():
    assert len({replace(RuccBoard(6, 2, 1, True), k=k).start() for k in range(1, 7)}) == 1
