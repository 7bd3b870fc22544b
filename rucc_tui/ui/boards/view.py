"""The base of the widgets that show a match, and the things in them that can be clicked."""

from dataclasses import dataclass
from typing import Generic

from rucc_tui.engine.game import Q
from rucc_tui.play.games.game import Question
from rucc_tui.ui.base.canvas import Canvas
from rucc_tui.ui.base.drawing import Drawing
from rucc_tui.ui.boards.snapshot import SomeSnapshot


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
class Focus(Generic[Q]):
    """What the player is pointing at: items picked so far, and a question being typed or put to them."""

    items: frozenset[int] = frozenset()
    question: Q | None = None
    row: int | None = None


class MatchView(Drawing):
    DEFAULT_CLASSES = "panel"

    snapshot: SomeSnapshot | None = None
    pointed: Focus[Question] = Focus()

    def show(self, snapshot: SomeSnapshot, pointed: Focus[Question] = Focus()) -> None:
        if snapshot is not self.snapshot or pointed != self.pointed:
            self.snapshot, self.pointed = snapshot, pointed
            self.retitle(snapshot)
            self.refresh()

    def retitle(self, snapshot: SomeSnapshot) -> None:
        """For a view whose title changes with the match."""

    def draw(self, canvas: Canvas) -> None:
        if self.snapshot:
            self.draw_match(canvas, self.snapshot)

    def draw_match(self, canvas: Canvas, snapshot: SomeSnapshot) -> None:
        raise NotImplementedError
