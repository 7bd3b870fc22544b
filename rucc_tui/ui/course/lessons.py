"""The list of lessons."""

from collections.abc import Sequence
from functools import partial

from textual.app import ComposeResult
from textual.content import Content

from rucc_tui.play.text import counted
from rucc_tui.tutor import course
from rucc_tui.ui.base import routes
from rucc_tui.ui.base.bars import Key
from rucc_tui.ui.base.cards import card
from rucc_tui.ui.base.menu import Choice, Menu
from rucc_tui.ui.base.page import BACK, HELP, ProfilePage
from rucc_tui.ui.base.themes import ACCENT, QUIET, SAME

_PARTS = {
    "twenty-questions": "A hidden number",
    "partitions": "A hidden grouping",
    "clustering": "Groupings and lies",
    "random-order": "Further out",
}


class LessonsScreen(ProfilePage):
    _done: set[str] | None = None

    def body(self) -> ComposeResult:
        yield Menu()

    def keys(self) -> Sequence[Key]:
        return Key("enter", "open"), Key("up", "up"), Key("down", "down"), Key("f2", "glossary"), HELP, BACK

    def guide(self) -> tuple[str, Sequence[tuple[str, str]]]:
        text = (
            "Each lesson has a few short pages, a board to try the idea on, and exercises. They build on each other, "
            "but nothing is locked.\n\nTo print one, with its exercises and solutions: rucc-tui learn NAME --plain"
        )
        return text, [("↑ ↓ enter", "choose (or click)")]

    def on_screen_resume(self) -> None:
        done = self.profile.progress.lessons_done() & set(course.LESSON_IDS)
        following = next((each for each in course.LESSON_IDS if each not in done), None)
        choices: list[Choice] = []
        start = None
        for outline in map(course.outline, course.LESSON_IDS):
            if part := _PARTS.get(outline.id):
                choices += ([Choice(Content(""))] if choices else []) + [Choice(Content.styled(part, f"bold {ACCENT}"))]
            label = Content.assemble(
                ("✓" if outline.id in done else " ", SAME), (f"{outline.number:>3} ", QUIET), outline.title
            )
            start = len(choices) if outline.id == following and done != self._done else start
            choices.append(Choice(label, partial(self._card, outline), partial(self.go, routes.Learn(outline.id))))
        self._done = done
        self.title_bar.show("Learn", "", f"{len(done)} of {len(course.LESSON_IDS)} done")
        self.query_one(Menu).show(choices, start)

    def _card(self, outline: course.Outline) -> Content:
        levels = course.levels(outline.id, self.profile.shelf)
        pages = "".join(f"\n• {heading}" for heading in outline.headings)
        facts = f"Lesson {outline.number} · {counted(len(levels), 'level')} to practise on"
        return card(outline.title, f"{outline.about}\n", facts) + Content.styled(pages, QUIET)
