"""The course as plain text, for a pipe, a printer or a screen reader."""

from collections.abc import Collection, Sequence
from textwrap import indent

from rucc_tui.library.packs import Level
from rucc_tui.tutor import course
from rucc_tui.tutor.course import glossary
from rucc_tui.tutor.course.exercises import attempts
from rucc_tui.tutor.course.prose import Kind, blocks, wrapped
from rucc_tui.tutor.course.trials import TRIALS

WIDTH = 78


def contents(done: Collection[str] = ()) -> str:
    lines = []
    for each in map(course.outline, course.LESSON_IDS):
        lines += [f"{each.number:>2}  {each.id:<18}{each.title}{' (done)' if each.id in done else ''}"]
        lines += [_paragraph(each.about, " " * 22)]
    return "\n".join([*lines, "", "Read one with: rucc-tui learn NAME (or its number, or glossary)"])


def terms() -> str:
    entries = [
        f"{term.title}{f'  (lesson {term.lesson})' if term.lesson else ''}\n{_paragraph(term.meaning, '    ')}"
        for term in glossary.terms()
    ]
    return "\n\n".join([_heading("Glossary", "="), *entries])


def lesson(lesson_id: str, seed: int, levels: Sequence[Level] = ()) -> str:
    found = course.lesson(lesson_id)
    outline = found.outline
    parts = [_heading(f"Lesson {outline.number}: {outline.title}", "="), _text(outline.about)]
    for page in found.pages:
        parts += [_heading(page.heading), _text(page.text)]
        parts += [f"    {TRIALS[page.board].command}"] if page.board else []
    exercises = list(enumerate((attempt.exercise for attempt in attempts(found, seed)), 1))
    parts.append(_heading("Exercises"))
    for number, exercise in exercises:
        parts += [f"Exercise {number}: {exercise.title}", _text(exercise.problem)]
        choices = [_paragraph(choice, f"  {i}. ") for i, choice in enumerate(exercise.choices, 1)]
        parts += ["\n".join(choices)] if choices else []
    parts.append(_heading("Solutions"))
    for number, exercise in exercises:
        parts += [_text(f"Exercise {number}. Answer: {exercise.shown_answer}"), _text(exercise.solution)]
    parts.append(_text(f"Each printing has fresh numbers. To have these again, add --seed {seed}."))
    if levels:
        commands = (f"    rucc-tui play {level.key}" for level in levels)
        parts += [_heading("Levels to play"), "\n".join(commands)]
    return "\n\n".join(parts)


def _heading(title: str, rule: str = "-") -> str:
    return f"{title}\n{rule * len(title)}"


def _text(markdown: str) -> str:
    parts = []
    for kind, text in blocks(markdown):
        if kind in (Kind.FIGURE, Kind.FORMULA):
            parts.append(indent(text, "    "))
        else:
            parts.append(_paragraph(text, "- " if kind is Kind.BULLET else ""))
    return "\n\n".join(parts)


def _paragraph(text: str, lead: str = "") -> str:
    lines = ["".join(span.text for span in line) for line in wrapped(text, WIDTH - len(lead))]
    return lead + f"\n{' ' * len(lead)}".join(lines)
