"""The list of lessons."""

from collections.abc import Sequence
from functools import partial
from itertools import dropwhile

from textual.app import ComposeResult
from textual.content import Content

from rucc_tui.library.course_record import PRACTICE_SIZE, CourseRecord
from rucc_tui.play.text.sentences import counted
from rucc_tui.tutor import course
from rucc_tui.ui.base import routes
from rucc_tui.ui.base.bars import Key
from rucc_tui.ui.base.cards import card
from rucc_tui.ui.base.menu import Choice, Menu
from rucc_tui.ui.base.page import BACK, HELP, ProfilePage
from rucc_tui.ui.base.themes import ACCENT, GOLD, QUIET, SAME

_PARTS = {
    "twenty-questions": "A hidden number",
    "partitions": "A hidden grouping",
    "clustering": "Groupings and lies",
    "random-order": "Further out",
    "narrowing-the-gap": "Beyond the paper",
    "reading-the-paper": "The paper itself",
}
_ABOUT_PRACTICE = f"A task that you miss comes back here with new numbers, up to {PRACTICE_SIZE} at a time."


class LessonsScreen(ProfilePage):
    _done: set[str] | None = None

    def body(self) -> ComposeResult:
        yield Menu()

    def keys(self) -> Sequence[Key]:
        return Key("enter", "open"), Key("up", "up"), Key("down", "down"), Key("f2", "glossary"), HELP, BACK

    def guide(self) -> tuple[str, Sequence[tuple[str, str]]]:
        text = (
            "Nearly every page of a lesson asks you to work something out, or to act on a board. The lessons build on "
            "each other, but nothing is locked, and each opens where you left it.\n\n"
            "To print one: rucc-tui learn NAME --plain\nTo take one line by line: rucc-tui learn NAME --interactive"
        )
        return text, [("↑ ↓ enter", "choose (or click)")]

    def on_screen_resume(self) -> None:
        record = CourseRecord(self.profile.progress)
        done, ticks, places = course.done(record), record.ticks(), course.places(record)
        last_opened = next(reversed(places), "")
        onward = dropwhile(lambda each: each != last_opened, course.LESSON_IDS)
        following = next((each for each in (*onward, *course.LESSON_IDS) if each not in done), "")
        choices: list[Choice] = []
        start = None
        for outline in map(course.outline, course.LESSON_IDS):
            if part := _PARTS.get(outline.id):
                choices.append(Choice(Content.styled(part, f"bold {ACCENT}")))
            ticked = len(ticks.intersection(outline.task_keys))
            mark = ("✓", SAME) if outline.id in done else ("○" if ticked or outline.id in places else " ", GOLD)
            label = Content.assemble(mark, (f" {course.aligned(outline.number)} ", QUIET), outline.title)
            start = len(choices) if outline.id == following and done != self._done else start
            about = partial(self._card, outline, ticked)
            choices.append(Choice(label, about, partial(self.go, routes.Learn(outline.id))))
        choices += [Choice(Content.styled("Check yourself", f"bold {ACCENT}")), self._practice(len(record.misses()))]
        score = record.last_score()
        about = partial(card, "Final test", course.ABOUT_THE_EXAM, score and f"Last time: {score}")
        label = Content.assemble(("Final test", "bold"), (f"  {score}", QUIET))
        choices.append(Choice(label, about, partial(self.go, routes.Learn(course.EXAM))))
        self._done = done
        self.title_bar.show("Learn", "", f"{len(done)} of {len(course.LESSON_IDS)} done")
        self.query_one(Menu).show(choices, start if following else len(choices))

    def _practice(self, missed: int) -> Choice:
        waiting = f"{missed} to redo" if missed else "nothing to redo"
        label = Content.assemble(("Practice set", "bold"), (f"  {missed or ''}", QUIET))
        about = partial(card, "Practice set", _ABOUT_PRACTICE, waiting.capitalize())
        return Choice(label, about, partial(self.go, routes.Learn(course.PRACTICE)))

    def _card(self, outline: course.Outline, ticked: int) -> Content:
        pages = "".join(f"\n• {heading}" for heading in outline.headings)
        facts = f"Lesson {outline.number} · {ticked} of {counted(len(outline.task_keys), 'task')} ticked"
        return card(outline.title, f"{outline.about}\n", facts) + Content.styled(pages, QUIET)
