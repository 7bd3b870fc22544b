"""Other people's scripts, keyboards and slips of the finger."""

import re
import sqlite3
from contextlib import closing

import pytest
from rich.cells import cell_len
from textual import events

from rucc_tui.library.encoding import look_alike
from rucc_tui.library.progress import Progress, Slot
from rucc_tui.play.sharing.game_id import game_id
from rucc_tui.play.text.sentences import shortened, tail
from rucc_tui.play.turns.match import Match
from rucc_tui.ui.base.canvas import Canvas
from rucc_tui.ui.game import outcome
from rucc_tui.ui.game.play import PlayScreen
from rucc_tui.ui.game.result import ResultScreen
from rucc_tui.ui.game.review import ReviewScreen
from rucc_tui.ui.menus.progress import ProgressScreen
from tests.games import finished, game
from tests.pilot import playing

STUBBORN = game("rucc", 4, 2, 0, opponent="stubborn")
MARKED = ("मीना", "मुनि", "ดี", "ดู")
WIDE = ("北海道大学附属図書館北分館", "大阪府立中之島図書館別館", "森", "林")


@pytest.mark.parametrize("views", range(4))
async def test_vowel_signs_are_drawn_in_every_view(views):
    async with playing(game("rucc", 4, 2, 1, names=MARKED)) as player:
        await player.press(*"abcd", *["tab"] * views)
        assert re.search("1 मीना [=≠] मुनि", player.text)
        assert re.search("2 ดี [=≠] ดู", player.text)
        assert {cell_len(line) for line in player.text.splitlines()} == {80}


async def test_wide_names_leave_room_for_the_sign_and_each_other():
    async with playing(game("rucc", 4, 2, 1, names=WIDE)) as player:
        await player.press(*"abacbd")
        for line in (r"1 A 北\S*… [=≠] B 大\S*…", r"2 A 北\S*… [=≠] C 森", r"3 B 大\S*… [=≠] D 林"):
            assert re.search(line, player.text)


@pytest.mark.parametrize("text", ["plain words", "".join(MARKED), WIDE[0], "a❤️b👍🏽c森"])
def test_text_is_cut_by_cells_and_between_graphemes(text):
    for width in range(1, cell_len(text)):
        start, end = shortened(text, width), tail(text, width)
        assert width - 1 <= cell_len(start) <= width
        assert width - 1 <= cell_len(end) <= width
        assert cell_len(text[len(start) - 1]) > 0
    assert shortened(text, cell_len(text)) == tail(text, cell_len(text)) == text


def test_drawing_over_half_a_wide_character_keeps_the_row_in_place():
    canvas = Canvas(6, 1)
    canvas.put(0, 0, "森林森")
    canvas.put(1, 0, "ab")
    assert canvas.rows() == [[(" ab 森", "")]]


def test_without_unicode_a_vowel_sign_takes_no_cell():
    assert "".join(map(look_alike, "ดี")) == "?"


async def test_capitals_work_as_keys_and_caps_lock_is_no_key():
    async with playing(STUBBORN) as player:
        player.app.post_message(events.Key("caps_lock", "A"))
        await player.press(*"BCBABD")
        assert player.screen.match.answers[0][0] == (1, 2)
        await player.press("R")
        assert isinstance(player.screen, ReviewScreen)
        await player.press("Q")
        assert isinstance(player.screen, ResultScreen)


async def test_another_layout_is_told_once_why_its_letters_do_nothing():
    async with playing(STUBBORN) as player:
        await player.press("ф", "и")
        assert player.text.count("That key types") == 1
        assert 'types "ф"' in player.text
        await player.press("a", "b", "ctrl+я")
        assert (player.screen.match.asked, player.screen.match.assisted) == (0, True)


