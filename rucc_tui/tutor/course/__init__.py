"""The twelve lessons. Each is a Markdown file in lessons/, and each `##` heading in it starts a page.

A page that holds `<!-- board: NAME -->` has a live board from trials.py. A heading that starts with "Why:" is an
exercise with choices. `{name arguments}` is a figure, which placeholders.py computes.
"""

import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING

from rucc_tui.engine.errors import GameError
from rucc_tui.play.text import near_miss, quoted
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
    "open-gap",
)
GLOSSARY = "glossary"

_WHY = "Why: "
_BOARD = re.compile(r"<!-- board: ([a-z-]+) -->\n*")


@dataclass(frozen=True)
class Outline:
    """What a list of lessons shows. Nothing has to be computed for it."""

    id: str
    title: str
    about: str
    headings: tuple[str, ...]

    @property
    def number(self) -> int:
        return LESSON_IDS.index(self.id) + 1


@dataclass(frozen=True)
class Section:
    heading: str
    text: str
    board: str = ""


@dataclass(frozen=True)
class Lesson:
    """The last of the pages sums the lesson up."""

    outline: Outline
    pages: tuple[Section, ...]
    whys: tuple[Section, ...]


@cache
def source(lesson_id: str) -> str:
    return (Path(__file__).parent / "lessons" / f"{lesson_id}.md").read_text(encoding="utf-8")


def outline(lesson_id: str) -> Outline:
    (title, about), *rest = sections(source(lesson_id))
    return Outline(lesson_id, title, flowed(about), tuple(name for name, _ in rest if not name.startswith(_WHY)))


@cache
def lesson(lesson_id: str) -> Lesson:
    """With its figures filled in, which can take a short search."""
    from rucc_tui.tutor.course.placeholders import filled  # the engine is slow to import

    pages, whys = [], []
    for heading, text in sections(filled(source(lesson_id)))[1:]:
        if heading.startswith(_WHY):
            whys.append(Section(heading.removeprefix(_WHY), text))
        else:
            board = _BOARD.match(text)
            pages.append(Section(heading, _BOARD.sub("", text), board[1] if board else ""))
    return Lesson(outline(lesson_id), tuple(pages), tuple(whys))


def levels(lesson_id: str, shelf: "Shelf") -> list["Level"]:
    return [level for level in shelf.levels if level.story.lesson == lesson_id]


def find(name: str) -> str:
    """The id of the lesson with this id, number or title, or GLOSSARY.

    >>> find("8"), find("Theorem 1")
    ('theorem-1', 'theorem-1')
    """
    known = {GLOSSARY: GLOSSARY}
    for number, lesson_id in enumerate(LESSON_IDS, 1):
        known |= dict.fromkeys((lesson_id, str(number), _slug(outline(lesson_id).title)), lesson_id)
    slug = _slug(name).lstrip("0")
    if slug not in known:
        advice = near_miss(slug, (*LESSON_IDS, GLOSSARY)) or f" Give a number from 1 to {len(LESSON_IDS)}, or a name."
        raise GameError(f"There is no lesson called {quoted(name)}.{advice} For the list: rucc-tui learn --plain")
    return known[slug]


def _slug(name: str) -> str:
    return "-".join(name.casefold().replace("_", " ").split())
