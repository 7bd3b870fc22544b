"""The course in the app."""

import re
from random import Random
from types import SimpleNamespace
from unittest.mock import patch

import pytest
from textual.events import Paste

from rucc_tui.library.course_record import CourseRecord
from rucc_tui.library.launch import Launch
from rucc_tui.library.progress import Progress
from rucc_tui.tutor import course
from rucc_tui.tutor.course.argument import FOLDER, argument
from rucc_tui.tutor.course.exam import Exam
from rucc_tui.tutor.course.exercises.proofs import to_build
from rucc_tui.tutor.course.pages import pages
from rucc_tui.tutor.course.prose import wrapped
from rucc_tui.tutor.course.sitting import LessonSitting
from rucc_tui.tutor.course.trials.trial import Trial
from rucc_tui.ui.base.bars import Key
from rucc_tui.ui.base.canvas import Canvas
from rucc_tui.ui.boards.view import Item, Number
from rucc_tui.ui.course.desk import Sheet
from rucc_tui.ui.course.glossary import GlossaryScreen
from rucc_tui.ui.course.lesson import LessonScreen
from rucc_tui.ui.course.prose import Prose, Word, passages
from rucc_tui.ui.course.steps import Goto
from rucc_tui.ui.course.worksheet import Option, Worksheet
from tests.pilot import playing

PAGE_WIDTH, PAGE_ROWS, ROWS_ABOVE_A_BOARD = 78, 18, 5  # at 80x24
SHEET = Sheet()


def drawn(shown, rows=PAGE_ROWS):
    """The lines of a page, and how many did not fit."""
    prose, canvas = Prose(), Canvas(PAGE_WIDTH, rows)
    prose.show(shown)
    prose.draw(canvas)
    return ["".join(text for text, _ in row) for row in canvas.rows()], prose.hidden_lines


async def typing(player, *keys):
    """All at once, as a fast typist would."""
    for key in keys:
        player.app.simulate_key(key)
    await player.settle()


def opening_at(key):
    CourseRecord(Progress()).keep_place(course.lesson_with(key), key)
    return Launch(lesson=course.lesson_with(key))


async def pasting(player, text):
    player.screen.post_message(Paste(text))
    await player.settle()


def require_fit(shown, what, rows=PAGE_ROWS):
    lines, hidden = drawn(shown, rows)
    assert not hidden, f"{what} is {hidden} lines too long for 80x24. Split the page, or shorten it."
    assert all(line.endswith("  ") for line in lines), f"{what} has a figure that is too wide for 80 columns."


def sheet_of(sitting):
    return Worksheet(sitting, SHEET)


@pytest.mark.parametrize("lesson_id", course.LESSON_IDS)
def test_every_page_fits_80x24(lesson_id):
    sitting = LessonSitting(lesson_id, CourseRecord(Progress()), 0)
    for place, page in enumerate(sitting.pages):
        sitting.place, attempt = place, sitting.attempt_at(page)
        if attempt is None:
            require_fit(passages(page.text), page.key)
        elif isinstance(attempt.task, Trial):
            require_fit(passages(page.text) + passages(attempt.task.problem, "▸ "), page.key, ROWS_ABOVE_A_BOARD + 1)
            require_fit(passages(page.moral), f"The moral of {page.key}", ROWS_ABOVE_A_BOARD)
        else:
            for _ in range(3):
                require_fit(sheet_of(sitting).text(), page.key)
                attempt.reply(attempt.task.reply)
                own_text = len(passages(page.text))  # it may scroll away once the task is solved
                require_fit(sheet_of(sitting).text()[own_text:], f"The solution of {page.key}")
                attempt.renew()


@pytest.mark.parametrize("name", sorted(path.stem for path in FOLDER.glob("*.md")))
def test_a_proof_fits_80x24_in_any_wording_and_so_does_each_refutation(name):
    proof = argument(name)
    task = to_build(proof, Random(0))
    assert len(wrapped(task.claim, PAGE_WIDTH - 6)) <= 2, "Shorten the claim to two lines."
    for step in proof.steps:
        for text in (*step.wordings, *(false.text for false in step.false_versions)):
            assert len(wrapped(text, PAGE_WIDTH - 9)) <= 2, f"Shorten this step to two lines: {text}"
        for false in step.false_versions:
            shown = passages(f"Step a is false: {false.text}\n\n{false.refutation}", "✗ ")
            require_fit(shown, f'The refutation of "{false.text}"', PAGE_ROWS - 2)


