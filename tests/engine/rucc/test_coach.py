from dataclasses import replace
from functools import cache
from random import Random

import pytest

from rucc_tui.engine.errors import IllegalMove
from rucc_tui.engine.rucc import bounds, coach, consistency, solver
from rucc_tui.engine.rucc.board import RuccBoard
from rucc_tui.engine.rucc.coach import choice, guarantee, route
from rucc_tui.engine.rucc.coach.forks import forks
from rucc_tui.engine.rucc.coach.margins import Margins
from rucc_tui.engine.rucc.position import RuccPosition
from tests import brute
from tests.benchmarks.rucc_coach import length, moves


def survivors(position):
    return brute.survivors(position.n, position.k, position.lies, position.answers)


def says(partition, pair):
    return partition[pair[0]] == partition[pair[1]]


def splits(candidates, pair):
    return len({says(partition, pair) for partition in candidates}) == 2


def haphazard_positions(seed, count, most_items=6):
    """Unsettled positions after random questions and random legal answers."""
    rng = Random(seed)
    while count:
        n = rng.randint(3, most_items)
        position = RuccPosition(n, rng.choice([None, *range(2, n)]), rng.randint(0, 3))
        for _ in range(rng.randint(0, 20)):
            after = position.after(rng.choice(brute.pairs(n)), rng.random() < 0.3)
            position = after if after.verdict().rival else position
        count -= 1
        yield position


def first_dispute(candidates, k):
    return next(pair for pair in route.comparisons(min(candidates), k) if splits(candidates, pair))


def overshoot(position, ask):
    """The most by which any sequence of answers takes `ask` past robust RS for the k that turns out to be true."""

    @cache
    def worst(answers):
        now = replace(position, answers=answers)
        verdict = now.verdict()
        if verdict.settled:
            return len(answers) - bounds.robust_rs(now.n, max(verdict.leader) + 1, now.lies, now.k is None)
        question = ask(now)
        return max(worst((*answers, (question, yes))) for yes in (False, True))

    return worst(position.answers)


@pytest.fixture(params=["tables", "sat"])
def backend(request, monkeypatch):
    def forget():
        for cached in (consistency.verdict, consistency.cheapest, consistency.poll, guarantee.affordable):
            cached.cache_clear()

    if request.param == "sat":
        monkeypatch.setattr(consistency, "is_small", lambda n, k: False)
    forget()
    yield
    forget()


@pytest.mark.parametrize(
    "board",
    [
        (3, 2, 4),
        (4, 2, 2),
        (4, 3, 2),
        (5, 3, 1),
        (5, 4, 2),
        (6, 4, 1),
        (7, 3, 0),
        (3, None, 3),
        (4, None, 2),
        (5, None, 1),
    ],
)
def test_no_answers_take_the_coach_past_robust_rs(board):
    assert overshoot(RuccPosition(*board), choice.guarded) <= 0


def with_random_ideas(position):
    candidates = survivors(position)
    useful = [pair for pair in brute.pairs(position.n) if splits(candidates, pair)]
    return choice.guarded(position, Random(str(position.answers)).choice(useful))


@pytest.mark.parametrize("board", [(7, 3, 0), (4, 2, 1), (5, 3, 1), (4, 3, 2), (4, None, 1), (5, None, 1)])
def test_the_guarantee_holds_even_with_random_ideas(board):
    assert overshoot(RuccPosition(*board), with_random_ideas) <= 0


def test_random_ideas_overshoot_without_the_guarantee(monkeypatch):
    monkeypatch.setattr(guarantee, "affordable", lambda position, question: True)
    assert overshoot(RuccPosition(7, 3, 0), with_random_ideas) > 0


def test_an_affordable_question_leaves_the_safe_strategy_enough_room():
    rng, verdicts = Random(1), set()
    for position in haphazard_positions(1, 150, most_items=5):
        position = replace(position, lies=min(position.lies, 1), answers=position.answers[:6])
        question = rng.choice(brute.pairs(position.n))
        if position.verdict().rival:
            verdicts.add(affordable := guarantee.affordable(position, question))
            for after in (position.after(question, yes) for yes in (False, True) if affordable):
                assert not after.verdict().leader or overshoot(after, lambda p: first_dispute(survivors(p), p.k)) <= 0
    assert verdicts == {False, True}


