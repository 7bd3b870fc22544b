"""Where the student is in a lesson: a strip of marks, or on a wide screen a list of headings."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from rucc_tui.play.text.sentences import shortened
from rucc_tui.ui.base.canvas import Canvas
from rucc_tui.ui.base.drawing import Drawing
from rucc_tui.ui.base.themes import ACCENT, GOLD, LIE, QUIET, SAME

_STYLES = {"✓": SAME, "✗": LIE, "●": ACCENT}


@dataclass(frozen=True)
class Goto:
    step: int


class PageMark(NamedTuple):
    heading: str
    mark: str


class _Steps(Drawing):
    steps: Sequence[PageMark] = ()
    current = 0

    def show(self, steps: Sequence[PageMark], current: int) -> None:
        self.steps, self.current = steps, current
        self.refresh()


class StepStrip(_Steps):
    names_the_page = False  # where the page has no frame for its heading

    def draw(self, canvas: Canvas) -> None:
        x = 1
        for number, step in enumerate(self.steps):
            canvas.put(x, 0, f" {step.mark}", _STYLES.get(step.mark, QUIET), Goto(number))
            x += 2
        if self.steps:
            canvas.put(2 * self.current + 1, 0, "[", f"bold {GOLD}")
            canvas.put(2 * self.current + 3, 0, "]", f"bold {GOLD}")
        if self.current < len(self.steps) - 1:  # the last step is a menu
            page = f"page {self.current + 1} of {len(self.steps) - 1}"
            canvas.put_right(canvas.width - 1, 0, page, QUIET)
            if self.names_the_page:
                canvas.put_right(canvas.width - 3 - len(page), 0, self.steps[self.current].heading, f"bold {ACCENT}")


class StepList(_Steps):
    DEFAULT_CLASSES = "panel"

    def draw(self, canvas: Canvas) -> None:
        down = 2 if canvas.height > 2 * len(self.steps) else 1
        for number, step in enumerate(self.steps):
            y, here = down * number + down - 1, number == self.current
            canvas.put(0, y, "▸" if here else " ", f"bold {GOLD}", Goto(number))
            x = canvas.put(1, y, f"{step.mark} ", _STYLES.get(step.mark, QUIET), Goto(number))
            heading = shortened(step.heading, max(canvas.width - x, 1))
            canvas.put(x, y, heading, f"bold {GOLD}" if here else "", Goto(number))
