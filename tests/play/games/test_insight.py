"""The board never looks surer than the answers allow, and what it says is true."""

import re
from dataclasses import replace
from itertools import combinations
from random import Random

import pytest

from rucc_tui.engine.game import lies_against
from rucc_tui.play.games.narration import moves
from rucc_tui.play.telling import commentary
from rucc_tui.play.turns.match import Match
from tests import brute
from tests.games import game

GROUPINGS = {
    "two groups": game("rucc", 6, 2, 2),
    "three groups": game("rucc", 6, 3, 1),
    "switcher": game("rucc", 6, 3, 1, opponent="switcher"),
    "crowded": game("rucc", 5, 4, 2, opponent="ruthless"),
    "no lies": game("rucc", 6, 3, 0),
    "hidden k": game("rucc", 5, 2, 1, hidden_k=True),
    "link": game("rucc", 5, 3, 1, oracle="link"),
    "whole group": game("rucc", 5, 2, 1, oracle="whole-group"),
    "any pair": game("rucc", 5, 3, 2, oracle="any-pair"),
}
EVERY = GROUPINGS | {"numbers": game("ulam", 12, lies=2)}


def games(settings):
    """Each move of a few games of random questions, with the survivors by brute force."""
    board = settings.board
    candidates = range(1, board.n + 1)
    if settings.game.item_names():
        candidates = brute.partitions(board.n, board.known_k)
    for seed in range(5):
        rng, match = Random(seed), Match(replace(settings, seed=seed))
        while not match.ending:
            before, match = match, match.ask(match.game.random_question(rng))
            false = {
                one: {i for i, (q, yes) in enumerate(match.answers, 1) if board.truth(one, q) != yes}
                for one in candidates
            }
            yield before, match, {one: lies for one, lies in false.items() if len(lies) <= board.lies}, false


@pytest.mark.parametrize("settings", EVERY.values(), ids=EVERY)
def test_suspects_survivors_and_clashes(settings):
    caught = 0
    for _, match, alive, false in games(settings):
        seen, least = match.game.insight(match.position), min(map(len, alive.values()))
        assert (seen.least, seen.count) == (least, len(alive))
        assert set(seen.suspects) == set().union(*(lies for lies in alive.values() if len(lies) == least))
        assert all(alive[one] == set(lies) for one, lies in seen.shown)
        assert len(seen.shown) == (len(alive) if len(alive) <= 24 else 2)
        assert bool(seen.doubt.sentence) == (len(alive) > 1)
        clashes = [commentary.clash_with(match, match.ending.solution, lie) for lie in match.lies if match.ending]
        is_open = least > 0 and len({frozenset(lies) for lies in alive.values() if len(lies) == least}) > 1
        assert (commentary.open_clash(match) is not None) == is_open
        for clash in filter(None, [commentary.open_clash(match), *clashes]):
            caught += 1
            hit = [lies.intersection(clash.answers) for lies in false.values()]
            assert all(hit)
            assert all({spared} in hit for spared in clash.answers)
    assert caught or not settings.board.lies


@pytest.mark.parametrize("settings", GROUPINGS.values(), ids=GROUPINGS)
def test_places_and_pips(settings):
    for _, match, alive, _ in games(settings):
        story, least = match.game.insight(match.position).arrangement, min(map(len, alive.values()))
        assert sorted(story.order) == list(range(match.board.n))
        best = [one for one, lies in alive.items() if len(lies) == least]
        assert bool(story.loose) == (len(best) > 1)

        place_of = {item: place for place in story.places for item in place}

        def agrees(one, items, place_of=place_of):
            return all((one[u] == one[v]) == (place_of[u] == place_of[v]) for u, v in combinations(items, 2))

        assert all(agrees(one, story.hold) for one in best)
        assert all(one[run[0]] == one[item] for one in best for run in story.loose for item in run)
        for item, hold in story.hold.items():
            others = [other for other in story.hold if other != item]
            alone = [len(lies) for one, lies in alive.items() if agrees(one, others) and not agrees(one, story.hold)]
            easiest = min(alone, default=match.board.lies + 1) - least
            assert 1 <= hold <= easiest
            if not story.loose and len(place_of[item]) > 1:
                assert hold == easiest


@pytest.mark.parametrize("settings", GROUPINGS.values(), ids=GROUPINGS)
def test_the_sentence_names_a_survivor(settings):
    checked = 0
    for _, match, alive, _ in games(settings):
        doubt = match.game.insight(match.position).doubt
        if said := re.search(r"\b([A-F])(?: and [A-F])? could (?:still )?be with ([A-F])", doubt.sentence):
            u, v = ("ABCDEF".index(name) for name in said.groups())
            fitting = [lies for one, lies in alive.items() if one[u] == one[v]]
            assert set(doubt.answers) in fitting if doubt.sentence.startswith("If") else fitting
            checked += 1
    assert checked


def test_moves_turn_one_grouping_into_the_other():
    for before in brute.partitions(5):
        for after in brute.partitions(5):
            labels = list(before)
            for number, (movers, host) in enumerate(moves(before, after)):
                for item in movers:
                    labels[item] = 10 + number if host is None else before[host]
            assert all((labels[u] == labels[v]) == (after[u] == after[v]) for u, v in brute.pairs(5))


def test_suspects_are_exact_on_a_board_too_large_to_list():
    match = Match(game("rucc", 14, 3, 1))
    chain = [((item, item + 1), True) for item in range(4)]
    for move in [*chain, chain[0], chain[1], ((0, 4), False)]:
        match = match.with_round([move])
    assert match.position.counts() is None
    seen = match.game.insight(match.position)
    assert seen.suspects == (3, 4, 7)
    assert all(len(lies_against(match.position, one)) == 1 for one, _ in seen.shown)
