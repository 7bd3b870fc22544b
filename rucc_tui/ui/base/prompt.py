"""The line on which the player makes a move."""

from collections.abc import Sequence
from typing import NamedTuple

from rich.cells import cell_len

from rucc_tui.play.text.sentences import shortened, tail
from rucc_tui.ui.base.bars import Key
from rucc_tui.ui.base.canvas import Canvas
from rucc_tui.ui.base.drawing import Drawing
from rucc_tui.ui.base.themes import ACCENT, GOLD, QUIET


class Prompt(NamedTuple):
    label: str
    typed: str = ""
    advice: str = ""
    buttons: Sequence[Key] = ()


class PromptLine(Drawing):
    prompt = Prompt("")

    def show(self, prompt: Prompt) -> None:
        self.prompt = prompt
        self.refresh()

    def draw(self, canvas: Canvas) -> None:
        label, typed, advice, buttons = self.prompt
        right = canvas.width - sum(len(key.shown) + len(key.label) + 4 for key in buttons)
        x = canvas.put(1, 0, f"▸ {shortened(label, max(right - 4, 1))} ", "bold")
        if typed or advice:
            room = max(right - x - 2, 2)
            x = canvas.put(x + 1, 0, typed if cell_len(typed) < room else "…" + tail(typed, room - 2), f"bold {GOLD}")
            x = canvas.put(x, 0, "_", f"bold {GOLD}")
            canvas.put(x + 2, 0, "" if typed else shortened(advice, max(right - x - 3, 1)), QUIET)
        for key in buttons:
            right = canvas.put(right, 0, f" {key.shown}", f"bold reverse {ACCENT}", key)
            right = canvas.put(right, 0, f" {key.label} ", f"reverse {ACCENT}", key) + 1
