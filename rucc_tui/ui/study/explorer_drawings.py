"""The explorer's controls, its plot and the atlas as a table."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from rucc_tui.engine.errors import GameError
from rucc_tui.engine.rucc.board import RuccBoard
from rucc_tui.play.games.game import Figure
from rucc_tui.play.numerals import whole_number
from rucc_tui.tutor.tools.explorer import Point, along
from rucc_tui.ui.base.canvas import Canvas
from rucc_tui.ui.base.drawing import Drawing, Picked
from rucc_tui.ui.base.form import Field, Form
from rucc_tui.ui.base.themes import ACCENT, DIFFERENT, FAINT, GOLD, LIE, QUIET, SAME


@dataclass
class Dial(Field):
    """A whole number that the arrows count up and down from wherever it is."""

    least: int = 1

    def step(self, by: int) -> None:
        try:
            self.value = str(max(whole_number(self.value) + by, self.least))
        except GameError:
            self.value = str(self.least)


class Dials(Form):
    """A form on one line."""

    DEFAULT_CLASSES = ""

    hidden_k = False

    def choose(self, index: int) -> None:
        self.current, self._typing = self.fields[index % len(self.fields)], False
        self._changed()

    def on_picked(self, event: Picked) -> None:
        if event.target == "hide":
            self.toggle_hidden()

    def toggle_hidden(self) -> None:
        self.hidden_k = not self.hidden_k
        self._changed()

    def draw(self, canvas: Canvas) -> None:
        x = 1
        for i, field in enumerate(self.fields):
            here = field is self.current
            x = canvas.put(x, 0, f"{field.label} ", "bold" if here else QUIET, (i, 0))
            x = canvas.put(x, 0, "◂", ACCENT, (i, -1))
            value = f"[{field.value[-7:]}]" if here else f" {field.value[-7:]} "
            x = canvas.put(x, 0, value.center(5), f"bold reverse {GOLD}" if here else "bold", (i, 0))
            x = canvas.put(x, 0, "▸", ACCENT, (i, 1)) + 3
        canvas.put(x, 0, f"[{'x' if self.hidden_k else ' '}] k hidden", "bold" if self.hidden_k else QUIET, "hide")


class Tab(NamedTuple):
    name: str


class ViewTabs(Drawing):
    """The views to choose from, or in their place what is wrong with the board."""

    names: Sequence[str] = ()
    current = problem = ""

    def draw(self, canvas: Canvas) -> None:
        if self.problem:
            canvas.put(1, 0, f"✗ {self.problem}", LIE)
            return
        x = 1
        for name in self.names:
            here = name == self.current
            x = (
                canvas.put(x, 0, f"[{name}]" if here else f" {name} ", f"bold {ACCENT}" if here else QUIET, Tab(name))
                + 1
            )


class _Series(NamedTuple):
    key: str
    mark: str
    label: str
    style: str
    unless: tuple[str, ...] = ()  # it is not drawn where it equals one of these


# Each bound's mark points towards the exact value. Where marks meet, the earlier keeps its place.
_SERIES = (
    _Series("exact", "◆", "exact", GOLD),
    _Series("theorem_1", "▲", "Theorem 1", SAME),
    _Series("robust_rs", "▼", "robust RS", DIFFERENT),
    _Series("expected_rs", "○", "mean, upper bound", ACCENT),
    _Series("best_lower", "△", "best lower", SAME, ("exact", "theorem_1")),
    _Series("best_upper", "▽", "best upper", DIFFERENT, ("exact", "robust_rs")),
)


class Plot(Drawing):
    DEFAULT_CLASSES = "panel"
    COLUMNS_A_POINT = 5

    _showing: tuple[RuccBoard, str, Sequence[Point]] | None = None

    def show(self, board: RuccBoard, axis: str, points: Sequence[Point]) -> None:
        self._showing = board, axis, points
        self.set_title(f"Questions against {axis}", "marks that meet sit side by side")
        self.refresh()

    def draw(self, canvas: Canvas) -> None:
        if not self._showing or canvas.height < 6 or canvas.width < 30:
            return
        board, axis, points = self._showing
        top = self._legend(canvas, next(point for point in points if point.board == board)) + 1
        bottom = canvas.height - 3
        highest = _ceiling(max(max(point.robust_rs, int(point.expected_rs) + 1) for point in points))
        left = len(f"{highest:,}") + 2
        first, last = along(points[0].board, axis), along(points[-1].board, axis)
        room = canvas.width - left - 7
        columns = [
            left + 3 + round(room * (along(point.board, axis) - first) / max(last - first, 1)) for point in points
        ]

        def height(value: float) -> float:
            return bottom - (bottom - top) * float(value) / highest

        self._frame(canvas, left, top, bottom, highest)
        self._ticks(canvas, top, bottom, columns)
        curves = [
            [
                (x, height(value))
                for x, point in zip(columns, points, strict=True)
                if (value := getattr(point, one.key)) is not None
                and all(value != getattr(point, other) for other in one.unless)
            ]
            for one in _SERIES
        ]
        for series, curve in zip(_SERIES[1:], curves[1:], strict=True):
            for start, end in () if series.unless else pairwise(curve):  # a line would bridge what is not drawn
                canvas.line(start, end, series.style, every=2)
        self._marks(canvas, curves)

    def _legend(self, canvas: Canvas, here: Point) -> int:
        """Returns its last row."""
        x, y = 1, 0
        for series in _SERIES:
            value = getattr(here, series.key)
            shown = Figure("", "", value, "").shown if value is not None else "?" if series.key == "exact" else "-"
            if x + len(series.label) + len(shown) + 4 > canvas.width:
                x, y = 1, y + 1
            x = canvas.put(x, y, f"{series.mark} {series.label}: ", series.style)
            x = canvas.put(x, y, shown, "bold") + 2
        return y

    def _frame(self, canvas: Canvas, left: int, top: int, bottom: int, highest: int) -> None:
        for y in range(top, bottom + 1):
            canvas.put(left, y, "│", FAINT)
        canvas.put(left, bottom + 1, "└" + "─" * (canvas.width - left - 2), FAINT)
        for quarter in range(5):
            y = round(bottom - (bottom - top) * quarter / 4)
            canvas.put_right(left - 1, y, f"{highest * quarter // 4:,}", QUIET)
            canvas.put(left, y, "┤", FAINT)

    def _ticks(self, canvas: Canvas, top: int, bottom: int, columns: Sequence[int]) -> None:
        assert self._showing
        board, axis, points = self._showing
        taken: set[int] = set()
        for x, point in sorted(zip(columns, points, strict=True), key=lambda one: one[1].board != board):
            here, value = point.board == board, along(point.board, axis)
            label = f"{axis}={value}" if here else str(value)
            start = min(x - len(label) // 2, canvas.width - len(label))
            if taken.isdisjoint(cells := range(start - 1, start + len(label) + 1)):
                taken.update(cells[1:-1])
                canvas.put(start, bottom + 2, label, f"bold reverse {GOLD}" if here else QUIET)
            for y in range(top, bottom + 3):
                canvas.targets |= {(x + side, y): point.board for side in range(-2, 3)}
                if here and y <= bottom:
                    canvas.put(x, y, "│", FAINT)

    def _marks(self, canvas: Canvas, curves: Sequence[Sequence[tuple[int, float]]]) -> None:
        taken: set[tuple[int, int]] = set()
        for series, curve in zip(_SERIES, curves, strict=True):
            for x, level in curve:
                y = int(level + 0.5)
                x = next((x + side for side in (0, -1, 1, 2) if (x + side, y) not in taken), x)
                taken.add((x, y))
                canvas.put(x, y, series.mark, f"bold {series.style}")


def _ceiling(value: int) -> int:
    """A round number, at least the value, whose quarters are round too."""
    quarters = (lead * 10**power for power in range(20) for lead in (1, 2, 3, 4, 5, 6, 8, 10, 12, 15, 20, 25))
    return 4 * int(min(quarter for quarter in quarters if 4 * quarter >= value))


class AtlasTable(Drawing):
    DEFAULT_CLASSES = "panel"

    points: Sequence[Point] = ()
    board: RuccBoard | None = None
    _top: int | None = None  # the first row in view, once the wheel has moved it

    def show(self, board: RuccBoard, points: Sequence[Point]) -> None:
        self.board, self.points, self._top = board, points, None
        self.set_title(
            f"Atlas: {len(points)} boards, k {'hidden' if board.hidden_k else 'known'}", "gap: exact − Theorem 1"
        )
        self.refresh()

    def neighbour(self, by: int) -> RuccBoard | None:
        """The board so many rows from the current one, or from where that would stand."""
        if not self.points:
            return None
        place = self._place()
        listed = place < len(self.points) and self.points[place].board == self.board
        return self.points[min(max(place + by - (by > 0 and not listed), 0), len(self.points) - 1)].board

    def _place(self) -> int:
        here = (self.board.n, self.board.k, self.board.lies) if self.board else ()
        return sum((point.board.n, point.board.k, point.board.lies) < here for point in self.points)

    def _first_row(self, by: int = 0) -> int:
        rows = self.content_size.height - 1
        top = self._place() - rows // 2 if self._top is None else self._top
        return max(min(top + by, len(self.points) - rows), 0)

    def scroll_by(self, lines: int) -> None:
        self._top = self._first_row(lines)
        self.refresh()

    def draw(self, canvas: Canvas) -> None:
        if not self.points:
            canvas.paragraph(1, 0, "No such board is solved yet. To solve some, run: rucc-tui atlas build", QUIET)
            return
        headings = ("n", "k", "l", "Theorem 1", "exact", "gap", "robust RS")
        pad = max(1, min((canvas.width - 33) // 7, 4))
        widths = [max(len(heading), 2) + pad for heading in headings]
        left = max((canvas.width - sum(widths) - 2) // 2, 0)

        def row(cells: Sequence[object]) -> str:
            return "".join(
                str("-" if cell is None else cell).rjust(width) for cell, width in zip(cells, widths, strict=True)
            )

        canvas.put(left + 1, 0, row(headings), QUIET)
        first = self._first_row()
        for y, (board, theorem, exact, robust, *_) in enumerate(self.points[first : first + canvas.height - 1], 1):
            gap = None if theorem is None or exact is None else exact - theorem
            here = board == self.board
            text = ("▸" if here else " ") + row((board.n, board.k, board.lies, theorem, exact, gap, robust)) + " "
            canvas.put(left, y, text, f"bold reverse {GOLD}" if here else "", board)
