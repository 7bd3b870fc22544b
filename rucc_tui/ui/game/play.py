"""The play screen, for every game, role and mode."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial

from textual.app import ComposeResult
from textual.containers import Horizontal, Vertical
from textual.content import Content
from textual.widgets import Static

from rucc_tui.engine.errors import GameError
from rucc_tui.engine.game import Bound
from rucc_tui.library.profile import Profile
from rucc_tui.library.progress import Slot
from rucc_tui.play import briefing
from rucc_tui.play.boards import describe
from rucc_tui.play.hints import Hint, hint
from rucc_tui.play.match import Match
from rucc_tui.play.scoring import coached, par
from rucc_tui.play.settings import Role
from rucc_tui.play.typed import typed_move
from rucc_tui.ui.base import routes
from rucc_tui.ui.base.bars import Key
from rucc_tui.ui.base.drawing import Picked
from rucc_tui.ui.base.page import HELP, T, think
from rucc_tui.ui.base.prompt import PromptLine
from rucc_tui.ui.base.queued_page import Press, QueuedPage
from rucc_tui.ui.base.themes import GOLD, LIE, QUIET
from rucc_tui.ui.boards.answers import AnswerList
from rucc_tui.ui.boards.board import BoardView
from rucc_tui.ui.boards.entries import TextEntry
from rucc_tui.ui.boards.kits import entry_for, views_for
from rucc_tui.ui.boards.ruler import Ruler
from rucc_tui.ui.boards.snapshot import SomeSnapshot, glance, snapshot_of
from rucc_tui.ui.boards.tally import Tally
from rucc_tui.ui.boards.view import MatchView

_SECONDS_BEFORE_SAYING_THINKING = 0.2


class PlayScreen(QueuedPage):
    DEFAULT_CLASSES = "of-a-match"

    def __init__(self, profile: Profile, match: Match, slot: Slot) -> None:
        super().__init__(profile)
        self.match, self.slot = match, slot
        self.entry = entry_for(glance(match))
        self._snapshot: SomeSnapshot | None = None
        self._calling = False
        self._hint: Hint | None = None
        self._hint_step = 0
        self._move_was_hinted = False
        self._marks: list[Bound] = []

    def body(self) -> ComposeResult:
        with Horizontal(id="table"):
            for turn in range(len(views_for(self.match))):
                yield BoardView(turn, id=f"board-{turn}")
            with Vertical(id="side"):
                yield AnswerList()
                yield Tally()
        self._message = Static(id="message")
        yield self._message
        yield PromptLine()
        yield Ruler()

    def keys(self) -> Sequence[Key]:
        match = self.match
        keys = [HELP, Key("slash", "hint"), *([Key("ctrl+t", "take it")] if self._move_was_hinted else [])]
        if not match.is_quiz:
            keys += [
                Key("ctrl+z" if isinstance(self.entry, TextEntry) else "backspace", "undo"),
                Key("ctrl+r", "restart"),
            ]
        if len(views_for(match)) > 1:
            keys.append(Key("tab", "view"))
        if match.settings.call_it:
            keys.append(Key("exclamation_mark", "ask more" if self._calling else "call it"))
        return [*keys, Key("escape", "menu")]

    def guide(self) -> tuple[str, Sequence[tuple[str, str]]]:
        text = f"{self._story()} {briefing.task(self.match)}".strip()
        if not self.match.puzzle:
            text += f"\n\n{briefing.rules(self.match)}"
        return text, [
            *self.entry.guide,
            *([("!", "switch between asking and calling it")] if self.match.settings.call_it else []),
            ("/  ^t", "a hint, more each time; play the hinted move"),
            ("^z  ^r", "undo (like a hint, it marks the game assisted); restart"),
            ("tab  pgup pgdn", "change the view; scroll the answers"),
        ]

    def _story(self) -> str:
        words = self.match.settings.story
        return f"{words.story} {words.tip}".strip()

    def on_mount(self) -> None:
        self.begin(self._open)
        self.begin(self._mark_ruler)

    async def _open(self) -> None:
        self._show(await think(partial(snapshot_of, self.match)))
        story, task = self._story(), briefing.task(self.match)
        self._say(story if self.match.is_quiz else f"{story} {task}".strip() if self.match.puzzle else story or task)
        await self.obey_inputs()

    async def _mark_ruler(self) -> None:
        settings = self.match.settings
        if self.match.puzzle or (settings.board.hidden_k and settings.role is Role.QUESTIONER):
            return
        self._marks = await think(lambda: [settings.board.lower_bound(), settings.board.upper_bound()])
        self._show_ruler()
        found = await think(partial(par, settings))
        self._marks.insert(1, Bound(found.label, found.questions))
        if len({mark.questions for mark in self._marks}) == 1:  # three names for one figure would only confuse
            self._marks = [Bound("par", found.questions)]
        self._show_ruler()

    async def obey_inputs(self) -> None:
        await super().obey_inputs()
        self._finish_if_over()

    async def obey(self, given: Press | Picked) -> None:
        if self.match.ending:
            return
        try:
            await self.entry.obey(given, lambda text: self._move(partial(typed_move, text=text)), self._command)
        except GameError as error:
            self._say(f"✗ {error}", LIE)
        self._show(self._snapshot)

    def on_screen_resume(self) -> None:
        if not self.busy:
            self._finish_if_over()

    def _finish_if_over(self) -> None:
        if self.match.ending and self.is_active and self._snapshot:
            from rucc_tui.ui.game.result import ResultScreen

            self.app.switch_screen(ResultScreen(self.profile, self._snapshot, self.slot))

    async def _command(self, key: str) -> None:
        if key == "?":
            self.action_guide()
        elif key == "/":
            await self._give_hint()
        elif key == "ctrl+t" and self._move_was_hinted:
            await self._move(lambda match: coached(replace(match, draft=())))
        elif key in ("backspace", "ctrl+z"):
            await self._move(Match.undo)
        elif key == "ctrl+r":
            self.inputs.clear()
            self.profile.progress.discard(self.slot)
            self.go(routes.Again(self.match.settings))
        elif key == "tab":
            for view in self.query(BoardView):
                view.cycle()
        elif key in ("pageup", "pagedown"):
            self.query_one(AnswerList).scroll_by(-8 if key == "pageup" else 8)
        elif key == "!" and self.match.settings.call_it:
            self._calling = not self._calling
            self.entry = entry_for(self.entry.snapshot, self._calling)

    async def _move(self, move: Callable[[Match], Match]) -> None:
        before = self.match
        snapshot = await self._thinking(lambda: self._saved(move(before)))
        self._hint, self._hint_step, self._move_was_hinted = None, 0, False
        self._show(snapshot)
        self._say(briefing.news(before, self.match))

    async def _give_hint(self) -> None:
        if self._hint is None:
            self._hint = await self._thinking(partial(hint, self.match))
            self._show(await think(partial(self._saved, self.match.hinted())))
        steps = [*filter(None, [self.match.settings.story.hint]), self._hint.nudge, self._hint.move]
        steps.append(f"{self._hint.reason} {self._hint.move}")
        self._hint_step = self._hint_step % len(steps) + 1
        self._move_was_hinted |= self._hint_step == len(steps) - 1
        self._say(f"Hint {self._hint_step}/{len(steps)}: {steps[self._hint_step - 1]}", GOLD)

    def _saved(self, match: Match) -> SomeSnapshot:
        self.profile.progress.save(self.slot, match)
        return snapshot_of(match)

    async def _thinking(self, search: Callable[[], T]) -> T:
        slow = self.set_timer(_SECONDS_BEFORE_SAYING_THINKING, lambda: self._say("Thinking…", QUIET))
        try:
            return await think(search)
        finally:
            slow.stop()

    def _say(self, text: str, style: str = "") -> None:
        task = (
            [Content(briefing.task(self.match))] if self.match.is_quiz else []
        )  # a reply is no use without it in sight
        self._message.update(Content("\n").join(task + ([Content.styled(text, style)] if text else [])))

    def _show(self, snapshot: SomeSnapshot | None) -> None:
        if snapshot is None:
            return
        self._snapshot = self.entry.snapshot = snapshot
        self.match = match = snapshot.match
        settings = match.settings
        notes = ([] if match.is_quiz else [f"vs {settings.opponent}"]) + (["assisted"] if match.assisted else [])
        right = " · ".join(notes) if self.profile.progress.saving else "not saving"
        self.title_bar.show(settings.story.title, " · ".join(describe(settings.board, not match.hides_k)), right)
        pointed = self.entry.pointed()
        for view in self.query(MatchView):
            view.show(snapshot, pointed)
        self.query_one(PromptLine).show(self.entry.prompt())
        self.key_bar.show(self.keys())
        self._show_ruler()

    def _show_ruler(self) -> None:
        match, marks, note = self.match, self._marks, ""
        if match.puzzle and match.puzzle.limit:
            marks = [Bound("limit", match.puzzle.limit)]
        elif match.board.hidden_k and not marks:
            note = "The bounds depend on the number of groups, so they come at the end."
        ruler = self.query_one(Ruler)
        ruler.display = not match.is_quiz
        ruler.show(match.asked + len(match.draft), marks, note)
