"""`rucc-tui learn`"""

from typing import Annotated

import typer

from rucc_tui.cli.terminal import has_terminal, say, warn
from rucc_tui.library.launch import Launch


def learn(
    context: typer.Context,
    lesson: Annotated[
        str | None, typer.Argument(metavar="LESSON", help="A lesson's name or number, or glossary.", show_default=False)
    ] = None,
    plain: Annotated[bool, typer.Option("--plain", help="Print it as text, with exercises and solutions.")] = False,
    seed: Annotated[int | None, typer.Option(metavar="S", help="Print it, with the exercises of this seed.")] = None,
) -> None:
    """Take the course: twelve short lessons on every bound, and why it holds."""
    from rucc_tui.tutor import course

    name = "" if lesson is None else course.find(lesson)
    if has_terminal() and not plain and seed is None and name != course.GLOSSARY:
        context.obj(Launch(lesson=name))
    else:
        say(_printed(name, seed))


def _printed(name: str, seed: int | None) -> str:
    from rucc_tui.library.progress import Progress
    from rucc_tui.library.shelf import Shelf
    from rucc_tui.play.settings import fresh_seed
    from rucc_tui.tutor import course
    from rucc_tui.tutor.course import plain

    if not name:
        return plain.contents(Progress(warn).lessons_done())
    if name == course.GLOSSARY:
        return plain.terms()
    return plain.lesson(name, fresh_seed() if seed is None else seed, course.levels(name, Shelf.load()))
