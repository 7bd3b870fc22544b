"""The pages of a lesson. docs/studying/course.md describes the markers that give a page its task."""

from dataclasses import dataclass
from functools import cache, partial
from random import Random

from rucc_tui.engine.dice import Dice
from rucc_tui.tutor import course
from rucc_tui.tutor.course.exercises import choices
from rucc_tui.tutor.course.placeholders import filled
from rucc_tui.tutor.course.prose import sections
from rucc_tui.tutor.course.task import Maker
from rucc_tui.tutor.course.tasks import TASKS

_THEN = "<!-- then -->"


@dataclass(frozen=True)
class Page:
    lesson: str
    name: str
    heading: str
    text: str
    maker: Maker | None = None
    moral: str = ""  # shown once the task is done, so that the student gets there first

    @property
    def key(self) -> str:
        return f"{self.lesson}/{self.name}"

    def dice(self, seed: int) -> Random:
        return Dice(f"{seed} {self.key}")


@cache
def pages(lesson_id: str) -> tuple[Page, ...]:
    """With their figures filled in, which can take a short search. The last sums the lesson up."""
    return tuple(_page(lesson_id, *section) for section in sections(filled(course.source(lesson_id)))[1:])


def page_of(key: str) -> Page | None:
    """None for a key that another version has saved."""
    lesson_id = key.partition("/")[0]
    return (
        next((page for page in pages(lesson_id) if page.key == key), None) if lesson_id in course.LESSON_IDS else None
    )


def _page(lesson_id: str, heading: str, markdown: str) -> Page:
    markdown, _, moral = markdown.partition(_THEN)
    if not (marker := course.TASK_MARKER.search(markdown)):
        return Page(lesson_id, course.slug(heading), heading, markdown)
    (kind, name), text, rest = marker.groups(), markdown[: marker.start()], markdown[marker.end() :]
    maker = TASKS[name] if kind == "task" else partial(choices.why if kind == "why" else choices.matching, rest)
    return Page(lesson_id, name, heading, text.strip("\n"), maker, moral.strip("\n"))
