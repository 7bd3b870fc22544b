"""A final test in two windows, and after the course has changed."""

from dataclasses import replace

import pytest

from rucc_tui.engine.dice import Dice
from rucc_tui.engine.errors import GameError
from rucc_tui.library.course_record import CourseRecord
from rucc_tui.library.progress import Progress
from rucc_tui.tutor.course.exam import QUESTIONS, Exam
from rucc_tui.tutor.course.exercises.exercise import Exercise
from rucc_tui.tutor.course.pages import LessonPage


def window(seed=None):
    return Exam(CourseRecord(Progress()), seed)


def answer(test, *places):
    for place in places:
        test.turn_to(place)
        test.reply(test.attempt.task.reply)


def test_two_windows_opened_before_any_reply_share_one_test():
    first, second = window(), window()
    answer(first, *range(5))
    answer(second, 9)
    assert len(window().replies) == 6
    first.hand_in()
    assert first.standing == window().standing == f"6 of {QUESTIONS} right."


def test_two_windows_with_their_own_seeds_keep_their_own_replies():
    first, second = window(1), window(2)
    answer(first, *range(5))
    answer(second, 0)
    assert (window().replies, window(2).replies) == (first.replies, second.replies)
    assert (len(first.replies), len(second.replies)) == (5, 1)


def test_two_windows_that_ask_for_a_new_test_share_it():
    window().hand_in()
    first, second = window(), window()
    first.again()
    assert window().is_marked
    answer(first, 0)
    second.again()
    assert (second.seed, second.replies) == (first.seed, first.replies)
    assert second.record.last_score() == f"0 of {QUESTIONS}"


def test_a_test_that_is_handed_in_is_frozen():
    first, second = window(), window()
    answer(first, 0, 1)
    first.hand_in()
    with pytest.raises(GameError, match="Another window has handed this test in"):
        answer(second, 2)
    second.hand_in()
    answer(first, 3)
    assert second.marks() == first.marks() == window().marks()
    assert window().standing == f"2 of {QUESTIONS} right."


def with_other_numbers(monkeypatch):
    monkeypatch.setattr(LessonPage, "dice", lambda page, seed: Dice(f"other {seed} {page.key}"))


def test_marks_and_questions_outlast_a_change_to_the_exercises(monkeypatch):
    test = window(1)
    answer(test, *range(1, QUESTIONS))
    test.hand_in()
    asked = [test.attempt_at(page).task.prompt for page in test.pages]
    with_other_numbers(monkeypatch)
    later = window()
    assert (later.standing, later.marks()) == (f"{QUESTIONS - 1} of {QUESTIONS} right.", test.marks())
    assert [later.mark(page) for page in later.pages] == ["✗"] + ["✓"] * (QUESTIONS - 1)
    for page, prompt in zip(later.pages, asked, strict=True):
        assert prompt in (later.attempt_at(page).task.prompt if page.maker else page.text)
    assert any(page.maker is None for page in later.pages)


def test_a_mark_outlasts_a_change_to_the_answer_key(monkeypatch):
    test = window(1)
    answer(test, *range(QUESTIONS))
    test.hand_in()
    check = Exercise.check
    monkeypatch.setattr(Exercise, "check", lambda task, reply: check(replace(task, answer=task.answer + 1), reply))
    later = window()
    assert all(mark.right for mark in later.marks())
    assert all(later.attempt_at(page).solved if page.maker else "was right" in page.text for page in later.pages)


def test_a_reply_is_never_marked_against_another_question(monkeypatch):
    answer(window(1), *range(QUESTIONS))
    with_other_numbers(monkeypatch)
    later = window()
    kept = len(later.replies)
    assert f"An update has changed {QUESTIONS - kept} questions" in later.standing
    later.hand_in()
    assert later.standing == f"{kept} of {QUESTIONS} right."


def test_a_test_can_be_taken_where_nothing_can_be_saved(home):
    home.write_text("a file, where the folder should be", encoding="utf-8")
    test = window()
    answer(test, 0, 1)
    test.hand_in()
    assert test.standing == f"2 of {QUESTIONS} right."
