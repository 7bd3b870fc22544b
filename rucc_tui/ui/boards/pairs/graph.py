"""The answer graph."""

from collections import Counter

from rucc_tui.engine.rucc.partition import Pair
from rucc_tui.engine.rucc.position import RuccPosition
from rucc_tui.ui.base.canvas import Canvas
from rucc_tui.ui.base.themes import ACCENT, DIFFERENT, GOLD, QUIET, SAME
from rucc_tui.ui.boards.groupings.ring import Ring
from rucc_tui.ui.boards.snapshot import Snapshot
from rucc_tui.ui.boards.view import Focus


def draw_graph(canvas: Canvas, snapshot: Snapshot[RuccPosition, Pair], pointed: Focus[Pair]) -> None:
    position, ring = snapshot.position, Ring(canvas, snapshot.game.item_names())
    drafted, edges = Counter(snapshot.draft), position.graph.edges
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
