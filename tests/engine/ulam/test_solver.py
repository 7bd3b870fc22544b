from concurrent.futures import ThreadPoolExecutor
from functools import cache
from itertools import count, product
from math import comb
from random import Random

import pytest

from rucc_tui.engine.errors import GameError
from rucc_tui.engine.interrupt import Cancelled, OutOfTime, cancelled_when, time_limit
from rucc_tui.engine.ulam import bounds
from rucc_tui.engine.ulam.position import UlamPosition
from rucc_tui.engine.ulam.solver import proof, quick, search, solve, table
from rucc_tui.engine.ulam.solver.layout import laid_out
from tests import brute

start = UlamPosition.start


@cache
def subsets_win(chips, questions):
    """Plain minimax over every count of chips from each row."""
    if sum(chips) <= 1:
        return True
    weight = sum(c * comb(questions, i) for spare, c in enumerate(chips[::-1]) for i in range(spare + 1))
    if weight > 2**questions:
        return False
    for taken in product(*(range(c + 1) for c in chips)):
        left = [c - t for c, t in zip(chips, taken, strict=True)]
        sides = ((taken, left), (left, taken))
        if all(subsets_win(tuple(map(sum, zip(a, (0, *b), strict=False))), questions - 1) for a, b in sides):
            return True
    return False


@cache
def comparison_value(lives):
    """Plain minimax over every cut."""
    if len(lives) <= 1:
        return 0

    def hurt(side):
        return tuple(life - 1 for life in side if life > 1)

    halves = [(lives[:cut], lives[cut:]) for cut in range(1, len(lives))]
    return 1 + min(max(comparison_value(a + hurt(b)), comparison_value(hurt(a) + b)) for a, b in halves)


def true_value(position):
    if position.comparison:
        costs = brute.ulam_survivors(position.n, position.lies, position.answers)
        return comparison_value(tuple(position.lies + 1 - cost for cost in costs.values()))
    return next(questions for questions in count() if subsets_win(position.counts(), questions))


def wandered(rng, position, moves):
    """The position after some random questions with random legal answers."""
    for _ in range(moves):
        last = rng.randint(1, position.n)
        question = ((1 if position.comparison else rng.randint(1, last), last),)
        position = rng.choice([after for yes in (True, False) if (after := position.after(question, yes)).runs])
    return position


def assert_solved(position):
    truth, value, unsearched = true_value(position), solve(position), solve(position, steps=0)
    assert value.exact == quick(position).exact == truth
    assert unsearched.lower <= truth <= unsearched.upper
    for found in (value, unsearched):
        assert (found.question is None) == (truth == 0)
        if truth:
            assert max(true_value(position.after(found.question, yes)) for yes in (True, False)) < found.upper


@pytest.mark.parametrize("most", [(9,), (7, 9), (4, 4, 7), (2, 3, 2, 3), (2, 1, 1, 2, 1)])
def test_subset_values_match_minimax(most):
    for chips in product(*(range(limit + 1) for limit in most)):
        if any(chips):
            assert_solved(UlamPosition.from_chips(chips))


@pytest.mark.parametrize("chips", [(1, 0, 5), (0, 3, 2, 7), (1, 0, 0, 6), (1, 0, 0, 7), (5, 0, 0, 0), (1, 4, 15)])
def test_uneven_chips(chips):
    assert_solved(UlamPosition.from_chips(chips))


@pytest.mark.parametrize(("n", "lies"), [(9, 0), (14, 1), (9, 2), (7, 3), (5, 5)])
def test_comparison_values_match_minimax(n, lies):
    rng = Random(n)
    for _ in range(100):
        assert_solved(wandered(rng, start(n, lies, True), rng.randint(0, 2 * lies + 2)))


@pytest.mark.parametrize(
    ("n", "values"), [(2**20, [20, 25, 29, 33, 37, 40, 43]), (10**6, [20, 25, 29, 33, 36, 40, 43])]
)
def test_a_million(n, values):
    assert [quick(start(n, lies)).exact for lies in range(7)] == values


@pytest.mark.parametrize("lies", [8, 9, 11, 20, 1000])
def test_many_lies_cost_three_questions_each(lies):
    assert quick(start(2**20, lies)).exact == 3 * lies + 26


@pytest.mark.parametrize(
    ("lies", "comparison", "first", "largest"),
    [
        (1, False, 3, [2, 2, 4, 8, 16, 28, 50, 92, 170, 314, 584, 1092, 2048]),
        (2, False, 8, [4, 8, 16, 28, 50]),
        (3, False, 11, [4, 8, 16, 28]),
        (1, True, 3, [2, 2, 4, 7, 12, 22, 40, 76, 142]),
        (2, True, 8, [4, 7, 12]),
    ],
)
def test_largest_boards(lies, comparison, first, largest):
    for questions, n in enumerate(largest, first):
        assert quick(start(n, lies, comparison)).exact <= questions < quick(start(n + 1, lies, comparison)).exact


def test_comparisons_with_one_lie_are_exact_to_150():
    values = [quick(start(n, 1, True)).exact for n in range(1, 151)]
    assert None not in values
    assert values == sorted(values)


