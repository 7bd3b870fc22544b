from dataclasses import replace
from random import Random

import pytest

from rucc_tui.engine.errors import IllegalMove
from rucc_tui.engine.rucc import bounds, coach, consistency, solver
from rucc_tui.engine.rucc.board import RuccBoard
from rucc_tui.engine.rucc.coach import choice, guarantee
from rucc_tui.engine.rucc.coach.margins import Margins
from rucc_tui.engine.rucc.coach.room import rooms
from rucc_tui.engine.rucc.coach.turns import turns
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


def safe_question(position):
    """The first item in doubt, with the possible group that pulls it most. Of equals, the one joined last."""
    candidates = survivors(position)
    item = next(v for v in range(position.n) if len({p[v] for p in candidates}) > 1)
    placed, net = min(candidates)[:item], position.graph.net[item]
    possible = [[v for v in range(item) if placed[v] == group] for group in {p[item] for p in candidates} & set(placed)]
    return max(possible, key=lambda members: (sum(net[v] for v in members), members[-1]))[-1], item


def overshoot(position, ask):
    """The most by which any answers take `ask` past sweep and confirm, for the k that turns out to be true."""
    verdict = position.verdict()
    if verdict.settled:
        k = max(verdict.leader) + 1
        return len(position.answers) - bounds.sweep_and_confirm(position.n, k, position.lies, position.k is None)
    question = ask(position)
    return max(overshoot(position.after(question, yes), ask) for yes in (False, True))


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
def test_no_answers_take_the_coach_past_sweep_and_confirm(board):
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


def test_the_safe_strategy_has_the_room_that_is_claimed_for_it():
    rng, exact = Random(1), 0
    for position in haphazard_positions(1, 120, most_items=5):
        position = replace(position, lies=min(position.lies, 2 if position.n < 5 else 1), answers=position.answers[:7])
        if position.verdict().rival:
            spare = -overshoot(position, safe_question)
            top = position.lies - min(survivors(position).values())
            claimed = [min(rooms(position, p, top)) for p in rng.choices(brute.partitions(position.n, position.k), k=4)]
            assert max(claimed) <= spare
            exact += max(claimed) == spare
    assert exact > 20


def test_turns_never_understate_a_survivor():
    rng = Random(2)
    for position in haphazard_positions(2, 400):
        reference, staying = rng.choice(brute.partitions(position.n, position.k)), survivors(position)
        for turn in turns(position, reference):
            slacks = {reference[choice.question[0]]: choice.slack for choice in turn.choices}
            slacks[turn.groups] = turn.founding
            assert all(position.lies - cost <= slacks[p[turn.item]] for p, cost in staying.items())
            staying = {p: cost for p, cost in staying.items() if p[turn.item] == reference[turn.item]}
        assert set(staying) <= {reference}


@pytest.mark.usefixtures("backend")
def test_questions_split_the_survivors_and_the_safe_one_is_as_defined():
    for position in haphazard_positions(3, 150):
        candidates, verdict = survivors(position), position.verdict()
        assert splits(candidates, choice.guarded(position))
        safe = guarantee.safe_question(position, Margins(position, verdict.leader), verdict.rival)
        assert safe == safe_question(position)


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
    assert overshoot(RuccPosition(*board), coach.question) + bounds.sweep_and_confirm(*board) == value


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
