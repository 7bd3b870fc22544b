"""A student's way through the course. Each fact has a row of the settings, so two copies never undo each other."""

from rucc_tui.library.final_tests import FinalTests, SavedTest
from rucc_tui.library.first_final_test import first_final_test
from rucc_tui.library.progress import Progress

PRACTICE_SIZE = 5
_FORMAT = "course 1"
# Version 0.2 had these pages, on a method that has left the course. They can no longer be practised.
_DROPPED = ("narrowing-the-gap/trusting", "narrowing-the-gap/following-merges", "narrowing-the-gap/merging")
_AFTER_THE_DROPPED = "narrowing-the-gap/where-repeats-are-wasted"


class CourseRecord:
    """Pages go by their keys, such as "rs/swap", so that a lesson can gain pages."""

    def __init__(self, progress: Progress) -> None:
        self.progress, self.final_tests = progress, FinalTests(progress)
        self._first_test = first = first_final_test(progress.settings_from(f"{_FORMAT} "))
        if first and first.score and all(test.seed != first.seed for test in self.final_tests.all()):
            self.final_tests.add(first)  # before new ticks and misses blur the rows that its marks are read from

    def places(self) -> dict[str, str]:
        """The key of the page at which each lesson was left. The latest comes last."""
        saved = self.progress.settings_from(f"{_FORMAT} place ")
        return {lesson: _AFTER_THE_DROPPED if key in _DROPPED else key for lesson, key in saved.items()}

    def keep_place(self, lesson: str, key: str) -> None:
        self.progress.remember(f"{_FORMAT} place {lesson}", key)

    def ticks(self) -> set[str]:
        return set(self.progress.settings_from(f"{_FORMAT} tick "))

    def tick(self, key: str) -> None:
        self.progress.remember(f"{_FORMAT} tick {key}", "")

    def misses(self) -> dict[str, str]:
        """The tasks that are due again, the oldest first, each with a fingerprint of the numbers that were missed."""
        saved = self.progress.settings_from(f"{_FORMAT} miss ")
        return {key: fingerprint for key, fingerprint in saved.items() if key not in _DROPPED}

    def miss(self, key: str, fingerprint: str) -> None:
        self.progress.remember(f"{_FORMAT} miss {key}", fingerprint)

    def make_good(self, key: str) -> None:
        self.progress.forget(f"{_FORMAT} miss {key}")

    def tests(self) -> list[SavedTest]:
        """Every final test. The one that was changed last comes last."""
        tests = self.final_tests.all()
        if self._first_test and all(test.seed != self._first_test.seed for test in tests):
            return [self._first_test, *tests]
        return tests

    def last_handed_in(self) -> SavedTest | None:
        return next((test for test in reversed(self.tests()) if test.score), None)

    def last_score(self) -> str:
        """Of the final test that was handed in last, such as "16 of 24". Empty if there is none."""
        last = self.last_handed_in()
        return last.score if last else ""