@pytest.mark.parametrize("comparison", [False, True])
def test_never_looser_than_the_formulas(comparison):
    sizes = [*range(1, 20), 33, 51, 171, 10**6 + 1, 2**40]
    for n, lies in [*product(sizes, (0, 1, 2, 3, 4, 7, 20)), *product((2, 4, 5, 2**40), (300,))]:
        value = solve(start(n, lies, comparison), steps=0)
        assert bounds.lower(n, lies) <= value.lower <= value.upper <= bounds.repeat_and_vote(n, lies)


@pytest.mark.parametrize("comparison", [False, True])
@pytest.mark.parametrize(("n", "lies"), [(6, 9), (30, 1), (100, 4), (10**6, 3), (10**6, 13), (2**40, 6)])
def test_bounds_keep_their_word_move_by_move(n, lies, comparison):
    """Either answer lowers the upper bound, and some answer keeps all but one of the lower."""
    rng = Random(n + lies)
    for opening in range(0, 4 if n > 100 else 12, 2):
        position = wandered(rng, start(n, lies, comparison), opening)
        value = solve(position, steps=0)
        while value.question:
            outcomes = [position.after(value.question, yes) for yes in (True, False)]
            values = [solve(outcome, steps=0) for outcome in outcomes]
            assert max(after.upper for after in values) < value.upper
            assert max(after.lower for after in values) >= value.lower - 1
            position, value = rng.choice(list(zip(outcomes, values, strict=True)))
        assert position.verdict().settled


def test_bounds_keep_their_word_on_any_chips():
    rng = Random(2)
    for _ in range(400):
        rest = [rng.choice((0, 0, 1, rng.randrange(9), rng.randrange(3**row))) for row in range(1, rng.randint(1, 21))]
        position = UlamPosition.from_chips((rng.choice((1, 1, 2, 5)), *rest, 1))
        value = solve(position, steps=0)
        values = [solve(position.after(value.question, yes), steps=0) for yes in (True, False)]
        assert value.lower - 1 <= max(after.lower for after in values) <= max(a.upper for a in values) < value.upper


@pytest.mark.parametrize(("n", "lies", "comparison"), [(10**6, 4, False), (142, 1, True), (12, 2, True)])
def test_a_searched_strategy_wins_against_every_answer(n, lies, comparison):
    value_of, seen = proof(start(n, lies, comparison)), set()

    def check(position, within):
        key = (position.runs if comparison else position.counts(), within)
        if key not in seen and not position.verdict().settled:
            seen.add(key)
            assert within > 0
            question = value_of(position).question
            for yes in (True, False):
                after = position.after(question, yes)
                check(after if comparison else UlamPosition.from_chips(after.counts()), within - 1)

    check(start(n, lies, comparison), quick(start(n, lies, comparison)).exact)


def test_the_table_is_perfect_and_playable():
    for rows in range(2, 25):
        for questions in range(rows, 3 * rows):
            chips = table.perfect(questions, rows)
            weight = sum(c * comb(questions, i) for spare, c in enumerate(chips[::-1]) for i in range(spare + 1))
            assert weight == 2**questions
            needed, taken = table.plan(chips)
            assert needed == questions
            assert all(0 <= take <= here for take, here in zip(taken, chips, strict=True))


def test_layout_takes_the_right_chips_in_no_more_ranges():
    rng = Random(1)
    for _ in range(200):
        position = wandered(rng, start(60, 3), rng.randint(0, 9))
        taken = tuple(rng.randint(0, here) for here in position.counts())
        if 0 < sum(taken) < sum(position.counts()):
            question, plain = laid_out(position, taken), position.taking(taken)
            assert position.taken(question) in (taken, left(position, taken))
            assert len(question) <= len(plain)


def left(position, taken):
    return tuple(here - take for here, take in zip(position.counts(), taken, strict=True))


def test_nothing_survives():
    position = start(5, 0).after(((1, 2),), True).after(((1, 2),), False)
    for function in (solve, quick):
        with pytest.raises(GameError, match="No number fits"):
            function(position)


def test_limits_give_a_bracket():
    position = start(10**6, 4)
    for value in (solve(position, steps=20), solve(position, seconds=0)):
        assert value.lower == 36 < value.upper
        assert value.question


def test_a_full_memory_gives_a_bracket(monkeypatch):
    monkeypatch.setattr(search, "MOST_FINDINGS", 10)
    assert solve(start(10**6, 4)).exact is None


def test_the_callers_limits_pass_through_and_spoil_nothing():
    position, polls = start(999_983, 5), count()
    with pytest.raises(Cancelled), cancelled_when(lambda: next(polls) > 200):
        quick(position)
    with pytest.raises(OutOfTime), time_limit(0):
        solve(position, seconds=60)
    assert quick(position) == solve(position)


def test_steps_alone_decide_the_result():
    positions = [start(10**6, 6), start(60, 2, True)] * 2
    alone = [solve(position, steps=3000) for position in positions]
    with ThreadPoolExecutor(2) as pool:
        assert list(pool.map(lambda position: solve(position, steps=3000), positions)) == alone
