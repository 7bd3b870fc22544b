"""The grid of pairs. A board too tall for the panel is folded in two, so that 26 items fit in 14 rows."""

from collections import Counter
from collections.abc import Sequence

from rucc_tui.engine.rucc.graph import Edge
from rucc_tui.engine.rucc.partition import Pair, pair
from rucc_tui.engine.rucc.position import RuccPosition
from rucc_tui.play.games.items import letter
from rucc_tui.play.text import shortened
from rucc_tui.ui.base.canvas import Canvas
from rucc_tui.ui.base.themes import ACCENT, DIFFERENT, FAINT, GOLD, LIE, QUIET, SAME
from rucc_tui.ui.boards.snapshot import Snapshot
from rucc_tui.ui.boards.view import Cell, Focus, Item


def draw_grid(canvas: Canvas, snapshot: Snapshot[RuccPosition, Pair], pointed: Focus[Pair]) -> None:
    grid = _Grid(canvas, snapshot, pointed)
    n = grid.position.n
    if n < canvas.height and n < canvas.width:
        step = max(1, min(4 if canvas.height < 2 * n + 3 else 6, (canvas.width - 3) // n))
        down = 2 if canvas.height >= 2 * n + 3 else 1
        room = canvas.width - 4 - step * n
        labels = [shortened(name, room) if room > 3 and len(name) > 1 else "" for name in grid.names]
        width = max(map(len, labels))
        left, top = width + (room + 2 - width) // 2 + 1, max((canvas.height - 2 - down * n) // 2, 0)
        grid.block(left, top, range(n), range(n), step, down, square=True)
        for item, label in enumerate(labels):
            canvas.put_right(left - 1, top + down * (item + 1), label, QUIET)
        if canvas.height > n + 1:
            canvas.put(
                1, canvas.height - 1, "= same  ≠ different  ! both" + ("  ? to ask" if grid.drafted else ""), QUIET
            )
        return
    fold = max(n - canvas.height + 1, 1)  # the first items go in a small triangle of their own
    step = max(1, min(3, (canvas.width - 6) // (n + fold - 2)))
    left = max((canvas.width - 6 - step * (n + fold - 2)) // 2, 0)
    if fold > 1:
        grid.block(left, 0, range(1, fold), range(fold - 1), step)
        left += step * (fold - 1) + 4
    grid.block(left, 0, range(fold, n), range(n - 1), step)


class _Grid:
    def __init__(self, canvas: Canvas, snapshot: Snapshot[RuccPosition, Pair], pointed: Focus[Pair]) -> None:
        self.canvas, self.position, self.pointed, self.names = (
            canvas,
            snapshot.position,
            pointed,
            snapshot.game.item_names(),
        )
        self.drafted = Counter(snapshot.draft)
        self.picked = pointed.items | set(pointed.question or ())

    def block(
        self,
        left: int,
        top: int,
        rows: Sequence[int],
        columns: Sequence[int],
        step: int,
        down: int = 1,
        square: bool = False,
    ) -> None:
        for i, column in enumerate(columns):
            self._label(left + 2 + (step > 2) + i * step, top, column)
        for j, row in enumerate(rows, 1):
            self._label(left, top + j * down, row)
            for i, column in enumerate(columns):
                if column < row or (square and column != row):
                    text, style = self._cell(self.position.graph.edge(pair(row, column)), step)
                    text = f" {text}"[step <= 2 :].ljust(step)
                    self.canvas.put(left + 2 + i * step, top + j * down, text, style, Cell(pair(row, column)))

    def _label(self, x: int, y: int, item: int) -> None:
        style = f"bold reverse {GOLD}" if item in self.picked else f"bold {ACCENT}"
        self.canvas.put(x, y, letter(item), style, Item(item))

    def _cell(self, edge: Edge, step: int) -> tuple[str, str]:
        u, v, same, different = edge
        if (u, v) == self.pointed.question:
            return "?", f"bold {GOLD}"
        if times := self.drafted[u, v]:
            return (f"?{times}" if step > 2 and times > 1 else "?" if times == 1 else _digit(times)), f"bold {GOLD}"
        if not same + different:
            return "·", GOLD if {u, v} & self.pointed.items else FAINT
        sign, style = ("!", LIE) if same and different else ("=", SAME) if same else ("≠", DIFFERENT)
        if same + different == 1:
            return sign, style
        return (sign + _digit(same + different), f"bold {style}") if step > 1 else (sign, f"bold underline {style}")


def _digit(count: int) -> str:
    return str(count) if count < 10 else "+"
