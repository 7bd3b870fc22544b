"""A grid of styled cells that also remembers what a click on each one means. Text is never read as markup."""

from collections.abc import Hashable
from functools import lru_cache
from itertools import groupby
from operator import itemgetter
from textwrap import wrap

from rich.cells import cell_len

from rucc_tui.play.text.sentences import graphemes
from rucc_tui.ui.base.themes import FAINT

_BRAILLE_BITS = ((0x01, 0x02, 0x04, 0x40), (0x08, 0x10, 0x20, 0x80))
_FRAMES = {"plain": ("╭─╮", "│ │", "╰─╯"), "dashed": ("╭╌╮", "╎ ╎", "╰╌╯"), "heavy": ("┏━┓", "┃ ┃", "┗━┛")}


@lru_cache(maxsize=4096)
def _is_narrow(text: str) -> bool:
    """Whether each of its characters fills one cell by itself."""
    return all(len(char) == cell_len(char) == 1 for char in graphemes(text))


class Canvas:
    """Whatever falls outside is clipped, so a drawing is safe at any size."""

    unicode = True  # whether the terminal can show braille and blocks

    def __init__(self, width: int, height: int) -> None:
        self.width, self.height = width, height
        self.targets: dict[tuple[int, int], Hashable] = {}
        self._cells = [[(" ", "")] * width for _ in range(height)]

    def put(self, x: int, y: int, text: str, style: str = "", target: Hashable = None) -> int:
        """Returns the column after the text."""
        if text and 0 <= y < self.height and 0 <= x <= self.width - len(text) and _is_narrow(text):
            self._write(x, y, [(char, style) for char in text], target)  # most text, and much faster in one go
            return x + len(text)
        for char in graphemes(text):
            span = cell_len(char)
            if span and 0 <= y < self.height and 0 <= x <= self.width - span:
                self._write(x, y, [(char, style)] + [("", style)] * (span - 1), target)
            x += span
        return x

    def _write(self, x: int, y: int, cells: list[tuple[str, str]], target: Hashable) -> None:
        """A wide character is followed by an empty cell. Half of one cannot stay, or its row would shift."""
        row, end = self._cells[y], x + len(cells)
        if not row[x][0]:
            row[x - 1] = " ", row[x - 1][1]
        if end < self.width and not row[end][0]:
            row[end] = " ", row[end][1]
        row[x:end] = cells
        if target is not None:
            self.targets.update({(column, y): target for column in range(x, end)})

    def piece(self, x: int, y: int, rows: int, text: str, colour: str, target: Hashable = None) -> None:
        """Text on a solid piece of 1, 3 or 5 rows, whose first and last are half filled."""
        width = cell_len(text)
        for row in range(rows):
            if rows > 1 and row in (0, rows - 1):
                edge = ("▀" if row else "▄") if self.unicode else " "
                self.put(x, y + row, edge * width, colour, target)
            else:
                self.put(x, y + row, text if row == rows // 2 else " " * width, f"bold reverse {colour}", target)

    def put_right(self, end: int, y: int, text: str, style: str = "") -> None:
        self.put(end - cell_len(text), y, text, style)

    def put_centred(self, y: int, text: str, style: str = "") -> None:
        self.put((self.width - cell_len(text)) // 2, y, text, style)

    def frame(
        self, x: int, y: int, width: int, height: int, style: str, kind: str = "plain", target: Hashable = None
    ) -> None:
        """A box, all of which can be clicked."""
        top, side, bottom = _FRAMES[kind]
        for row in range(height):
            signs = top if row == 0 else bottom if row == height - 1 else side
            self.put(x, y + row, signs[0] + signs[1] * (width - 2) + signs[2], style, target)

    def footnote(self, text: str, style: str = "", end: int | None = None, most: int = 4) -> int:
        """A paragraph that ends just above `end`, or at the bottom. Returns its first row."""
        rows = len(self._wrapped(1, text, most))
        top = (self.height if end is None else end) - rows
        self.paragraph(1, top, text, style, most)
        return top

    def _wrapped(self, x: int, text: str, most: int | None) -> list[str]:
        extra = sum(cell_len(char) > 1 for char in graphemes(text))  # `wrap` counts characters, not cells
        lines = wrap(text, max(self.width - 2 * x - extra, (self.width - 2 * x) // 2, 4))
        return lines if most is None or len(lines) <= most else [*lines[: most - 1], f"{lines[most - 1]}…"]

    def meter(self, x: int, y: int, width: int, part: int, whole: int, style: str) -> None:
        filled = min(-(-part * width // whole), width) if whole else 0
        self.put(self.put(x, y, "█" * filled, style), y, "·" * (width - filled), FAINT)

    def paragraph(self, x: int, y: int, text: str, style: str = "", most: int | None = None) -> int:
        """Wraps the text to the right edge, and returns the row after it."""
        for line in self._wrapped(x, text, most):
            self.put(x, y, line, style)
            y += 1
        return y

    def line(self, start: tuple[float, float], end: tuple[float, float], style: str, every: int = 1) -> None:
        """In braille dots, from cell to cell. With `every` above 1 the line is dotted."""
        x0, y0, x1, y1 = 2 * start[0] + 1, 4 * start[1] + 2, 2 * end[0] + 1, 4 * end[1] + 2
        steps = max(round(max(abs(x1 - x0), abs(y1 - y0))), 1)
        for step in range(0, steps + 1, every):
            x, across = divmod(int(x0 + (x1 - x0) * step / steps), 2)
            y, down = divmod(int(y0 + (y1 - y0) * step / steps), 4)
            if 0 <= x < self.width and 0 <= y < self.height:
                if not self.unicode:
                    self._cells[y][x] = "*" if every == 1 else ".", style
                    continue
                old = self._cells[y][x][0]
                dots = ord(old) if "⠀" <= old <= "⣿" else 0x2800
                self._cells[y][x] = chr(dots | _BRAILLE_BITS[across][down]), style

    def rows(self) -> list[list[tuple[str, str]]]:
        """Each row as pieces of text, with the style of each piece."""
        return [
            [("".join([char for char, _ in run]), style) for style, run in groupby(row, key=itemgetter(1))]
            for row in self._cells
        ]
