"""The terms and symbols of the course, from glossary.md."""

import re
from functools import cache
from pathlib import Path
from typing import NamedTuple

from rucc_tui.tutor import course
from rucc_tui.tutor.course.prose import TERM, flowed, sections, spans


class Term(NamedTuple):
    names: tuple[str, ...]
    meaning: str
    lesson: str  # the number of the lesson that introduces it, if one does

    @property
    def order(self) -> int:
        """How many lessons come before that one."""
        return list(course.LESSONS).index(self.lesson) if self.lesson else -1

    @property
    def title(self) -> str:
        return ", ".join(self.names)

    def is_called(self, words: str) -> bool:
        return any(flowed(words) in (name, f"{name}s") for name in self.names)

    def is_used_in(self, text: str) -> bool:
        return any(re.search(_pattern(name), flowed(text)) for name in self.names)


def _pattern(name: str) -> str:
    if "(" in name:  # a function, with any arguments
        return rf"\b{name.partition('(')[0]}\("
    # A symbol's case matters: N is not n.
    return rf"(?<![\w'-]){name}(?![\w(])" if len(name) == 1 else rf"(?i)\b{name}s?(?!\w)"


@cache
def terms() -> tuple[Term, ...]:
    """In alphabetical order."""
    introduced = [
        (number, span.text)
        for number, lesson_id in course.LESSONS.items()
        for span in spans(course.source(lesson_id))
        if span.mark == TERM
    ]
    found = []
    for heading, meaning in sections(Path(__file__).with_name("glossary.md").read_text(encoding="utf-8"))[1:]:
        term = Term(tuple(heading.split("; ")), flowed(meaning), "")
        found.append(term._replace(lesson=next((number for number, words in introduced if term.is_called(words)), "")))
    return tuple(found)


def search(words: str) -> list[Term]:
    """The terms of that name, then those with the words in their name, then in their meaning.

    >>> search("bell")[0].names
    ('Bell number', 'B(n)')
    """
    wanted = flowed(words).casefold()

    def misses(term: Term) -> tuple[bool, ...]:
        return not term.is_called(words), wanted not in term.title.casefold(), wanted not in term.meaning.casefold()

    return sorted((term for term in terms() if not all(misses(term))), key=lambda term: misses(term)[:2])


def used_in(text: str) -> list[Term]:
    """The most recently introduced first."""
    return sorted((term for term in terms() if term.is_used_in(text)), key=lambda term: -term.order)