async def test_a_restart_can_be_undone():
    async with playing(STUBBORN) as player:
        await player.press(*"abac")
        before = player.screen.match
        for _ in range(2):
            await player.press("ctrl+r")
        assert player.screen.match.asked == 0
        assert "brings back the game that you left" in player.text
        assert 2 in [saved.questions for saved in Progress().games()]
        await player.press("backspace")
        assert player.screen.match == before
        await player.press(*"ad")
    assert [(saved.questions, saved.assisted) for saved in Progress().games()] == [(3, False)]


async def test_a_game_left_by_a_restart_goes_once_the_new_one_ends():
    async with playing(STUBBORN) as player:
        await player.press(*"ab", "ctrl+r")
        await player.press(*"ab")
        assert len(Progress().games()) == 2
        await player.press(*"acad")
    assert [saved.stars for saved in Progress().games()] == [3]


async def test_a_stray_enter_does_not_skip_the_result(monkeypatch):
    monkeypatch.setattr(outcome, "SECONDS_OF_A_STRAY_ENTER", 3600)
    async with playing(game("ulam", 2)) as player:
        await player.pilot.press("1", "enter")
        while not (isinstance(player.screen, ResultScreen) and player.screen.result):
            await player.pilot.pause()
        result = player.screen
        monkeypatch.setattr(outcome, "SECONDS_OF_A_STRAY_ENTER", 0)
        await player.press("enter")
        assert player.screen is result
        await player.press("enter")
        assert isinstance(player.screen, PlayScreen)


async def test_the_game_id_can_be_copied():
    async with playing(finished(STUBBORN)) as player:
        await player.press("d")
        assert game_id(STUBBORN) in player.text
        await player.press("c")
        assert player.app.clipboard == f"rucc-tui play {game_id(STUBBORN)}"


async def test_starting_afresh_asks_first_and_keeps_a_backup(home):
    Progress().save(Slot(), Match(STUBBORN).with_round([((0, 1), False)]))
    Progress().finish_lesson("rs")
    async with playing() as player:
        await player.press("t")
        await player.choose("Progress")
        for refusal in ("n", "enter", "escape"):
            await player.press("r")
            assert "Start afresh?" in player.text
            await player.press(refusal)
            assert isinstance(player.screen, ProgressScreen)
        assert len(Progress().games()) == 1
        await player.press("r")
        await player.press("y", "y")
        assert "progress-backup.db" in "".join(player.text.split())
        await player.press("enter")
        assert "No games yet" in player.text
    assert (Progress().lessons_done(), Progress().setting("theme")) == (set(), "light")
    (backup,) = home.glob("progress-backup*")
    backup.replace(home / "progress.db")
    assert (len(Progress().games()), Progress().lessons_done()) == (1, {"rs"})


async def test_under_a_lock_the_app_waits_once_plays_on_and_then_saves(home, monkeypatch):
    Progress().finish_lesson("rs")
    waits, connect = [], sqlite3.connect
    with closing(connect(home / "progress.db", isolation_level=None)) as other:
        other.execute("BEGIN EXCLUSIVE")
        monkeypatch.setattr(sqlite3, "connect", lambda *a, **k: waits.append(k["timeout"]) or connect(*a, **k))
        async with playing(STUBBORN) as player:
            await player.press(*"ab")
            assert "not saving" in player.text
            assert "another program has locked" in "".join(note.message for note in player.app._notifications)
            assert len(waits) > 3
            assert sum(waits) <= 0.5
            assert player.app.profile.progress.start_afresh() is None
            other.execute("COMMIT")
            await player.press(*"ac")
            assert "not saving" not in player.text
    assert (Progress().unfinished().questions, Progress().lessons_done()) == (2, {"rs"})
    assert not list(home.glob("progress-*"))


async def test_a_lock_does_not_hide_what_was_already_read(home):
    progress = Progress()
    progress.finish_lesson("rs")
    assert progress.lessons_done() == {"rs"}
    with closing(sqlite3.connect(home / "progress.db", isolation_level=None)) as other:
        other.execute("BEGIN EXCLUSIVE")
        assert (progress.lessons_done(), progress.saving) == ({"rs"}, False)
    assert (progress.lessons_done(), progress.saving) == ({"rs"}, True)
