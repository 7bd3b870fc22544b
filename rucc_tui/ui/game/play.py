"""The play screen, for every game, role and mode: it turns keys and clicks into moves, and saves them."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial

from textual.content import Content

from rucc_tui.engine.errors import GameError
from rucc_tui.library.profile import Profile
from rucc_tui.library.progress import Slot
from rucc_tui.play.scoring.par import coached
from rucc_tui.play.setup.settings import Role
from rucc_tui.play.telling import briefing
from rucc_tui.play.telling.hints import HintSteps
from rucc_tui.play.turns import marks
from rucc_tui.play.turns.match import Match
from rucc_tui.play.turns.typed import typed_move
from rucc_tui.ui.base import routes
from rucc_tui.ui.base.bars import Key
from rucc_tui.ui.base.drawing import Hovered, Picked
from rucc_tui.ui.base.page import HELP, T, think
from rucc_tui.ui.base.queued_page import Press
from rucc_tui.ui.base.themes import GOLD, LIE, QUIET
from rucc_tui.ui.boards.kits import entry_for
from rucc_tui.ui.boards.snapshot import SomeSnapshot, answered, snapshot_of
from rucc_tui.ui.game.explaining import ExplainingPage
from rucc_tui.ui.game.missed import screen_after

_SECONDS_BEFORE_SAYING_THINKING = 0.2


class PlayScreen(ExplainingPage):
    DEFAULT_CLASSES = "of-a-match"

    def __init__(self, profile: Profile, match: Match, slot: Slot, left: tuple[routes.Left, ...] = ()) -> None:
        super().__init__(profile, match)
        self.slot, self._left = slot, left
        self._calling = False

    def keys(self) -> Sequence[Key]:
        match = self.match
        keys = [HELP, Key("slash", "hint")]
        if self.hints and self.hints.gave_the_move:
            keys.append(Key("ctrl+t", "take it"))
        if match.last_changed_notes or not match.is_quiz:
            keys.append(Key(self.entry.undo_key, "undo"))
        if not match.is_quiz:
            keys.append(Key("ctrl+r", "restart"))
        if following := self.table.next_view(self.entry.snapshot):
            keys.append(Key("tab", following))
        if match.settings.call_it:
            keys.append(Key("exclamation_mark", "ask more" if self._calling else "call it"))
        return [*keys, Key("escape", "menu")]

    def guide(self) -> tuple[str, Sequence[tuple[str, str]]]:
        text = f"{self._story()} {briefing.task(self.match)}".strip()
        if not self.match.puzzle:
            text += f"\n\n{briefing.rules(self.match)}"
        keys = list(self.entry.guide)
        if self.match.settings.call_it:
            keys.append(("!", "switch between asking and calling it"))
        return text, [
            *keys,
            ("/  ^t", "a hint, more each time; play the hinted move"),
            ("^z  ^r", "undo (free for notes and marks; for a move it counts as help); restart"),
            ("^z after ^r", "bring back the game that you left"),
            ("tab  pgup pgdn", "change the view; scroll the answers"),
        ]

    def _story(self) -> str:
        words = self.match.settings.story
        return f"{words.story} {words.tip}".strip()

    def _opening(self) -> str:
        match, story = self.match, self._story()
        if match.is_quiz:
            return story
        if match.puzzle or not story:
            return f"{story} {briefing.task(match)}".strip()
        if match.settings.role is Role.RESPONDER:
            return f"{story} Make the game last."
        if match.settings.call_it and not match.settings.story.tip:
            return f"{story} It ends only when you call it."
        return story

    def on_mount(self) -> None:
        self.begin(self._open)

    async def _open(self) -> None:
        self.entry.snapshot, self.opened = (
            await think(lambda: snapshot_of(self.profile.progress.as_opened(self.match))),
            True,
        )
        self.say(self._opening())
        if self._can_go_back:
            offer = f"Restarted. {Key(self.entry.undo_key).shown} brings back the game that you left."
            self.said.insert(0, Content.styled(offer, GOLD))
            self.show()
        self.begin(self.find_target)
        await self.obey_inputs()

    async def obey_inputs(self) -> None:
        await super().obey_inputs()
        self._finish_if_over()

    async def obey(self, given: Press | Picked) -> None:
        if self.match.ending:
            return
        self.calm()
        try:
            await self.entry.obey(given, lambda text: self._move(partial(typed_move, text=text)), self._command)
        except GameError as error:
            self.say(f"✗ {error}", LIE)
        self.show()

    async def take_paste(self, text: str) -> None:
        if self.match.ending:
            return
        try:
            if change := self.entry.paste(text):
                await self._move(partial(typed_move, text=change))
        except GameError as error:
            self.say(f"✗ {error}", LIE)
        self.show()

    def on_hovered(self, event: Hovered) -> None:
        if not self.busy:
            before = self.entry.pointed()
            self.entry.hover(event.target)
            if self.entry.pointed() != before:
                self.show()

    def on_screen_resume(self) -> None:
        if not self.busy:
            self._finish_if_over()

    def _finish_if_over(self) -> None:
        if self.match.ending and self.is_active and self.opened:
            self.app.switch_screen(screen_after(self.profile, self.entry.snapshot, self.slot))

    @property
    def _can_go_back(self) -> bool:
        """To the game before a restart, which is what undo means when this one has no move."""
        return bool(self._left) and not (self.match.rounds or self.match.draft or self.match.earlier_notes)

    async def _command(self, key: str) -> None:
        if key == "?":
            self.action_guide()
        elif key == "/":
            await self._give_hint()
        elif key == "ctrl+t" and self.hints and self.hints.gave_the_move:
            await self._move(lambda match: coached(replace(match, draft=())))
        elif key in ("backspace", "ctrl+z") and self._can_go_back:
            self.inputs.clear()
            await think(partial(self.profile.progress.discard, self.slot))
            self.go(routes.Play(*self._left[-1], self._left[:-1]))
        elif key in ("backspace", "ctrl+z"):
            await self._move(Match.undo_latest)
        elif key == "ctrl+r":
            self.inputs.clear()
            left = self._left
            if self.slot.id is not None or self.match.rounds or self.match.draft:
                left += (routes.Left(self.match, self.slot),)
            self.go(routes.Again(self.match.settings, left))
        elif key == "tab":
            self.table.cycle()
        elif key in ("pageup", "pagedown"):
            self.table.answers.scroll_by(-8 if key == "pageup" else 8)
        elif key == "!" and self.match.settings.call_it:
            self._calling = not self._calling
            self.entry = entry_for(self.entry.snapshot, self._calling)

    async def _move(self, move: Callable[[Match], Match]) -> None:
        before = self.match
        with self.moving():  # `as_opened` takes in any help that was given in another window
            self.entry.snapshot = await self._thinking(
                lambda: self._saved(move(self.profile.progress.as_opened(before)))
            )
        if replace(self.match, notes=before.notes) != before:
            self.hints = None
            self.table.come_back()
            self.said, self.said_is_a_report = [Content(briefing.report(before, self.match))], True
        elif (self.match.notes.supposed, self.match.notes.trusted) != (before.notes.supposed, before.notes.trusted):
            self.hints = None  # the next hint goes on from what the marks now show
            self.say(await self._thinking(partial(marks.consequence, self.match)))

    async def _give_hint(self) -> None:
        if self.hints is None:
            self.hints = await self._thinking(partial(HintSteps, self.match))
            hinted = (await think(partial(self._saved, self.match.hinted()))).match
            self.entry.snapshot = replace(self.entry.snapshot, match=hinted)
        step = self.hints.next()
        self.say(step.brief, GOLD, step.clashes)
        if self.hints.gave_the_move:
            await think(partial(self.profile.progress.show_solution, self.match.settings))

    def _saved(self, match: Match) -> SomeSnapshot:
        self.profile.progress.save(self.slot, match)
        if match.ending:  # or the home screen would offer to continue what the player gave up
            for game in self._left:
                self.profile.progress.discard(game.slot)
        return answered(match, self.entry.snapshot)

    async def _thinking(self, search: Callable[[], T]) -> T:
        slow = self.set_timer(_SECONDS_BEFORE_SAYING_THINKING, lambda: self.say("Thinking…", QUIET))
        try:
            return await think(search)
        finally:
            slow.stop()
