"""Final tests as they are stored: one row of the settings for each, which never changes once it is handed in."""

import json
from collections.abc import Callable
from contextlib import suppress
from dataclasses import asdict, dataclass, field

from rucc_tui.library.progress import Progress

_PREFIX = "final test 1 "


@dataclass(frozen=True)
class SavedReply:
    text: str
    fingerprint: str = ""  # of the question that it answered. Version 0.2 kept none.


@dataclass(frozen=True)
class SavedMark:
    """One line of the report, with all that is needed to show it after the course has changed."""

    key: str  # of the lesson page that teaches it
    bound: str
    skill: str
    place: int  # in the test
    right: bool | None  # None if version 0.2 left too little to tell
    question: str = ""
    solution: str = ""
    fingerprint: str = ""  # of the question, so that the page to redo can keep its setting


@dataclass(frozen=True)
class SavedTest:
    seed: int
    replies: dict[str, SavedReply] = field(default_factory=dict)  # by the page's key
    marks: tuple[SavedMark, ...] = ()
    score: str = ""  # such as "16 of 18", once it is handed in


def _read(rows: dict[str, str]) -> list[SavedTest]:
    tests = []
    for row in rows.values():
        with suppress(ValueError, TypeError, KeyError, AttributeError):  # a damaged row stays, and is passed over
            data = json.loads(row)
            replies = {key: SavedReply(**reply) for key, reply in data["replies"].items()}
            marks = tuple(SavedMark(**mark) for mark in data["marks"])
            tests.append(SavedTest(int(data["seed"]), replies, marks, data["score"]))
    return tests


def _row(test: SavedTest) -> dict[str, str]:
    return {str(test.seed): json.dumps(asdict(test))}


class FinalTests:
    def __init__(self, progress: Progress) -> None:
        self._progress = progress

    def all(self) -> list[SavedTest]:
        """The one that was changed last comes last."""
        return _read(self._progress.settings_from(_PREFIX))

    def add(self, test: SavedTest) -> None:
        """Unless one with its seed is there."""
        self._progress.revise(_PREFIX, lambda rows: _row(test) | rows)

    def blank(self, seed: int) -> SavedTest:
        """A test without replies. Windows that ask before any reply all get the same one, whatever their seeds."""

        def first_blank(rows: dict[str, str]) -> SavedTest:
            return next((test for test in _read(rows) if not (test.replies or test.score)), SavedTest(seed))

        def add(rows: dict[str, str]) -> dict[str, str]:
            return _row(first_blank(rows)) | rows

        return first_blank(self._progress.revise(_PREFIX, add) or {})

    def change(self, test: SavedTest, change: Callable[[SavedTest], SavedTest]) -> SavedTest | None:
        """Changes the stored copy, which another window may have added to, unless it has been handed in.

        Returns the test as it is now stored, or None if nothing can be saved.
        """

        def stored(rows: dict[str, str]) -> SavedTest:
            return next((other for other in _read(rows) if other.seed == test.seed), test)

        def write(rows: dict[str, str]) -> dict[str, str]:
            now = stored(rows)
            return rows if now.score else rows | _row(change(now))

        rows = self._progress.revise(_PREFIX, write)
        return None if rows is None else stored(rows)
