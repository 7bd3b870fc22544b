"""The verdicts, against a brute force that tries each secret with each placing of the lies."""

import random
import threading
from functools import cache, partial
from itertools import combinations

import pytest

from rucc_tui import api
from tests import brute
from tests.arena.solutions import beat_robust_rs, berlekamp, binary_search, robust_rs, rs, vote


def every_game(function, n, k, lies, hidden=False):
    """Each game as (its length, whether it is won). k is None in the Ulam game."""
    games = []

    def play(secret, false_at):
        answers = []

        def tell(question, truth):
            answers.append((question, truth != (len(answers) in false_at)))
            return answers[-1][1]

        if k is None:
            found = function(n, lies, lambda numbers: tell([(x, x) for x in numbers], secret in numbers))
            is_won = list(brute.ulam_survivors(n, lies, answers)) == [found]
        else:
            told = None if hidden else k
            found = function(n, told, lies, lambda a, b: tell((a, b), secret[a] == secret[b]))
            is_right = sorted(map(sorted, found)) == groups(secret)
            is_won = is_right and len(brute.survivors(n, told, lies, answers)) == 1
        games.append((len(answers), is_won))
        if len(false_at) < lies:
            for later in range(max(false_at, default=-1) + 1, len(answers)):
                play(secret, [*false_at, later])

    for secret in range(1, n + 1) if k is None else brute.partitions(n, k):
        play(secret, [])
    return games


def groups(labels):
    return [[item for item, label in enumerate(labels) if label == group] for group in range(max(labels) + 1)]


def judged(function, n, k, lies, hidden=False):
    return api.judge(function, api.make_board("rucc" if k else "ulam", n, k, lies, hidden_k=hidden), seconds=600)


def one_vote_short(n, k, lies, same):
    return robust_rs(n, k, lies - 1, same)


def guesses_k(n, k, lies, same):
    return robust_rs(n, 3, lies, same)


def forgets_k(n, k, lies, same):
    return rs(n, None, lies, same)


@pytest.mark.parametrize(
    "case",
    [
        (robust_rs, 5, 3, 2),
        (robust_rs, 5, 2, 1, True),
        (beat_robust_rs, 5, 3, 1),
        (robust_rs, 1, 1, 2),
        (berlekamp, 6, None, 2),
        (one_vote_short, 4, 3, 2),
        (guesses_k, 5, 3, 1, True),
        (forgets_k, 4, 2, 1),
        (binary_search, 6, None, 1),
    ],
    ids=lambda case: f"{case[0].__name__}{case[1:]}",
)
def test_a_proven_verdict_is_that_of_the_brute_force(case):
    found, games = judged(*case), every_game(*case)
    lost = [length for length, is_won in games if not is_won]
    assert (found.proven, found.correct, found.worst, found.problem) == (True, not lost, max(games)[0], None)
    assert len(found.longest["answers"]) == found.worst
    if lost:
        assert len(found.counterexample["answers"]) == min(lost)
    else:
        assert (found.games, found.counterexample) == (len(games), None)
    assert max(map(len, str(found).splitlines())) < 80


def test_a_counterexample_replays():
    lost = judged(one_vote_short, 4, 3, 2).counterexample
    answers = iter(lost["answers"])

    def same(a, b):
        step = next(answers)
        assert step["question"] == [a, b]
        return step["answer"]

    assert one_vote_short(4, 3, 2, same) == lost["returned"] != lost["secret"]
    together = [list(pair) for group in lost["secret"] for pair in combinations(group, 2)]
    false = [i for i, step in enumerate(lost["answers"], 1) if (step["question"] in together) != step["answer"]]
    assert (lost["lies"], len(lost["secret"])) == (false, 3)
    assert len(false) <= 2


