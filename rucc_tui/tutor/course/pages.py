"""The pages of a lesson. docs/inside/writing-lessons.md describes the markers that give a page its task."""

from dataclasses import dataclass
from functools import cache, partial
from random import Random

from rucc_tui.engine.dice import Dice
from rucc_tui.tutor import course
from rucc_tui.tutor.course.argument import argument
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
    return tuple(_page(lesson_id, *section) for section in sections(filled(course.source(lesson_id)))[1:])


def page_of(key: str) -> LessonPage | None:
    """None for a key that another version has saved."""
    lesson_id = course.lesson_with(key)
    return None if lesson_id is None else next(page for page in pages(lesson_id) if page.key == key)


def _page(lesson_id: str, heading: str, markdown: str) -> LessonPage:
    key, where = course.page_key(lesson_id, heading, markdown), f'lessons/{lesson_id}.md, page "{heading}"'
    markdown, _, moral = markdown.partition(_THEN)
    if not (marker := course.TASK_MARKER.search(markdown)):
        if "<!--" in markdown or moral:
            raise ValueError(f"{where} has a marker, but none that sets a task. See docs/inside/writing-lessons.md.")
        return LessonPage(lesson_id, key, heading, markdown)
    try:
        maker = _maker(marker[1], marker[2], markdown[marker.end() :])
    except ValueError as error:
        raise ValueError(f"{where}: {error} See docs/inside/writing-lessons.md.") from None
    return LessonPage(lesson_id, key, heading, markdown[: marker.start()].strip("\n"), maker, moral.strip("\n"))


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
