"""What the board shows, and the notes that can be kept on it."""

import asyncio
import re
import threading

import pytest

from rucc_tui.library.progress import Progress, Slot
from rucc_tui.library.shelf import Shelf
from rucc_tui.play.games.pairs.game import PairGame
from rucc_tui.play.scoring.par import coached
from rucc_tui.play.scoring.score import result
from rucc_tui.play.turns.match import Match
from rucc_tui.play.turns.notes import Notes
from rucc_tui.ui.base.canvas import Canvas
from rucc_tui.ui.boards.kits import views_for
from rucc_tui.ui.boards.snapshot import snapshot_of
from rucc_tui.ui.boards.view import Focus, Item, Number, Place, Survivor
from tests.games import finished, game
from tests.pilot import playing
from tests.scenes import PLACED, TO_THE_LIE, level


async def test_a_pick_shows_what_holds_it_and_what_each_answer_would_do():
    async with playing(level("three-houses", PLACED)) as player:
        assert "If answer 4 was a lie, Dirk could be with Ada." in player.text
        await player.press("d")
        assert "Dirk is held by answers 4 and 5" in player.words
        assert re.findall(r"(\d+) \w+ . \w+ +●", player.text) == ["4", "5"]
        await player.hover(Item(5))
        assert '"Same" holds Dirk and Felix more firmly. "Different" catches a lie.' in player.words
        await player.press("right")
        assert "Dirk and Hugo" in player.text
        assert player.screen.match.asked == 15
        await player.press("enter")
        assert player.screen.match.answers[-1][0] == (3, 7)


async def test_marks_show_what_would_follow_and_are_undone_for_free():
    async with playing(level("three-houses", PLACED)) as player:
        await player.press("up", "space")
        assert "No lie is left, so the rest are true." in player.words
        assert "With these marks, Hugo" in player.words
        await player.click(Number(13, of_answer=True))
        assert "2 lies marked, and only 1 allowed." in player.words
        await player.click(Number(13, of_answer=True))
        assert player.screen.match.notes == Notes((), (15,), (13,))
        await player.press(*["backspace"] * 3)
        match = player.screen.match
        assert (match.notes, match.asked, match.assisted) == (Notes(), 15, False)


async def test_marks_that_make_an_impossible_loop_light_it_up():
    async with playing(level("two-tables-one-fib")) as player:
        await player.press("down", "space")
        assert "These marks cannot be right" in player.text
        assert re.findall(r"(\d) \w+ . \w+ +✗", player.text) == ["3", "4", "7"]


async def test_the_ulam_board_shows_the_numbers_that_fit_the_marks():
    async with playing(game("ulam", 8, lies=1, opponent="ruthless")) as player:
        await player.press(*"1-4", "enter", "space", "space")
        said_yes = player.screen.match.answers[0][1]
        await player.sees("Your marks")
        board = "".join(line[:50] for line in player.text.splitlines()[2:14])
        assert re.findall(r"\d", board) == list("5678" if said_yes else "1234")


async def test_wiped_notes_come_back_and_no_question_goes():
    async with playing(game("rucc", 4, 2, 1)) as player:
        await player.press(*"abcd", *"a1c1")
        notes = player.screen.match.notes
        await player.press("right", "=")
        assert player.screen.match.notes != notes
        await player.press("backspace")
        match = player.screen.match
        assert (match.notes, match.asked, match.assisted) == (notes, 2, False)


async def test_few_survivors_can_be_browsed_and_copied():
    async with playing(level("three-houses", PLACED)) as player:
        await player.click(Survivor(0))
        await player.press("right")
        assert "2 of 7: fits if answer 4 was a lie" in player.text
        await player.press("=")
        assert player.screen.match.notes.groups == ((0, 3), (1, 6), (2, 4, 5, 7))
        assert "Your houses contradict answer 4." in player.text
        await player.press("d", "f")
        assert "The story so far" in player.text


async def test_the_clash_stays_until_the_lie_is_pinned_down():
    async with playing(level("three-houses", TO_THE_LIE[:-2])) as player:
        await player.press("d", "h")
        assert "A lie is caught!" in player.text
        await player.press("e")
        assert "One of these 3 answers is a lie" in player.text
        await player.press("h")
        assert "One of these 2 answers is a lie" in player.text
        await player.press("g", "h")
        await player.sees("The lie was answer 14")
        await player.press("d")
        assert "What gives answer 14 away" in player.text


async def test_an_answer_does_not_wait_for_its_meaning(monkeypatch):
    async with playing(game("rucc", 14, 3, 1)) as player:
        release, insight = threading.Event(), PairGame.insight
        monkeypatch.setattr(PairGame, "insight", lambda *given: release.wait(60) and insight(*given))
        await player.pilot.press(*"abcd")
        async with asyncio.timeout(60):
            while "2 C" not in player.text:
                await player.pilot.pause(0.01)
        assert "could still be" not in player.text
        release.set()
        await player.settle()
        assert "could still be" in player.text


