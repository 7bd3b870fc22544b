"""Today's three puzzles, the streak, and a result to paste."""

from collections.abc import Sequence
from datetime import date
from functools import partial
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.content import Content

from rucc_tui.library.puzzle_history import Daily
from rucc_tui.play.puzzles import fresh
from rucc_tui.play.puzzles.goals import SUMMARIES
from rucc_tui.play.puzzles.reasoner import Grade
from rucc_tui.play.settings import Settings
from rucc_tui.play.text import counted
from rucc_tui.ui.base import routes
from rucc_tui.ui.base.bars import Key
from rucc_tui.ui.base.cards import card
from rucc_tui.ui.base.menu import Choice, Menu
from rucc_tui.ui.base.page import BACK, HELP, ProfilePage
from rucc_tui.ui.base.themes import QUIET, SAME


class DailyScreen(ProfilePage):
    BINDINGS: ClassVar[list[BindingType]] = [Binding("c", "copy")]

    def body(self) -> ComposeResult:
        yield Menu()

    def keys(self) -> Sequence[Key]:
        return Key("enter", "play"), Key("up", "up"), Key("down", "down"), Key("c", "copy result"), HELP, BACK

    def guide(self) -> tuple[str, Sequence[tuple[str, str]]]:
        text = "Everyone gets the same three puzzles today. Solve at least one on its day to keep your streak."
        return text, [("↑ ↓ enter", "choose (or click)"), ("c", "copy your result, which gives nothing away")]

    def _today(self) -> Daily:
        return Daily(self.profile.progress.games(), date.today())

    def on_screen_resume(self) -> None:
        daily, choices = self._today(), []
        for grade in Grade:
            mark = ("✓ ", SAME) if daily.is_solved(grade) else ("○ ", QUIET)
            label = Content.assemble(mark, f"{grade.word.capitalize():<8}", (daily.outcome(grade), QUIET))
            text = f"{SUMMARIES[fresh.daily_kind(daily.day, grade)]}\n\nTo paste:\n{daily.to_paste}"
            route = routes.Start(partial(_settings, daily.day, grade))
            choices.append(Choice(label, partial(card, f"The {grade.word} one", text), partial(self.go, route)))
        self.title_bar.show("Daily puzzles", str(daily.day), f"streak: {counted(daily.streak, 'day')}")
        self.query_one(Menu).show(choices, daily.next_grade)

    def action_copy(self) -> None:
        self.app.copy_to_clipboard(self._today().to_paste)
        self.tell("Sent to the clipboard, if your terminal allows that.")


def _settings(day: date, grade: Grade, seed: int) -> Settings:
    return fresh.daily(day, grade)
