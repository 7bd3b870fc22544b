"""A student's way through the course. Each fact has a row of the settings, so two copies never undo each other."""

from rucc_tui.library.progress import Progress

PRACTICE_SIZE = 5
_FORMAT = "course 1"


class CourseRecord:
    """Pages go by their keys, such as "rs/swap", so that a lesson can gain pages."""

    def __init__(self, progress: Progress) -> None:
        self.progress = progress

    def place(self, lesson: str) -> str:
        return self.progress.setting(f"{_FORMAT} place {lesson}")

    def keep_place(self, lesson: str, key: str) -> None:
        self.progress.remember(f"{_FORMAT} place {lesson}", key)

    def last_lesson(self) -> str:
        return next(reversed(self.progress.settings_from(f"{_FORMAT} place ")), "")

    def ticks(self) -> set[str]:
        return set(self.progress.settings_from(f"{_FORMAT} tick "))

    def tick(self, key: str) -> None:
        self.progress.remember(f"{_FORMAT} tick {key}", "")

    def misses(self) -> dict[str, str]:
        """The tasks that are due again, the oldest first, each with a fingerprint of the numbers that were missed."""
        return self.progress.settings_from(f"{_FORMAT} miss ")

    def miss(self, key: str, fingerprint: str) -> None:
        self.progress.remember(f"{_FORMAT} miss {key}", fingerprint)

    def make_good(self, key: str) -> None:
        self.progress.forget(f"{_FORMAT} miss {key}")

    def exam(self) -> dict[str, str]:
        """The latest final test: its "seed", the reply to each page, and once it is handed in its "score"."""
        return self.progress.settings_from(f"{_FORMAT} test ")

    def note_in_exam(self, name: str, value: str) -> None:
        self.progress.remember(f"{_FORMAT} test {name}", value)

    def start_exam(self, seed: int) -> None:
        for name in self.exam():
            self.progress.forget(f"{_FORMAT} test {name}")
        self.note_in_exam("seed", str(seed))
