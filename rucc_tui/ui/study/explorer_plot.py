"""The explorer's plot of the bounds along one axis."""

from collections.abc import Sequence
from itertools import pairwise
from math import ceil
from typing import NamedTuple

from rucc_tui.play.games.game import Figure
from rucc_tui.tutor.tools.explorer.subject import Curve, Heights, Survey
from rucc_tui.ui.base.canvas import Canvas
from rucc_tui.ui.base.drawing import Drawing
from rucc_tui.ui.base.themes import ACCENT, DIFFERENT, FAINT, GOLD, LIE, QUIET, SAME


class _Series(NamedTuple):
    curve: Curve
    mark: str
    style: str
    name: str = ""  # unless the game gives one
    unless: tuple[Curve, ...] = ()  # it is not drawn where it equals one of these

    def height(self, heights: Heights) -> float | None:
        value = heights.get(self.curve)
        return None if value is None or any(value == heights.get(other) for other in self.unless) else float(value)


# Each bound's arrow points towards the exact value. Where marks meet, the earlier keeps its place.
_SERIES = (
    _Series("exact", "◆", GOLD, "exact"),
    _Series("lower", "▲", SAME),
    _Series("claimed", "?", LIE),
    _Series("upper", "▼", DIFFERENT),
    _Series("volume", "■", QUIET),
    _Series("mean", "○", ACCENT),
    _Series("best_lower", "△", SAME, "best lower", ("exact", "lower", "volume")),
    _Series("best_upper", "▽", DIFFERENT, "best upper", ("exact", "upper")),
)


class Plot(Drawing):
    DEFAULT_CLASSES = "panel"
    COLUMNS_A_POINT = 5

    _survey: Survey | None = None

    def show(self, survey: Survey) -> None:
        self._survey, axis = survey, survey.axis
        self.set_title(f"Questions against {axis.letter}{axis.scale_words}", "marks that meet sit side by side")
        self.refresh()

    def draw(self, canvas: Canvas) -> None:
        if not (survey := self._survey) or canvas.height < 8 or canvas.width < 30:
            return
        top, bottom = self._legend(canvas, survey) + 1, canvas.height - 3
        curves = [[series.height(heights) for _, heights in survey.points.values()] for series in _SERIES]
        highest = _ceiling(ceil(max(value or 1 for curve in curves for value in curve)))
        left = len(f"{highest:,}") + 2
        places = [survey.axis.place(value) for value, _ in survey.points.values()]
        room = canvas.width - left - 7
        columns = [left + 3 + round(room * (place - places[0]) / (places[-1] - places[0] or 1)) for place in places]
        self._frame(canvas, left, top, bottom, highest)
        self._ticks(canvas, survey, top, bottom, columns)
        cells = [
            [
                None if value is None else (x, bottom - (bottom - top) * value / highest)
                for x, value in zip(columns, curve, strict=True)
            ]
            for curve in curves
        ]
        for series, curve in zip(_SERIES, cells, strict=True):
            for start, end in pairwise(curve) if series.curve in survey.curves else ():
                if start and end:
                    canvas.line(start, end, series.style, every=2)
        self._marks(canvas, cells)

    def _legend(self, canvas: Canvas, survey: Survey) -> int:
        """Returns its last row."""
        x, y = 1, 0
        for series in _SERIES:
            if series.curve != "exact" and all(series.height(one) is None for _, one in survey.points.values()):
                continue
            value = survey.points[survey.spot][1].get(series.curve)
            missing = survey.why_open if series.curve == "exact" else ""
            shown = missing if value is None else Figure("", "", value, "").shown
            label = f"{series.mark} {series.name or survey.curves[series.curve]}{': ' if shown else ''}"
            if x + len(label) + len(shown) > canvas.width:
                x, y = 1, y + 1
            x = canvas.put(canvas.put(x, y, label, series.style), y, shown, "bold") + 2
        return y

    def _frame(self, canvas: Canvas, left: int, top: int, bottom: int, highest: int) -> None:
        for y in range(top, bottom + 1):
            canvas.put(left, y, "│", FAINT)
        canvas.put(left, bottom + 1, "└" + "─" * (canvas.width - left - 2), FAINT)
        for quarter in range(5):
            y = int(bottom - (bottom - top) * quarter / 4 + 0.5)  # as the marks are rounded
            canvas.put_right(left - 1, y, f"{highest * quarter // 4:,}", QUIET)
            canvas.put(left, y, "┤", FAINT)

    def _ticks(self, canvas: Canvas, survey: Survey, top: int, bottom: int, columns: Sequence[int]) -> None:
        taken: set[int] = set()
        for x, spot in sorted(zip(columns, survey.points, strict=True), key=lambda one: one[1] != survey.spot):
            here, label = spot == survey.spot, survey.axis.written(survey.points[spot][0])
            label = f"{survey.axis.letter}={label}" if here else label
            start = min(x - len(label) // 2, canvas.width - len(label))
            if taken.isdisjoint(cells := range(start - 1, start + len(label) + 1)):
                taken.update(cells[1:-1])
                canvas.put(start, bottom + 2, label, f"bold reverse {GOLD}" if here else QUIET)
            for y in range(top, bottom + 3):
                canvas.targets |= {(x + side, y): spot for side in range(-2, 3)}
                if here and y <= bottom:
                    canvas.put(x, y, "│", FAINT)

    def _marks(self, canvas: Canvas, curves: Sequence[Sequence[tuple[int, float] | None]]) -> None:
        taken: set[tuple[int, int]] = set()
        for series, curve in zip(_SERIES, curves, strict=True):
            for x, level in filter(None, curve):
                y = int(level + 0.5)
                x = next((x + side for side in (0, -1, 1, -2, 2) if (x + side, y) not in taken), x)
                taken.add((x, y))
                canvas.put(x, y, series.mark, f"bold {series.style}")


def _ceiling(value: int) -> int:
    """A round number, at least the value, whose quarters are round too."""
    quarters = (lead * 10**power for power in range(20) for lead in (1, 2, 3, 4, 5, 6, 8, 10, 12, 15, 20, 25, 35))
    return 4 * int(min(quarter for quarter in quarters if 4 * quarter >= value))
