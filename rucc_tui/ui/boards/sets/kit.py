"""The view and the entry of set questions."""

from dataclasses import replace

from rucc_tui.engine.rucc.sets.oracles import SetQuestion
from rucc_tui.engine.rucc.sets.position import SetPosition
from rucc_tui.play.match import Match
from rucc_tui.ui.base.canvas import Canvas
from rucc_tui.ui.base.themes import ACCENT, GOLD
from rucc_tui.ui.boards.groupings.entries import SetsEntry
from rucc_tui.ui.boards.groupings.groups import draw_groups
from rucc_tui.ui.boards.groupings.kit import GroupingKit
from rucc_tui.ui.boards.groupings.ring import Ring
from rucc_tui.ui.boards.kit import View
from rucc_tui.ui.boards.snapshot import Snapshot
from rucc_tui.ui.boards.view import Focus


class SetKit(GroupingKit[SetPosition, SetQuestion]):
    def views(self, match: Match, open_play: bool) -> dict[str, View[SetPosition, SetQuestion]]:
        return {"Items": _draw_set, "Groups": draw_groups} if open_play else {"Items": _draw_set}

    def asking(self, snapshot: Snapshot[SetPosition, SetQuestion]) -> "_SetQuestionEntry":
        return _SetQuestionEntry(snapshot, "These:", snapshot.position.oracle.sets)


class _SetQuestionEntry(SetsEntry[SetPosition, SetQuestion]):
    def pointed(self) -> Focus[SetQuestion]:
        drawn = tuple(map(tuple, self._sets)) if len(self._sets) == self._most_sets else None
        return replace(super().pointed(), question=drawn)


def _draw_set(canvas: Canvas, snapshot: Snapshot[SetPosition, SetQuestion], pointed: Focus[SetQuestion]) -> None:
    """The items, with the current question drawn between them."""
    ring = Ring(canvas, snapshot.game.item_names())
    sets = pointed.question or ((),)
    for u in sets[0]:
        for v in sets[-1]:
            ring.join(u, v, GOLD)
    for item in range(snapshot.match.board.n):
        ring.item(item, ACCENT, item in pointed.items or any(item in chosen for chosen in sets))
