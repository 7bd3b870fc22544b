"""What a player has in front of them: the board, the answers and the tally."""

from dataclasses import replace

from textual.app import ComposeResult
from textual.containers import Horizontal, Vertical

from rucc_tui.play.games.game import Question, SomePosition
from rucc_tui.play.match import Match
from rucc_tui.ui.boards.answers import AnswerList
from rucc_tui.ui.boards.board import BoardView
from rucc_tui.ui.boards.entries import Entry
from rucc_tui.ui.boards.kits import views_for
from rucc_tui.ui.boards.tally import Tally
from rucc_tui.ui.boards.view import Focus


class Table(Horizontal):
    def __init__(self, slots: int) -> None:
        super().__init__(id="table")
        self.boards = [BoardView(slot) for slot in range(slots)]
        self.answers, self.tally = AnswerList(), Tally()
        self.turn = self._chosen = 0  # of the view in sight, and of the one that the player last chose

    def compose(self) -> ComposeResult:
        yield from self.boards
        with Vertical(id="side"):
            yield self.answers
            yield self.tally

    def cycle(self) -> None:
        self._chosen = self.turn + 1
        self.come_back()

    def start_over(self) -> None:
        self._chosen = 0
        self.come_back()

    def come_back(self) -> None:
        """From a view that an entry turned to."""
        self._turn_to(self._chosen)

    def _turn_to(self, turn: int) -> None:
        if turn != self.turn:
            self.turn = turn
            for board in self.boards:
                board.turn_to(turn)

    def show(self, entry: Entry[SomePosition, Question], pointed: Focus[Question]) -> None:
        titles = [view.title for view in views_for(entry.match)]
        if entry.wanted_view in titles:
            self._turn_to(titles.index(entry.wanted_view))
        entry.wanted_view = ""
        pointed = replace(pointed, view=titles[self.turn % len(titles)])
        for view in (*self.boards, self.answers, self.tally):
            view.show(entry.snapshot, pointed)

    def next_view(self, match: Match) -> str:
        views = views_for(match)
        following = views[(self.turn + 1) % len(views)]
        return following.short or following.title.lower()

    @property
    def says_why(self) -> bool:
        """Whether the main board itself says why the game is not over."""
        main = self.boards[0]
        return main.snapshot is not None and self.turn % len(views_for(main.snapshot.match)) == 0
