"""Asking before all progress is put aside."""

from collections.abc import Sequence
from pathlib import Path
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Vertical
from textual.content import Content
from textual.widgets import Static

from rucc_tui.library.files import shown
from rucc_tui.ui.base.bars import Key
from rucc_tui.ui.base.cards import card
from rucc_tui.ui.base.page import HELP, ProfilePage, think

_WHAT_HAPPENS = (
    "This clears your stars, saved games, streak and work on the course. Your packs, theme and motion stay.\n\n"
    "A backup is kept first, beside the progress file."
)
_HOW_TO_RETURN = "To go back to it, quit and rename it to progress.db."


class AfreshScreen(ProfilePage):
    BINDINGS: ClassVar[list[BindingType]] = [Binding("y", "agree"), Binding("n,enter", "back")]
    _agreed = False

    def body(self) -> ComposeResult:
        self.title_bar.show("Progress")
        with Vertical(classes="prose"):
            yield Static(card("Start afresh?", _WHAT_HAPPENS), id="notice")

    def keys(self) -> Sequence[Key]:
        if self._agreed:
            return (Key("enter", "back"),)
        return Key("y", "yes, start afresh"), Key("n", "no, keep everything"), HELP

    def guide(self) -> tuple[str, Sequence[tuple[str, str]]]:
        return f"{_WHAT_HAPPENS} {_HOW_TO_RETURN}", [("y", "start afresh"), ("n or enter", "go back")]

    def action_agree(self) -> None:
        if not self._agreed:
            self._agreed = True
            self.begin(self._reset)

    async def _reset(self) -> None:
        if backup := await think(self._cleared):
            notice = card("You start afresh", f"Your old progress is kept as\n{shown(backup)}\n\n{_HOW_TO_RETURN}")
        else:
            notice = Content("Nothing was changed: the progress file could not be backed up and cleared.")
        self.query_one("#notice", Static).update(notice)
        self.key_bar.show(self.keys())

    def _cleared(self) -> Path | None:
        progress = self.profile.progress
        kept = {name: value for name in ("theme", "motion") if (value := progress.setting(name))}
        if backup := progress.start_afresh():
            for name, value in kept.items():
                progress.remember(name, value)
        return backup
