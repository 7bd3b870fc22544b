"""The final test: for each bound, whether the student can compute it, use it, and say why it holds."""

import re
from contextlib import suppress
from dataclasses import replace
from functools import cache, partial
from pathlib import Path
from typing import NamedTuple

from rucc_tui.engine.dice import Dice
from rucc_tui.engine.errors import GameError
from rucc_tui.library.course_record import CourseRecord
from rucc_tui.play.settings import fresh_seed
from rucc_tui.play.text import counted
from rucc_tui.tutor import course
from rucc_tui.tutor.course.attempt import fingerprint
from rucc_tui.tutor.course.exercises.choices import argument
from rucc_tui.tutor.course.exercises.exercise import Written
from rucc_tui.tutor.course.pages import Page, page_of
from rucc_tui.tutor.course.prose import sections
from rucc_tui.tutor.course.sitting import Sitting
from rucc_tui.tutor.course.task import Verdict

SKILLS = ("compute", "use", "why")
BOUNDS = {
    "Volume bound": ("more-lies/volume-two-lies", "more-lies/most-numbers", "one-lie/adversarys-rule"),
    "RS": ("rs/worst-case-of-rs", "rs/items-afforded", "rs/why-linked"),
    "Robust RS": ("robust-rs/robust-rs", "robust-rs/lies-afforded", "robust-rs/last-term"),
    "Theorem 1": ("theorem-1/theorem-1", "theorem-1/lies-ruled-out", "theorem-1/why-held"),
    "One round": ("rounds/plan-with-lies", "rounds/lies-in-a-plan", "rounds/twice-the-lies"),
    "Clique bound": ("narrowing-the-gap/clique", "narrowing-the-gap/best-lower-bound", "narrowing-the-gap/more-items"),
}
QUESTIONS = len(BOUNDS) * len(SKILLS)


class Mark(NamedTuple):
    bound: str
    skill: str
    right: bool
    page: Page  # the lesson's own, to redo
    place: int  # in the test

    @property
    def where(self) -> str:
        outline = course.outline(self.page.lesson)
        return f"lesson {outline.number}, page {outline.headings.index(self.page.heading) + 1}: {self.page.heading}"


def _page(key: str) -> Page:
    page = page_of(key)
    assert page is not None
    return page


@cache
def _arguments() -> dict[str, str]:
    return dict(sections(Path(__file__).with_name("arguments.md").read_text(encoding="utf-8")))


def _question(key: str, number: int) -> Page:
    """A lesson's why can be passed from memory, so the test asks for the whole argument in its place."""
    page = replace(_page(key), heading=f"Question {number}", text="", moral="")
    return replace(page, maker=partial(argument, _arguments()[key])) if key in _arguments() else page


class Exam(Sitting):
    """Replies are saved and may be changed. Nothing is marked until it is handed in."""

    is_a_test = True

    def __init__(self, record: CourseRecord, seed: int | None = None, afresh: bool = False) -> None:
        """Goes on with the saved test, if there is one."""
        self._open(record, fresh_seed() if seed is None else seed, {} if afresh else record.exam())

    def _open(self, record: CourseRecord, seed: int, saved: dict[str, str]) -> None:
        self._is_saved = bool(re.fullmatch(r"-?[0-9]{1,99}", saved.get("seed", "")))
        seed = int(saved["seed"]) if self._is_saved else seed
        keys = Dice(seed).sample([key for keys in BOUNDS.values() for key in keys], QUESTIONS)
        super().__init__("Final test", [_question(key, i) for i, key in enumerate(keys, 1)], record, seed)
        self.replies = {key: saved[key] for key in keys if key in saved}
        self.ticks, self.gives_help = set(self.replies), False
        if "score" in saved:
            self._mark()
        else:
            self.place = next(iter(self.left), 0)

    @property
    def is_marked(self) -> bool:
        return self.gives_help

    def _missed(self, page: Page) -> str:
        return ""

    def turn_to(self, place: int) -> None:
        self.place = min(max(place, 0), len(self.pages) - 1)

    def reply(self, text: str) -> Verdict:
        task = self._working().task
        assert isinstance(task, Written)
        verdict = task.check(text)
        if self.is_marked:
            return verdict
        self._note(self.page.key, text)
        self.replies[self.page.key] = text
        self.ticks.add(self.page.key)
        return Verdict(None, f"Noted: {text}")

    def _note(self, name: str, value: str) -> None:
        if not self._is_saved:  # until now, the last result has been kept
            self.record.start_exam(self.seed)
            self._is_saved = True
        self.record.note_in_exam(name, value)

    def hint(self) -> str:
        self._require_marks()
        return super().hint()

    def reveal(self) -> str:
        self._require_marks()
        return self._working().task.reply

    def again(self) -> None:
        """A new test. The last result is kept until its first reply."""
        if not self.is_marked:
            raise GameError("The test keeps its numbers until you hand it in.")
        self._open(self.record, fresh_seed(), {})

    def noted(self) -> str:
        return self.replies.get(self.page.key, "")

    def mark(self, page: Page) -> str:
        return ("✗✓" if self.is_marked else "○●")[page.key in self.ticks]

    def _require_marks(self) -> None:
        if not self.is_marked:
            raise GameError("The test has no hints. You see the solutions when you hand it in.")

    @property
    def needs_fresh_numbers(self) -> bool:
        return False

    def hand_in(self) -> None:
        """What was answered wrongly goes into the practice set."""
        if self.is_marked:
            return
        self._mark()
        self._note("score", f"{len(self.ticks)} of {QUESTIONS}")
        for page in self.pages:
            if page.key in self.replies and page.key not in self.ticks and (attempt := self.attempt_at(page)):
                self.record.miss(page.key, fingerprint(attempt.task))

    def _mark(self) -> None:
        self.ticks, self.gives_help = set(), True
        for page in self.pages:
            attempt = self.attempt_at(page)
            assert attempt is not None
            with suppress(GameError):  # left blank
                if attempt.reply(self.replies.get(page.key, "")).right:
                    self.ticks.add(page.key)
            attempt.revealed = True

    def marks(self) -> list[Mark]:
        places = {page.key: place for place, page in enumerate(self.pages)}
        return [
            Mark(bound, skill, key in self.ticks, _page(key), places[key])
            for bound, keys in BOUNDS.items()
            for skill, key in zip(SKILLS, keys, strict=True)
        ]

    @property
    def standing(self) -> str:
        if self.is_marked:
            return f"{len(self.ticks)} of {QUESTIONS} right."
        return f"{len(self.ticks)} of {counted(QUESTIONS, 'question')} answered."