def test_every_question_of_the_test_fits_80x24_and_every_sum_with_its_solution():
    exam = Exam(CourseRecord(Progress()), 0)
    for place, page in enumerate(exam.pages):
        exam.turn_to(place)
        exam.reply("a b c d e" if exam.attempt.task.kind == "proof" else "0")
        require_fit(sheet_of(exam).text(), page.key)
    exam.hand_in()
    for place, page in enumerate(exam.pages):
        exam.turn_to(place)
        if exam.attempt.task.kind == "number":
            require_fit(sheet_of(exam).text(), page.key)


async def test_a_proof_is_built_by_keys_and_clicks_and_a_false_step_gives_way_to_its_board():
    async with playing(opening_at("theorem-1/build-theorem-1")) as player:
        task = player.screen.desk.task
        first, *rest = task.reply.split()
        false = next(letter for letter, _ in task.options if letter not in task.reply)
        await player.click(Option(false))
        await typing(player, *rest)
        assert (f"1 {false}." in player.text, f"5 {rest[-1]}." in player.text) == (True, True)
        await typing(player, "enter")
        assert re.search(rf"Step {false} is false.+ board \d items", player.words)
        await typing(player, "enter", first, *rest, "enter")
        assert "That is a proof" in player.text
        assert not CourseRecord(Progress()).ticks()
        await typing(player, "enter")
        await typing(player, *player.screen.desk.task.reply, "enter")
        assert CourseRecord(Progress()).ticks() == {"theorem-1/build-theorem-1"}


async def test_a_paste_is_text_for_the_answer_and_runs_no_key():
    async with playing(opening_at("rs/worst-case-of-rs")) as player:
        screen = player.screen
        await pasting(player, "/q?//\n")
        assert "Your answer: /q?//_" in player.words
        assert (player.screen, screen.desk.attempt.hinted, screen.desk.attempt.verdict) == (screen, False, None)
        await typing(player, "ctrl+u")
        await pasting(player, screen.desk.task.reply)
        await typing(player, "enter", "enter")
        await pasting(player, "A B")
        assert screen.desk.match.asked == 0
        await typing(player, "enter")
        assert screen.desk.match.asked == 1
        await player.click(Goto(4))
        await pasting(player, "https://example.org/a")
        assert "✗" in player.text
        await pasting(player, screen.desk.task.reply)
        assert screen.desk.attempt.verdict.right is None
        await typing(player, "enter")
        await player.click(Goto(6))
        await pasting(player, screen.desk.task.reply.partition(";")[0])
        assert screen.desk.match.asked == 0
        await typing(player, "enter")
        assert screen.desk.match.asked == 1
        await player.click(Goto(7))
        await pasting(player, screen.desk.task.reply)
        assert screen.desk.attempt.verdict is None
        await typing(player, "enter")
    assert CourseRecord(Progress()).ticks() == {"rs/worst-case-of-rs", "rs/swapping", "rs/why-linked"}


async def test_a_lesson_shows_only_what_it_has_taught_and_the_list_goes_on_from_it():
    Progress().finish_lesson("one-lie")
    for page in [page for page in pages("rs") if page.maker][:7]:
        CourseRecord(Progress()).miss(page.key, "")
    async with playing(opening_at("one-lie/sixteen-in-seven")) as player:
        await typing(player, "h")
        assert player.screen.desk.entry.text == "h"
        await typing(player, "backspace", "1", "enter")
        assert "1 Is it 1? No." in player.words
        assert "✗ target out of reach" in player.words
        assert not re.search(r"\bpar\b|◂", player.text)
        await typing(player, "ctrl+z")
        assert "One losing move may be taken back for free." in player.words
        await typing(player, "escape")
        assert "▸ 3 More lies" in player.words
        await player.choose("Practice set")
        assert "(lesson 5)" in player.text
        await typing(player, "escape")
        await typing(player, "escape")
        assert "Practice set: 5 of 7 to redo" in player.text