async def test_notes_by_mouse_and_keys_are_saved_and_called():
    settings = game("rucc", 4, 2, 1, opponent="stubborn", call_it=True)
    async with playing(settings) as player:
        await player.press(*"abbcadcd", *"a1b1")
        assert "Your groups contradict answer 1." in player.text
        assert not any(word in player.text for word in ("●", "could", "Still possible"))
        await player.click(Item(1))
        await player.click(Place(1))
        await player.click(Number(1, of_answer=True))
        await player.press("up", "space", "c", ">")
        assert player.screen.match.notes == Notes(((0, 2), (1,)), (1, 4))
    saved, _ = Progress().open(Progress().unfinished().id)
    assert (saved.notes, saved.assisted) == (Notes(((0, 2), (1,)), (1, 4)), False)
    async with playing(saved) as player:
        await player.press(*"d2!", "enter")
        assert "★" in player.text


@pytest.mark.parametrize("goal", ["finish", "find-the-lie", "is-it-settled", "last-longest"])
async def test_a_puzzle_shows_only_the_answers_and_the_notes(goal):
    puzzle = next(one for one in Shelf.load().levels if one.goal == goal and one.board().game == "rucc")
    async with playing(puzzle.settings(0), (200, 60)) as player:
        assert "Your notes" in player.text
        assert not any(sign in player.text for sign in ("The story so far", "■", "□", "●"))


async def test_a_slip_is_named_at_once_and_can_be_taken_back():
    async with playing(level("heavy-chips")) as player:
        await player.press("h", "enter", *"1-3")
        assert re.search(r"if yes.*✓ par is in reach.*if no.*166%.*✗ par is out of reach", player.words)
        await player.press("enter")
        assert "That puts par out of reach" in player.text
        await player.press("ctrl+z")
        assert "out of reach" not in player.text


async def test_one_key_halves_every_row():
    async with playing(level("a-million-two-lies")) as player:
        await player.press("h", "enter", "h", "enter", "h")
        assert "take 125000 250000 125000" in player.text


async def test_a_failing_plan_names_the_two_that_it_confuses():
    async with playing(level("hammings-trick")) as player:
        await player.press(*"1-8", "enter")
        assert "! 1 and 2 have the same answers" in player.text


async def test_the_bounds_join_the_ruler_once_they_are_introduced():
    async def ruler(what):
        async with playing(what) as player:
            return [
                name for name in ("par", "Theorem 1", "robust RS") if name in "".join(player.text.splitlines()[-3:])
            ]

    assert await ruler(game("rucc", 6, 3, 1)) == ["par", "Theorem 1", "robust RS"]
    assert await ruler(level("three-gangs")) == ["par"]
    won = finished(level("the-floor").settings)
    Progress().save(Slot(), won, result(won))
    assert await ruler(level("three-gangs")) == ["par", "Theorem 1"]


async def test_the_levels_hint_follows_the_nudge_in_mid_game_and_can_be_read_after_a_win():
    async with playing(level("three-houses", PLACED)) as player:
        await player.press("/")
        assert "Place everyone once" not in player.text
        await player.press("/")
        assert "Hint 2/4: Place everyone once" in player.text
    async with playing(finished(level("three-houses").settings)) as player:
        await player.press("?")
        assert "Place everyone once" in player.words


@pytest.mark.parametrize(("n", "k", "lies"), [(2, 2, 0), (8, 3, 1), (14, 3, 2), (26, 2, 5), (26, 5, 3), (26, 25, 1)])
@pytest.mark.parametrize("size", [(48, 12), (52, 30)])
def test_every_item_is_in_sight_in_the_views_with_boxes(n, k, lies, size):
    match = Match(game("rucc", n, k, lies, opponent="honest"))
    for move in range(60):
        if move % 12 == 0 or match.ending:
            for view in views_for(match)[:1] + views_for(match)[3:]:
                canvas = Canvas(*size)
                view.draw(canvas, snapshot_of(match), Focus())
                assert {target.item for target in canvas.targets.values() if isinstance(target, Item)} == set(range(n))
        if match.ending:
            break
        match = coached(match)


async def test_a_plan_from_a_position_shows_each_survivors_pattern():
    async with playing(level("one-postcard")) as player:
        await player.press(*"1,3", "enter", *"3,4", "enter")
        rows = dict(re.findall(r"│  (\d)   ([Yn] [Yn]) ", player.text))
        assert rows == {"8": "n n", "1": "Y n", "3": "Y Y", "4": "n Y", "5": "n n", "6": "n n", "7": "n n"}
        assert player.text.count("1 lie to spare") == 1
