"""What the Explorer may ask of a game."""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from fractions import Fraction
from math import ceil, log10
from typing import ClassVar, NamedTuple

from rucc_tui.engine.interrupt import checkpoint
from rucc_tui.engine.volume import ball
from rucc_tui.play.games.game import Figure
from rucc_tui.play.setup.boards import AnyBoard
from rucc_tui.play.text.sentences import capitalised, counted
from rucc_tui.tutor.tools.explorer.axes import Axis


class Heights(NamedTuple):
    """What is plotted for one board. `lower` and `upper` are the game's two best-known formulas."""

    lower: int | None  # None where the formula does not apply
    best_lower: int
    best_upper: int
    upper: int

    @property
    def exact(self) -> int | None:
        return self.best_lower if self.best_lower == self.best_upper else None

    @property
    def is_lower_only_claimed(self) -> bool:
        """The formula is above everything that is proven."""
        return self.lower is not None and self.lower > self.best_lower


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
    lower_name: str
    upper_name: str
    points: Mapping[BoardSpot, tuple[int, Heights]]  # each with its value on the axis, in order
    why_open: str
    table: KnownValues

    @property
    def conclusion(self) -> str:
        """The plot in one sentence."""
        _, here = self.points[self.spot]
        if here.exact is None:
            needs = f"Best play needs {here.best_lower:,} to {here.best_upper:,} questions"
        else:
            needs = f"Best play needs exactly {counted(here.exact, 'question')}"
        if not here.lower or here.is_lower_only_claimed:
            return f"{needs}."
        if here.best_upper == here.lower:
            return f"{needs}, which is {self.lower_name}."
        percent = ceil(Fraction(100 * (here.best_upper - here.lower), here.lower))
        return f"{needs}: at most {percent:,}% above {self.lower_name}."

    @property
    def comparison(self) -> str:
        """The two formulas at the chosen board."""
        _, here = self.points[self.spot]
        text = f"{self.upper_name} takes up to {here.upper:,}."
        if here.is_lower_only_claimed:
            text = f"{self.lower_name} claims {here.lower:,} without a proof here, and {text}"
        elif here.lower == here.best_lower < here.best_upper:
            text = f"{self.lower_name} is the band's lower edge here, and {text}"
        elif here.lower is not None and here.lower < here.best_lower:
            text = f"{self.lower_name} gives {here.lower:,}, and {text}"
        if here.exact is None and self.why_open:
            text += f" Exact value: {self.why_open}"
        return capitalised(text)


class Subject(ABC):
    """The boards of one game."""

    name: ClassVar[str]
    about: ClassVar[str]
    guide: ClassVar[str]
    table_name: ClassVar[str]
    lower_name: ClassVar[str]  # of the two formulas in `Heights`
    upper_name: ClassVar[str]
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
    def heights(self, spot: BoardSpot) -> Heights: ...

    @abstractmethod
    def ends(self, spot: BoardSpot, axis: int) -> tuple[int, int]:
        """Of a plot through this board."""

    @abstractmethod
    def table(self, spot: BoardSpot, axis: int, plotted: Sequence[BoardSpot]) -> KnownValues: ...

    def why_open(self, spot: BoardSpot) -> str:
        """Why the exact value is missing, if there is more to say than that it is not known."""
        return ""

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
        names = self.lower_name, self.upper_name
        return Survey(spot, caption, workings, self.axes[axis], *names, points, self.why_open(spot), table)


def volume_remark(candidates: str, count: str, questions: int, lies: int) -> str:
    ways = short(ball(questions, lies))
    return f"the least q with {candidates} × ways to lie ≤ 2^q: {count}×{ways} ≤ 2^{questions}"


def short(count: int) -> str:
    return str(count) if count < 10**9 else f"≈10^{log10(count):.1f}"
