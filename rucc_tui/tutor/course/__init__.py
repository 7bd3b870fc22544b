"""The course. Each lesson is a Markdown file in lessons/, and each `##` heading in it starts a page."""

import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING

from rucc_tui.engine.errors import GameError
from rucc_tui.play.text.sentences import near_miss, quoted
from rucc_tui.tutor.course.prose import flowed, sections

if TYPE_CHECKING:
    from rucc_tui.library.packs import Level
    from rucc_tui.library.shelf import Shelf

LESSON_IDS = (
    "twenty-questions",
    "one-lie",
    "more-lies",
    "partitions",
    "rs",
    "clustering",
    "robust-rs",
    "theorem-1",
    "random-order",
    "rounds",
    "codes",
    "narrowing-the-gap",
    "open-gap",
    "reading-the-paper",
)
GLOSSARY, PRACTICE, EXAM = "glossary", "practice", "test"
TASK_MARKER = re.compile(r"<!-- (task|why|match): ([a-z0-9-]+) -->")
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
    tasks: int

    @property
    def number(self) -> int:
        return LESSON_IDS.index(self.id) + 1


@cache
def source(lesson_id: str) -> str:
    return (Path(__file__).parent / "lessons" / f"{lesson_id}.md").read_text(encoding="utf-8")


def outline(lesson_id: str) -> Outline:
    (title, about), *rest = sections(source(lesson_id))
    headings, texts = zip(*rest, strict=True)
    return Outline(lesson_id, title, flowed(about), headings, sum(bool(TASK_MARKER.search(text)) for text in texts))


def levels(lesson_id: str, shelf: "Shelf") -> list["Level"]:
    return [level for level in shelf.levels if level.story.lesson == lesson_id]


def find(name: str) -> str:
    """The id of the lesson with this id, number or title, or GLOSSARY, PRACTICE or EXAM.

    >>> find("8"), find("Theorem 1")
    ('theorem-1', 'theorem-1')
    """
    known = {name: name for name in (GLOSSARY, PRACTICE, EXAM)} | {"final-test": EXAM}
    for number, lesson_id in enumerate(LESSON_IDS, 1):
        known |= dict.fromkeys((lesson_id, str(number), slug(outline(lesson_id).title)), lesson_id)
    wanted = slug(name).lstrip("0")
    if wanted not in known:
        advice = (
            near_miss(wanted, (*LESSON_IDS, GLOSSARY, PRACTICE, EXAM))
            or f" Give a number from 1 to {len(LESSON_IDS)}, or a name."
        )
        raise GameError(f"There is no lesson called {quoted(name)}.{advice} For the list: rucc-tui learn --plain")
    return known[wanted]


def slug(name: str) -> str:
    return "-".join(name.casefold().replace("_", " ").split())