def test_an_ascii_screen_spells_out_what_one_cell_cannot_say():
    with patch("sys.__stdout__", SimpleNamespace(encoding="ascii")):
        lines, _ = drawn(passages("A ≠ B and N ≤ 2^q"))
    assert lines[1].strip() == "A != B and N <= 2^q"


async def test_a_whole_lesson_by_keyboard_and_its_miss_on_the_home_screen():
    async with playing(Launch(lesson="twenty-questions")) as player:
        await typing(player, *"<4", "enter")
        assert "13 candidates. Perfect halving from here would take 4 more, for 5 in all." in player.words
        await typing(player, "ctrl+z", *"/////")
        assert "For the tick, do a fresh one" in player.text
        screen = player.screen
        await typing(player, "enter")
        assert screen.desk.match.asked == 0
        await typing(player, *(key for move in screen.desk.task.reply.split("; ") for key in (*move, "enter")))
        await typing(player, "enter", *"q=2^9", "enter")
        assert "✗ Not q=2^9, which is 512." in player.text
        await typing(player, "ctrl+r")
        while screen.place < len(screen.sitting.pages):
            if task := screen.desk.task:
                assert not Progress().lessons_done()
                await typing(player, *task.reply, *["enter"] * screen.desk.takes_letters)
            await typing(player, "enter")
        assert "Lesson done" in player.text
        await typing(player, "escape")
        assert f"1 of {len(course.LESSON_IDS)} done" in player.text
        await typing(player, "escape")
        await player.choose("Practice set: 2 to redo")
        assert "A number from 1 to 16" in player.text


async def test_a_boards_button_for_an_arrow_does_not_turn_the_page():
    async with playing(opening_at("clustering/pricing")) as player:
        place = player.screen.place
        await typing(player, "a")
        await player.click(Key("shift+right", "look first"))
        assert (player.screen.place, player.screen.desk.entry.pointed().question) == (place, (0, 1))


async def test_figures_by_mouse():
    async with playing(opening_at("rs/swapping")) as player:
        await player.click(Item(0))
        assert "✗A" in player.text
        assert "These groups contradict" in player.text
        await typing(player, "right", "right")
        first, second = (group[0] for group in player.screen.desk.match.notes.groups)
        await player.click(Item(first))
        await typing(player, chr(ord("a") + second))
        assert player.screen.desk.match.answers == (((first, second), False),)
        await player.click(Goto(4))
        assert "✗A" in player.text
        await typing(player, "left")
        await player.click(Word("graph"))
        assert isinstance(player.screen, GlossaryScreen)
        await typing(player, "ctrl+u", *"questioner")
        assert "The player who asks" in player.text
        await typing(player, "z")
        assert 'Nothing matches "questionerz".' in player.text


async def test_chips_drop_and_random_keys_and_sizes_break_nothing():
    rng = Random(1)
    keys = [*"abc123/-* <", "right", "right", "left", "up", "down", "enter", "backspace", "tab", "ctrl+r", "ctrl+z"]
    async with playing(opening_at("one-lie/dropping"), size=(120, 40)) as player:
        first, *rest = (x for low, high in player.screen.desk.task.solution for x in range(low, high + 1))
        await player.click(Number(first))
        await typing(player, *"".join(f",{x}" for x in rest), "enter")
        assert "↓" in player.text
        assert "✓ Chips" in player.text
        for width, height in ((10, 3), (80, 24)):
            await player.pilot.resize_terminal(width, height)
            await typing(player, "home", *rng.choices(keys, k=15))
        await typing(player, "home")
        assert "A liar" in player.text


async def test_the_final_test_links_to_what_to_redo():
    exam = Exam(CourseRecord(Progress()), 1)
    for place, page in enumerate(exam.pages):
        exam.turn_to(place)
        if page.key != "robust-rs/robust-rs":
            exam.reply(exam.attempt.task.reply)
    async with playing(Launch(lesson="test")) as player:
        await typing(player, "f2", "/")
        assert "The test has no hints" in player.text
        await typing(player, "0", "enter", "end")
        await player.choose("Hand in")
        assert "Robust RS ✗ ✓ ✓" in player.words
        await player.choose("Robust RS: compute")
        assert isinstance(player.screen, LessonScreen)
        assert "Two heaps" in player.text
