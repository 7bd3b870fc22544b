"""The board, in whichever of its views suits the game and the player chose."""

from contextlib import suppress

from rucc_tui.engine.errors import GameError
from rucc_tui.library.packs import Level
from rucc_tui.play.boards import game_of
from rucc_tui.play.games.game import Question, SomePosition
from rucc_tui.play.match import Match
from rucc_tui.ui.base.canvas import Canvas
from rucc_tui.ui.boards.kit import View
from rucc_tui.ui.boards.kits import kit_for, views_for
from rucc_tui.ui.boards.snapshot import SomeSnapshot, glance
from rucc_tui.ui.boards.view import Focus, MatchView


def draw_preview(level: Level, canvas: Canvas) -> None:
    if game_of(level.board()).bounds_are_instant:  # otherwise setting it up can take a search
        with suppress(GameError):  # it is reported when the level is opened
            match = Match(level.settings(0))
            views_for(match)[0].draw(canvas, glance(match), Focus())


class BoardView(MatchView):
    """In slot 0 it shows the view whose turn it is. The further slots of a wide window show the best of the others."""

    def __init__(self, slot: int = 0) -> None:
        super().__init__(id=f"board-{slot}")
        self.slot, self.turn = slot, 0

    def turn_to(self, turn: int) -> None:
        self.turn = turn
        if self.snapshot:
            self.retitle(self.snapshot)
        self.refresh()

    def cycle(self) -> None:
        self.turn_to(self.turn + 1)

    def _view(self, snapshot: SomeSnapshot) -> View[SomePosition, Question]:
        views = list(views_for(snapshot.match))
        views.insert(0, views.pop(self.turn % len(views)))
        return views[self.slot % len(views)]

    def retitle(self, snapshot: SomeSnapshot) -> None:
        view = self._view(snapshot)
        if self.pointed.clash and not self.slot:
            self.set_title("A lie is caught", "these cannot all be true")
        else:
            self.set_title(view.title, view.legend(snapshot))

    def draw_match(self, canvas: Canvas, snapshot: SomeSnapshot) -> None:
        if self.pointed.clash and not self.slot:
            kit_for(snapshot.match).draw_clash(canvas, snapshot, self.pointed.clash)
        else:
            self._view(snapshot).draw(canvas, snapshot, self.pointed)
