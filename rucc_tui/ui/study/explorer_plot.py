"""The Explorer's plot: the band in which best play is proven to lie, between a game's two best-known formulas."""

from collections.abc import Sequence
from itertools import pairwise
from math import floor
from typing import NamedTuple

from rucc_tui.tutor.tools.explorer.subject import Heights, Survey
from rucc_tui.ui.base.canvas import Canvas
from rucc_tui.ui.base.drawing import Drawing
from rucc_tui.ui.base.themes import DIFFERENT, FAINT, GOLD, QUIET, SAME

_BAND = "best play"
_EXACT = "◆"


class _PlotArea(NamedTuple):
    """`left` is the column of the vertical axis. The row `bottom` stands for 0 questions, and `top` for `highest`."""

    left: int
    right: int
    top: int
    bottom: int
    highest: int

    def row(self, questions: float) -> float:
        return self.bottom - (self.bottom - self.top) * questions / self.highest

    def dot_row(self, questions: float) -> float:
        """A cell is four dots high. A stroke between two whole dots has no gaps."""
        return floor(4 * self.row(questions)) / 4

    def nearest_row(self, questions: float) -> int:
        return int(self.row(questions) + 0.5)


class Plot(Drawing):
    DEFAULT_CLASSES = "panel"

    _survey: Survey | None = None

    @staticmethod
    def most_points(width: int) -> int:
        """The axis and the names of the lines take about 26 columns, and a point needs 4."""
        return (width - 26) // 4

    def show(self, survey: Survey) -> None:
        self._survey, axis = survey, survey.axis
        is_any_exact = any(heights.exact is not None for _, heights in survey.points.values())
        self.set_title(f"Questions against {axis.letter}{axis.scale_words}", f"{_EXACT} exact" if is_any_exact else "")
        self.refresh()

    def draw(self, canvas: Canvas) -> None:
        if not (survey := self._survey) or canvas.height < 10 or canvas.width < 40:
            return
        top = canvas.paragraph(1, 0, survey.conclusion, f"bold {GOLD}", most=2)
        top = canvas.paragraph(1, top, survey.comparison, QUIET, most=2)
        heights = [one for _, one in survey.points.values()]
        highest = _ceiling(max(max(one.upper, one.best_upper, one.lower or 1) for one in heights))
        names = survey.upper_name, _BAND, survey.lower_name.removeprefix("the ")
        right = canvas.width - max(map(len, names)) - 3
        bottom = canvas.height - 3
        top += (bottom - top) % 2  # so that the middle of the axis falls on a row
        area = _PlotArea(len(f"{highest:,}") + 2, right, top, bottom, highest)
        places = [survey.axis.place(value) for value, _ in survey.points.values()]
        first, span = area.left + 2, places[-1] - places[0] or 1
        columns = [first + round((area.right - first) * (place - places[0]) / span) for place in places]
        _axes(canvas, area)
        _ticks(canvas, area, survey, columns)
        _curves(canvas, area, list(zip(columns, heights, strict=True)))
        _names(canvas, area, names, heights)


def _axes(canvas: Canvas, area: _PlotArea) -> None:
    for y in range(area.top, area.bottom + 1):
        canvas.put(area.left, y, "│", FAINT)
    canvas.put(area.left, area.bottom + 1, "└" + "─" * (area.right - area.left + 1), FAINT)
    parts = 2 if (area.bottom - area.top) % 4 else 4
    for questions in range(0, area.highest + 1, area.highest // parts):
        canvas.put_right(area.left - 1, area.nearest_row(questions), f"{questions:,}", QUIET)
        canvas.put(area.left, area.nearest_row(questions), "┤", FAINT)


def _ticks(canvas: Canvas, area: _PlotArea, survey: Survey, columns: Sequence[int]) -> None:
    """The chosen board is labelled first, and others where there is room. A click picks the nearest board."""
    spots, taken = dict(zip(survey.points, columns, strict=True)), set[int]()
    for spot in sorted(spots, key=lambda spot: spot != survey.spot):
        here, label = spot == survey.spot, survey.axis.written(survey.points[spot][0])
        label = f"{survey.axis.letter}={label}" if here else label
        start = max(spots[spot] - len(label) // 2, 0)
        if taken.isdisjoint(range(start - 1, start + len(label) + 1)):
            taken.update(range(start, start + len(label)))
            canvas.put(start, area.bottom + 2, label, f"bold reverse {GOLD}" if here else QUIET)
    for y in range(area.top, area.bottom + 1):
        canvas.put(spots[survey.spot], y, "│", FAINT)
    for x in range(area.left + 1, area.right + 2):
        nearest = min(spots, key=lambda spot: abs(spots[spot] - x))
        canvas.targets |= {(x, y): nearest for y in range(area.top, area.bottom + 3)}


def _curves(canvas: Canvas, area: _PlotArea, points: Sequence[tuple[int, Heights]]) -> None:
    """A cell has one colour, so the band comes after the lines: it is what the plot is about."""
    steps = list(pairwise(points))
    for (x0, one), (x1, other) in steps:
        canvas.line((x0, area.row(one.upper)), (x1, area.row(other.upper)), DIFFERENT)
        if one.lower is not None and other.lower is not None:
            every = 3 if one.is_lower_only_claimed or other.is_lower_only_claimed else 1
            canvas.line((x0, area.row(one.lower)), (x1, area.row(other.lower)), SAME, every)
    for (x0, one), (x1, other) in steps:
        strokes = max(2 * (x1 - x0), 1)  # a cell is two dots wide
        for stroke in range(strokes + 1):
            share = stroke / strokes
            x = x0 + (x1 - x0) * share
            low = one.best_lower + (other.best_lower - one.best_lower) * share
            high = one.best_upper + (other.best_upper - one.best_upper) * share
            canvas.line((x, area.dot_row(low)), (x, area.dot_row(high)), f"bold {GOLD}")
    for x, one in points:
        if one.exact is not None:
            canvas.put(x, area.nearest_row(one.exact), _EXACT, f"bold {GOLD}")


def _names(canvas: Canvas, area: _PlotArea, names: Sequence[str], heights: Sequence[Heights]) -> None:
    """Each at the right end of its curve, from the top down. Names that would meet move apart."""
    last = heights[-1]
    ends = [last.upper, last.best_upper]
    if any(one.lower is not None for one in heights):
        ends.append(last.lower or 0)
    y = area.top - 1
    for number, (end, name, style) in enumerate(zip(ends, names, (DIFFERENT, f"bold {GOLD}", SAME), strict=False)):
        names_below = len(ends) - number - 1
        y = min(max(area.nearest_row(end), y + 1), area.bottom - names_below)
        canvas.put(area.right + 2, y, name, style)


def _ceiling(value: int) -> int:
    """A round number, at least the value, whose quarters are round too."""
    quarters = (lead * 10**power for power in range(20) for lead in (1, 2, 3, 4, 5, 6, 8, 10, 12, 15, 20, 25, 35))
    return 4 * int(min(quarter for quarter in quarters if 4 * quarter >= value))
