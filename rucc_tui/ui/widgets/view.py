"""The base of the widgets that show a match, and the things in them that can be clicked."""

from dataclasses import dataclass
from typing import Any

from rucc_tui.ui.canvas import Canvas
from rucc_tui.ui.snapshot import Snapshot
from rucc_tui.ui.widgets.drawing import Drawing


@dataclass(frozen=True)
class Item:
    item: int


@dataclass(frozen=True)
class Cell:
    pair: tuple[int, int]


@dataclass(frozen=True)
class Chip:
    cost: int
    count: int  # how many of its row lie at or before it


@dataclass(frozen=True)
class Number:
    """One of the Ulam game's numbers, or in the list of answers the number of an answer."""

    number: int
    of_answer: bool = False


@dataclass(frozen=True)
class Focus:
    """What the player is pointing at: items picked so far, and a question being typed or put to them."""

    items: frozenset[int] = frozenset()
    question: Any = None
    row: int | None = None


class MatchView(Drawing):
    DEFAULT_CLASSES = "panel"

    snapshot: Snapshot | None = None
    pointed = Focus()

    def show(self, snapshot: Snapshot, pointed: Focus = Focus()) -> None:
        if snapshot is not self.snapshot or pointed != self.pointed:
            self.snapshot, self.pointed = snapshot, pointed
            self.retitle(snapshot)
            self.refresh()

    def retitle(self, snapshot: Snapshot) -> None:
        """For a view whose title changes with the match."""

    def draw(self, canvas: Canvas) -> None:
        if self.snapshot:
            self.draw_match(canvas, self.snapshot)

    def draw_match(self, canvas: Canvas, snapshot: Snapshot) -> None:
        raise NotImplementedError