def test_a_right_guess_is_wrong_while_another_grouping_fits():
    found = judged(guesses_k, 5, 3, 0, True)
    lost = found.counterexample
    assert (found.correct, lost["returned"], len(lost["rival"])) == (False, lost["secret"], 4)
    assert "It guessed right" in " ".join(str(found).split())


def shuffling(n, k, lies, same):
    return robust_rs(n, k, lies, same, random.sample(range(n), n))


def rarely_careless(generator, n, k, lies, same):
    """No game will show it, so only watching the generator can."""
    return robust_rs(n, k, 0 if generator().random() < 1e-15 else lies, same)


def counting(calls, n, k, lies, same):
    calls.append(1)
    found = robust_rs(n, k, lies, same)
    if len(calls) == 1:
        same(0, 1)
    return found


@pytest.mark.parametrize(
    "function",
    [
        shuffling,
        partial(rarely_careless, lambda: random),
        partial(rarely_careless, random.Random),
        partial(rarely_careless, random.SystemRandom),
        partial(counting, []),
    ],
    ids=["shuffling", "shared generator", "own generator", "system generator", "state"],
)
def test_chance_and_state_are_only_searched(function):
    found = judged(function, 3, 2, 1)
    assert (found.correct, found.proven) == (True, False)
    assert "only searched" in str(found)
    assert "chance" in str(found)


def test_answers_remembered_from_another_game_lose():
    heard = {}

    def remembering(n, k, lies, same):
        return rs(n, k, lies, lambda a, b: heard[a, b] if (a, b) in heard else heard.setdefault((a, b), same(a, b)))

    found = judged(remembering, 4, 2, 0)
    assert (found.correct, found.proven) == (False, False)
    assert "keeps state" in str(found)


@cache
def upwards(n):
    return (*upwards(n - 1), n - 1) if n else ()


def test_a_cache_and_a_fixed_seed_do_not_stand_in_the_way_of_a_proof():
    found = judged(
        lambda n, k, lies, same: robust_rs(n, k, lies, same, random.Random(1).sample(upwards(n), n)), 4, 2, 1
    )
    assert (found.correct, found.proven, found.worst) == (True, True, 7)


def test_a_large_board_is_searched_and_its_worst_case_found():
    found = judged(robust_rs, 18, 2, 1)
    assert (found.correct, found.proven, found.worst) == (True, False, found.upper)
    assert "too large" in str(found)


@pytest.mark.parametrize(
    "case", [(one_vote_short, 30, 2, 1), (guesses_k, 11, 3, 0, True), (binary_search, 2**40, None, 1)]
)
def test_a_search_catches_a_function_that_stops_too_early(case):
    found = judged(*case)
    assert (found.correct, found.proven) == (False, False)
    assert found.counterexample["rival"] not in (None, found.counterexample["secret"])


def test_a_comparison_board_refuses_other_questions():
    def odd_or_even(n, lies, contains):
        return vote(lambda: contains({1, 3}), lies)

    found = api.judge(odd_or_even, api.make_board("ulam", 4, questions="comparison"), seconds=600)
    assert "only comparisons" in found.problem
    assert f"line {odd_or_even.__code__.co_firstlineno + 1}: return vote(" in found.problem


def test_bad_calls():
    board, lock = api.make_board("ulam", 4), threading.Lock()
    for call, cause in (
        (lambda: api.judge(rs, api.make_board("rucc", 4, 2, rounds=1)), "without rounds"),
        (lambda: api.judge(rs, api.make_board("rucc", 4, 2, oracle="link")), "set oracle"),
        (lambda: api.judge(rs, api.make_board("rucc", 5000, 2)), "limited to 1,000"),
        (lambda: api.judge(rs, board, seconds=float("nan")), "more than 0 seconds"),
        (lambda: api.judge(5, board), "Give a function"),
        (lambda: api.judge("nothing.py", board), "Cannot read"),
        (lambda: api.judge(lambda *_: lock, board), "cannot be copied"),
    ):
        with pytest.raises(api.GameError, match=cause):
            call()
