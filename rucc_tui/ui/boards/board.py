"""The board, in whichever of its views suits the game and the player chose."""

from contextlib import suppress

from rucc_tui.engine.errors import GameError
from rucc_tui.library.packs import Level
from rucc_tui.play.games.game import Question, SomePosition
from rucc_tui.play.setup.boards import game_of
from rucc_tui.play.turns.match import Match
from rucc_tui.ui.base.canvas import Canvas
from rucc_tui.ui.boards.kit import View
from rucc_tui.ui.boards.kits import views_for, views_in
from rucc_tui.ui.boards.snapshot import SomeSnapshot, glance
from rucc_tui.ui.boards.view import MAIN, Focus, MatchView


def draw_preview(level: Level, canvas: Canvas) -> None:
    if game_of(level.board()).bounds_are_instant:  # otherwise setting it up can take a search
        with suppress(GameError):  # it is reported when the level is opened
            match = Match(level.settings(0))
            views_for(match)[0].draw(canvas, glance(match), Focus())


class BoardView(MatchView):
    """In slot 0 it shows the view that was chosen. The further slots of a wide window show the best of the others."""

    def __init__(self, slot: int = 0) -> None:
        super().__init__(id=f"board-{slot}")
        self.slot, self.chosen = slot, MAIN

    def turn_to(self, title: str) -> None:
        self.chosen = title
        if self.snapshot:
            self.retitle(self.snapshot)
        self.refresh()

    def cycle(self) -> None:
        if self.snapshot:
            self.turn_to(title_after(self.snapshot, self.chosen))

    def view(self, snapshot: SomeSnapshot) -> View[SomePosition, Question]:
        views = views_in(snapshot)
        views.sort(key=lambda view: view.title != self.chosen)
        return views[self.slot % len(views)]

    def retitle(self, snapshot: SomeSnapshot) -> None:
        view = self.view(snapshot)
        self.set_title(view.heading(snapshot) if view.heading else view.title, view.legend(snapshot))

    def draw_match(self, canvas: Canvas, snapshot: SomeSnapshot) -> None:
        self.view(snapshot).draw(canvas, snapshot, self.pointed)


def title_after(snapshot: SomeSnapshot, title: str) -> str:
    """Where Tab leads. Back at the first view it gives `MAIN`, so that a new clash can take that view's place."""
    titles = [view.title for view in views_in(snapshot)]
    following = titles.index(title) + 1 if title in titles else 1
    return titles[following] if following < len(titles) else MAIN