def test_forks_never_understate_a_survivor():
    rng = Random(2)
    for position in haphazard_positions(2, 400):
        reference, staying = rng.choice(brute.partitions(position.n, position.k)), survivors(position)
        for fork in forks(position, reference):
            leaving = {p: c for p, c in staying.items() if says(p, fork.comparison) != says(reference, fork.comparison)}
            staying = {p: c for p, c in staying.items() if p not in leaving}
            assert all(position.lies - c <= fork.leaving and max(p) + 1 >= fork.groups for p, c in leaving.items())
            assert all(position.lies - c <= fork.staying for c in staying.values())
        assert set(staying) <= {reference}


@pytest.mark.usefixtures("backend")
def test_questions_split_the_survivors_and_the_safe_one_is_the_first_dispute():
    for position in haphazard_positions(3, 150):
        candidates, verdict = survivors(position), position.verdict()
        assert splits(candidates, choice.guarded(position))
        safe = guarantee.safe_question(position, Margins(position, verdict.leader), verdict.rival)
        assert safe == first_dispute(candidates, position.k)


@pytest.mark.usefixtures("backend")
def test_a_poll_with_room_for_all_counts_the_tied_survivors():
    for position in haphazard_positions(4, 40, most_items=5):
        candidates = survivors(position)
        tied = [p for p, cost in candidates.items() if cost == min(candidates.values())]
        votes = {pair: sum(says(p, pair) for p in tied) for pair in brute.pairs(position.n)}
        assert consistency.poll(position.graph, position.k, position.lies, 60) == (len(tied), votes)


@pytest.mark.parametrize(("board", "value"), [((4, 2, 1), 6), ((4, 2, 2), 9), ((5, 3, 1), 12)])
def test_the_coach_is_optimal_where_the_solver_reaches(board, value):
    assert solver.is_solved_live(*board, False)
    assert overshoot(RuccPosition(*board), coach.question) + bounds.robust_rs(*board) == value


@pytest.mark.parametrize("responder", ["honest", "random", "switcher", "denier", "ruthless"])
def test_the_coach_needs_at_most_115_on_26_items_in_4_groups_with_2_lies(responder):
    assert length(RuccBoard(26, 4, 2), "coach", responder) <= 115


def test_wasted_questions_do_not_turn_the_coach_into_robust_rs():
    board, rng = RuccBoard(16, 4, 2), Random(5)
    secret, position = board.draw(rng), board.start()
    for _ in range(40):
        position = position.after((3, 9), says(secret, (3, 9)))
    while not position.verdict().settled:
        question = coach.question(position)
        position = position.after(question, says(secret, question))
    assert position.verdict().leader == secret
    assert len(position.answers) - 40 <= board.lower_bound().questions


@pytest.mark.parametrize("k", [5, None])
def test_a_board_larger_than_any_in_play(k):
    rng = Random(6)
    n = 60 if k else 30
    secret = RuccBoard(n, 5, 20).draw(rng)
    position = RuccPosition(n, k, 20, tuple((pair, says(secret, pair)) for pair in rng.sample(brute.pairs(n), 150)))
    question = coach.question(position)
    assert position.cheapest(question, True)
    assert position.cheapest(question, False)


def test_a_settled_position_has_no_question():
    with pytest.raises(IllegalMove):
        coach.question(RuccPosition(3, 2, 0).after((0, 1), True))


def test_the_estimate_is_zero_only_at_the_end():
    for position in haphazard_positions(7, 150):
        assert coach.estimate(position) > 0
        assert position.k or all(coach.estimate(position, k) > 0 for k in range(1, position.n + 1))
    assert coach.estimate(RuccPosition(3, 2, 0).after((0, 1), True)) == 0


@pytest.mark.parametrize(("board", "value"), [((9, 3, 1), 20), ((8, 2, 2), 15), ((6, 5, 1), 29), ((8, 4, 0), 18)])
def test_the_estimate_is_near_known_values(board, value):
    assert abs(coach.estimate(RuccPosition(*board)) - value) <= 2


def test_the_estimate_tells_good_questions_from_useless_ones():
    def cost(position, question):
        return (
            1 + max(coach.estimate(position.after(question, yes)) for yes in (False, True)) - coach.estimate(position)
        )

    board = RuccBoard(12, 3, 2)
    game = [board.start(), *(position for position, _, _ in moves(board, "coach", "stubborn"))]
    assert sum(abs(cost(game[i], after.answers[-1][0])) for i, after in enumerate(game[1:])) <= len(game) // 5
    assert cost(RuccPosition(12, 3, 2, (((0, 1), False),) * 3), (0, 1)) == 1
