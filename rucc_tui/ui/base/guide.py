"""Help for the screen beneath."""

from collections.abc import Sequence
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import VerticalScroll
from textual.content import Content
from textual.widgets import Static

from rucc_tui.ui.base.bars import Key
from rucc_tui.ui.base.page import BACK, Page
from rucc_tui.ui.base.themes import ACCENT

_EVERYWHERE = (
    ("esc or ^x", "go back (^ means Ctrl)"),
    ("F2", "the glossary"),
    ("^c", "quit; games are saved"),
)


class GuideScreen(Page):
    BINDINGS: ClassVar[list[BindingType]] = [Binding("question_mark,f1,enter", "back")]

    def __init__(self, text: str, keys: Sequence[tuple[str, str]]) -> None:
        super().__init__()
        self._text, self._listed = text, [*keys, *_EVERYWHERE]

    def body(self) -> ComposeResult:
        self.title_bar.show("Help")
        width = max(len(key) for key, _ in self._listed) + 2
        lines = [Content.assemble((key.ljust(width), f"bold {ACCENT}"), meaning) for key, meaning in self._listed]
        with VerticalScroll(classes="prose"):
            yield Static(Content(self._text + "\n"))
            yield Static(Content("\n").join(lines))

    def keys(self) -> Sequence[Key]:
        return (BACK,)
