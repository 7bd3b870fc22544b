"""The board, in whichever of its views suits the game and the player chose."""

from contextlib import suppress

from rucc_tui.engine.errors import GameError
from rucc_tui.library.packs import Level
from rucc_tui.play.boards import game_of
from rucc_tui.play.match import Match
from rucc_tui.ui.base.canvas import Canvas
from rucc_tui.ui.boards.kits import views_for
from rucc_tui.ui.boards.snapshot import SomeSnapshot, glance
from rucc_tui.ui.boards.view import Focus, MatchView


def draw_preview(level: Level, canvas: Canvas) -> None:
    if game_of(level.board()).bounds_are_instant:  # otherwise setting it up can take a search
        with suppress(GameError):  # it is reported when the level is opened
            match = Match(level.settings(0))
            next(iter(views_for(match).values()))(canvas, glance(match), Focus())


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

    def _view(self, snapshot: SomeSnapshot) -> str:
        views = list(views_for(snapshot.match))
        return views[self.turn % len(views)]

    def retitle(self, snapshot: SomeSnapshot) -> None:
        self.set_title(self._view(snapshot))

    def draw_match(self, canvas: Canvas, snapshot: SomeSnapshot) -> None:
        views_for(snapshot.match)[self._view(snapshot)](canvas, snapshot, self.pointed)
