"""Draws blocks of items with answers as lines between them. No label or tag is ever put on top of another."""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from rich.cells import cell_len, set_cell_size
from textual.geometry import Region

from rucc_tui.play.games.arrangement import Block
from rucc_tui.play.games.items import letter
from rucc_tui.play.games.pairs.chains import around_loop
from rucc_tui.play.text.sentences import shortened
from rucc_tui.ui.base.canvas import Canvas
from rucc_tui.ui.base.themes import GOLD
from rucc_tui.ui.boards.pairs import layout
from rucc_tui.ui.boards.view import Item

Point = tuple[int, int]

LEAST_ROWS = 5
_GAP = 3  # columns between two labels, so that the line between them shows
_ROOM_FOR_THREE = 30  # columns, for three names in a row
_LONGEST_STEP = (26, 7)  # columns and rows from one node to the next
_STROKES = {True: "═║╔╗╚╝", False: "┄┊╭╮╰╯"}  # for "same" and for "different": across, down, and the corners


@dataclass(frozen=True)
class Line:
    u: int  # items, in different blocks
    v: int
    same: bool
    style: str
    tag: str = ""  # in front of its sign
    target: Hashable = None


class Diagram:
    """Blocks that form a loop go around a rectangle. Other small graphs are arranged, and large ones go on a circle."""

    def __init__(
        self,
        names: Sequence[str],
        blocks: Sequence[Block],
        lines: Sequence[Line],
        room: Region,
        *,
        on_a_circle: bool = False,
    ) -> None:
        self._names, self._blocks, self.lines = names, blocks, lines
        self._node = {item: node for node, block in enumerate(blocks) for item in block}
        ends = [(self._node[line.u], self._node[line.v]) for line in lines]
        loop = around_loop(ends)
        self.is_a_loop = loop is not None and len(loop) == len(blocks) and not on_a_circle
        self._is_a_circle = on_a_circle or (not self.is_a_loop and len(blocks) > layout.MOST_NODES)
        if loop and self.is_a_loop:
            # A long loop needs more in its top and bottom rows, since its sides hold one in every second row.
            across = max(3 if room.width >= _ROOM_FOR_THREE else 2, (len(loop) + 1) // 2 - (room.height - 3) // 2)
            around = layout.around_rectangle(len(loop), across)
            spots = [around[loop.index(node)] for node in range(len(blocks))]
        elif self._is_a_circle:
            spots = layout.around_circle(len(blocks))
        elif len(lines) == 0 and len(blocks) > 3:
            spots = layout.around_rectangle(len(blocks), 3 if len(blocks) <= 8 else 4)
        elif len(blocks) == 4 and len(lines) == 6:  # a square with a cross reads better than four thin triangles
            spots = layout.around_rectangle(4, 2)
        else:
            spots = layout.arranged(len(blocks), tuple(sorted({(min(two), max(two)) for two in ends})))
        self._place(spots, room)
        self.routes = [self._route(*two, again=two in ends[:i] or two[::-1] in ends[:i]) for i, two in enumerate(ends)]

    def _place(self, spots: Sequence[layout.Spot], room: Region) -> None:
        """Gives each block its text, its centre and the region of its label."""
        xs, ys = [x for x, _ in spots], [y for _, y in spots]
        wide, tall = max(xs) - min(xs), max(ys) - min(ys)
        if self._is_a_circle:
            width, height = (9 if len(spots) <= 10 and room.height >= 11 else 3), 1
        else:
            width, height = int((room.width - _GAP * wide) / (wide + 1)), int((room.height - tall) / (tall + 1))
        self._texts = [self._text(block, max(width, 1), max(height, 1)) for block in self._blocks]
        width, height = max(cell_len(text[0][0]) for text in self._texts), max(map(len, self._texts))
        steps = 3 if self._is_a_circle else 1
        across = min(room.width - width, int(_LONGEST_STEP[0] * wide * steps))
        down = min(room.height - height, int(_LONGEST_STEP[1] * tall * steps))
        left, top = room.x + (room.width - across) // 2, room.y + (room.height - down - 1) // 2
        self._reach_down = min((room.height - 1) // 2, max(height, 3))
        self._centres = [
            (left + round((x - min(xs)) * across / (wide or 1)), top + round((y - min(ys)) * down / (tall or 1)))
            for x, y in spots
        ]
        self.labels = [
            Region(x - cell_len(text[0][0]) // 2, y - (len(text) - 1) // 2, cell_len(text[0][0]), len(text))
            for (x, y), text in zip(self._centres, self._texts, strict=True)
        ]

    def _text(self, block: Block, width: int, height: int) -> list[tuple[str, int]]:
        """The rows of a label, each with the item that a click on it picks. Names give way to letters."""
        if len(block) <= height and width >= 7:
            rows = []
            for item in block:
                name = "" if self._names[item] == letter(item) else f" {self._names[item]}"
                rows.append(shortened(letter(item) + name, width - (len(block) > 1)))
            if len(block) > 1 or cell_len(rows[0]) + 2 <= width:
                rows = [(" " if i == 0 else "=") + row for i, row in enumerate(rows)]
            widest = min(max(map(cell_len, rows)) + 1, width)
            return [(set_cell_size(row, widest), item) for row, item in zip(rows, block, strict=True)]
        letters = "=".join(map(letter, block))
        if len(letters) + 2 <= width:
            return [(f" {letters} ", block[0])]
        return [(shortened(letters if len(letters) <= width else letters.replace("=", ""), width), block[0])]

    def _route(self, a: int, b: int, again: bool) -> list[Point]:
        """The ends of a line, and any corners between them. The lines of a loop never slant."""
        start, end = self._centres[a], self._centres[b]
        if self.is_a_loop and len(self._blocks) == 2:
            y = start[1] + (self._reach_down if again else -self._reach_down)
            return [start, (start[0], y), (end[0], y), end]
        if self.is_a_loop and start[0] != end[0] and start[1] != end[1]:
            upper, lower = sorted((start, end), key=lambda point: point[1])
            return [upper, (upper[0], lower[1]), lower]
        return [start, end]

    def cells(self, route: Sequence[Point]) -> list[Point]:
        """Those that a line runs through, in order, outside the labels."""
        found: dict[Point, None] = {}
        for (x0, y0), (x1, y1) in pairwise(route):
            steps = max(abs(x1 - x0), abs(y1 - y0), 1)
            for step in range(steps + 1):
                found[round(x0 + (x1 - x0) * step / steps), round(y0 + (y1 - y0) * step / steps)] = None
        return [cell for cell in found if not any(label.contains(*cell) for label in self.labels)]

    def draw(
        self, canvas: Canvas, colours: Mapping[int, str], picked: frozenset[int], asking: tuple[int, int] | None
    ) -> None:
        """`colours` is by item. `asking` is the question that is about to be answered."""
        lines, routes = list(self.lines), list(self.routes)
        asked = {self._node[item] for item in asking or () if item in self._node}
        again = [i for i, line in enumerate(lines) if {self._node[line.u], self._node[line.v]} == asked]
        for i in again:  # the earlier answer stays in sight
            lines[i] = replace(lines[i], style=GOLD, tag="?=" if lines[i].same else "?≠")
        if asking and len(asked) == 2 and not again:
            lines.append(Line(*asking, False, GOLD, "?"))
            routes.append([self._centres[self._node[item]] for item in asking])
        # Slanting lines go first, so that the straight ones stay whole where they meet.
        for line, route in sorted(zip(lines, routes, strict=True), key=lambda one: _is_straight(one[1])):
            _stroke(canvas, line, route)
        if not (self._is_a_circle and len(lines) > layout.MOST_NODES):  # among so many lines a tag could mean any
            self._tag(canvas, lines, routes)
        for block, label, text in zip(self._blocks, self.labels, self._texts, strict=True):
            for y, (row, item) in enumerate(text, label.y):
                on_this_row = {item} if len(text) == len(block) else set(block)
                is_lit = not on_this_row.isdisjoint({*picked, *(asking or ())})
                if is_lit and row[0] == " ":
                    row = "▸" + row[1:]
                canvas.put(label.x, y, row, f"bold reverse {GOLD if is_lit else colours[item]}", Item(item))

    def _tag(self, canvas: Canvas, lines: Sequence[Line], routes: Sequence[Sequence[Point]]) -> None:
        """Each tag goes as near the middle of its line as it can without touching anything else."""
        paths = [self.cells(route) for route in routes]
        taken = {(x, y) for label in self.labels for x in label.column_range for y in label.line_range}
        for line, route, path in zip(lines, routes, paths, strict=True):
            text = line.tag
            if not text.startswith("?") and not (line.same and _is_straight(route) and len(path) > len(text) + 1):
                sign = "=" if line.same else "≠"  # a double line is its own sign
                text = sign + text if text.startswith("!") else text + sign  # "!=" would read as "not equal"
            others = {cell for other in paths if other is not path for cell in other}
            middle_first = sorted(range(len(path)), key=lambda i: abs(2 * i + 1 - len(path)))
            spans = [[(path[i][0] - len(text) // 2 + j, path[i][1]) for j in range(len(text))] for i in middle_first]
            free = [span for span in spans if span and taken.isdisjoint(span)]
            if span := min(free, key=lambda span: len(others.intersection(span)), default=None):
                canvas.put(*span[0], text, f"bold {line.style}", line.target)
                taken.update(span)


def _is_straight(route: Sequence[Point]) -> bool:
    return all(x0 == x1 or y0 == y1 for (x0, y0), (x1, y1) in pairwise(route))


def _stroke(canvas: Canvas, line: Line, route: Sequence[Point]) -> None:
    if not _is_straight(route):
        canvas.line(route[0], route[-1], line.style, 1 if line.same else 2)
        return
    across, down, *corners = list(_STROKES[line.same])
    for (x0, y0), (x1, y1) in pairwise(route):
        if y0 == y1:
            canvas.put(min(x0, x1), y0, across * (abs(x1 - x0) + 1), line.style, line.target)
        for y in range(min(y0, y1), max(y0, y1) + 1) if y0 != y1 else ():
            canvas.put(x0, y, down, line.style, line.target)
    for before, (x, y), after in zip(route, route[1:], route[2:], strict=False):
        is_right, is_bottom = min(before[0], after[0]) < x, min(before[1], after[1]) < y
        canvas.put(x, y, corners[2 * is_bottom + is_right], line.style, line.target)
