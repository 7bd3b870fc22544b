"""The result is one glance."""

import re
import threading
from itertools import takewhile

import pytest

from rucc_tui.library.progress import Progress
from rucc_tui.library.shelf import Shelf
from rucc_tui.play.scoring.score import closing, result
from rucc_tui.play.telling import summary
from rucc_tui.ui.boards.snapshot import snapshot_of
from rucc_tui.ui.game import result as result_screen
from tests.games import finished, game
from tests.pilot import playing
from tests.scenes import level

DUEL = game("rucc", 4, 2, 1, opponent="stubborn")


def test_a_won_level_has_at_most_forty_words_of_prose():
    for one in Shelf.load().campaign[:24]:
        match = finished(one.settings(1))
        scored = result(match)
        said = [summary.lies_told(match), summary.surprise(match, scored, ()) or closing(match, scored)]
        assert len(" ".join(said).split()) <= 40, one.key


async def test_a_whole_game_shows_the_players_place_between_the_bounds():
    async with playing(DUEL) as player:
        await player.press(*"abababbccdad")
        await player.sees("★ ★ ★ 6 questions, par 6")
        assert re.search(r"Theorem 1 you = par robust RS 5 ━+ 6 ━+ 7", player.words)
        assert "Score" not in player.text
        await player.press("d")
        assert "Score 50" in player.text


@pytest.mark.parametrize("name", ["odd-socks", "your-turn-to-lie"])
async def test_no_bound_is_named_before_its_level(name):
    async with playing(finished(level(name).settings)) as player:
        seen = player.text
        await player.press("d")
        assert "★ ★ ★" in seen
        assert not re.search("Theorem|RS|[Ss]core", seen + player.text)


async def test_groups_keep_their_boxes_when_the_game_ends():
    async with playing(level("the-fruit-stall")) as player:
        await player.press(*"abac")

        def in_boxes():
            lines = player.text.splitlines()
            titles = next(line for line in lines if "Basket 1" in line)
            edges = [titles.index(f"Basket {number}") - 2 for number in (1, 2, 3)]
            boxes = takewhile(lambda line: "Not placed" not in line, lines[1:16])
            return {
                found[1]: sum(found.start() > edge for edge in edges)
                for line in boxes
                for found in re.finditer(r"\b([A-F]) [A-Z][a-z]", line)
            }

        before = in_boxes()
        while not player.screen.match.ending:
            await player.press(*("abcdef"[item] for item in player.screen.match.coach()[0]))
        await player.sees("★")
        assert len(before) == 4
        assert before.items() <= in_boxes().items()


async def test_the_solution_does_not_wait_for_par(monkeypatch):
    release = threading.Event()
    monkeypatch.setattr(result_screen, "result", lambda match: release.wait(120) and result(match))
    async with playing(DUEL) as player:
        await player.pilot.press(*"abababbccdad")
        while "Working out par" not in player.text:
            await player.pilot.pause(0.01)
        assert "Group 2" in player.text
        release.set()
        await player.sees("★ ★ ★")
    assert [saved.stars for saved in Progress().games()] == [3]


async def test_stars_that_were_stored_stand():
    async with playing() as player:
        snapshot = snapshot_of(finished(DUEL))
        await player.app.push_screen(result_screen.ResultScreen(player.app.profile, snapshot, None, stars=2))
        await player.settle()
        assert "★ ★ ☆" in player.text
        assert "par" not in player.text
