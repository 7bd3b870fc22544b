"""A page with a board on it. It plays like the play screen, but against the page's target, and nothing is scored."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from textual.content import Content

from rucc_tui.engine.errors import GameError
from rucc_tui.play.games.game import Question, SomePosition
from rucc_tui.play.scoring.reach import is_judged
from rucc_tui.play.telling.commentary import Prospect, prospects
from rucc_tui.play.turns.match import Match
from rucc_tui.tutor.course.attempt import Attempt
from rucc_tui.tutor.course.prose import wrapped
from rucc_tui.tutor.course.sitting import Sitting
from rucc_tui.tutor.course.task import Kind
from rucc_tui.tutor.course.trials.games import TargetGame
from rucc_tui.tutor.course.trials.trial import Trial
from rucc_tui.ui.base.bars import Key
from rucc_tui.ui.base.drawing import Picked
from rucc_tui.ui.base.page import think
from rucc_tui.ui.base.prompt import Prompt
from rucc_tui.ui.base.queued_page import Press
from rucc_tui.ui.base.themes import GOLD, LIE, SAME
from rucc_tui.ui.boards.entries import Entry
from rucc_tui.ui.boards.kits import entry_for, kit_for
from rucc_tui.ui.boards.snapshot import SomeSnapshot, against_par, answered, snapshot_of
from rucc_tui.ui.boards.view import Focus
from rucc_tui.ui.course.desk import Desk, Sheet, onward
from rucc_tui.ui.course.entries import ChipsEntry, DrawingEntry, GroupingEntry
from rucc_tui.ui.course.prose import Passage, passages

_WIDEST_REMARK = 78
_SHIFTED = {"left": "shift+left", "right": "shift+right"}
_ENTRIES: dict[Kind, Callable[[Any], Entry[Any, Any]]] = {
    Kind.GAME: entry_for,
    Kind.CHIPS: ChipsEntry,
    Kind.GROUPING: GroupingEntry,
    Kind.DRAWING: DrawingEntry,
}


class LiveBoard(Desk):
    """Making one can take a search."""

    shows_its_heading = False

    def __init__(self, sitting: Sitting, sheet: Sheet, attempt: Attempt, trial: Trial) -> None:
        self._sheet, self._is_a_figure = sheet, trial.kind in (Kind.GROUPING, Kind.DRAWING)
        self.layout = "-figure" if self._is_a_figure else "-board"
        self._sitting, self.page, self.attempt, self.task = sitting, sitting.page, attempt, trial
        snapshot, self._remark = self._looked_at()
        self.entry: Entry[SomePosition, Question] = _ENTRIES[trial.kind](snapshot)
        self._prospects: tuple[Prospect, Prospect] | None = None
        self._problem, self._warning, self._shows_hint = "", "", False

    @property
    def match(self) -> Match:
        return self.entry.match

    @property
    def is_finished(self) -> bool:
        return self.attempt.is_over

    @property
    def takes_letters(self) -> bool:
        return True

    def keys(self) -> Sequence[Key]:
        return Key("slash", "show me" if self.attempt.hinted else "hint"), Key("ctrl+r", "fresh"), Key("ctrl+z", "undo")

    def guide(self) -> Sequence[tuple[str, str]]:
        """The plain arrows turn the pages here."""
        own = [
            (keys.replace("← →", "shift+← →"), meaning.partition(" (shift")[0]) for keys, meaning in self.entry.guide
        ]
        return [*own, ("^z  tab", "undo; change the view")]

    def _looked_at(self) -> tuple[SomeSnapshot, str]:
        match, trial = self.attempt.match, self.task
        assert match
        remark = "" if self.attempt.is_over else trial.remark(match)
        if not isinstance(trial, TargetGame):
            return replace(answered(match), shows_weights=False, in_a_lesson=True), remark
        snapshot = against_par(snapshot_of(match), trial.target if is_judged(match) else None)
        return replace(
            snapshot, shows_weights=trial.shows_meters, shows_holds=trial.shows_holds, in_a_lesson=True
        ), remark

    async def press(self, key: str, char: str | None) -> None:
        if key == "tab":
            self._sheet.table.cycle()
        else:
            await self._obey((key, char))

    async def click(self, click: Picked) -> None:
        await self._obey(click)

    async def paste(self, text: str) -> None:
        self._problem = ""
        try:
            if not self.is_finished and (change := self.entry.paste(text)):
                await self._do(partial(self._sitting.reply, change))
        except GameError as error:
            self._problem = str(error)
        await self._look_ahead()

    async def _obey(self, given: Press | Picked) -> None:
        self._problem = self._warning = ""
        try:
            if not self.is_finished:
                await self.entry.obey(given, lambda text: self._do(partial(self._sitting.reply, text)), self._command)
            elif not isinstance(given, Picked):
                await self._command(given[1] or given[0])
        except GameError as error:
            self._problem = str(error)
        await self._look_ahead()

    async def _look_ahead(self) -> None:
        question, self._prospects = self.entry.pointed().question, None
        if question and self.match.shows_meaning and kit_for(self.match).previews_par and not self.match.ending:
            self._prospects = await think(partial(prospects, self.match, question, self.entry.snapshot.par))

    async def _command(self, key: str) -> None:
        if key == "/" and not self.attempt.hinted:
            self._sitting.hint()
            self._shows_hint = True
        elif key == "/" and not self.attempt.solved:
            await self._do(self._show_a_move)
        elif key in ("backspace", "ctrl+z"):
            await self._do(self._undo)

    def _undo(self) -> None:
        self._warning = self._sitting.undo()

    def _show_a_move(self) -> None:
        if not self.attempt.revealed or self.attempt.is_over:
            self._sitting.reveal()
        assert self.attempt.match
        self._sitting.reply(self.task.next_move(self.attempt.match))

    async def _do(self, act: Callable[[], object]) -> None:
        def done() -> tuple[SomeSnapshot, str]:
            act()
            return self._looked_at()

        self.entry.snapshot, self._remark = await think(done)
        self._shows_hint = False

    def text(self) -> list[Passage]:
        """The moral takes the place of the page's text, for which the board leaves no room beside it."""
        if self.attempt.solved and self.page.moral:
            return passages(self.page.moral)
        is_rereading = self.page.key in self._sitting.ticks and self.match == self.task.start
        problem = [piece._replace(tight=True) for piece in passages(self.task.problem, lead="▸ ")]
        return [*passages((is_rereading and self.page.moral) or self.page.text), *problem]

    def message(self) -> Content:
        verdict = self.attempt.verdict
        if self._problem:
            return Content.styled(f"✗ {self._problem}", LIE)
        if self._warning:
            return Content.styled(self._warning, GOLD)
        if self._shows_hint:
            return Content.styled(f"Hint: {self.task.hint}", GOLD)
        if verdict and verdict.right is not None:
            return Content.styled(f"{'✗✓'[verdict.right]} {verdict.message}", SAME if verdict.right else LIE)
        width = min(self._sheet.app.size.width - 2, _WIDEST_REMARK)  # wrapped here, to keep each partition on one line
        return Content("\n".join("".join(span.text for span in row) for row in wrapped(self._remark, width)))

    def prompt(self) -> Prompt:
        if self.is_finished:
            return onward(self._sitting)
        prompt = self.entry.prompt()  # its arrows need Shift here, since the plain ones turn the pages
        return prompt._replace(buttons=[Key(_SHIFTED.get(name, name), label) for name, label in prompt.buttons])

    def draw(self) -> None:
        self._sheet.above_board.show(self.text())
        self._sheet.below_board.update(self.message())
        self._sheet.prompt.show(self.prompt())
        table, figure = self._sheet.table, self._sheet.figure
        match, pointed = self.match, replace(self.entry.pointed(), prospects=self._prospects)
        if self._is_a_figure:
            figure.show(self.task.start, self.entry.snapshot, pointed, self.task.shows_holds)
            return
        if self.task.kind is Kind.CHIPS and match.asked > self.task.start.asked:
            pointed = Focus(changed=frozenset(range(match.board.lies + 1)))
        table.answers.marks = dict.fromkeys(match.lies, "lie") if match.ending else None
        table.show(self.entry, pointed)
        table.tally.display = self.task.shows_meters
