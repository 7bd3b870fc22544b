"""The course as plain text, for a pipe, a printer or a screen reader."""

from collections.abc import Collection, Sequence
from textwrap import indent

from rucc_tui.library.packs import Level
from rucc_tui.tutor import course
from rucc_tui.tutor.course import glossary
from rucc_tui.tutor.course.prose import BlockKind, blocks, wrapped

WIDTH = 78
_HOW = (
    "Read one with: rucc-tui learn NAME (or its number, or glossary)",
    "Take one line by line: rucc-tui learn NAME --interactive (also practice, or test)",
)


def contents(done: Collection[str] = ()) -> str:
    lines = []
    for each in map(course.outline, course.LESSON_IDS):
        lines += [f"{course.aligned(each.number)} {each.id:<21}{each.title}{' (done)' if each.id in done else ''}"]
        lines += [_paragraph(each.about, " " * 25)]
    return "\n".join([*lines, "", *_HOW])


def terms() -> str:
    entries = [
        f"{term.title}{f'  (lesson {term.lesson})' if term.lesson else ''}\n{_paragraph(term.meaning, '    ')}"
        for term in glossary.terms()
    ]
    return "\n\n".join([_heading("Glossary", "="), *entries])


def lesson(lesson_id: str, seed: int, levels: Sequence[Level] = ()) -> str:
    """Each task in its place, with the solutions at the end."""
    from rucc_tui.tutor.course.pages import pages  # the list of lessons does without the engine
    from rucc_tui.tutor.course.task import drawn

    outline = course.outline(lesson_id)
    solutions: list[str] = []
    parts = [_heading(f"Lesson {outline.number}: {outline.title}", "="), text(outline.about)]
    for page in pages(lesson_id):
        parts += [_heading(page.heading), text(page.text)]
        if page.maker:
            task, number = drawn(page.maker, page.dice(seed)), len(solutions) + 1
            parts += [text(f"Exercise {number}. {task.prompt}"), text(page.moral)]
            answer = task.solution_in_print
            solutions.append(text(f"Exercise {number}. Answer: {answer}"))
    again = f"To have these numbers again, add --seed {seed}. To play the boards and be marked, add --interactive."
    parts += [_heading("Solutions"), *solutions, text(again)]
    if levels:
        commands = (f"    rucc-tui play {level.key}" for level in levels)
        parts += [_heading("Levels to play"), "\n".join(commands)]
    return "\n\n".join(filter(None, parts))


def _heading(title: str, rule: str = "-") -> str:
    return f"{title}\n{rule * len(title)}"


def text(markdown: str) -> str:
    parts = []
    for kind, text in blocks(markdown):
        if kind in (BlockKind.FIGURE, BlockKind.FORMULA):
            parts.append(indent(text, "    "))
        else:
            parts.append(_paragraph(text, "- " if kind is BlockKind.BULLET else ""))
    return "\n\n".join(parts)


def _paragraph(text: str, lead: str = "") -> str:
    lines = ["".join(span.text for span in line) for line in wrapped(text, WIDTH - len(lead))]
    return lead + f"\n{' ' * len(lead)}".join(lines)
