"""The play screen, for every game, role and mode. An answer is shown at once, and what it means a moment later."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial

from textual.app import ComposeResult
from textual.content import Content
from textual.timer import Timer

from rucc_tui.engine.errors import GameError
from rucc_tui.library.profile import Profile
from rucc_tui.library.progress import Slot
from rucc_tui.play import briefing, commentary
from rucc_tui.play.commentary import Prospect
from rucc_tui.play.games.game import Question
from rucc_tui.play.games.insight import Clash
from rucc_tui.play.hints import HintSteps
from rucc_tui.play.match import Match
from rucc_tui.play.reach import Reach, slip
from rucc_tui.play.scoring import coached
from rucc_tui.play.settings import Role
from rucc_tui.play.typed import typed_move
from rucc_tui.ui.base import routes
from rucc_tui.ui.base.bars import Key
from rucc_tui.ui.base.drawing import Hovered, Picked
from rucc_tui.ui.base.page import HELP, T, think
from rucc_tui.ui.base.prompt import PromptLine
from rucc_tui.ui.base.queued_page import Press, QueuedPage
from rucc_tui.ui.base.remarks import Remarks
from rucc_tui.ui.base.themes import DIFFERENT, GOLD, LIE, QUIET, SAME
from rucc_tui.ui.boards.kits import entry_for, kit_for, views_for
from rucc_tui.ui.boards.ruler import Ruler
from rucc_tui.ui.boards.snapshot import SomeSnapshot, against_par, answered, glance, snapshot_of, understood
from rucc_tui.ui.boards.table import Table
from rucc_tui.ui.game.missed import screen_after
from rucc_tui.ui.game.target import Target, before_par, with_par

_SECONDS_BEFORE_SAYING_THINKING = 0.2
_SECONDS_OF_A_CHANGE, _SECONDS_OF_A_CLASH = 1.0, 4.0


class PlayScreen(QueuedPage):
    DEFAULT_CLASSES = "of-a-match"

    def __init__(self, profile: Profile, match: Match, slot: Slot, left: tuple[routes.Left, ...] = ()) -> None:
        super().__init__(profile)
        self._left = left
        self.slot, self.entry = slot, entry_for(glance(match))
        self._table = Table(min(len(views_for(match)), 3))
        self._opened = self._calling = self._told_of_loss = False
        self._motion = profile.wants_motion
        self._explained = match  # as it was when its meaning was last told
        self._hints: HintSteps | None = None
        self._target = Target()
        self._said: list[Content] = []
        self._previewed: Question | None = None
        self._prospects: tuple[Prospect, Prospect] | None = None
        self._changed: frozenset[int] = frozenset()
        self._clash: Clash | None = None
        self._calm: Timer | None = None

    @property
    def match(self) -> Match:
        return self.entry.match

    def body(self) -> ComposeResult:
        self._message, self._prompt, self._ruler = Remarks(id="message"), PromptLine(), Ruler()
        self._ruler.over_is_bad = self.match.settings.role is Role.QUESTIONER
        yield from (self._table, self._message, self._prompt, self._ruler)

    def keys(self) -> Sequence[Key]:
        match = self.match
        keys = [HELP, Key("slash", "hint")]
        if self._hints and self._hints.gave_the_move:
            keys.append(Key("ctrl+t", "take it"))
        if not match.is_quiz:
            keys += [Key(self.entry.undo_key, "undo"), Key("ctrl+r", "restart")]
        if len(views_for(match)) > 1:
            keys.append(Key("tab", self._table.next_view(match)))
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
            ("^z  ^r", "undo (like a hint, it marks the game assisted); restart"),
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
        return f"{story} It ends only when you call it." if match.settings.call_it else story

    def on_mount(self) -> None:
        self.begin(self._open)

    async def _open(self) -> None:
        self.entry.snapshot, self._opened = (
            await think(lambda: snapshot_of(self.profile.progress.as_opened(self.match))),
            True,
        )
        self._say(self._opening())
        if self._can_go_back:
            offer = f"Restarted. {Key(self.entry.undo_key).shown} brings back the game that you left."
            self._said.insert(0, Content.styled(offer, GOLD))
            self._show()
        self.begin(self._find_target)
        await self.obey_inputs()

    async def _find_target(self) -> None:
        self._target = await think(partial(before_par, self.match, self.profile))
        self._show()
        self._target = await think(partial(with_par, self.match, self._target))
        self._previewed = None  # a preview can now speak of par
        self._show()
        await self._judge()

    @property
    def _par(self) -> int | None:
        return self._target.par.questions if self._target.par else None

    async def obey_inputs(self) -> None:
        await super().obey_inputs()
        self._finish_if_over()

    async def obey(self, given: Press | Picked) -> None:
        if self.match.ending:
            return
        self._clash, self._changed = None, frozenset()
        try:
            await self.entry.obey(given, lambda text: self._move(partial(typed_move, text=text)), self._command)
        except GameError as error:
            self._say(f"✗ {error}", LIE)
        self._show()

    def on_hovered(self, event: Hovered) -> None:
        if not self.busy:
            before = self.entry.pointed()
            self.entry.hover(event.target)
            if self.entry.pointed() != before:
                self._show()

    def on_screen_resume(self) -> None:
        if not self.busy:
            self._finish_if_over()

    def _finish_if_over(self) -> None:
        if self.match.ending and self.is_active and self._opened:
            self.app.switch_screen(screen_after(self.profile, self.entry.snapshot, self.slot))

    @property
    def _can_go_back(self) -> bool:
        """To the game before a restart, which is what undo means when this one has no move."""
        return bool(self._left) and not (self.match.rounds or self.match.draft)

    async def _command(self, key: str) -> None:
        if key == "?":
            self.action_guide()
        elif key == "/":
            await self._give_hint()
        elif key == "ctrl+t" and self._hints and self._hints.gave_the_move:
            await self._move(lambda match: coached(replace(match, draft=())))
        elif key in ("backspace", "ctrl+z") and self._can_go_back:
            self.inputs.clear()
            await think(partial(self.profile.progress.discard, self.slot))
            self.go(routes.Play(*self._left[-1], self._left[:-1]))
        elif key in ("backspace", "ctrl+z"):
            await self._move(Match.undo)
        elif key == "ctrl+r":
            self.inputs.clear()
            left = self._left
            if self.slot.id is not None or self.match.rounds or self.match.draft:
                left += (routes.Left(self.match, self.slot),)
            self.go(routes.Again(self.match.settings, left))
        elif key == "tab":
            self._table.cycle()
        elif key in ("pageup", "pagedown"):
            self._table.answers.scroll_by(-8 if key == "pageup" else 8)
        elif key == "!" and self.match.settings.call_it:
            self._calling = not self._calling
            self.entry = entry_for(self.entry.snapshot, self._calling)

    async def _move(self, move: Callable[[Match], Match]) -> None:
        before = self.match
        for group in ("meaning", "preview"):  # they must not hold up the answer
            self.workers.cancel_group(self, group)
        try:
            self.entry.snapshot = await self._thinking(lambda: self._saved(move(before)))
        finally:
            self._previewed = None
            self.begin(self._explain, "meaning")
        if replace(self.match, notes=before.notes) != before:
            self._hints = None
            self._table.come_back()
            self._said = [Content(briefing.report(before, self.match))]
        elif self.match.is_quiz and self.match.notes.supposed != before.notes.supposed:
            self._hints = None  # the next hint goes on from what the notes now show
        elif self.match.shows_meaning and (new := set(self.match.notes.supposed) - set(before.notes.supposed)):
            self._say(await self._thinking(partial(commentary.supposition, self.match, min(new))))

    async def _explain(self) -> None:
        snapshot, before = self.entry.snapshot, self._explained
        match = snapshot.match
        if match.ending:
            return
        await self.painted()  # or the search would compete with drawing the answer
        seen = (await think(partial(understood, snapshot))).insight
        self.entry.snapshot = replace(self.entry.snapshot, insight=seen, is_behind=False)
        if match.asked > before.asked and snapshot.insight:
            if self._motion and not self.entry.pointed().items:
                self._changed = kit_for(match).changed(snapshot.insight, self.entry.snapshot)
                self._calm_after(_SECONDS_OF_A_CHANGE)
            self._show()
            self._tell(await think(partial(commentary.news, before, match)))
        self._explained = match
        self._show()
        await self._judge()
        if self._par is not None and match.asked > before.asked and self.entry.snapshot.reach is Reach.LOST:
            last = replace(match, rounds=match.rounds[:-1])
            if warning := await think(partial(slip, last, match, self._par)):
                offer = f"{Key(self.entry.undo_key).shown} takes it back, as help."
                self._said.append(Content.styled(f"{warning} {offer}", GOLD))
            elif not self._told_of_loss and self._is_par_lost:
                self._said.append(Content.styled("Par went out of reach on the way. The review will say where.", GOLD))
            self._told_of_loss = True
            self._show()

    @property
    def _is_par_lost(self) -> bool:
        """The coach's par may rest on luck, and so be out of reach from the start. That is not worth saying."""
        par = self._target.par
        return bool(
            par and par.name == "par" and self.match.asked < par.questions and self.entry.snapshot.reach is Reach.LOST
        )

    def _tell(self, news: commentary.News) -> None:
        if news.clash:
            self._said = [*self._said[:1], Content.styled(news.text, f"bold {LIE}")]
            if self._motion and not (self.inputs or self.entry.pointed().items):
                self._clash = news.clash
                self._calm_after(_SECONDS_OF_A_CLASH)
        elif self._said and not self._hints:
            self._said[0] += f" {news.text}"

    async def _judge(self) -> None:
        judged = await think(partial(against_par, self.entry.snapshot, self._par))
        if judged.match.answers == self.match.answers:
            self.entry.snapshot = replace(self.entry.snapshot, par=judged.par, reach=judged.reach)
            self._show()

    def _calm_after(self, seconds: float) -> None:
        def calm() -> None:
            self._clash, self._changed = None, frozenset()
            self._show()

        if self._calm:
            self._calm.stop()
        self._calm = self.set_timer(seconds, calm)

    async def _preview(self, question: Question) -> None:
        par = self._par if kit_for(self.match).previews_par else None
        found = await think(partial(commentary.prospects, self.match, question, par))
        if question == self._previewed:
            self._prospects = found
            self._show()

    async def _give_hint(self) -> None:
        if self._hints is None:
            self._hints = await self._thinking(partial(HintSteps, self.match))
            hinted = (await think(partial(self._saved, self.match.hinted()))).match
            self.entry.snapshot = replace(self.entry.snapshot, match=hinted)
        self._say(self._hints.next(), GOLD)
        if self._hints.gave_the_move:
            await think(partial(self.profile.progress.show_solution, self.match.settings))

    def _saved(self, match: Match) -> SomeSnapshot:
        self.profile.progress.save(self.slot, match)
        if match.ending:  # or the home screen would offer to continue what the player gave up
            for game in self._left:
                self.profile.progress.discard(game.slot)
        return answered(match, self.entry.snapshot)

    async def _thinking(self, search: Callable[[], T]) -> T:
        slow = self.set_timer(_SECONDS_BEFORE_SAYING_THINKING, lambda: self._say("Thinking…", QUIET))
        try:
            return await think(search)
        finally:
            slow.stop()

    def _say(self, text: str, style: str = "") -> None:
        self._said = [Content.styled(text, style)] if text else []
        self._show()

    def _show(self) -> None:
        if not self._opened:
            return
        match, pointed = self.match, self.entry.pointed()
        settings = match.settings
        if pointed.question != self._previewed:
            self._previewed, self._prospects = pointed.question, None
            if pointed.question and match.shows_meaning and not (match.is_quiz or match.ending):
                self.begin(partial(self._preview, pointed.question), "preview")
        notes = [] if match.is_quiz else [f"vs {settings.story.opponent_name or settings.opponent}"]
        right = " · ".join([*notes, "assisted"] if match.assisted else notes)
        facts = " · ".join(settings.described(not match.hides_k))
        self.title_bar.show(settings.story.title, facts, right if self.profile.progress.saving else "not saving")
        prospects = self._prospects if pointed.question else None
        self._table.show(self.entry, replace(pointed, prospects=prospects, changed=self._changed, clash=self._clash))
        self._message.show(Content("\n").join(self._lines(prospects)))
        self._prompt.show(self.entry.prompt())
        self.key_bar.show(self.keys())
        self._ruler.display = not match.is_quiz
        lost = self._is_par_lost
        self._ruler.show(
            match.asked + len(match.draft),
            self._target.marks,
            "out of reach vs best play" if lost else self._target.note,
        )

    def _lines(self, prospects: tuple[Prospect, Prospect] | None) -> list[Content]:
        """Under the board: what was last said, or else what the player is pointing at."""
        match, seen = self.match, self.entry.snapshot.insight
        lines = list(self._said)
        if caption := self.entry.caption():
            lines = [*(lines if self._hints else []), Content(caption)]
        if prospects and not kit_for(match).previews_par:
            for yes, prospect, colour in zip((True, False), prospects, (SAME, DIFFERENT), strict=True):
                word = f'"{match.notation.word(yes).capitalize()}" '
                if match.settings.role is Role.RESPONDER:
                    word = f"{'y' if yes else 'n'}: {word}"
                lines.append(Content.assemble((word, f"bold {colour}"), f"{prospect.effect}."))
        elif seen and not self._table.says_why:
            lines.append(Content.styled(seen.doubt.sentence, "bold"))
        if match.is_quiz:  # a reply is no use without the task in sight
            lines.insert(0, Content(briefing.task(match)))
        return lines
