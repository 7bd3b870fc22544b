"""A lesson's live board. It plays like the play screen, but nothing is scored or saved."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from textual.app import ComposeResult
from textual.containers import Vertical
from textual.content import Content
from textual.widgets import Static

from rucc_tui.engine.errors import GameError
from rucc_tui.play.commentary import Prospect, prospects
from rucc_tui.play.games.game import Question, SomePosition
from rucc_tui.play.match import Match
from rucc_tui.play.reach import is_judged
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
from rucc_tui.ui.boards.entries import Entry
from rucc_tui.ui.boards.kits import entry_for, kit_for
from rucc_tui.ui.boards.snapshot import SomeSnapshot, against_par, glance, snapshot_of
from rucc_tui.ui.boards.table import Table
from rucc_tui.ui.boards.tally import Tally


class LiveBoard:
    """The game on one board. It is kept while the student turns the pages."""

    entry: Entry[SomePosition, Question]
    remark: str
    prospects: tuple[Prospect, Prospect] | None = None

    def __init__(self, page: Section) -> None:
        self.page, self.trial = page, TRIALS[page.board]
        self.won: tuple[int, ...] = ()  # the lengths of earlier games
        self.problem = ""

    @property
    def match(self) -> Match:
        return self.entry.match

    @property
    def is_won(self) -> bool:
        return self.match.ending is not None and self.match.ending.won

    async def start(self) -> None:
        match = await think(partial(self.trial.start, fresh_seed()))
        self.entry = entry_for(glance(match))
        await self._move(lambda: match)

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
        question, self.prospects = self.entry.pointed().question, None
        if question and self.match.shows_meaning and kit_for(self.match).previews_par and not self.match.ending:
            self.prospects = await think(partial(prospects, self.match, question, self.entry.snapshot.par))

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
            return against_par(
                snapshot_of(match), match.board.exact() if is_judged(match) else None
            ), self.trial.remark(match, self.won)

        self.entry.snapshot, self.remark = await think(played)


class LiveBoardPane(Vertical):
    def compose(self) -> ComposeResult:
        yield Static(id="task")
        yield Table(1)
        yield Static(id="message")
        yield PromptLine()

    def show(self, live: LiveBoard) -> None:
        match, page = live.match, live.page
        task = Content.assemble((f"{page.heading}. ", f"bold {ACCENT}"), unmarked(flowed(page.text)))
        self.query_one("#task", Static).update(task)
        self.query_one(AnswerList).marks = dict.fromkeys(match.lies, "lie") if match.ending else None
        self.query_one(Table).show(live.entry, replace(live.entry.pointed(), prospects=live.prospects))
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
