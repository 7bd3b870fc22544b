"""The way to Watch, the Explorer and the Lab."""

from collections.abc import Sequence
from functools import partial

from textual.app import ComposeResult
from textual.content import Content

from rucc_tui.ui.base import routes
from rucc_tui.ui.base.bars import Key
from rucc_tui.ui.base.cards import card
from rucc_tui.ui.base.menu import Choice, Menu
from rucc_tui.ui.base.page import BACK, HELP, Page

_TOOLS: dict[routes.Place, tuple[str, str]] = {
    "watch": ("Watch", "See an algorithm play a liar, step by step."),
    "explorer": ("Explorer", "How many questions does a board need? Look it up, or plot it."),
    "lab": ("Lab", "Run many games, and compare them with the theory."),
}


class ToolsScreen(Page):
    def body(self) -> ComposeResult:
        yield Menu()

    def keys(self) -> Sequence[Key]:
        return Key("enter", "open"), HELP, BACK

    def guide(self) -> tuple[str, Sequence[tuple[str, str]]]:
        return "Three ways to study the games without playing them.", [("↑ ↓ enter", "choose (or click)")]

    def on_mount(self) -> None:
        self.title_bar.show("Study tools")
        self.query_one(Menu).show(
            [
                Choice(Content(label), partial(card, label, text), partial(self.go, routes.Visit(place)))
                for place, (label, text) in _TOOLS.items()
            ]
        )
