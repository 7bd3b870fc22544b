"""The board, in whichever of its views suits the game and the player chose."""

from collections.abc import Callable
from contextlib import suppress

from rucc_tui.engine.errors import GameError
from rucc_tui.engine.game import Verdict
from rucc_tui.engine.rucc.board import RuccBoard
from rucc_tui.engine.rucc.sets.board import SetBoard
from rucc_tui.engine.ulam.board import UlamBoard
from rucc_tui.library.packs import Level
from rucc_tui.play.match import Match
from rucc_tui.ui.canvas import Canvas
from rucc_tui.ui.snapshot import Snapshot
from rucc_tui.ui.widgets.chips import MOST_NUMBERS_SHOWN, draw_chips, draw_codewords, draw_numbers
from rucc_tui.ui.widgets.graph import draw_graph, draw_set
from rucc_tui.ui.widgets.grid import draw_grid
from rucc_tui.ui.widgets.groups import draw_groups
from rucc_tui.ui.widgets.view import Focus, MatchView

_VIEWS: dict[str, Callable[[Canvas, Snapshot, Focus], None]] = {
    "Graph": draw_graph,
    "Grid": draw_grid,
    "Groups": draw_groups,
    "Items": draw_set,
    "Chips": draw_chips,
    "Numbers": draw_numbers,
    "Codewords": draw_codewords,
}


def views_for(match: Match) -> list[str]:
    """The most useful first. Those that show survivors are left out where the mode hides them."""
    board, open_play = match.board, match.shows_survivors and match.board.rounds != 1
    if isinstance(board, UlamBoard):
        if not open_play:
            return ["Codewords" if board.rounds else "Numbers"]
        if board.n > MOST_NUMBERS_SHOWN:
            return ["Chips"]
        return ["Chips", "Numbers"] if board.lies else ["Numbers", "Chips"]
    if not isinstance(board, RuccBoard):
        return ["Items"] + ["Groups"] * open_play
    return (["Grid", "Graph"] if board.n > 12 or board.rounds else ["Graph", "Grid"]) + ["Groups"] * open_play


def draw_preview(canvas: Canvas, level: Level) -> None:
    if isinstance(level.board(), SetBoard):  # setting one up can take a search
        return
    with suppress(GameError):  # it is reported when the level is opened
        match = Match(level.settings(0))
        snapshot = Snapshot(match, Verdict(None, None), None, (), ())
        _VIEWS[views_for(match)[0]](canvas, snapshot, Focus())


class BoardView(MatchView):
    """Shows the view at `turn` in the cycle of views."""

    def __init__(self, turn: int = 0, id: str | None = None) -> None:
        super().__init__(id=id)
        self.turn = turn

    def cycle(self) -> None:
        self.turn += 1
        if self.snapshot:
            self.retitle(self.snapshot)
        self.refresh()

    def _view(self, snapshot: Snapshot) -> str:
        views = views_for(snapshot.match)
        return views[self.turn % len(views)]

    def retitle(self, snapshot: Snapshot) -> None:
        self.set_title(self._view(snapshot))

    def draw_match(self, canvas: Canvas, snapshot: Snapshot) -> None:
        _VIEWS[self._view(snapshot)](canvas, snapshot, self.pointed)
