"""The grid of pairs, sorted so that the groups appear. Folded if need be, so that 26 items fit in 14 rows."""

from collections import Counter
from collections.abc import Sequence

from rich.cells import cell_len

from rucc_tui.engine.game import P, Q
from rucc_tui.engine.rucc.partition import Pair, pair
from rucc_tui.play.games.items import letter
from rucc_tui.ui.base.canvas import Canvas
from rucc_tui.ui.base.themes import ACCENT, DIFFERENT, FAINT, GOLD, LIE, QUIET, SAME, group_colour
from rucc_tui.ui.boards.snapshot import Snapshot
from rucc_tui.ui.boards.view import Cell, Focus, Item

_CERTAIN, _LIKELY = {True: "■", False: "×"}, {True: "□", False: "-"}


class Grid:
    """A game of pair questions also gives the answers, the round being drafted and the pair that is aimed at."""

    def __init__(
        self,
        snapshot: Snapshot[P, Q],
        picked: frozenset[int],
        answers: Sequence[tuple[Pair, bool]] = (),
        draft: Sequence[Pair] = (),
        aimed: Pair | None = None,
    ) -> None:
        seen, notes = snapshot.insight, snapshot.match.notes
        self._names, self._lies = snapshot.game.item_names(), snapshot.match.board.lies
        self._story = seen.arrangement if seen else None
        self._picked, self._aimed, self._drafted = picked | set(aimed or ()), aimed, Counter(draft)
        self._said = Counter(answers)
        self._suspect = {answers[number - 1][0] for number in seen.suspects} if seen and answers else set()
        self._supposed = {answers[number - 1][0] for number in notes.supposed} if answers and not seen else set()
        blocks = self._story.places if self._story else notes.groups
        self._place = {item: number for number, block in enumerate(blocks) for item in block}
        self._order = (
            self._story.order if self._story else list(dict.fromkeys([*self._place, *range(len(self._names))]))
        )

    def draw(self, canvas: Canvas) -> None:
        n, order = len(self._order), self._order
        if n < canvas.height and n + 3 <= canvas.width:
            self._square(canvas)
            return
        fold = max(n - canvas.height + 1, 1)  # the first items go in a small triangle of their own
        step = max(1, min(3, (canvas.width - 6) // max(n + fold - 2, 1)))
        left = max((canvas.width - 6 - step * (n + fold - 2)) // 2, 0)
        if fold > 1:
            self._block(canvas, left, 0, order[1:fold], order[: fold - 1], step)
            left += step * (fold - 1) + 4
        self._block(canvas, left, 0, order[fold:], order[:-1], step)

    def _square(self, canvas: Canvas) -> None:
        n, legend = len(self._order), self._legend()
        legend = legend if n + 1 + len(legend) <= canvas.height else []
        room = canvas.height - len(legend)
        width = max(map(cell_len, self._names))
        width = width + 1 if width > 1 and width + 4 + 3 * n <= canvas.width else 0  # whole names, or none
        step = min((canvas.width - 3 - width) // n, 6 if room > 2 * n + 1 else 4)
        down = 2 if room > 2 * n + 1 and step > 2 else 1
        left, top = width + (canvas.width - width - 2 - step * n) // 2, (room - 1 - down * n) // 2
        self._block(canvas, left, top, self._order, self._order, step, down, square=True)
        for row, item in enumerate(self._order if width else ()):
            canvas.put_right(left - 1, top + 1 + down * row, self._names[item], QUIET)
        for y, line in enumerate(legend, room):
            canvas.put(1, y, line, QUIET)

    def _legend(self) -> list[str]:
        asked = "= ≠ asked" if self._said or not self._story else ""
        if not self._story:
            return [f"{asked}  ! both{'  ? to ask' if self._drafted else ''}{'  ~ marked' if self._supposed else ''}"]
        first = f"■ × certain  · open  {asked}"
        return [first, f"□ - unless a lie{'  ! may be the lie' if self._suspect else ''}"] if self._lies else [first]

    def _block(
        self,
        canvas: Canvas,
        left: int,
        top: int,
        rows: Sequence[int],
        columns: Sequence[int],
        step: int,
        down: int = 1,
        square: bool = False,
    ) -> None:
        for i, column in enumerate(columns):
            self._label(canvas, left + 2 + (step - 1) // 2 + i * step, top, column)
        for j, row in enumerate(rows):
            y = top + 1 + j * down
            self._label(canvas, left, y, row)
            for i, column in enumerate(columns):
                if square or self._order.index(column) < self._order.index(row):
                    self._cell(canvas, left + 2 + i * step, y, step, down, row, column)

    def _label(self, canvas: Canvas, x: int, y: int, item: int) -> None:
        colour = group_colour(self._place[item]) if item in self._place else QUIET if self._place else ACCENT
        canvas.put(x, y, letter(item), f"bold reverse {GOLD}" if item in self._picked else f"bold {colour}", Item(item))

    def _cell(self, canvas: Canvas, x: int, y: int, width: int, height: int, u: int, v: int) -> None:
        sign, style, times = (" ", "", 0) if u == v else self._sign(pair(u, v))
        place = self._place.get(u)
        if place is not None and place == self._place.get(v):
            style += f" on {group_colour(place)} 22%"
        count = str(times) if 1 < times < 10 and width - (width - 1) // 2 > 2 else ""  # only with a gap after it
        text = (" " * ((width - 1) // 2) + sign + count).ljust(width)
        for row in range(height):
            canvas.put(x, y + row, " " * width if row else text, style, None if u == v else Cell(pair(u, v)))

    def _sign(self, two: Pair) -> tuple[str, str, int]:
        """With its style, and how often it was asked."""
        same, different = self._said[two, True], self._said[two, False]
        if two == self._aimed:
            return "?", f"bold reverse {GOLD}", 0
        if times := self._drafted[two]:
            return "?" if times == 1 else str(times) if times < 10 else "+", f"bold {GOLD}", 0
        if two in self._supposed:
            return "~", f"bold {LIE}", 0
        if two in self._suspect or (same and different):
            return "!", f"bold {LIE}", 0
        if same or different:
            return "=" if same else "≠", f"bold {SAME if same else DIFFERENT}", same + different
        known = self._story.knowledge if self._story else None
        if known is None or (likely := known.likely(*two)) is None:
            return "·", GOLD if self._picked.intersection(two) else FAINT, 0
        return (_CERTAIN if known.is_certain(*two) else _LIKELY)[likely], SAME if likely else QUIET, 0


def draw_grid(canvas: Canvas, snapshot: Snapshot[P, Q], pointed: Focus[Q]) -> None:
    """For a game whose questions are not pairs."""
    Grid(snapshot, pointed.items).draw(canvas)
