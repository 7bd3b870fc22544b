"""The RUCC solver and each of its bounds, against a plain minimax."""

import itertools
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from random import Random

import pytest

from rucc_tui.engine.errors import GameError
from rucc_tui.engine.interrupt import Cancelled, OutOfTime, cancelled_when, time_limit
from rucc_tui.engine.rucc import bounds, solver
from rucc_tui.engine.rucc.board import RuccBoard
from rucc_tui.engine.rucc.position import RuccPosition
from rucc_tui.engine.rucc.solver import (
    best_answer,
    best_question,
    exact_value,
    is_solved_live,
    leader,
    live,
    packing,
    setting,
    solve,
    voting,
)
from rucc_tui.engine.rucc.solver.budget import Budget
from rucc_tui.engine.rucc.solver.guide import Guide
from rucc_tui.engine.rucc.solver.listing import list_survivors
from rucc_tui.engine.rucc.solver.live import stays_within_reach
from rucc_tui.engine.rucc.solver.pool import indices, of_survivors
from rucc_tui.engine.rucc.solver.search import Memory
from tests import brute

# n, the k that the questioner knows, the k that the responder keeps, lies
BOARDS = [
    (3, 2, 2, 4),
    (4, 2, 2, 2),
    (4, 3, 3, 2),
    (5, 2, 2, 1),
    (5, 2, 2, 2),
    (5, 3, 3, 1),
    (5, 3, 3, 2),
    (5, 4, 4, 1),
    (6, 2, 2, 1),
    (6, 3, 3, 0),
    (6, 4, 4, 1),
    (3, None, 1, 2),
    (4, None, 2, 1),
    (4, None, 3, 2),
    (4, None, None, 1),
    (5, None, 1, 1),
    (5, None, 3, 0),
    (5, None, 2, 1),
]


def slacks(position):
    found = brute.survivors(position.n, position.k, position.lies, position.answers)
    return frozenset((partition, position.lies - cost) for partition, cost in found.items())


def keeps(alive, k):
    return any(k in (None, max(partition) + 1) for partition, _ in alive)


def answered(alive, question, same):
    u, v = question
    return frozenset([(p, left) for p, slack in alive if (left := slack - ((p[u] == p[v]) != same)) >= 0])


def cost_of_asking(alive, k, question):
    outcomes = [answered(alive, question, same) for same in (False, True)]
    return 1 + max(minimax(outcome, k) for outcome in outcomes if keeps(outcome, k))


@cache
def minimax(alive, k):
    if len(alive) == 1:
        return 0
    n = len(min(alive)[0])
    open_pairs = [(u, v) for u, v in brute.pairs(n) if len({p[u] == p[v] for p, _ in alive}) == 2]
    return min(cost_of_asking(alive, k, question) for question in open_pairs)


def random_position(board, rng, most_lives):
    """Legal answers to random questions, until the plain minimax can cope. At times a few more."""
    n, known, k, lies = board
    position = RuccPosition(n, known, lies)
    alive = slacks(position)
    while sum(slack + 1 for _, slack in alive) > most_lives or rng.random() < 0.4:
        question, same = rng.choice(brute.pairs(n)), rng.random() < 0.3
        same ^= not keeps(answered(alive, question, same), k)
        position, alive = position.after(question, same), answered(alive, question, same)
    return position, k, alive


@cache
def samples(board):
    rng = Random(str(board))
    return [random_position(board, rng, rng.choice([7, 11, 14])) for _ in range(12)]


def scattered(board_n, k, lies, rng, votes):
    """A large board on which every item has been compared with each group's first item, without a lie."""
    secret = [*range(k), *(rng.randrange(k) for _ in range(board_n - k))]
    asked = [(u, v) for v in range(board_n) for u in range(min(v, k))]
    answers = [((u, v), secret[u] == secret[v]) for u, v in asked for _ in range(votes)]
    return RuccPosition(board_n, k, lies, tuple(answers))


on_each_board = pytest.mark.parametrize("board", BOARDS, ids=str)


@on_each_board
def test_solve_is_exact_and_its_question_achieves_the_value(board):
    for position, k, alive in samples(board):
        value = solve(position, k, atlas=False)
        assert value.exact == minimax(alive, k)
        assert value.question is None if len(alive) == 1 else cost_of_asking(alive, k, value.question) == value.upper


@on_each_board
def test_a_bracket_holds_however_early_the_search_stops(board):
    for (position, k, alive), steps in itertools.product(samples(board), (0, 2, 7)):
        value = solve(position, k, steps=steps, atlas=False)
        assert value.lower <= minimax(alive, k) <= value.upper
        assert value.question is None if len(alive) == 1 else cost_of_asking(alive, k, value.question) <= value.upper


