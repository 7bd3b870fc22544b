"""`rucc-tui learn`"""

from typing import Annotated

import typer

from rucc_tui.cli.terminal import has_terminal, say, warn
from rucc_tui.engine.errors import GameError
from rucc_tui.library.launch import Launch

_WHAT = "A lesson's name or number, or glossary, practice or test."


def learn(
    context: typer.Context,
    lesson: Annotated[str | None, typer.Argument(metavar="LESSON", help=_WHAT, show_default=False)] = None,
    plain: Annotated[bool, typer.Option("--plain", help="Print it as text, with exercises and solutions.")] = False,
    interactive: Annotated[bool, typer.Option("--interactive", help="Take it line by line, in sentences.")] = False,
    as_json: Annotated[bool, typer.Option("--json", help="Take it line by line, in JSON.")] = False,
    seed: Annotated[
        int | None, typer.Option(metavar="S", help="The same seed gives the same numbers. Alone, it prints.")
    ] = None,
) -> None:
    """Take the course: short lessons in which you prove every bound, a practice set, and a final test."""
    from rucc_tui.tutor import course

    name = "" if lesson is None else course.find(lesson)
    if interactive or as_json:
        if name in ("", course.GLOSSARY):
            raise GameError("Line mode takes a lesson, practice or test, as in: rucc-tui learn 1 --interactive")
        _take(name, seed, as_json)
    elif has_terminal() and not plain and seed is None and name != course.GLOSSARY:
        context.obj(Launch(lesson=_resumed(name)))
    else:
        say(_printed(name, seed))


def _resumed(name: str) -> str:
    from rucc_tui.library.course_record import CourseRecord
    from rucc_tui.library.progress import Progress
    from rucc_tui.tutor import course

    return course.resumed(name, CourseRecord(Progress())) if name in course.LESSON_IDS else name


def _take(name: str, seed: int | None, as_json: bool) -> None:
    from rucc_tui.cli import lesson_mode
    from rucc_tui.library.course_record import CourseRecord
    from rucc_tui.library.progress import Progress
    from rucc_tui.tutor import course
    from rucc_tui.tutor.course.exam import Exam
    from rucc_tui.tutor.course.sitting import LessonSitting, PracticeSitting, Sitting

    record = CourseRecord(Progress(warn))
    sitting: Sitting
    if name == course.EXAM:
        sitting = Exam(record, seed)
    elif name == course.PRACTICE:
        sitting = PracticeSitting(record, seed)
    else:
        sitting = LessonSitting(course.resumed(name, record), record, seed)
    lesson_mode.run(sitting, as_json=as_json)


def _printed(name: str, seed: int | None) -> str:
    from rucc_tui.library.course_record import CourseRecord
    from rucc_tui.library.progress import Progress
    from rucc_tui.library.shelf import Shelf
    from rucc_tui.play.setup.settings import fresh_seed
    from rucc_tui.tutor import course
    from rucc_tui.tutor.course import plain

    if not name:
        return plain.contents(course.done(CourseRecord(Progress(warn))))
    if name == course.GLOSSARY:
        return plain.terms()
    if name in (course.PRACTICE, course.EXAM):
        raise GameError(f"That is taken, not printed. Try: rucc-tui learn {name} --interactive")
    return plain.lesson(name, fresh_seed() if seed is None else seed, course.levels(name, Shelf.load()))
