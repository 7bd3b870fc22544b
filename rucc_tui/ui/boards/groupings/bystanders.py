"""The items that a picture leaves out, in a line below it, so that they can still be picked."""

from collections.abc import Collection

from rich.cells import cell_len

from rucc_tui.engine.game import P, Q
from rucc_tui.play.games.items import letter
from rucc_tui.ui.base.canvas import Canvas
from rucc_tui.ui.base.themes import GOLD, QUIET
from rucc_tui.ui.boards.snapshot import Snapshot
from rucc_tui.ui.boards.view import Focus, Item

_LABEL = "Others:"


def draw_bystanders(
    canvas: Canvas, snapshot: Snapshot[P, Q], drawn: Collection[int], pointed: Focus[Q], end: int
) -> int:
    """Ends just above the row `end`, and returns its own first row. It says as much as one or two rows hold."""
    names = snapshot.game.item_names()
    others = [item for item in range(len(names)) if item not in drawn]
    if not others:
        return end
    story = snapshot.insight.arrangement if snapshot.insight else None

    def named(item: int) -> str:
        return letter(item) if names[item] == letter(item) else f"{letter(item)} {names[item]}"

    def with_company(item: int) -> str:
        hosts = [host for host in sorted(drawn) if story and story.knowledge.likely(item, host)]
        return f"{named(item)} (with {names[hosts[0]]})" if hosts else named(item)

    room = canvas.width - len(_LABEL) - 3
    for worded, gap in ((with_company, 2), (named, 2), (letter, 1)):
        texts = [worded(item) for item in others]
        spots = _flowed(texts, gap, room)
        if spots[-1][1] < 2:
            break
    top = end - 1 - spots[-1][1]
    left = canvas.put(1, top, _LABEL, QUIET) + 1
    lit = {*pointed.items, *(snapshot.game.named(pointed.question) if pointed.question else ())}
    for item, text, (x, row) in zip(others, texts, spots, strict=True):
        canvas.put(left + x, top + row, text, QUIET, Item(item))
        canvas.put(left + x, top + row, letter(item), f"bold reverse {GOLD}" if item in lit else "bold", Item(item))
    return top


def _flowed(texts: list[str], gap: int, width: int) -> list[tuple[int, int]]:
    spots, x, row = [], 0, 0
    for text in texts:
        if x and x + cell_len(text) > width:
            x, row = 0, row + 1
        spots.append((x, row))
        x += cell_len(text) + gap
    return spots
