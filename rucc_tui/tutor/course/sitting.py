"""A student working through some pages. The app and line mode both drive one of these, and it does the saving."""

from collections.abc import Sequence
from dataclasses import replace

from rucc_tui.engine.errors import GameError
from rucc_tui.library.course_record import PRACTICE_SIZE, CourseRecord
from rucc_tui.play.setup.settings import fresh_seed
from rucc_tui.play.text.sentences import counted, listed
from rucc_tui.tutor import course
from rucc_tui.tutor.course.attempt import Attempt, fingerprint
from rucc_tui.tutor.course.pages import LessonPage, page_of, pages
from rucc_tui.tutor.course.task import Feedback


class Sitting:
    gives_help = True
    is_a_test = False

    def __init__(self, title: str, pages: Sequence[LessonPage], record: CourseRecord, seed: int | None) -> None:
        """A given seed always opens with the same numbers, even if they were missed and so cannot be ticked."""
        self.title, self.pages, self.record = title, pages, record
        self.seed, self._is_seeded = fresh_seed() if seed is None else seed, seed is not None
        self.place = 0
        self.ticks: set[str] = set()
        self._attempts: dict[str, Attempt] = {}

    @property
    def page(self) -> LessonPage:
        return self.pages[self.place]

    @property
    def attempt(self) -> Attempt | None:
        """Drawn on first use, which can take a short search."""
        return self.attempt_at(self.page)

    def attempt_at(self, page: LessonPage) -> Attempt | None:
        if page.maker and page.key not in self._attempts:
            attempt = Attempt(page.maker, page.dice(self.seed), self._missed(page))
            if attempt.spoiled and not self._is_seeded:
                attempt.renew()
            self._attempts.setdefault(page.key, attempt)
        return self._attempts.get(page.key)

    def _missed(self, page: LessonPage) -> str:
        return self.record.misses().get(page.key, "")

    def _working(self) -> Attempt:
        if (attempt := self.attempt) is None:
            raise GameError("This page asks nothing. Turn to the next.")
        return attempt

    def turn_to(self, place: int) -> None:
        """A task that was missed has fresh numbers when the student comes back to it."""
        place = min(max(place, 0), len(self.pages) - 1)
        attempt = self._attempts.get(self.pages[place].key)
        if place != self.place and attempt and attempt.spoiled and self.pages[place].key not in self.ticks:
            attempt.renew()
        self.place = place

    def reply(self, text: str) -> Feedback:
        attempt = self._working()
        verdict = attempt.reply(text)
        if attempt.counts:
            self._tick(self.page)
        elif verdict.right is False:
            self.record.miss(self.page.key, fingerprint(attempt.task))
        return verdict

    def hint(self) -> str:
        attempt = self._working()
        attempt.hinted = True
        return attempt.task.hint

    def reveal(self) -> str:
        attempt = self._working()
        if not attempt.solved and self.page.key not in self.ticks:
            self.record.miss(self.page.key, fingerprint(attempt.task))
        return attempt.reveal()

    def undo(self) -> str:
        attempt = self._working()
        warning = attempt.undo()
        if warning and attempt.spoiled:
            self.record.miss(self.page.key, fingerprint(attempt.task))
        return warning

    def again(self) -> None:
        self._working().renew()

    @property
    def offers_fresh_numbers(self) -> bool:
        return self.page.maker is not None and not self.is_a_test

    @property
    def needs_fresh_numbers(self) -> bool:
        return self.attempt is not None and self.attempt.spoiled and self.page.key not in self.ticks

    def noted(self) -> str:
        """In a test, the reply that this page has had."""
        return ""

    def mark(self, page: LessonPage) -> str:
        return "✓" if page.key in self.ticks else "○" if page.maker else "·"

    @property
    def left(self) -> list[int]:
        """The places of the tasks that have no tick."""
        return [place for place, page in enumerate(self.pages) if page.maker and page.key not in self.ticks]

    @property
    def standing(self) -> str:
        tasks = sum(page.maker is not None for page in self.pages)
        left = f" Still to do: {'page' if len(self.left) == 1 else 'pages'} " if self.left else ""
        left += f"{listed(place + 1 for place in self.left)}." if self.left else ""
        return f"{tasks - len(self.left)} of {counted(tasks, 'task')} ticked.{left}"

    def _tick(self, page: LessonPage) -> None:
        self.ticks.add(page.key)
        self.record.tick(page.key)
        if {other.key for other in pages(page.lesson) if other.maker} <= self.record.ticks():
            self.record.progress.finish_lesson(page.lesson)


class LessonSitting(Sitting):
    def __init__(self, lesson_id: str, record: CourseRecord, seed: int | None = None, key: str = "") -> None:
        """Opens at the page with this key, or else at the saved place."""
        self.outline = course.outline(lesson_id)
        super().__init__(self.outline.title, pages(lesson_id), record, seed)
        self.ticks = record.ticks()
        self._to_redo = key
        key = key or course.places(record).get(lesson_id, "")
        self.place = next((place for place, page in enumerate(self.pages) if page.key == key), 0)

    def _missed(self, page: LessonPage) -> str:
        """A question that was missed in the last test counts too, even if it was left blank."""
        last = self.record.last_handed_in()
        marks = last.marks if last else ()
        in_the_test = next((mark.fingerprint for mark in marks if mark.key == page.key and not mark.right), "")
        if page.key == self._to_redo:
            return in_the_test or super()._missed(page)
        return super()._missed(page) or ("" if page.key in self.ticks else in_the_test)

    def turn_to(self, place: int) -> None:
        super().turn_to(place)
        self._keep_place()

    def reply(self, text: str) -> Feedback:
        verdict = super().reply(text)
        if verdict.right is not None:
            self._keep_place()
        return verdict

    def _keep_place(self) -> None:
        self.record.keep_place(self.outline.id, self.page.key)


def due(record: CourseRecord) -> list[LessonPage]:
    """The missed tasks, the oldest first."""
    return [page for page in map(page_of, record.misses()) if page and page.maker]


class PracticeSitting(Sitting):
    """Missed tasks, with new numbers. One that is solved here stops coming back."""

    def __init__(self, record: CourseRecord, seed: int | None = None) -> None:
        if not (missed := due(record)[:PRACTICE_SIZE]):
            raise GameError("There is nothing to practise. A task that you miss in a lesson comes back here.")
        super().__init__("Practice set", [replace(page, heading=_with_lesson(page)) for page in missed], record, seed)

    def _tick(self, page: LessonPage) -> None:
        super()._tick(page)
        self.record.make_good(page.key)


def _with_lesson(page: LessonPage) -> str:
    return f"{page.heading} (lesson {course.number(page.lesson)})"
