"""The base of the widgets that show a match, and the things in them that can be clicked."""

from dataclasses import dataclass
from typing import Generic

from rucc_tui.engine.game import Q
from rucc_tui.play.games.game import Question
from rucc_tui.play.telling.commentary import Prospect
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
class Place:
    """A box in the player's notes. None is the room for items that are in no box."""

    number: int | None


@dataclass(frozen=True)
class Survivor:
    index: int


STORY, NOTES, SURVIVORS, CLASH = "The story so far", "Your notes", "Still possible", "Clash"
"""The titles of the views that other widgets need to know."""

MAIN, MARKS = "main", "Your marks"
"""An entry may also ask for the default view, or for whichever view shows marks."""


@dataclass(frozen=True)
class Focus(Generic[Q]):
    """What the player is pointing at, and what the screen wants them to notice."""

    items: frozenset[int] = frozenset()  # picked so far
    question: Q | None = None  # being typed or aimed at, or put to them
    row: int | None = None  # of chips
    answer: int | None = None  # the number of the one under the cursor
    survivor: int = 0  # the one being browsed
    place: int | None = None  # the box of the notes that letters go into
    view: str = ""  # the title of the main view
    prospects: tuple[Prospect, Prospect] | None = None  # of the question
    changed: frozenset[int] = frozenset()  # items, or in the Ulam game rows, that the last answer touched
    hinted: tuple[tuple[int, ...], ...] = ()  # the clashes that a hint speaks of, as numbers of answers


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
