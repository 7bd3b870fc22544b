from collections import Counter
from random import Random

import pytest

from rucc_tui.engine.errors import IllegalMove
from rucc_tui.engine.rucc import bounds, coach, consistency, solver
from rucc_tui.engine.rucc.board import RuccBoard
from rucc_tui.engine.rucc.coach import choice, tracing
from rucc_tui.engine.rucc.position import RuccPosition
from tests import brute
from tests.benchmarks.rucc_coach import length, moves, searched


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


def longest(position, ask):
    """Over every sequence of answers: the longest game for each number of groups that can turn out to be true."""
    verdict = position.verdict()
    if verdict.settled:
        return Counter({max(verdict.leader) + 1: len(position.answers)})
    question = ask(position)
    return longest(position.after(question, False), ask) | longest(position.after(question, True), ask)


@pytest.fixture(params=["tables", "sat"])
def backend(request, monkeypatch):
    def forget():
        for cached in (consistency.verdict, consistency.cheapest, consistency.poll):
            cached.cache_clear()

    if request.param == "sat":
        monkeypatch.setattr(consistency, "is_small", lambda n, k: False)
    forget()
    yield
    forget()


@pytest.mark.parametrize(("n", "k"), [(8, 5), (8, 6), (6, None)])
def test_without_lies_no_answers_take_the_coach_past_rs(n, k):
    assert k is None or not solver.is_solved_live(n, k, 0)
    for groups, questions in longest(RuccPosition(n, k, 0), coach.question).items():
        assert questions == bounds.error_free(n, groups, hidden=k is None)


@pytest.mark.usefixtures("backend")
def test_questions_split_the_survivors():
    for position in haphazard_positions(3, 150):
        assert splits(survivors(position), choice.unaided(position))


def test_it_places_every_item_before_it_goes_back():
    game = [after.answers[-1][0] for after, _, _ in moves(RuccBoard(9, 4, 2), "unaided", "stubborn")]
    items = [item for _, item in game[: bounds.error_free(9, 4)]]
    assert items == sorted(items)
    assert set(items) == set(range(1, 9))


def test_with_a_block_too_many_it_asks_the_lightest_pair():
    apart = [(pair, False) for pair in brute.pairs(5) for _ in range(1 if pair in ((0, 1), (1, 3)) else 2)]
    position = RuccPosition(6, 4, 3, (*apart, ((0, 5), True), ((1, 5), False)))
    assert choice.unaided(position) == tracing.lightest_pair(position) == (1, 3)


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
    assert longest(RuccPosition(*board), coach.question) == {board[1]: value}


@pytest.mark.parametrize("responder", ["random", "denier", "ruthless"])
def test_the_coach_needs_at_most_97_on_26_items_in_4_groups_with_2_lies(responder):
    assert length(RuccBoard(26, 4, 2), "coach", responder) <= 97


@pytest.mark.parametrize(("size", "most"), [((12, 4, 2), 47), ((10, 4, 2, True), 47), ((11, 6, 2), 80)])
def test_a_searching_responder_gets_little_more_than_the_lower_bound(size, most):
    assert searched(RuccBoard(*size), 4) <= most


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
