from dataclasses import replace

from textual import events

from rucc_tui.library.progress import Progress, Slot
from rucc_tui.play.boards import options_of
from rucc_tui.play.scoring import result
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
        assert "1 of 53 done" in player.text
        await player.press("q")
        await player.choose("Progress")
        assert "3/30" in player.text
        await player.choose("Odd socks")
        assert "Solution" in player.text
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
