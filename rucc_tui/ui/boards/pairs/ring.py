"""Items on a ring, with solid lines for "same" and dotted lines for "different"."""

from collections.abc import Sequence
from math import cos, pi, sin

from rich.cells import cell_len

from rucc_tui.engine.rucc.graph import Edge
from rucc_tui.play.games.items import letter
from rucc_tui.play.text.sentences import shortened, times
from rucc_tui.ui.base.canvas import Canvas
from rucc_tui.ui.base.themes import DIFFERENT, GOLD, LIE, SAME
from rucc_tui.ui.boards.view import Item


class Ring:
    """Where the items of a board sit on a canvas."""

    dots_apart = 3

    def __init__(self, canvas: Canvas, names: Sequence[str], seats: Sequence[int], footer: int = 1) -> None:
        """`seats` holds the items to show, in order around the ring. `footer` rows stay free below it."""
        self.canvas = canvas
        named = len(seats) <= 14 and any(name != letter(item) for item, name in enumerate(names))
        self.names = [shortened(name, max(canvas.width // 5, 2)) if named else "" for name in names]
        middle, down = (canvas.width - 1) / 2, (canvas.height - 1 - footer) / 2
        margin = 3 + (max(map(cell_len, self.names)) if named else 0)
        across = max(min(middle - margin, 3 * down), 1)
        centre, down = down, min(down, max(0.7 * across, 7))  # a cell is about twice as tall as it is wide
        angles = [2 * pi * (seat - 0.5) / len(seats) for seat in range(len(seats))]
        stretch = 1 / max(max(abs(cos(angle)) for angle in angles), 0.9)  # so that the ring touches top and bottom
        points = [(round(middle + across * sin(a)), int(centre - down * stretch * cos(a) + 0.501)) for a in angles]
        self.places = dict(zip(seats, points, strict=True))

    def join(self, u: int, v: int, style: str, dotted: bool = False) -> None:
        self.canvas.line(self.places[u], self.places[v], style, self.dots_apart if dotted else 1)

    def tag(self, u: int, v: int, text: str, style: str) -> None:
        (x0, y0), (x1, y1) = self.places[u], self.places[v]
        along = 0.5 if abs(x1 - x0) + 2 * abs(y1 - y0) < 20 else 0.36  # long lines all cross near the middle
        self.canvas.put(round(x0 + (x1 - x0) * along - len(text) / 2 + 0.5), round(y0 + (y1 - y0) * along), text, style)

    def join_answers(self, edges: Sequence[Edge]) -> None:
        for u, v, same, different in sorted(edges, key=lambda edge: edge.same):
            self.join(u, v, LIE if same and different else SAME if same else DIFFERENT, dotted=not same)

    def tag_answers(self, edges: Sequence[Edge]) -> None:
        for u, v, same, different in edges:
            if same and different:
                self.tag(u, v, " both ", f"bold {LIE}")
            elif same + different > 1:
                self.tag(u, v, f" {times(same + different)} ", SAME if same else DIFFERENT)

    def item(self, item: int, style: str, picked: bool = False) -> None:
        x, y = self.places[item]
        badge = f"[{letter(item)}]" if picked else f" {letter(item)} "
        self.canvas.put(x - 1, y, badge, f"bold reverse {GOLD if picked else style}", Item(item))
        if name := self.names[item]:
            start = x + 3 if x >= self.canvas.width // 2 else x - 2 - cell_len(name)
            self.canvas.put(start, y, name, "", Item(item))
