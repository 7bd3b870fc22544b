"""Items as pieces in boxes, as large as the room allows."""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, replace
from math import ceil
from typing import NamedTuple

from rich.cells import cell_len, set_cell_size

from rucc_tui.play.games.items import letter
from rucc_tui.play.text.sentences import shortened
from rucc_tui.ui.base.canvas import Canvas
from rucc_tui.ui.base.themes import FAINT, GOLD, LIE, QUIET, group_colour
from rucc_tui.ui.boards.view import Item

_WIDEST_BOX = 36


@dataclass(frozen=True)
class Piece:
    item: int
    hold: int | None = None  # the pips to fill
    flag: str = " "
    lit: bool = False


@dataclass(frozen=True)
class Box:
    title: str
    pieces: Sequence[Piece]
    lit: bool = False
    target: Hashable = None


class _Size(NamedTuple):
    rows: int
    name: int  # the cells for a name
    pips: int  # the cells for the pips; one cell holds their number


class _Layout(NamedTuple):
    height: int
    across: int
    width: int  # of a box
    rows: list[int]  # of pieces, in each row of boxes


@dataclass(frozen=True)
class Boxes:
    names: Sequence[str]
    boxes: Sequence[Box]
    loose: Sequence[Sequence[Piece]] = ()  # in runs that belong together
    label: str = ""  # for the loose pieces
    pips: int = 0
    loose_target: Hashable = None

    def draw(self, canvas: Canvas, rows: range) -> None:
        if size := self._size(canvas.width, len(rows)):
            self._draw_at(canvas, rows, size)
        else:
            self._draw_in_brackets(canvas, rows)

    def _size(self, width: int, height: int) -> _Size | None:
        """The largest that fits. Large pieces must also fit the start and the end of a game, so that they last."""
        n, count = len(self.names), len(self.boxes)
        lettered = all(name == letter(item) for item, name in enumerate(self.names))
        name = 0 if lettered else max(map(cell_len, self.names))
        sizes = [_Size(rows, name, self.pips) for rows in ((5, 3, 1) if height >= 20 else (3, 1))]
        sizes += [_Size(1, cut, self.pips) for cut in (8, 6, 4, 0) if cut < name]
        sizes.append(_Size(1, 0, min(self.pips, 1)))
        start = replace(self, boxes=[Box("", ())] * count, loose=[[Piece(item)] for item in range(n)])
        end = replace(self, boxes=[Box("", [Piece(0)] * ceil(n / count))] * count, loose=[[Piece(0)]])
        for size in sizes:
            others = (start, end) if size.rows > 1 and self.label else ()
            if all(boxes._height(width, size) <= height for boxes in (self, *others)):
                return size
        return None

    def _height(self, width: int, size: _Size) -> float:
        layout = self._layout(width, size)
        return layout.height + self._loose_height(width, size) if layout else float("inf")

    def _layout(self, width: int, size: _Size) -> _Layout | None:
        layouts = []
        fewest = len(self.boxes) if size.rows == 5 else 1  # the largest pieces are not worth a second row of boxes
        for across in range(len(self.boxes), fewest - 1, -1):
            box_width = min(width // across, _WIDEST_BOX if len(self.boxes) > 1 else width)
            if (columns := (box_width - 2) // _width(size)) > 0:
                bands = [self.boxes[first : first + across] for first in range(0, len(self.boxes), across)]
                rows = [max(ceil(max(len(box.pieces), 1) / columns) for box in band) for band in bands]
                layouts.append(_Layout(sum(row * size.rows + 2 for row in rows), across, box_width, rows))
        return min(layouts, key=lambda layout: layout.height, default=None)

    def _loose_height(self, width: int, size: _Size) -> int:
        lines = max((line + 1 for _, line, _, _ in self._flow(width, size)), default=0)
        return lines and 1 + lines * size.rows

    def _flow(self, width: int, size: _Size) -> Iterator[tuple[int, int, Piece, bool]]:
        """Each loose piece's column and line, and whether it is tied to the one before."""
        x, line = 1, 0
        for run in self.loose:
            for index, piece in enumerate(run):
                needed = cell_len(self._text(piece, size, tight=True)) + 1
                if x + needed > width and x > 1:
                    x, line = 1, line + 1
                yield x, line, piece, index > 0
                x += needed

    def _draw_at(self, canvas: Canvas, rows: range, size: _Size) -> None:
        layout = self._layout(canvas.width, size)
        assert layout
        below = self._loose_height(canvas.width, size)
        tallest = max(len(self.names) - len(self.boxes) + 1, 1)
        spare = (len(rows) - below - layout.height) // len(layout.rows)
        heights = [min(count * size.rows + spare, max(tallest, count) * size.rows + 1) + 2 for count in layout.rows]
        y = rows.start + (len(rows) - below - sum(heights)) // 2
        left = (canvas.width - layout.across * layout.width) // 2
        for band, height in enumerate(heights):
            for column, box in enumerate(self.boxes[band * layout.across :][: layout.across]):
                colour = group_colour(band * layout.across + column)
                self._draw_box(canvas, left + column * layout.width, y, layout.width, height, box, colour, size)
            y += height
        if self.loose:
            canvas.put(1, y, self.label.ljust(canvas.width - 2), QUIET, self.loose_target)
        for x, line, piece, tied in self._flow(canvas.width, size):
            top = y + 1 + line * size.rows
            canvas.put(x - 1, top + size.rows // 2, "=" if tied else "", "bold")
            _draw_piece(canvas, x, top, size, piece, self._text(piece, size, tight=True), QUIET)

    def _draw_box(
        self, canvas: Canvas, x: int, y: int, width: int, height: int, box: Box, colour: str, size: _Size
    ) -> None:
        style = GOLD if box.lit else colour if box.pieces else FAINT
        canvas.frame(
            x, y, width, height, style, "heavy" if box.lit else "plain" if box.pieces else "dashed", box.target
        )
        title = box.title if cell_len(box.title) <= width - 4 else box.title.rpartition(" ")[2]
        canvas.put(
            x + 1,
            y,
            set_cell_size(f" {title} ", min(cell_len(title) + 2, width - 2)),
            f"bold {style if box.pieces or box.lit else QUIET}",
            box.target,
        )
        down = (height - 2) // size.rows
        each = (width - 2) // max(ceil(len(box.pieces) / down), 1)
        for index, piece in enumerate(box.pieces):
            column, row = divmod(index, down)
            text = self._text(piece, size)
            if size.rows > 1:
                margin = max(each - 2 - cell_len(text), 0)
                text = " " * (margin // 2) + text + " " * (margin - margin // 2)
            indent = min((each - cell_len(text) + 1) // 2, 1)
            _draw_piece(canvas, x + 1 + column * each + indent, y + 1 + row * size.rows, size, piece, text, colour)

    def _text(self, piece: Piece, size: _Size, tight: bool = False) -> str:
        text = f"{piece.flag}{letter(piece.item)}"
        if size.name:
            name = self.names[piece.item]
            name = shortened(name, size.name)
            text += f" {name if tight else set_cell_size(name, size.name)}"
        if piece.hold is not None and size.pips:
            text += str(piece.hold) if size.pips < self.pips else f" {'●' * piece.hold}{'○' * (self.pips - piece.hold)}"
        if size.rows > 1:
            return f"{text} ".center(size.rows + 2 if tight else 0)
        return f"{text} " if tight else text

    def _draw_in_brackets(self, canvas: Canvas, rows: range) -> None:
        """Where no boxes fit."""
        runs = [(box.pieces, "[", "]", group_colour(i)) for i, box in enumerate(self.boxes) if box.pieces]
        runs += [([piece for run in self.loose for piece in run], "?", "", QUIET)] if self.loose else []
        size, x, y = _Size(1, 0, min(self.pips, 1)), 1, rows.start
        for pieces, opening, closing, colour in runs:
            if x > 1 and x + 3 + 3 * len(pieces) > canvas.width:
                x, y = 1, y + 1
            x = canvas.put(x, y, opening, colour)
            for piece in pieces:
                text = self._text(piece, size).strip()
                if x + cell_len(text) + 1 >= canvas.width:
                    x, y = 2, y + 1
                x = canvas.put(x, y, text, f"bold reverse {GOLD}" if piece.lit else colour, Item(piece.item)) + 1
            x = canvas.put(x - 1, y, closing, colour) + 1


def _width(size: _Size) -> int:
    pips = size.pips + 1 if size.pips > 1 else size.pips
    return 2 + (size.name + 1 if size.name else 0) + pips + (2 if size.rows > 1 else 0)


def _draw_piece(canvas: Canvas, x: int, y: int, size: _Size, piece: Piece, text: str, colour: str) -> None:
    target = Item(piece.item)
    if size.rows > 1 or piece.lit:
        canvas.piece(x, y, size.rows, text, GOLD if piece.lit else colour, target)
        return
    canvas.put(x, y, text, "", target)
    canvas.put(x, y, piece.flag, f"bold {LIE if piece.flag in '!✗' else GOLD}", target)
    canvas.put(x + 1, y, letter(piece.item), "bold" if colour == QUIET else f"bold {colour}", target)
    if piece.hold is not None and size.pips > 1:
        canvas.put(x + cell_len(text) - size.pips, y, text[-size.pips :], GOLD if "○" in text[-1] else colour, target)
