"""The clash and the graph can be read at 80x24, in every campaign level and in random games."""

from itertools import combinations
from random import Random

import pytest

from rucc_tui.library.shelf import Shelf
from rucc_tui.play.games.pairs.game import PairGame
from rucc_tui.play.setup.settings import Role
from rucc_tui.play.turns.match import Match
from rucc_tui.ui.base.canvas import Canvas
from rucc_tui.ui.boards.kits import views_in
from rucc_tui.ui.boards.pairs.diagram import Diagram
from rucc_tui.ui.boards.snapshot import snapshot_of
from rucc_tui.ui.boards.view import Focus, Item
from tests.games import game
from tests.pilot import playing
from tests.scenes import level

BOARD = (48, 13)  # what is left inside the board's frame at 80x24


@pytest.fixture
def drawn(monkeypatch):
    """Every diagram that has been drawn."""
    diagrams, draw = [], Diagram.draw
    monkeypatch.setattr(Diagram, "draw", lambda one, *rest: (diagrams.append(one), draw(one, *rest)))
    return diagrams


def random_game(settings, moves):
    """Its positions. A player who answers does so at random, and mostly says "different"."""
    rng, match = Random(settings.seed), Match(settings)
    yield match
    for _ in range(0 if match.is_quiz or match.board.rounds else moves):
        if settings.role is Role.RESPONDER:
            yes = rng.random() < 0.3
            is_legal = match.kept.after(match.pending, yes).verdict().leader is not None
            match = match.answer(yes if is_legal else not yes)
        else:
            match = match.ask(match.game.random_question(rng))
        if match.ending:
            return
        yield match


def is_a_loop(pairs):
    items = [item for two in pairs for item in two]
    return all(items.count(item) == 2 for item in items)


def check(match, drawn, titles):
    """Returns how many loops were drawn."""
    snapshot, loops = snapshot_of(match), 0
    for view in (view for view in views_in(snapshot) if view.title in titles):
        canvas = Canvas(*BOARD)
        drawn.clear()
        view.draw(canvas, snapshot, Focus())
        labels = [label for diagram in drawn for label in diagram.labels]
        assert labels
        assert not any(one.overlaps(other) for one, other in combinations(labels, 2))
        for label in labels:  # it is on the board, and nothing was drawn over it
            cells = [(x, y) for x in label.column_range for y in label.line_range]
            assert all(isinstance(canvas.targets.get(cell), Item) for cell in cells)
        if view.title == "Clash" and is_a_loop([match.answers[number - 1][0] for number in snapshot.clash.answers]):
            loops += len(drawn)
            paths = [set(diagram.cells(route)) for diagram in drawn for route in diagram.routes]
            assert len(paths) == len(labels)
            assert all(paths)
            assert not any(one & other for one, other in combinations(paths, 2))
    return loops


def test_every_campaign_level(drawn):
    loops = 0
    for settings in (one.settings(1) for one in Shelf.load().campaign):
        if isinstance(settings.game, PairGame):
            for move, match in enumerate(random_game(settings, 14)):
                loops += check(match, drawn, ("Clash", "Graph") if move % 7 == 0 else ("Clash",))
    assert loops > 10


@pytest.mark.parametrize(("n", "k", "lies"), [(6, 2, 2), (8, 3, 1), (10, 2, 1), (7, 5, 1), (9, 4, 2), (12, 2, 1)])
def test_random_games(n, k, lies, drawn):
    clashes = 0
    for seed in range(3):
        settings = game("rucc", n, k, lies, seed=seed, opponent="switcher" if seed else "random")
        for match in random_game(settings, 36):
            check(match, drawn, ("Clash",))
            clashes += bool(snapshot_of(match).clash)
        check(match, drawn, ("Graph",))
    assert clashes


@pytest.mark.parametrize("n", [3, 4, 5, 9, 12, 17, 25])
def test_a_loop_of_any_length(n, drawn):
    match = Match(game("rucc", n + 1, 2, 1))
    for item in range(n - 1):
        match = match.with_round([((item, item + 1), True)])
    assert check(match.with_round([((0, n - 1), False)]), drawn, ("Clash",)) == 1


@pytest.mark.parametrize("lengths", [(2, 2), (2, 5), (3, 4), (6, 6)])
def test_two_short_loops_are_drawn_side_by_side(lengths, drawn):
    match, first = Match(game("rucc", 14, 2, 2)), 0
    for length in lengths:
        for item in range(first, first + length - 1):
            match = match.with_round([((item, item + 1), True)])
        match, first = match.with_round([((first, first + length - 1), False)]), first + length
    assert check(match, drawn, ("Clash",)) == 2


async def test_in_a_wide_window_the_clash_stands_alone():
    async with playing(level("beat-the-clerk", "abbccddeeffgga"), size=(120, 40)) as player:
        assert "The story so far" not in player.text
        await player.press("tab")
        assert "The story so far" in player.text


async def test_the_board_is_no_smaller_than_these_tests_assume():
    async with playing(level("beat-the-clerk", "abbccddeeffgga")) as player:
        assert "One of these 7 answers is a lie" in player.text
        canvas = player.screen.query_one("#board-0").canvas
        assert canvas.width >= BOARD[0]
        assert canvas.height >= BOARD[1]
