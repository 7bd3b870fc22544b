"""What a player has in front of them: the board, the answers and the tally."""

from dataclasses import replace

from textual.app import ComposeResult
from textual.containers import Horizontal, Vertical

from rucc_tui.play.games.game import Question, SomePosition
from rucc_tui.ui.boards.answers import AnswerList
from rucc_tui.ui.boards.board import BoardView, title_after
from rucc_tui.ui.boards.entries import Entry
from rucc_tui.ui.boards.kits import views_in
from rucc_tui.ui.boards.snapshot import SomeSnapshot
from rucc_tui.ui.boards.tally import Tally
from rucc_tui.ui.boards.view import CLASH, MAIN, MARKS, Focus


class Table(Horizontal):
    def __init__(self, slots: int) -> None:
        super().__init__(id="table")
        self.boards = [BoardView(slot) for slot in range(slots)]
        self.answers, self.tally = AnswerList(), Tally()
        self._in_sight = self._chosen = MAIN  # titles: of the view in sight, and of the one that the player last chose

    def compose(self) -> ComposeResult:
        yield from self.boards
        with Vertical(id="side"):
            yield self.answers
            yield self.tally

    def cycle(self) -> None:
        if snapshot := self.boards[0].snapshot:
            self._chosen = self._after_tab(snapshot)
            self.come_back()

    def _after_tab(self, snapshot: SomeSnapshot) -> str:
        """From a view that an entry turned to, Tab leads back to the one that the player was looking at."""
        titles = [view.title for view in views_in(snapshot)]
        in_sight, chosen = (title if title in titles else titles[0] for title in (self._in_sight, self._chosen))
        return title_after(snapshot, in_sight) if in_sight == chosen else self._chosen

    def start_over(self) -> None:
        self._chosen = MAIN
        self.come_back()

    def come_back(self) -> None:
        """From a view that an entry turned to."""
        self._turn_to(self._chosen)

    def _turn_to(self, title: str) -> None:
        if title != self._in_sight:
            self._in_sight = title
            for board in self.boards:
                board.turn_to(title)

    def show(self, entry: Entry[SomePosition, Question], pointed: Focus[Question]) -> None:
        snapshot = entry.snapshot
        wanted: str | None = entry.wanted_view
        if wanted == MARKS:
            wanted = next((view.title for view in views_in(snapshot) if view.shows_marks), None)
        beside = [board.view(snapshot).title for board in self.boards[1:] if board.display]
        if wanted and wanted not in beside:  # a view that is in sight already stays where it is
            self._turn_to(wanted)
        if wanted is not None:  # some games have a view of the marks only once there is a mark
            entry.wanted_view = ""
        pointed = replace(pointed, view=self.boards[0].view(snapshot).title)
        self.set_class(pointed.view == CLASH, "-one-board")  # beside it, the groups would be half empty
        for view in (*self.boards, self.answers, self.tally):
            view.show(snapshot, pointed)

    def next_view(self, snapshot: SomeSnapshot) -> str:
        """Its name for the key bar. Empty if there is only one view."""
        views, title = views_in(snapshot), self._after_tab(snapshot)
        following = next((view for view in views if view.title == title), views[0])
        return (following.short or following.title.lower()) if len(views) > 1 else ""