@on_each_board
def test_both_kinds_of_search_are_exact_even_if_the_memory_is_shared_or_tiny(board):
    shared = Memory()
    for position, k, alive in samples(board):
        searches = [setting.on_whole_board(position, k, Budget(), memory) for memory in (shared, Memory(0))]
        for search in (*searches, setting.among_survivors(position, k, Budget(), 100)):
            assert search.lower() <= minimax(alive, k) == search.value()
        assert len(searches[1].memory) <= 1


@on_each_board
def test_voting_plans_are_enough(board):
    for position, k, alive in samples(board):
        if len(alive) > 1:
            *_, second, best = sorted(slack for _, slack in alive)
            for upper, question in voting.by_answers(position, k), voting.by_slack(position, k, best, second):
                assert cost_of_asking(alive, k, question) <= upper


@on_each_board
def test_bounds_from_any_leader_hold(board):
    for position, k, alive in samples(board):
        for first, _ in alive:
            if keeps([(first, 0)], k):
                assert leader.stubborn_bound(position, first) <= minimax(alive, k)
                assert leader.neighbour_bound(position, first) <= minimax(alive, k)


@on_each_board
def test_packing_holds_for_any_guide_and_spares_every_winning_question(board):
    rng = Random(1)
    for _, k, alive in samples(board):
        if value := minimax(alive, k):
            field, state = of_survivors(dict(alive), k)
            tops = state ^ state >> field.size
            kept = [top for top in indices(tops) if keeps([(field.partition(top % field.size), 0)], k)]
            guides = [int.from_bytes(bytes(rng.random() < 0.3 for _ in field.pairs)) for _ in range(30)]
            limits = [packing.around_guide(Guide(field, g), sum(1 << top for top in kept), value) for g in guides]
            for top in kept:
                row, index = divmod(top, field.size)
                limits.append(packing.around_leader(Guide(field, field.joined[index]), row + 1, tops ^ 1 << top, value))
            winners = [e for e, question in enumerate(field.pairs) if cost_of_asking(alive, k, question) == value]
            for lower, useful in limits:
                assert lower <= value
                assert all(useful >> 8 * e & 1 for e in winners)


@on_each_board
def test_listing_finds_exactly_the_survivors(board):
    for position, _, alive in samples(board):
        assert list_survivors(position, len(alive), Budget()) == dict(alive)
        assert list_survivors(position, len(alive) - 1, Budget()) is None


@on_each_board
def test_real_time_moves_are_perfect(board):
    n, known, k, lies = board
    rng, reached = Random(2), 0
    for position, _, alive in samples(board):
        asked = rng.choice(brute.pairs(n))
        value, question, same = exact_value(position, k), best_question(position, k), best_answer(position, asked, k)
        if k and is_solved_live(n, k, lies, known is None):
            assert None not in (value, same)
            assert (question is None) == (value == 0)
        assert value in (None, minimax(alive, k))
        assert question is None or cost_of_asking(alive, k, question) == value
        if same is not None:
            assert keeps(answered(alive, asked, same), k)
            assert 1 + minimax(answered(alive, asked, same), k) == cost_of_asking(alive, k, asked)
            reached += 1
    assert reached


def perfect_game(n, k, lies, hidden):
    position = RuccPosition(n, None if hidden else k, lies)
    while question := best_question(position, k):
        position = position.after(question, best_answer(position, question, k))
    return position


@pytest.mark.parametrize(("board", "value"), [((6, 3, 1, False), 14), ((7, 2, 1, False), 10), ((4, 1, 1, True), 5)])
def test_perfect_play_lasts_the_value_whatever_was_computed_before(board, value):
    assert is_solved_live(*board)
    live._shared_memory.cache_clear()
    first = perfect_game(*board)
    assert len(first.answers) == value
    assert first.verdict().settled
    live._shared_memory.cache_clear()
    with ThreadPoolExecutor(2) as pool:
        assert list(pool.map(lambda _: perfect_game(*board), range(3))) == [first] * 3


def test_renaming_the_items_or_moving_one_across_keeps_the_key():
    def key(k, *answers):
        search = setting.on_whole_board(RuccPosition(6, k, 1, answers), k, Budget())
        return search.line.key(search.root)

    assert key(3, ((0, 1), True), ((1, 2), False)) == key(3, ((3, 5), True), ((0, 3), False))
    assert key(3, ((0, 1), True), ((1, 2), False)) != key(3, ((0, 1), True), ((2, 3), False))
    apart = [((0, 1), False), ((1, 2), False)]
    assert key(2, *apart, ((2, 3), False)) == key(2, *apart, ((2, 3), True))
    assert key(2, ((0, 1), False)) != key(2, ((0, 1), True))


