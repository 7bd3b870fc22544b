"""Calling and showing a grouping."""

from rucc_tui.engine.game import P, Q
from rucc_tui.engine.rucc.partition import Partition
from rucc_tui.ui.base.canvas import Canvas
from rucc_tui.ui.boards.groupings.entries import SetsEntry
from rucc_tui.ui.boards.groupings.groups import draw_partition
from rucc_tui.ui.boards.kit import Kit
from rucc_tui.ui.boards.snapshot import Snapshot


class GroupingKit(Kit[P, Q, Partition]):
    def calling(self, snapshot: Snapshot[P, Q]) -> SetsEntry[P, Q]:
        match = snapshot.match
        return SetsEntry(snapshot, "Rival:" if match.puzzle else "The groups:", match.board.n, "call ")

    def draw_candidate(
        self, canvas: Canvas, top: int, rows: int, snapshot: Snapshot[P, Q], candidate: Partition
    ) -> None:
        draw_partition(canvas, top, rows, candidate, snapshot.game.item_names())
