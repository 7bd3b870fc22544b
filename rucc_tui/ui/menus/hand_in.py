"""Exporting a pack's results under the player's name."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Horizontal
from textual.widgets import Static

from rucc_tui.engine.errors import GameError
from rucc_tui.library import homework
from rucc_tui.library.files import shown
from rucc_tui.library.packs import Pack
from rucc_tui.library.profile import Profile
from rucc_tui.play.text.sentences import counted
from rucc_tui.ui.base.bars import Key
from rucc_tui.ui.base.cards import card
from rucc_tui.ui.base.form import Field, Form
from rucc_tui.ui.base.page import BACK, HELP, ProfilePage, think

_ABOUT = "Type your name and press Enter. Your best game of each finished level is written to a folder, to hand in."


class HandInScreen(ProfilePage):
    BINDINGS: ClassVar[list[BindingType]] = [Binding("enter", "export")]

    def __init__(self, profile: Profile, pack: Pack) -> None:
        super().__init__(profile)
        self._pack, self._player = pack, Field("Name", profile.progress.setting("player"), typed=True)

    def body(self) -> ComposeResult:
        self.title_bar.show("Hand in", self._pack.title)
        with Horizontal():
            yield Form([self._player])
            yield Static(card(self._pack.title, _ABOUT), classes="panel card")

    def keys(self) -> Sequence[Key]:
        return Key("enter", "export"), HELP, BACK

    def guide(self) -> tuple[str, Sequence[tuple[str, str]]]:
        return _ABOUT, [("letters", "your name"), ("enter", "export")]

    def action_export(self) -> None:
        self.begin(self._export)

    async def _export(self) -> None:
        pack, progress, folder = self._pack, self.profile.progress, Path(f"{self._pack.id}-results")
        try:
            paths = await think(partial(homework.export, pack, progress, self._player.value, folder))
        except GameError as error:
            self.tell(str(error), problem=True)
            return
        await think(partial(progress.remember, "player", self._player.value))
        text = (
            f"{counted(len(paths), 'file')}, for {counted(len(pack.levels), 'level')}, in:\n{shown(folder.resolve())}"
        )
        self.query_one(".card", Static).update(card("Exported", text))
