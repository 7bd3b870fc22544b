"""A lesson's live board. It plays like the play screen, but nothing is scored or saved."""

from collections.abc import Callable
from functools import partial

from textual.app import ComposeResult
from textual.containers import Horizontal, Vertical
from textual.content import Content
from textual.widgets import Static

from rucc_tui.engine.errors import GameError
from rucc_tui.play.games.game import Question, SomePosition
from rucc_tui.play.match import Match
from rucc_tui.play.settings import fresh_seed
from rucc_tui.play.typed import typed_move
from rucc_tui.tutor.course import Section
from rucc_tui.tutor.course.prose import flowed, unmarked
from rucc_tui.tutor.course.trials import TRIALS
from rucc_tui.ui.base.bars import Key
from rucc_tui.ui.base.drawing import Picked
from rucc_tui.ui.base.page import think
from rucc_tui.ui.base.prompt import Prompt, PromptLine
from rucc_tui.ui.base.queued_page import Press
from rucc_tui.ui.base.themes import ACCENT, LIE, SAME
from rucc_tui.ui.boards.answers import AnswerList
from rucc_tui.ui.boards.board import BoardView
from rucc_tui.ui.boards.entries import Entry
from rucc_tui.ui.boards.kits import entry_for
from rucc_tui.ui.boards.snapshot import SomeSnapshot, snapshot_of
from rucc_tui.ui.boards.tally import Tally
from rucc_tui.ui.boards.view import MatchView


class LiveBoard:
    """The game on one board. It is kept while the student turns the pages."""

    snapshot: SomeSnapshot
    entry: Entry[SomePosition, Question]
    remark: str

    def __init__(self, page: Section) -> None:
        self.page, self.trial = page, TRIALS[page.board]
        self.won: tuple[int, ...] = ()  # the lengths of earlier games
        self.problem = ""

    @property
    def match(self) -> Match:
        return self.snapshot.match

    @property
    def is_won(self) -> bool:
        return self.match.ending is not None and self.match.ending.won

    async def start(self) -> None:
        await self._move(partial(self.trial.start, fresh_seed()))

    async def obey(self, given: Press | Picked) -> None:
        self.problem = ""
        try:
            if not self.match.ending:
                await self.entry.obey(
                    given, lambda text: self._move(partial(typed_move, self.match, text)), self._command
                )
            elif not isinstance(given, Picked):
                await self._command(given[1] or given[0])
        except GameError as error:
            self.problem = str(error)

    async def _command(self, key: str) -> None:
        if key == "/":
            await self._move(partial(self.trial.shown_move, self.match))
        elif key in ("backspace", "ctrl+z"):
            await self._move(self.match.undo)
        elif key == "ctrl+r":
            self.won += (self.match.asked,) if self.is_won else ()
            await self.start()

    async def _move(self, move: Callable[[], Match]) -> None:
        def played() -> tuple[SomeSnapshot, str]:
            match = move()
            return snapshot_of(match), self.trial.remark(match, self.won)

        self.snapshot, self.remark = await think(played)
        self.entry = entry_for(self.snapshot)


class LiveBoardPane(Vertical):
    def compose(self) -> ComposeResult:
        yield Static(id="task")
        with Horizontal(id="table"):
            yield BoardView()
            with Vertical(id="side"):
                yield AnswerList()
                yield Tally()
        yield Static(id="message")
        yield PromptLine()

    def show(self, live: LiveBoard) -> None:
        match, page = live.match, live.page
        task = Content.assemble((f"{page.heading}. ", f"bold {ACCENT}"), unmarked(flowed(page.text)))
        self.query_one("#task", Static).update(task)
        self.query_one(AnswerList).marks = dict.fromkeys(match.lies, "lie") if match.ending else None
        for view in self.query(MatchView):
            view.show(live.snapshot, live.entry.pointed())
        if match.board.rounds == 1 and not match.game.shows_plan_as_code:
            self.query_one(Tally).display = False  # it speaks of codes, which come in a later lesson
        self.query_one("#message", Static).update(self._message(live))
        over = Prompt("Game over.", buttons=(Key("ctrl+r", "play again"), Key("right", "next")))
        self.query_one(PromptLine).show(over if match.ending else live.entry.prompt())

    def _message(self, live: LiveBoard) -> Content:
        if live.problem:
            return Content.styled(f"✗ {live.problem}", LIE)
        if live.match.ending:
            return Content.styled(f"{'✗✓'[live.is_won]} {live.remark}", SAME if live.is_won else LIE)
        return Content(live.remark)
