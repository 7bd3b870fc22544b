"""The answer graph: items on a ring, with solid lines for "same" and dotted lines for "different"."""

from collections import Counter
from collections.abc import Sequence
from math import cos, pi, sin

from rich.cells import cell_len

from rucc_tui.engine.rucc.graph import Edge
from rucc_tui.engine.rucc.position import RuccPosition
from rucc_tui.play.notation.items import GroupingNotation, letter
from rucc_tui.play.text import shortened
from rucc_tui.ui.canvas import Canvas
from rucc_tui.ui.snapshot import Snapshot
from rucc_tui.ui.themes import ACCENT, DIFFERENT, GOLD, LIE, QUIET, SAME
from rucc_tui.ui.widgets.view import Focus, Item


class Ring:
    """Where the items of a board sit on a canvas."""

    def __init__(self, canvas: Canvas, names: Sequence[str]) -> None:
        self.canvas = canvas
        named = len(names) <= 14 and any(name != letter(item) for item, name in enumerate(names))
        self.names = [shortened(name, max(canvas.width // 5, 2)) if named else "" for name in names]
        middle, down = (canvas.width - 1) / 2, (canvas.height - 2) / 2
        margin = 3 + (max(map(cell_len, self.names)) if named else 0)
        across = max(min(middle - margin, 3 * down), 1)
        centre, down = down, min(down, max(0.7 * across, 7))  # a cell is about twice as tall as it is wide
        angles = [2 * pi * (item - 0.5) / len(names) for item in range(len(names))]
        stretch = 1 / max(max(abs(cos(angle)) for angle in angles), 0.9)  # so that the ring touches top and bottom
        self.places = [(round(middle + across * sin(a)), int(centre - down * stretch * cos(a) + 0.501)) for a in angles]

    def join(self, u: int, v: int, style: str, dotted: bool = False) -> None:
        self.canvas.line(self.places[u], self.places[v], style, 3 if dotted else 1)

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
                self.tag(u, v, f"!{same}={different}≠", f"bold {LIE}")
            elif same + different > 1:
                self.tag(u, v, f"{'=' if same else '≠'}{same + different}", SAME if same else DIFFERENT)

    def item(self, item: int, style: str, picked: bool = False) -> None:
        x, y = self.places[item]
        badge = f"[{letter(item)}]" if picked else f" {letter(item)} "
        self.canvas.put(x - 1, y, badge, f"bold reverse {GOLD if picked else style}", Item(item))
        if name := self.names[item]:
            start = x + 3 if x >= self.canvas.width // 2 else x - 2 - cell_len(name)
            self.canvas.put(start, y, name, "", Item(item))


def draw_graph(canvas: Canvas, snapshot: Snapshot, pointed: Focus) -> None:
    match = snapshot.match
    position, notation = match.position, match.notation
    assert isinstance(position, RuccPosition)
    assert isinstance(notation, GroupingNotation)
    ring = Ring(canvas, notation.items.names)
    drafted, edges = Counter(match.draft), position.graph.edges
    ring.join_answers(edges)
    for u, v in [*drafted, *filter(None, [pointed.question])]:
        ring.join(u, v, GOLD)
    ring.tag_answers(edges)
    for (u, v), times in drafted.items():
        if times > 1:
            ring.tag(u, v, f"?{times}", f"bold {GOLD}")
    if pointed.question:
        ring.tag(pointed.question[0], pointed.question[1], " ? ", f"bold {GOLD}")
    for item in range(position.n):
        ring.item(item, ACCENT, item in pointed.items or item in (pointed.question or ()))
    y = canvas.height - 1
    canvas.line((1, y), (3, y), SAME)
    canvas.put(5, y, "same", QUIET)
    canvas.line((11, y), (15, y), DIFFERENT, 3)
    canvas.put(17, y, "different", QUIET)


def draw_set(canvas: Canvas, snapshot: Snapshot, pointed: Focus) -> None:
    """With a set oracle: the items, with the current question drawn between them."""
    notation = snapshot.match.notation
    assert isinstance(notation, GroupingNotation)
    ring = Ring(canvas, notation.items.names)
    sets = pointed.question or ((),)
    for u in sets[0]:
        for v in sets[-1]:
            ring.join(u, v, GOLD)
    for item in range(snapshot.match.board.n):
        ring.item(item, ACCENT, item in pointed.items or any(item in chosen for chosen in sets))
