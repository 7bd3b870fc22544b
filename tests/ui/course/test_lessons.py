"""The course in the app."""

from random import Random
from types import SimpleNamespace
from unittest.mock import patch

import pytest

from rucc_tui.library.launch import Launch
from rucc_tui.tutor import course
from rucc_tui.tutor.course.exercises import attempts
from rucc_tui.ui.base.bars import Key
from rucc_tui.ui.base.canvas import Canvas
from rucc_tui.ui.boards.view import Item
from rucc_tui.ui.course.exercise import Option, Worksheet
from rucc_tui.ui.course.glossary import GlossaryScreen
from rucc_tui.ui.course.lesson import LessonScreen
from rucc_tui.ui.course.lessons import LessonsScreen
from rucc_tui.ui.course.prose import Prose, Word, pieces
from rucc_tui.ui.course.steps import Goto
from rucc_tui.ui.game.play import PlayScreen
from tests.pilot import playing

PAGE_WIDTH, PAGE_ROWS = 78, 19  # inside the border, at 80x24


def drawn(shown, rows=PAGE_ROWS):
    """The lines of a page, and how many did not fit."""
    prose, canvas = Prose(), Canvas(PAGE_WIDTH, rows)
    prose.show(shown)
    prose.draw(canvas)
    return canvas.content().plain.splitlines(), prose.hidden_lines


async def typing(player, *keys):
    """All at once, as a fast typist would."""
    for key in keys:
        player.app.simulate_key(key)
    await player.settle()


@pytest.mark.parametrize("lesson_id", course.LESSON_IDS)
def test_every_page_and_worked_exercise_fits_80x24(lesson_id):
    lesson = course.lesson(lesson_id)
    shown = [(pieces(page.text), PAGE_ROWS) for page in lesson.pages]
    for attempt in (attempt for seed in range(4) for attempt in attempts(lesson, seed)):
        attempt.reply(str(attempt.exercise.answer))
        shown.append((Worksheet(attempt).text(), PAGE_ROWS - 1))
    for text, rows in shown:
        lines, hidden = drawn(text, rows)
        assert not hidden, lines
        assert all(line.endswith("  ") for line in lines), lines


def test_an_ascii_screen_spells_out_what_one_cell_cannot_say():
    with patch("sys.__stdout__", SimpleNamespace(encoding="ascii")):
        lines, _ = drawn(pieces("A ≠ B and N ≤ 2^q"))
    assert lines[1].strip() == "A != B and N <= 2^q"


async def test_a_whole_lesson_by_keyboard():
    async with playing(Launch(lesson="")) as player:
        assert "0 of 12 done" in player.text
        assert "The open gap" in player.text
        await typing(player, "enter")
        await typing(player, "enter", "right")
        assert "16 candidates" in player.text
        await typing(player, *"<4", "enter")
        assert "13 candidates. Perfect halving from here would take 4 more, for 5 in all." in player.text
        await typing(player, "ctrl+z", *"////")
        assert "after 4 questions" in player.text
        await typing(player, "enter", "enter", "enter", "enter")
        exercise = player.screen.step.attempt.exercise
        await typing(player, *str(exercise.answer - 1), "enter")
        assert f"✗ Not {exercise.answer - 1}. {exercise.answer - 1} questions have only" in player.text
        await typing(player, "/", "/")
        assert f"The answer is {exercise.answer}." in player.text
        await typing(player, "enter")
        while isinstance(step := player.screen.step, Worksheet):
            assert not player.app.profile.progress.lessons_done()
            exercise = step.attempt.exercise
            await typing(player, *str(exercise.answer), *["enter"] * (not exercise.choices))
            assert "✓ Right" in player.text
            await typing(player, "enter")
        assert player.app.profile.progress.lessons_done() == {"twenty-questions"}
        assert "Lesson done" in player.text
        await player.press("down", "enter")
        assert isinstance(player.screen, PlayScreen)
        assert player.screen.match.settings.story.lesson == "twenty-questions"
        await player.press("escape", "up", "enter")
        assert "Lesson 2 of 12" in player.text
        await typing(player, "q")
        assert isinstance(player.screen, LessonsScreen)
        assert "1 of 12 done" in player.text


async def test_a_lesson_by_mouse():
    async with playing(Launch(lesson="rs")) as player:
        await player.click(Word("founder"))
        assert isinstance(player.screen, GlossaryScreen)
        assert "The first item that RS puts in a group." in player.text
        await player.click(Key("escape", "back"))
        await player.click(Goto(2))
        await player.click(Item(0))
        await player.click(Item(1))
        assert "RS would now ask about A and C." in player.text
        await player.click(Key("slash", "show me"))
        await player.click(Goto(len(player.screen.steps) - 2))
        await player.click(Option(player.screen.step.attempt.exercise.answer))
        assert "✓ Right" in player.text
        await player.click(Goto(2))
        assert player.screen.step.match.asked == 2


async def test_a_bad_move_is_explained_and_a_weak_plan_is_fooled():
    async with playing(Launch(lesson="rounds")) as player:
        await player.click(Goto(6))
        await typing(player, "z")
        assert "The items are A to F" in player.text
        await typing(player, "a", "*")
        assert "has 1 question. That must reach 3." in " ".join(player.text.split())
        await typing(player, "enter")
        assert "Your plan can be fooled" in player.text
        await typing(player, "ctrl+r", "/", "/")
        assert "after 9 questions" in player.text


async def test_the_glossary_is_one_key_away_and_searches_as_you_type():
    async with playing(Launch(lesson="one-lie")) as player:
        await player.press("f2", "pagedown")
        assert "adversary ·" not in player.text
        await typing(player, *"questioner")
        assert "The player who asks" in player.text
        await typing(player, "z")
        assert 'Nothing matches "questionerz".' in player.text
        await typing(player, "f2")
        assert isinstance(player.screen, LessonScreen)


async def test_a_huge_screen_shows_the_outline_the_words_and_the_board_beside_the_page():
    async with playing(Launch(lesson="partitions"), size=(200, 60)) as player:
        for part in ("Counting partitions", "Five birds", "Words on this page", "Candidates: (A B C | D)"):
            assert part in player.text
        await player.click(Item(0))
        await typing(player, "b")
        await typing(player, "home", "a", "c")
        assert player.screen.step.match.asked == 2


async def test_random_keys_clicks_and_sizes():
    rng = Random(1)
    keys = [*"abc123/-* <", "right", "right", "right", "left", "up", "down", "enter", "backspace", "tab", "ctrl+r"]
    async with playing(Launch(lesson="one-lie")) as player:
        screen = player.screen
        for width, height in ((10, 3), (120, 40), (80, 24)):
            await player.pilot.resize_terminal(width, height)
            await player.pilot.click(offset=(rng.randrange(width), rng.randrange(height - 1)))
            await typing(player, *rng.choices(keys, k=25))
        while player.screen is not screen and screen in player.app.screen_stack:
            await player.press("escape")
        await typing(player, "home")
        assert player.screen.outline.headings[0] in player.text
