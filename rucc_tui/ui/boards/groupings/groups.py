"""Groupings as rows of tiles: the best fit, and its nearest rival."""

from collections.abc import Sequence

from rich.cells import cell_len

from rucc_tui.engine.game import P, Q, lies_against
from rucc_tui.engine.rucc.partition import Partition, groups
from rucc_tui.play.games.items import letter
from rucc_tui.play.text import if_lies
from rucc_tui.ui.base.canvas import Canvas
from rucc_tui.ui.base.themes import GOLD, QUIET, group_colour
from rucc_tui.ui.boards.snapshot import Snapshot
from rucc_tui.ui.boards.view import Focus, Item


def draw_groups(canvas: Canvas, snapshot: Snapshot[P, Q], pointed: Focus[Q]) -> None:
    verdict = snapshot.position.verdict()
    shown = [(label, one) for label, one in (("Best fit", verdict.leader), ("Also fits", verdict.rival)) if one]
    each = canvas.height // len(shown)
    for i, (label, partition) in enumerate(shown):
        x = canvas.put(1, i * each, label, "bold")
        canvas.put(x, i * each, f", {if_lies(lies_against(snapshot.position, partition))}", QUIET)
        draw_partition(canvas, i * each + 1, each - 1, partition, snapshot.game.item_names(), pointed.items)


def draw_partition(
    canvas: Canvas,
    top: int,
    rows: int,
    partition: Partition,
    names: Sequence[str],
    picked: frozenset[int] = frozenset(),
) -> None:
    """In the roomiest way that fits: by name with a row for each group, else by letter, else run together."""
    letters = [letter(item) for item in range(len(partition))]
    members = groups(partition)
    layouts = [(labels, pad, own_row) for pad in (" ", "") for labels in (names, letters) for own_row in (True, False)]
    for labels, pad, own_row in layouts:
        tiles = _flow(
            [[(item, f"{pad}{labels[item]}{pad}") for item in group] for group in members], canvas.width, own_row
        )
        if (height := tiles[-1][1] + 1) <= rows and (pad or labels is letters):
            break
    spacing = 2 if 2 * height <= rows else 1
    left = max(canvas.width - max(x + cell_len(text) for x, _, _, text in tiles), 0) // 2
    top += max(rows - spacing * (height - 1) - 1, 0) // 2
    for x, y, item, text in tiles:
        if item is None:
            canvas.put(left + x, top + y * spacing, text, QUIET)
        else:
            style = f"bold reverse {GOLD if item in picked else group_colour(partition[item])}"
            canvas.put(left + x, top + y * spacing, text, style, Item(item))


def _flow(tiles: list[list[tuple[int, str]]], width: int, own_row: bool) -> list[tuple[int, int, int | None, str]]:
    placed: list[tuple[int, int, int | None, str]] = []
    x, y = 1, 0
    for group in tiles:
        if x > 1 and (own_row or x + 3 + sum(cell_len(text) for _, text in group) >= width):
            x, y = 1, y + 1
        placed.append((x, y, None, "│"))
        x += 2
        for item, text in group:
            if x + cell_len(text) >= width and x > 3:
                x, y = 3, y + 1
            placed.append((x, y, item, text))
            x += cell_len(text)
        x += 1
    return placed
