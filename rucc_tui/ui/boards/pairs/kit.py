"""The views and the entry of pair questions."""

import re
from collections.abc import Collection
from typing import cast

from rich.cells import cell_len

from rucc_tui.engine.rucc.partition import Pair
from rucc_tui.engine.rucc.position import RuccPosition
from rucc_tui.play.games.insight import Clash
from rucc_tui.play.games.items import letter
from rucc_tui.play.text.sentences import shortened
from rucc_tui.play.turns.match import Match
from rucc_tui.ui.base.canvas import Canvas
from rucc_tui.ui.boards.groupings.grid import Grid
from rucc_tui.ui.boards.groupings.kit import GroupingKit
from rucc_tui.ui.boards.kit import View
from rucc_tui.ui.boards.pairs.clash import draw_clash
from rucc_tui.ui.boards.pairs.entry import PairEntry
from rucc_tui.ui.boards.pairs.graph import draw_graph, graph_legend, is_readable
from rucc_tui.ui.boards.pairs.layout import MOST_NODES
from rucc_tui.ui.boards.snapshot import Snapshot
from rucc_tui.ui.boards.view import Focus


def _draw_grid(canvas: Canvas, snapshot: Snapshot[RuccPosition, Pair], pointed: Focus[Pair]) -> None:
    Grid(snapshot, pointed.items, snapshot.position.answers, snapshot.draft, pointed.question).draw(canvas)


class PairKit(GroupingKit[RuccPosition, Pair]):
    def views(self, match: Match) -> list[View[RuccPosition, Pair]]:
        grid, graph = View("Grid", _draw_grid), View("Graph", draw_graph, graph_legend, shows_marks=True)
        if match.board.rounds == 1 and not (match.settings.call_it or match.settings.opening):
            return [grid, graph]  # a plan is drawn, and nothing is worked out
        position = cast(RuccPosition, match.position)
        is_about_loops = position.k == 2 and position.n <= MOST_NODES
        if is_about_loops or not match.shows_meaning:
            views = self.around(match, graph, grid)
        else:
            views = self.around(match, grid, graph)
        if match.puzzle and is_readable(cast(RuccPosition, match.puzzle.position)):
            views.insert(0, views.pop(views.index(graph)))
        return views

    def draw_clash(
        self,
        canvas: Canvas,
        snapshot: Snapshot[RuccPosition, Pair],
        clash: Clash,
        suspects: Collection[int],
        pointed: Focus[Pair],
    ) -> None:
        draw_clash(canvas, snapshot, clash, suspects, pointed)

    def draw_marks(self, canvas: Canvas, snapshot: Snapshot[RuccPosition, Pair], pointed: Focus[Pair]) -> None:
        draw_graph(canvas, snapshot, pointed)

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
        first = shortened(first, max((width - 7) // 2, width - 7 - cell_len(second)))
        return shortened(f"{u} {first}{sign}{v} {second}", width)
