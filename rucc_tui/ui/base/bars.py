"""The lines at the top and bottom of every screen."""

from collections.abc import Sequence
from typing import NamedTuple

from rich.cells import cell_len

from rucc_tui.play.text.sentences import shortened
from rucc_tui.ui.base.canvas import Canvas
from rucc_tui.ui.base.drawing import Drawing
from rucc_tui.ui.base.themes import ACCENT, QUIET

_SHOWN = {"question_mark": "?", "slash": "/", "exclamation_mark": "!", "asterisk": "*", "minus": "-", "escape": "esc"}
_SHOWN |= {"equals_sign": "=", "shift+left": "shift+←", "shift+right": "shift+→"}
_SHOWN |= {"backspace": "⌫", "left": "←", "right": "→", "up": "↑", "down": "↓", "f2": "F2"}


class Key(NamedTuple):
    """A key by its Textual name, and what it does. As a click target, it presses the key."""

    name: str
    label: str = ""

    @property
    def shown(self) -> str:
        if self.name == "backspace" and not Canvas.unicode:
            return "bksp"
        return _SHOWN.get(self.name, self.name.replace("ctrl+", "^"))


class TitleBar(Drawing):
    parts = ("", "", "")

    def show(self, title: str, middle: str = "", right: str = "") -> None:
        if (title, middle, right) != self.parts:
            self.parts = title, middle, right
            self.refresh()

    def draw(self, canvas: Canvas) -> None:
        title, middle, right = self.parts
        spare = canvas.width - cell_len(middle) - cell_len(right) - 6
        end = canvas.put(1, 0, shortened(title, max(spare, 12)), f"bold {ACCENT}")
        centred = min((canvas.width - cell_len(middle)) // 2, canvas.width - cell_len(middle) - cell_len(right) - 3)
        if canvas.put(max(end + 2, centred), 0, middle) + cell_len(right) + 2 < canvas.width:
            canvas.put_right(canvas.width - 1, 0, right, QUIET)


class KeyBar(Drawing):
    keys: Sequence[Key] = ()

    def show(self, keys: Sequence[Key]) -> None:
        if keys != self.keys:
            self.keys = keys
            self.refresh()

    def draw(self, canvas: Canvas) -> None:
        needed = sum(len(key.shown) + len(key.label) + 1 for key in self.keys)
        gap = max(1, min(3, (canvas.width - 2 - needed) // max(len(self.keys) - 1, 1)))
        x = 1
        for key in self.keys:
            x = canvas.put(x, 0, key.shown, f"bold {ACCENT}", key)
            x = canvas.put(x, 0, f" {key.label}", QUIET, key) + gap
