"""The pages of a lesson. docs/inside/writing-lessons.md describes the markers that give a page its task."""

from dataclasses import dataclass
from functools import cache, partial
from random import Random

from rucc_tui.engine.dice import Dice
from rucc_tui.tutor import course
from rucc_tui.tutor.course.argument import argument
from rucc_tui.tutor.course.errors import BrokenLesson
from rucc_tui.tutor.course.exercises import choices, proofs
from rucc_tui.tutor.course.placeholders import filled
from rucc_tui.tutor.course.prose import sections
from rucc_tui.tutor.course.task import Maker
from rucc_tui.tutor.course.tasks import TASKS

_THEN = "<!-- then -->"


@dataclass(frozen=True)
class LessonPage:
    lesson: str
    key: str
    heading: str
    text: str
    maker: Maker | None = None
    moral: str = ""  # shown once the task is done, so nothing that a later page needs belongs here

    @property
    def name(self) -> str:
        return self.key.partition("/")[2]

    def dice(self, seed: int) -> Random:
        return Dice(f"{seed} {self.key}")


@cache
def pages(lesson_id: str) -> tuple[LessonPage, ...]:
    """With their figures filled in, which can take a short search. The last sums the lesson up."""
    course.outline(lesson_id)  # which checks the lesson as a whole
    return tuple(_page(lesson_id, *section) for section in sections(course.source(lesson_id))[1:])


def page_of(key: str) -> LessonPage | None:
    """None for a key that another version has saved."""
    lesson_id = course.lesson_with(key)
    return None if lesson_id is None else next(page for page in pages(lesson_id) if page.key == key)


def _page(lesson_id: str, heading: str, markdown: str) -> LessonPage:
    key = course.page_key(lesson_id, heading, markdown)
    try:
        return LessonPage(lesson_id, key, heading, *_parts(filled(markdown)))
    except ValueError as error:
        raise BrokenLesson(f'lessons/{lesson_id}.md, page "{heading}"', error) from None


def _parts(markdown: str) -> tuple[str, Maker | None, str]:
    """The text, the task and the moral."""
    markdown, _, moral = markdown.partition(_THEN)
    marker = course.TASK_MARKER.search(markdown)
    if marker is None:
        if "<!--" in markdown or moral:
            raise ValueError("It has a marker, but none that sets a task, such as <!-- task: my-name -->.")
        return markdown, None, ""
    text, below = markdown[: marker.start()], markdown[marker.end() :]
    if "<!--" in text + moral or course.TASK_MARKER.search(below):
        raise ValueError("A page sets one task at most, and has no other marker above it.")
    return text.strip("\n"), _maker(marker[1], marker[2], below), moral.strip("\n")


def _maker(kind: str, name: str, below: str) -> Maker:
    if kind == "why":
        return choices.why(below)
    if kind == "match":
        return choices.matching(below)
    if below.strip():
        raise ValueError(f"Text after this marker would never be shown. Put it above, or after {_THEN}.")
    if kind == "build":
        return partial(proofs.to_build, argument(name))
    if kind == "flaw":
        return partial(proofs.with_a_flaw, argument(name))
    if name not in TASKS:
        raise ValueError(f'There is no task called "{name}". Add its maker to TASKS in tasks.py.')
    return TASKS[name]
