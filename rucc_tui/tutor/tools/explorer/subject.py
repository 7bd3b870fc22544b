"""What the Explorer may ask of a game."""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from fractions import Fraction
from math import log10
from typing import ClassVar, Literal, NamedTuple

from rucc_tui.engine.interrupt import checkpoint
from rucc_tui.engine.volume import ball
from rucc_tui.play.games.game import Figure
from rucc_tui.play.setup.boards import AnyBoard
from rucc_tui.tutor.tools.explorer.axes import Axis

# What a curve is, whichever the game. `lower` and `upper` are its best-known formulas, and `claimed` lacks a proof.
Curve = Literal["exact", "lower", "claimed", "upper", "mean", "volume", "best_lower", "best_upper"]
Heights = Mapping[Curve, int | Fraction | None]


class BoardSpot(NamedTuple):
    """A board as the dials set it: a number for each axis, and the game's one switch."""

    numbers: tuple[int, ...]
    switched: bool = False

    def moved(self, axis: int, value: int) -> "BoardSpot":
        return self._replace(numbers=(*self.numbers[:axis], value, *self.numbers[axis + 1 :]))


class Switch(NamedTuple):
    key: str
    action: str
    label: str
    about: str


class Working(NamedTuple):
    """How a figure comes about: a formula and the same with numbers, or else a remark in place of the formula."""

    figure: Figure
    formula: str = ""
    filled: str = ""


class KnownValues(NamedTuple):
    title: str
    note: str
    headings: Sequence[str]
    rows: Mapping[BoardSpot, Sequence[str]]  # in order


class Survey(NamedTuple):
    """All that is shown of one board."""

    spot: BoardSpot
    caption: str
    workings: Sequence[Working]
    axis: Axis
    curves: Mapping[Curve, str]
    points: Mapping[BoardSpot, tuple[int, Heights]]  # each with its value on the axis, in order
    why_open: str
    table: KnownValues


class Subject(ABC):
    """The boards of one game."""

    name: ClassVar[str]
    about: ClassVar[str]
    guide: ClassVar[str]
    table_name: ClassVar[str]
    axes: ClassVar[Sequence[Axis]]
    switch: ClassVar[Switch]
    start: ClassVar[BoardSpot]

    @abstractmethod
    def board(self, spot: BoardSpot) -> AnyBoard:
        """Raises `BoardError` if there is none."""

    @abstractmethod
    def caption(self, spot: BoardSpot) -> str: ...

    @abstractmethod
    def workings(self, spot: BoardSpot) -> list[Working]:
        """The lower bounds, the exact value and the upper bounds, then any other figures."""

    @abstractmethod
    def curves(self, spot: BoardSpot) -> Mapping[Curve, str]:
        """The name of each."""

    @abstractmethod
    def heights(self, spot: BoardSpot) -> Heights:
        """None where a figure does not apply or is not known."""

    @abstractmethod
    def ends(self, spot: BoardSpot, axis: int) -> tuple[int, int]:
        """Of a plot through this board."""

    @abstractmethod
    def table(self, spot: BoardSpot, axis: int, plotted: Sequence[BoardSpot]) -> KnownValues: ...

    def why_open(self, spot: BoardSpot) -> str:
        """In place of an exact value that is missing."""
        return "not known"

    def search(self, survey: Survey) -> bool:
        """Work a little on what the survey leaves open. False once there is no more to try."""
        return False

    def survey(self, spot: BoardSpot, axis: int, most: int) -> Survey:
        """The board, among at most `most` others that differ from it on this axis only."""
        points = {}
        for value in self.axes[axis].spread(*self.ends(spot, axis), spot.numbers[axis], most):
            checkpoint()
            other = spot.moved(axis, value)
            points[other] = value, self.heights(other)
        caption, workings, table = self.caption(spot), self.workings(spot), self.table(spot, axis, list(points))
        return Survey(spot, caption, workings, self.axes[axis], self.curves(spot), points, self.why_open(spot), table)


def volume_remark(candidates: str, count: str, questions: int, lies: int) -> str:
    ways = short(ball(questions, lies))
    return f"the least q with {candidates} × ways to lie ≤ 2^q: {count}×{ways} ≤ 2^{questions}"


def short(count: int) -> str:
    return str(count) if count < 10**9 else f"≈10^{log10(count):.1f}"
