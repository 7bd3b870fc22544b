"""A lesson's live board. It plays like the play screen, but nothing is scored or saved."""

from collections.abc import Callable
from functools import partial

from textual.app import ComposeResult
from textual.containers import Horizontal, Vertical
from textual.content import Content
from textual.widgets import Static

from rucc_tui.engine.errors import GameError
from rucc_tui.engine.rucc.board import RuccBoard
from rucc_tui.play.match import Match
from rucc_tui.play.settings import fresh_seed
from rucc_tui.play.text import clean
from rucc_tui.play.typed import typed_move
from rucc_tui.tutor.course import Section
from rucc_tui.tutor.prose import flowed, unmarked
from rucc_tui.tutor.trials import TRIALS
from rucc_tui.ui.entries import Entry, Prompt, entry_for
from rucc_tui.ui.page import think
from rucc_tui.ui.queued_page import Press
from rucc_tui.ui.snapshot import Snapshot
from rucc_tui.ui.themes import ACCENT, LIE, SAME
from rucc_tui.ui.widgets.answers import AnswerList
from rucc_tui.ui.widgets.bars import Key
from rucc_tui.ui.widgets.board import BoardView
from rucc_tui.ui.widgets.drawing import Picked
from rucc_tui.ui.widgets.prompt import PromptLine
from rucc_tui.ui.widgets.tally import Tally
from rucc_tui.ui.widgets.view import MatchView


class Sitting:
    """The game on one board. It is kept while the student turns the pages."""

    snapshot: Snapshot
    entry: Entry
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
        self.problem, text = "", None
        try:
            text = None if self.match.ending else self._entered(given)
            if text:
                await self._move(partial(typed_move, self.match, clean(text)))
            elif text is None and not isinstance(given, Picked):
                await self._command(given[1] or given[0])
        except GameError as error:
            self.problem = str(error)
            if text:
                self.entry.refused(text)

    def _entered(self, given: Press | Picked) -> str | None:
        if isinstance(given, Picked):
            return self.entry.click(given.target, given.secondary)
        return self.entry.press(*given)

    async def _command(self, key: str) -> None:
        if key == "/":
            await self._move(partial(self.trial.shown_move, self.match))
        elif key in ("backspace", "ctrl+z"):
            await self._move(self.match.undo)
        elif key == "ctrl+r":
            self.won += (self.match.asked,) * self.is_won
            await self.start()

    async def _move(self, move: Callable[[], Match]) -> None:
        def played() -> tuple[Snapshot, str]:
            match = move()
            return Snapshot.of(match), self.trial.remark(match, self.won)

        self.snapshot, self.remark = await think(played)
        self.entry = entry_for(self.match)


class TrialPane(Vertical):
    def compose(self) -> ComposeResult:
        yield Static(id="task")
        with Horizontal(id="table"):
            yield BoardView()
            with Vertical(id="side"):
                yield AnswerList()
                yield Tally()
        yield Static(id="message")
        yield PromptLine()

    def show(self, sitting: Sitting) -> None:
        match, page = sitting.match, sitting.page
        task = Content.assemble((f"{page.heading}. ", f"bold {ACCENT}"), unmarked(flowed(page.text)))
        self.query_one("#task", Static).update(task)
        self.query_one(AnswerList).marks = dict.fromkeys(match.lies, "lie") if match.ending else None
        for view in self.query(MatchView):
            view.show(sitting.snapshot, sitting.entry.pointed())
        if isinstance(match.board, RuccBoard) and match.board.rounds == 1:
            self.query_one(Tally).display = False  # it speaks of codes, which come in a later lesson
        self.query_one("#message", Static).update(self._message(sitting))
        over = Prompt("Game over.", buttons=(Key("ctrl+r", "play again"), Key("right", "next")))
        self.query_one(PromptLine).show(over if match.ending else sitting.entry.prompt())

    def _message(self, sitting: Sitting) -> Content:
        if sitting.problem:
            return Content.styled(f"✗ {sitting.problem}", LIE)
        if sitting.match.ending:
            return Content.styled(f"{'✗✓'[sitting.is_won]} {sitting.remark}", SAME if sitting.is_won else LIE)
        return Content(sitting.remark)
