"""Where the student is in a lesson: a strip of marks, or on a wide screen a list of headings."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple

from rucc_tui.play.text import shortened
from rucc_tui.ui.base.canvas import Canvas
from rucc_tui.ui.base.drawing import Drawing
from rucc_tui.ui.base.themes import ACCENT, GOLD, QUIET, SAME


@dataclass(frozen=True)
class Goto:
    step: int


class Step(NamedTuple):
    part: str
    heading: str
    done: bool


class _Steps(Drawing):
    steps: Sequence[Step] = ()
    current = 0

    def show(self, steps: Sequence[Step], current: int) -> None:
        self.steps, self.current = steps, current
        self.refresh()

    def parts(self) -> list[tuple[str, list[int]]]:
        runs = groupby(range(len(self.steps)), key=lambda number: self.steps[number].part)
        return [(part, list(numbers)) for part, numbers in runs]

    def mark(self, number: int) -> tuple[str, str]:
        if number == self.current:
            return "▸", f"bold {GOLD}"
        return ("✓", SAME) if self.steps[number].done else ("○", QUIET)


class StepStrip(_Steps):
    def draw(self, canvas: Canvas) -> None:
        x = 1
        for part, numbers in self.parts():
            style = f"bold {ACCENT}" if self.current in numbers else QUIET
            x = canvas.put(x, 0, f" {part}", style, Goto(numbers[0]))
            for number in numbers:
                sign, style = self.mark(number)
                x = canvas.put(x, 0, f" {sign}", style, Goto(number))
            x += 3


class StepList(_Steps):
    DEFAULT_CLASSES = "panel"

    def draw(self, canvas: Canvas) -> None:
        y = int(canvas.height > len(self.steps) + 2 * len(self.parts()))
        for part, numbers in self.parts():
            canvas.put(1, y, part, f"bold {ACCENT}")
            for y, number in enumerate(numbers, y + 1):  # noqa: B020
                sign, style = self.mark(number)
                heading = shortened(self.steps[number].heading, max(canvas.width - 4, 1))
                x = canvas.put(1, y, f"{sign} ", style, Goto(number))
                canvas.put(x, y, heading, style if number == self.current else "", Goto(number))
            y += 2