@pytest.mark.parametrize(("n", "k", "lies"), [(26, 4, 2), (26, 13, 5), (60, 7, 20), (11, 3, 1), (5000, 9, 3)])
@pytest.mark.parametrize("hidden", [False, True])
def test_the_start_is_within_the_proven_formulas(n, k, lies, hidden):
    value = solve(RuccPosition(n, None if hidden else k, lies), k, steps=20)
    proven = bounds.repaired_theorem_1(n, k, lies)
    assert proven <= value.lower <= value.upper <= bounds.robust_rs(n, k, lies, hidden)
    assert value.question == (0, 1)


def test_no_lies_and_stored_boards_need_no_search():
    assert solve(RuccPosition(1000, 7, 0), steps=0).exact == 5979
    assert solve(RuccPosition(1000, None, 0), 7, steps=0).exact == 6972
    assert solve(RuccPosition(7, 4, 1), steps=0).exact == 22
    assert solve(RuccPosition(7, 4, 1), steps=0, atlas=False).exact is None
    assert solve(RuccPosition(9, 9, 3)).exact == 0


def test_a_short_search_narrows_both_ends_and_repeats_exactly():
    position = RuccPosition(6, 3, 2).after((0, 1), False)
    before, after = (solve(position, steps=steps) for steps in (0, 600))
    assert before.lower < after.lower <= 18 <= after.upper < before.upper
    assert solve(position, steps=600) == after


def test_an_endgame_on_a_large_board_is_exact():
    full = scattered(26, 4, 2, Random(3), votes=3)
    assert (exact_value(full), best_question(full), solve(full).upper) == (0, None, 0)
    position = RuccPosition(26, 4, 2, tuple(answer for answer in full.answers if answer[0][1] < 25))
    # Only the last item is open, so its four places are like the partitions below.
    alive = frozenset(((0, 1, 2, 3, group), 2) for group in range(4))
    assert exact_value(position) == solve(position).exact == minimax(alive, 4)
    assert best_question(position)[1] == 25


def test_a_crowded_position_is_out_of_reach_but_has_a_bracket():
    position = scattered(26, 4, 2, Random(4), votes=1)
    assert (exact_value(position), best_question(position), best_answer(position, (4, 5))) == (None, None, None)
    value = solve(position, steps=100)
    assert 0 < value.lower < value.upper < bounds.robust_rs(26, 4, 2)


def test_very_long_games_are_not_searched():
    value = solve(RuccPosition(5, 2, 500))
    assert bounds.repaired_theorem_1(5, 2, 500) <= value.lower <= value.upper


@pytest.mark.parametrize("n", [4, 26])
def test_impossible_positions_are_refused(n):
    both_ways = RuccPosition(n, 2, 0).after((0, 1), True).after((0, 1), False)
    triangle = RuccPosition(n, None, 0, tuple((pair, False) for pair in brute.pairs(3)))
    for position, k in (both_ways, None), (triangle, 2), (RuccPosition(n, 2, 1), 3), (triangle, n + 1):
        with pytest.raises(GameError):
            solve(position, k)
    with pytest.raises(GameError):
        best_answer(both_ways, (0, 2))


def test_its_own_time_limit_gives_a_bracket_and_the_callers_passes_through():
    position = scattered(26, 4, 2, Random(5), votes=1)
    value = solve(position, seconds=0)
    assert value.lower < value.upper
    assert value.question is not None
    with pytest.raises(OutOfTime), time_limit(0):
        solve(position, seconds=60)
    with pytest.raises(Cancelled), cancelled_when(lambda: True):
        solve(position, steps=10)


def test_cancelled_searches_leave_the_memory_right():
    search = setting.on_whole_board(RuccPosition(6, 4, 1), 4, Budget())
    for patience in range(5, 60, 5):
        polls = itertools.count()
        with pytest.raises(Cancelled), cancelled_when(lambda polls=polls, patience=patience: next(polls) > patience):
            search.value()
    assert search.value() == 20


@pytest.mark.parametrize(("n", "k", "lies", "value"), [(7, 5, 1, 30), (6, 3, 2, 19)])
def test_on_a_guided_board_the_solver_reaches_the_value_by_its_own_questions(n, k, lies, value):
    assert not solver.is_solved_live(n, k, lies)
    position = RuccPosition(n, k, lies)
    while question := best_question(position):
        position = position.after(question, best_answer(position, question))
    assert (len(position.answers), position.is_settled()) == (value, True)
    assert not stays_within_reach(RuccBoard(n, k, lies).start().after((1, 2), False))
