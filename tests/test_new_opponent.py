"""An opponent is one record in one place: adding it there is enough for every part of the product."""

import pytest

from rucc_tui.engine.keepers import Keeper
from rucc_tui.engine.opponent import Opponent
from rucc_tui.engine.rucc import opponents, questioners
from rucc_tui.engine.script import Scripted
from rucc_tui.play.sharing.game_id import from_id, game_id
from tests.command import run
from tests.pilot import playing


@pytest.fixture(autouse=True)
def newcomers(monkeypatch):
    def fibber(board, rng):
        return Keeper(board.draw(rng), board.truth, range(board.lies))

    def backwards(board, rng):
        return Scripted(questioners.rs(range(board.n)[::-1], board.known_k, board.lies))

    monkeypatch.setattr(opponents, "RESPONDERS", [*opponents.RESPONDERS, Opponent("fibber", "Lies first.", fibber)])
    monkeypatch.setattr(opponents, "QUESTIONERS", [*opponents.QUESTIONERS, Opponent("backwards", "From Z.", backwards)])


async def test_in_a_custom_game_and_its_id():
    async with playing() as player:
        await player.choose("Custom game")
        await player.press("up", "up", "left", "left")
        assert "Lies first." in player.text
        await player.press("enter")
        settings = player.screen.match.settings
    assert settings.opponent == "fibber"
    assert from_id(game_id(settings)) == settings


async def test_in_watch():
    async with playing() as player:
        await player.choose("Study tools")
        await player.choose("Watch")
        await player.press("down", *["left"] * 4, "down", "left", "left")
        assert "Lies first." in player.text
        await player.press("enter", "end")
        assert "backwards vs fibber" in player.text
        assert "Found in" in player.text


def test_in_simulate_and_line_mode():
    assert (
        run("simulate rucc -n 6 -k 3 -l 1 --questioner backwards --responder fibber --games 5 --json").json["correct"]
        == 5
    )
    assert run("play v1-r5k2l1-backwards-1 --json").events[1]["question"] == ["D", "E"]
