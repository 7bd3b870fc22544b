"""The views and the entry of pair questions."""

import re

from rich.cells import cell_len

from rucc_tui.engine.rucc.partition import Pair
from rucc_tui.engine.rucc.position import RuccPosition
from rucc_tui.play.games.items import letter
from rucc_tui.play.match import Match
from rucc_tui.play.text import shortened
from rucc_tui.ui.boards.groupings.groups import draw_groups
from rucc_tui.ui.boards.groupings.kit import GroupingKit
from rucc_tui.ui.boards.kit import View
from rucc_tui.ui.boards.pairs.entry import PairEntry
from rucc_tui.ui.boards.pairs.graph import draw_graph
from rucc_tui.ui.boards.pairs.grid import draw_grid
from rucc_tui.ui.boards.snapshot import Snapshot


class PairKit(GroupingKit[RuccPosition, Pair]):
    def views(self, match: Match, open_play: bool) -> dict[str, View[RuccPosition, Pair]]:
        views: dict[str, View[RuccPosition, Pair]] = {"Graph": draw_graph, "Grid": draw_grid}
        if match.board.n > 12 or match.board.rounds:
            views = dict(reversed(views.items()))
        return views | {"Groups": draw_groups} if open_play else views

    def asking(self, snapshot: Snapshot[RuccPosition, Pair]) -> PairEntry:
        return PairEntry(snapshot)

    def fitted(self, line: str, question: Pair, width: int) -> str:
        """Two long names share the room. They may begin alike, so their letters go in front."""
        parts = re.fullmatch(r"(.+?)( [=≠?] )(.+)", line)
        if cell_len(line) <= width or not parts:
            return line
        (u, v), (first, sign, second) = map(letter, question), parts.groups()
        if width < 13:
            return u + sign + v
        first = shortened(first, max((width - 7) // 2, width - 7 - len(second)))
        return shortened(f"{u} {first}{sign}{v} {second}", width)
