"""The views and the entry of set questions."""

from rucc_tui.engine.rucc.sets.oracles import SetQuestion
from rucc_tui.engine.rucc.sets.position import SetPosition
from rucc_tui.play.match import Match
from rucc_tui.ui.boards.groupings.grid import draw_grid
from rucc_tui.ui.boards.groupings.kit import GroupingKit
from rucc_tui.ui.boards.kit import View
from rucc_tui.ui.boards.sets.entry import SetEntry
from rucc_tui.ui.boards.snapshot import Snapshot


class SetKit(GroupingKit[SetPosition, SetQuestion]):
    def views(self, match: Match) -> list[View[SetPosition, SetQuestion]]:
        # No pair is ever asked about, so the grid has only what follows to show.
        return self.around(match, View("Grid", draw_grid)) if match.shows_meaning else self.around(match)

    def asking(self, snapshot: Snapshot[SetPosition, SetQuestion]) -> SetEntry:
        return SetEntry(snapshot)
