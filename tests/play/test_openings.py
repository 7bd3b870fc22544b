"""Games that start from a position, and the liar who is sure to be caught."""

from dataclasses import replace
from itertools import combinations_with_replacement, product
from random import Random

import pytest

from rucc_tui.engine.dice import Dice
from rucc_tui.engine.errors import GameError
from rucc_tui.play.scoring.par import par
from rucc_tui.play.scoring.review import review
from rucc_tui.play.scoring.score import result
from rucc_tui.play.setup.settings import opponents
from rucc_tui.play.sharing import records
from rucc_tui.play.turns.match import Match
from tests import brute
from tests.games import MODES, finished, game

CLASH = (((0, 1), True), ((1, 2), True), ((0, 2), False))


@pytest.mark.parametrize("name", [name for name in MODES if name not in ("wrong fraction", "huge")])
def test_every_mode_can_start_from_a_position(name):
    settings = MODES[name]
    whole = finished(replace(settings, board=settings.game.one_at_a_time()))
    match = finished(replace(settings, opening=whole.answers[:-2]))
    assert (match.ending.won, match.given) == (True, len(whole.answers) - 2)
    assert records.loads(records.dumps(match)) == match
    assert result(match).stars
    assert len(review(match).steps) == match.asked


@pytest.mark.parametrize("answering", [False, True])
def test_every_opponent_plays_on_legally_after_a_lie_that_it_did_not_tell(answering):
    settings = replace(game("rucc", 5, 3, 1, answering=answering), opening=CLASH)
    for opponent, seed in product(opponents(settings.board, settings.role), range(4)):
        match = finished(replace(settings, opponent=opponent, seed=seed))
        assert len(brute.survivors(5, 3, 1, match.answers)) == 1


def test_a_record_with_another_seed_is_answered_legally():
    for seed in range(20):
        match = Match(game("rucc", 5, 2, 0, opponent="honest", seed=seed)).with_round([CLASH[0]]).with_round([CLASH[1]])
        assert match.ask((0, 2)).answers[-1][1] is True


def test_one_round_from_a_position_against_every_plan_and_every_reply():
    opening = (((0, 1), True), ((1, 2), False), ((2, 3), True))
    match = Match(replace(game("rucc", 4, 2, 1, rounds=1), opening=opening))
    working = []
    for plan in (plan for size in range(1, 5) for plan in combinations_with_replacement(brute.pairs(4), size)):
        replies = (zip(plan, said, strict=True) for said in product((True, False), repeat=len(plan)))
        works = all(len(brute.survivors(4, 2, 1, [*opening, *reply])) <= 1 for reply in replies)
        assert match.ask(*plan).submit().ending.won == works
        working += [len(plan)] if works else []
    assert par(match.settings).questions == min(working)


@pytest.mark.parametrize(("opening", "cause"), [(CLASH, "No grouping fits"), ((CLASH[0], CLASH[2]), "settle it")])
def test_a_bad_opening(opening, cause):
    with pytest.raises(GameError, match=cause):
        replace(game("rucc", 3, 2), opening=opening)


@pytest.mark.parametrize("settings", [game("rucc", 5, 3, 1), game("rucc", 5, 2, 2), game("ulam", 9, lies=1)])
def test_the_bluffer_always_lies_and_the_lie_shows_at_once(settings):
    for seed in range(8):
        rng, match = Random(seed), Match(replace(settings, opponent="bluffer", seed=seed))
        least = [0]
        while not match.ending:
            match = match.ask(match.game.open_question(match.position, rng))
            least.append(next(cost for cost, count in enumerate(match.position.counts()) if count))
        assert len(match.lies) == settings.board.lies
        assert all(least[number] > least[number - 1] for number in match.lies)


def test_dice_are_pinned():
    dice, order = Dice("pinned"), list(range(6))
    dice.shuffle(order)
    drawn = order, dice.sample(range(9), 3), dice.sample(range(500), 3), dice.randint(2, 4), dice.randrange(99)
    assert drawn == ([4, 0, 3, 5, 1, 2], [8, 2, 4], [84, 284, 215], 3, 28)
