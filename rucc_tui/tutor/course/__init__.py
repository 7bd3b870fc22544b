"""The course. Each lesson is a Markdown file in lessons/, and each `##` heading in it starts a page."""

import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from string import ascii_lowercase
from typing import TYPE_CHECKING

from rucc_tui.engine.errors import GameError
from rucc_tui.play.text.sentences import near_miss, quoted
from rucc_tui.tutor.course.errors import BrokenLesson
from rucc_tui.tutor.course.prose import flowed, sections

if TYPE_CHECKING:
    from rucc_tui.library.course_record import CourseRecord
    from rucc_tui.library.packs import Level
    from rucc_tui.library.shelf import Shelf

# Numbers are released, so a lesson that is split off from another takes that one's number and a letter.
LESSONS = {
    "1": "twenty-questions",
    "2": "one-lie",
    "3": "more-lies",
    "4": "partitions",
    "5": "rs",
    "6": "clustering",
    "7": "robust-rs",
    "8": "theorem-1",
    "8b": "the-switch",
    "8c": "the-hole",
    "9": "random-order",
    "10": "rounds",
    "11": "codes",
    "12": "narrowing-the-gap",
    "12b": "finishing-an-item",
    "12c": "confirming-in-pairs",
    "13": "open-gap",
    "14": "reading-the-paper",
    "14b": "around-the-paper",
}
FOLDER = Path(__file__).with_name("lessons")
LESSON_IDS = tuple(LESSONS.values())
GLOSSARY, PRACTICE, EXAM = "glossary", "practice", "test"
TASK_MARKER = re.compile(r"<!-- (task|why|match|build|flaw): ([a-z0-9-]+) -->")
ABOUT_THE_EXAM = (
    "Mixed questions, without hints. You may skip, and change an answer until you hand in. The report shows, for each "
    "bound, whether you can compute it, use it, and say why it holds."
)


@dataclass(frozen=True)
class Outline:
    """What a list of lessons shows. Nothing has to be computed for it."""

    id: str
    title: str
    about: str
    headings: tuple[str, ...]
    keys: tuple[str, ...]  # of every page
    task_keys: tuple[str, ...]  # of the pages that ask something

    @property
    def number(self) -> str:
        return number(self.id)


def number(lesson_id: str) -> str:
    return list(LESSONS)[LESSON_IDS.index(lesson_id)]


def aligned(number: str) -> str:
    """For a list, with the digits under one another.

    >>> aligned("8"), aligned("12b")
    (' 8 ', '12b')
    """
    return f"{number} ".rjust(3) if number.isdigit() else number.rjust(3)


def family(lesson_id: str) -> str:
    """The lesson that this one was split off from, or itself. Its pages are stored under that name.

    >>> family("the-switch"), family("rs")
    ('theorem-1', 'rs')
    """
    digits = number(lesson_id).rstrip(ascii_lowercase)
    if digits not in LESSONS:
        raise BrokenLesson("LESSONS", f"Lesson {number(lesson_id)} has a letter, so there must be a lesson {digits}.")
    return LESSONS[digits]


def page_key(lesson_id: str, heading: str, markdown: str) -> str:
    """What a page's tick, its miss and the student's place are stored under."""
    marker = TASK_MARKER.search(markdown)
    if marker is None:
        name = slug(heading)
    elif marker[1] in ("build", "flaw"):
        name = f"{marker[1]}-{marker[2]}"
    else:
        name = marker[2]
    return f"{family(lesson_id)}/{name}"


@cache
def source(lesson_id: str) -> str:
    path = FOLDER / f"{lesson_id}.md"
    if not path.exists():
        raise BrokenLesson(f"lessons/{path.name}", "LESSONS names this lesson, but there is no such file.")
    return path.read_text(encoding="utf-8")


@cache
def outline(lesson_id: str) -> Outline:
    where = f"lessons/{lesson_id}.md"
    if not source(lesson_id).startswith("# "):
        raise BrokenLesson(where, 'The first line must be "# " and the title.')
    (title, about), *rest = sections(source(lesson_id))
    if not rest or rest[-1][0] != "In short":
        raise BrokenLesson(where, 'The last page must be "## In short".')
    keys = tuple(page_key(lesson_id, *section) for section in rest)
    if repeated := [key for key in keys if keys.count(key) > 1]:
        raise BrokenLesson(where, f'Two pages would be stored as "{repeated[0]}". Rename the newer task or heading.')
    task_keys = tuple(key for key, (_, text) in zip(keys, rest, strict=True) if TASK_MARKER.search(text))
    return Outline(lesson_id, title, flowed(about), tuple(heading for heading, _ in rest), keys, task_keys)


def lesson_with(key: str) -> str | None:
    """The lesson that holds this page, or None for a key that another version has saved."""
    related = (each for each in LESSON_IDS if family(each) == key.partition("/")[0])
    return next((each for each in related if key in outline(each).keys), None)


def places(record: "CourseRecord") -> dict[str, str]:
    """The key of the page at which each lesson was left, the latest last.

    A place that was saved before its lesson was split counts for the part that has the page.
    """
    found: dict[str, str] = {}
    for lesson_id, key in record.places().items():
        holder = _holder(lesson_id, key)
        found.pop(holder, None)
        found[holder] = key
    return found


def done(record: "CourseRecord") -> set[str]:
    """A lesson stays done when it gains tasks, and is done if its tasks were all ticked before it was split off."""
    finished, ticks = record.progress.lessons_done(), record.ticks()
    return {each for each in LESSON_IDS if each in finished or ticks >= set(outline(each).task_keys)}


def following(lesson_id: str) -> str | None:
    """
    >>> following("theorem-1"), following(LESSON_IDS[-1])
    ('the-switch', None)
    """
    return next(iter(LESSON_IDS[LESSON_IDS.index(lesson_id) + 1 :]), None)


def resumed(lesson_id: str, record: "CourseRecord") -> str:
    """This lesson, or if it was left at a page that has since moved, the part that has the page."""
    saved = record.places()
    holder = _holder(lesson_id, saved.get(lesson_id, ""))
    return lesson_id if holder in saved else holder


def _holder(lesson_id: str, key: str) -> str:
    if lesson_id in LESSON_IDS and key in outline(lesson_id).keys:
        return lesson_id
    return lesson_with(key) or lesson_id


def levels(lesson_id: str, shelf: "Shelf") -> list["Level"]:
    return [level for level in shelf.levels if level.story.lesson == lesson_id]


def find(name: str) -> str:
    """The id of the lesson with this id, number or title, or GLOSSARY, PRACTICE or EXAM.

    >>> find("8"), find("Theorem 1")
    ('theorem-1', 'theorem-1')
    """
    known = {name: name for name in (GLOSSARY, PRACTICE, EXAM)} | {"final-test": EXAM}
    for label, lesson_id in LESSONS.items():
        known |= dict.fromkeys((lesson_id, label, slug(outline(lesson_id).title)), lesson_id)
    wanted = slug(name).lstrip("0")
    if wanted not in known:
        advice = (
            near_miss(wanted, (*LESSON_IDS, GLOSSARY, PRACTICE, EXAM))
            or f" Give a number from 1 to {number(family(LESSON_IDS[-1]))}, or a name."
        )
        raise GameError(f"There is no lesson called {quoted(name)}.{advice} For the list: rucc-tui learn --plain")
    return known[wanted]


def slug(name: str) -> str:
    return "-".join(name.casefold().replace("_", " ").split())
