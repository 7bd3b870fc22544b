from functools import cache
from itertools import product
from random import Random

import pytest

from rucc_tui.engine.errors import GameError
from rucc_tui.engine.script import Scripted
from rucc_tui.engine.ulam import bounds, coach, questioners, responders, solver
from rucc_tui.engine.ulam.board import UlamBoard
from rucc_tui.engine.ulam.position import UlamPosition
from rucc_tui.engine.ulam.solver import quick
from rucc_tui.engine.volume import volume_bound
from tests import brute

start = UlamPosition.start
both_kinds = pytest.mark.parametrize("comparison", [False, True])


def played(position, ask, answer):
    """The length of one game, with every move checked against the rules."""
    board = UlamBoard(position.n, position.lies, position.comparison)
    while not position.verdict().settled:
        question = ask(position)
        assert board.checked(question) == question
        assert 0 < sum(position.taken(question)) < sum(position.counts())
        position = position.after(question, answer(position, question))
        assert position.runs
    return len(position.answers)


def longest(position, ask):
    """The length of the questioner's game against every responder at once."""
    if position.verdict().settled:
        return 0
    question = ask(position)
    return 1 + max(longest(position.after(question, yes), ask) for yes in (True, False))


def shortest(first, answer):
    """The length of the responder's game against every questioner at once."""

    @cache
    def rest(runs):
        position = UlamPosition(first.n, first.lies, runs, first.comparison)
        if position.verdict().settled:
            return 0
        assert runs
        counts = position.counts()
        if position.comparison:
            questions = [((1, cut),) for cut in range(runs[0].first, runs[-1].last)]
        else:
            splits = product(*(range(count + 1) for count in counts))
            questions = [position.taking(taken) for taken in splits if 0 < sum(taken) < sum(counts)]
        outcomes = [position.after(question, answer(position, question)) for question in questions]
        return 1 + min(rest(o.runs if o.comparison else UlamPosition.from_chips(o.counts()).runs) for o in outcomes)

    return rest(first.runs)


def fickle(rng, mistakes):
    """Keeps the weight, but for a share of random answers."""
    return lambda position, question: (
        rng.random() < 0.5 if rng.random() < mistakes else responders.keep_weight(position, question)
    )


@both_kinds
@pytest.mark.parametrize(("n", "lies"), [(1, 2), (2, 3), (3, 2), (5, 2), (8, 1), (8, 2), (13, 1), (21, 0), (29, 1)])
def test_the_coach_meets_the_value_against_every_responder(n, lies, comparison):
    position = start(n, lies, comparison)
    assert longest(position, coach.question) == quick(position).exact


@pytest.mark.parametrize(
    ("n", "lies", "comparison", "games"),
    [
        (10**6, 2, False, 10),
        (2**20, 3, False, 4),
        (10**6, 4, False, 2),
        (100, 11, False, 1),
        (142, 1, True, 20),
        (10**6, 1, True, 3),
    ],
)
def test_the_coach_keeps_the_first_promise(n, lies, comparison, games):
    position = start(n, lies, comparison)
    for seed in range(games):
        assert played(position, coach.question, fickle(Random(seed), seed % 3 / 8)) <= quick(position).upper


@pytest.mark.parametrize(("n", "lies", "comparison"), [(10**6, 4, False), (7, 2, True)])
def test_the_coach_keeps_it_when_later_searches_run_out(n, lies, comparison, monkeypatch):
    first = start(n, lies, comparison)
    monkeypatch.setattr(coach, "quick", lambda p: solver.solve(p, steps=0) if p.answers else quick(p))
    if comparison:
        assert longest(first, coach.question) == quick(first).exact
    else:
        assert played(first, coach.question, responders.keep_weight) == quick(first).exact


@both_kinds
def test_the_coach_takes_over_a_wasteful_game(comparison):
    position = start(100, 1, comparison)
    for last in (1, 2, 99):
        position = position.after(((1, last),), last > 50)
    assert played(position, coach.question, responders.ruthless) == 3 + quick(position).exact


def test_the_coach_has_nothing_to_ask_at_the_end():
    with pytest.raises(GameError, match="nothing to ask"):
        coach.question(start(1, 2))


@both_kinds
@pytest.mark.parametrize(("n", "lies"), [(1, 0), (12, 2), (10**6, 2), (2**40, 12)])
def test_the_estimate_is_in_the_bracket(n, lies, comparison):
    position = start(n, lies, comparison)
    assert quick(position).lower <= coach.estimate(position) <= quick(position).upper


@both_kinds
@pytest.mark.parametrize(("n", "lies"), [(3, 1), (3, 4), (4, 2), (5, 1), (5, 2), (8, 1), (9, 0)])
def test_no_questioner_beats_the_responders(n, lies, comparison):
    position = start(n, lies, comparison)
    assert shortest(position, responders.ruthless) == quick(position).exact
    assert shortest(position, responders.keep_weight) >= volume_bound(n, lies)


@pytest.mark.parametrize(("n", "lies", "comparison"), [(10**6, 2, False), (2**20, 4, False), (150, 1, True)])
def test_best_play_on_both_sides_takes_the_value(n, lies, comparison):
    position = start(n, lies, comparison)
    assert played(position, coach.question, responders.ruthless) == quick(position).exact


@pytest.mark.parametrize(("n", "lies", "comparison"), [(1000, 5, False), (2**20, 12, False), (10**6, 2, True)])
def test_ruthless_holds_halving_to_the_lower_bound(n, lies, comparison):
    assert played(start(n, lies, comparison), questioners.halving, responders.ruthless) >= bounds.lower(n, lies)


@pytest.mark.parametrize("answer", [responders.ruthless, responders.keep_weight])
def test_answers_are_legal_even_to_pointless_questions(answer):
    rng = Random(1)
    for _ in range(40):
        position = start(6, rng.randint(0, 2))
        for _ in range(15):
            question = (tuple(sorted((rng.randint(1, 6), rng.randint(1, 6)))),)
            position = position.after(question, answer(position, question))
            assert brute.ulam_survivors(6, position.lies, position.answers)


@both_kinds
@pytest.mark.parametrize(("n", "lies"), [(2, 5), (3, 20), (7, 2), (100, 0), (10**6, 3), (2**40, 8)])
def test_halving_finishes(n, lies, comparison):
    position = start(n, lies, comparison)
    assert played(position, questioners.halving, responders.keep_weight) >= volume_bound(n, lies)
    assert played(position, questioners.halving, fickle(Random(n), 1)) <= bounds.repeat_and_vote(n, lies)


@pytest.mark.parametrize(("n", "lies"), [(1, 1), (2, 2), (5, 1), (8, 1), (4, 2), (7, 0)])
def test_repeat_and_vote_is_right_and_meets_its_bound(n, lies):
    def worst(answers):
        questioner = Scripted(questioners.repeat_and_vote(n, lies))
        for question, yes in answers:
            questioner.hear(question, yes)
        if (question := questioner.ask()) is None:
            assert list(brute.ulam_survivors(n, lies, answers)) == [questioner.conclusion()]
            return len(answers)
        games = [[*answers, (question, yes)] for yes in (True, False)]
        return max(worst(game) for game in games if brute.ulam_survivors(n, lies, game))

    assert worst([]) == bounds.repeat_and_vote(n, lies)
