"""After a wrong reply to a puzzle. It keeps the solution back until the player asks for it."""

from collections.abc import Sequence
from dataclasses import replace
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.content import Content
from textual.widgets import Static

from rucc_tui.library.profile import Profile
from rucc_tui.library.progress import Slot
from rucc_tui.play.scoring.score import result
from rucc_tui.ui.base import routes
from rucc_tui.ui.base.bars import Key
from rucc_tui.ui.base.page import HELP
from rucc_tui.ui.base.themes import LIE, QUIET
from rucc_tui.ui.boards.kits import entry_for
from rucc_tui.ui.boards.snapshot import SomeSnapshot
from rucc_tui.ui.boards.table import Table
from rucc_tui.ui.boards.view import Focus
from rucc_tui.ui.game.outcome import OutcomePage
from rucc_tui.ui.game.result import ResultScreen


class MissedScreen(OutcomePage):
    CSS_PATH = "game.tcss"
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("enter", "enter"),
        Binding("ctrl+r", "retry"),
        Binding("s", "solution"),
    ]

    def body(self) -> ComposeResult:
        yield Static(id="verdict")
        yield Table(2)

    def keys(self) -> Sequence[Key]:
        return Key("enter", "try again"), Key("s", "show the solution"), HELP, Key("escape", "menu")

    def guide(self) -> tuple[str, Sequence[tuple[str, str]]]:
        text = "Once you have seen a puzzle's solution, later wins of it count as won with help."
        return text, [("enter", "try again, with your notes as you left them"), ("s", "show the solution")]

    def on_mount(self) -> None:
        match, progress = self.match, self.profile.progress
        assert match.ending
        if self._slot:
            progress.save(self._slot, match, result(match))
            progress.miss(match.settings)
        self.title_bar.show(match.settings.story.title, " · ".join(match.settings.described(True)))
        advice = "Try again, or see the solution. After seeing it, a win counts as won with help."
        if progress.as_opened(replace(match, call=None)).assisted:
            advice = "You can try again, and a win will count as won with help."
        verdict = Content.assemble((f"✗ {match.ending.unspoilt}\n", f"bold {LIE}"), (advice, QUIET))
        self.query_one("#verdict", Static).update(verdict)
        self.query_one(Table).show(entry_for(self.snapshot), Focus())

    def lead_on(self) -> None:
        self.action_retry()

    def action_retry(self) -> None:
        self.go(routes.Play(replace(self.match, call=None)))

    def action_solution(self) -> None:
        self.app.switch_screen(ResultScreen(self.profile, self.snapshot, None))


def screen_after(
    profile: Profile, snapshot: SomeSnapshot, slot: Slot | None, stars: int | None = None
) -> MissedScreen | ResultScreen:
    ending = snapshot.match.ending
    return (MissedScreen if ending and ending.unspoilt else ResultScreen)(profile, snapshot, slot, stars)
