"""What the game says stays short, and agrees with the board and the stars."""

import re
from dataclasses import replace
from random import Random

import pytest

from rucc_tui.play.games.numbers.game import half_of_every_row
from rucc_tui.play.scoring.score import result
from rucc_tui.play.telling import commentary, summary
from rucc_tui.play.telling.hints import HintSteps
from rucc_tui.play.turns.match import Match
from tests.games import finished, game
from tests.scenes import level

BOTH = ("lower", "upper")
A_LIST_OF_FOUR = re.compile(r"\b(?:[A-Z]|\d+)(?:, (?:[A-Z]|\d+)){2,},? (?:and|or) (?:[A-Z]|\d+)\b")


def moves(settings, seeds):
    for seed in range(seeds):
        rng, match = Random(seed), Match(replace(settings, seed=seed))
        while not match.ending:
            before, match = match, match.ask(match.game.random_question(rng))
            yield before, match


@pytest.mark.parametrize(
    "settings",
    [game("rucc", 8, 2, 2), game("rucc", 8, 5, 1), game("rucc", 8, 3, 0), game("rucc", 6, 3, 1, oracle="link")],
)
def test_no_sentence_lists_more_than_three(settings):
    assert A_LIST_OF_FOUR.search("Answers 1, 4, 5 and 19 clash.")
    for before, match in moves(settings, 3):
        seen = commentary.insight(match.game, match.position)
        said = [commentary.news(before, match).text, seen.doubt.sentence]
        if match.ending:
            said += [summary.lies_told(match), summary.last_doubt(match)]
        elif match.asked % 5 == 0:
            hints = HintSteps(match)
            said += [hints.next().brief for _ in range(3)]
        assert not A_LIST_OF_FOUR.search(" ".join(said))


@pytest.mark.parametrize("oracle", [None, "whole-group", "any-pair", "link"])
def test_without_lies_placed_stays_placed(oracle):
    for before, match in moves(game("rucc", 6, 3, 0, oracle=oracle), 8):
        was, now = (commentary.insight(match.game, one.position).arrangement for one in (before, match))
        assert set(was.hold) <= set(now.hold)


def test_halving_never_offers_a_comparison_that_tells_nothing():
    for seed in range(20):
        match = Match(game("ulam", 20, lies=2, questions="comparison", seed=seed))
        while not match.ending:
            question = half_of_every_row(match.position)
            assert 0 < sum(match.position.taken(question)) < sum(match.position.counts())
            match = match.ask(question)


@pytest.mark.parametrize("name", ["your-turn-to-lie", "top-of-the-pile"])
def test_a_game_from_a_position_has_no_bounds_and_no_score(name):
    match = finished(level(name).settings)
    scored = result(match)
    assert not summary.rivals(match, BOTH)
    assert summary.score_words(match, scored, BOTH) == summary.bracket_words(match, scored, BOTH) == ""
