from dataclasses import replace

import pytest
from textual import events

from rucc_tui.library.progress import Progress, Slot
from rucc_tui.play.scoring.score import result
from rucc_tui.play.setup.boards import options_of
from rucc_tui.ui.menus.campaign import Map
from tests.games import MODES, finished
from tests.pilot import playing


async def test_a_custom_game_and_a_refusal():
    async with playing() as player:
        await player.choose("Custom game")
        await player.press("down", "down", "1", "0", "down", "down", "5")
        assert all(line in player.text for line in ("proven: 42", "Theorem 1 (claimed): 44"))
        await player.press("up", "left", "left")
        assert "? groups" in player.text
        assert not any(word in player.text for word in ("proven", "Theorem 1"))
        await player.press("3", "down", "1", "up", "up", "3", "0")
        assert "✗ The number of items (n) is" in player.text
        await player.press("backspace", "backspace", "5", "down", "left", "down", "right", "enter")
        assert options_of(player.screen.match.board) == {"game": "rucc", "n": 5, "k": 2, "lies": 2}
        await player.press("escape")
        await player.press(*["down"] * 5)
        for key in "v1-u50l1-ruthless-7":  # without Pilot's pause after each
            player.app.post_message(events.Key(key, key))
        await player.press("enter")
        assert (player.screen.match.board.n, player.screen.match.settings.seed) == (50, 7)


async def test_levels_and_progress_show_what_was_won():
    async with playing() as player:
        match = finished(player.app.profile.shelf.levels[0].settings(1))
        player.app.profile.progress.save(Slot(), match, result(match))
        await player.choose("Campaign map")
        assert f"1 of {len(player.app.profile.shelf.campaign)} done" in player.text
        await player.press("q")
        await player.choose("Progress")
        assert f"3/{3 * len(player.app.profile.shelf.campaign)}" in player.text
        await player.press("enter")
        await player.choose("Odd socks")
        assert "★ ★ ★" in player.text
    assert len(Progress().games()) == 1


async def test_stars_won_on_an_earlier_board_say_so():
    async with playing() as player:
        first, second = (level.settings(1) for level in player.app.profile.shelf.campaign[:3:2])
        for settings in (first, replace(second, board=MODES["numbers"].board)):
            player.app.profile.progress.save(Slot(), finished(settings), result(finished(settings)))
        await player.choose("Campaign map")
        await player.press("right")
        assert "on an earlier board" in player.text
        await player.press("left", "left")
        assert "Best: ★★★" in player.text
        assert "on an earlier board" not in player.text


async def test_the_maps_cursor_stays_until_its_level_is_won():
    async with playing() as player:
        profile = player.app.profile
        level, after = profile.shelf.chapters[1].levels[:2]
        await player.choose("Campaign map")
        await player.press("down")
        for away in ("enter", "f1"):
            await player.press(away)
            await player.press("escape")
            assert player.screen.query_one(Map).here == level.key
        await player.press("f1")
        won = finished(level.settings(1))
        profile.progress.save(Slot(), won, result(won))
        await player.press("escape")
        assert player.screen.query_one(Map).here == after.key


async def test_the_study_tools_are_under_one_entry():
    async with playing() as player:
        assert not any(f"  {name}  " in player.text for name in ("Watch", "Explorer", "Lab"))
        await player.choose("Study tools")
        for name in ("Watch", "Explorer", "Lab"):
            await player.choose(name)
            assert type(player.screen).__name__ == f"{name}Screen"
            await player.press("escape")
        await player.press("escape")
        assert "▸ Study tools" in player.text


@pytest.mark.parametrize("place", ["Campaign map", "Practice and packs"])
async def test_a_level_with_work_in_it_is_in_progress(place):
    async with playing() as player:
        await player.choose(place)
        assert "in progress" not in player.text.lower()
        await player.press("enter")
        await player.press("a", "b")
        await player.press("escape")
        assert "In progress" in player.text
        assert "…" in player.text
        await player.press("enter")
        assert player.screen.match.asked == 1
