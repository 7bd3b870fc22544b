"""The explorer's table of boards and their values."""

from collections.abc import Sequence

from rucc_tui.tutor.tools.explorer.subject import BoardSpot, KnownValues
from rucc_tui.ui.base.canvas import Canvas
from rucc_tui.ui.base.drawing import Drawing
from rucc_tui.ui.base.themes import GOLD, QUIET

_WIDEST_GAP = 6


class ValueTable(Drawing):
    DEFAULT_CLASSES = "panel"

    table: KnownValues | None = None
    spot = BoardSpot(())
    _top: int | None = None  # the first row in view, once the wheel has moved it

    def show(self, spot: BoardSpot, table: KnownValues) -> None:
        self.spot, self.table, self._top = spot, table, None
        self.set_title(table.title, table.note)
        self.refresh()

    @property
    def _spots(self) -> list[BoardSpot]:
        return list(self.table.rows) if self.table else []

    def neighbour(self, by: int) -> BoardSpot | None:
        """The board so many rows from the current one, or from where that would stand."""
        if not (spots := self._spots):
            return None
        row = self._place() + by - (by > 0 and self.spot not in spots)
        return spots[min(max(row, 0), len(spots) - 1)]

    def _place(self) -> int:
        """The current board's row. One beyond the table goes by the last row that differs only in its first number."""
        spots = self._spots
        alike = [row for row, spot in enumerate(spots) if spot.numbers[1:] == self.spot.numbers[1:]]
        if alike and self.spot > spots[-1]:
            return alike[-1]
        return sum(spot < self.spot for spot in spots)

    def _first_row(self, by: int = 0) -> int:
        rows = self.content_size.height - 1
        top = self._place() - rows // 2 if self._top is None else self._top
        return max(min(top + by, len(self._spots) - rows), 0)

    def scroll_by(self, lines: int) -> None:
        self._top = self._first_row(lines)
        self.refresh()

    def draw(self, canvas: Canvas) -> None:
        if not (table := self.table):
            return
        widths = [max(2, *map(len, column)) for column in zip(table.headings, *table.rows.values(), strict=True)]
        gap = max(1, min((canvas.width - sum(widths) - 2) // len(widths), _WIDEST_GAP))
        left = max((canvas.width - sum(widths) - gap * (len(widths) - 1)) // 2 - 2, 0)

        def row(cells: Sequence[str]) -> str:
            return (" " * gap).join(map(str.rjust, cells, widths))

        canvas.put(left + 2, 0, row(table.headings), QUIET)
        first = self._first_row()
        for y, spot in enumerate(self._spots[first : first + canvas.height - 1], 1):
            sign, style = ("▸", f"bold reverse {GOLD}") if spot == self.spot else (" ", "")
            canvas.put(left, y, f"{sign} {row(table.rows[spot])} ", style, spot)
