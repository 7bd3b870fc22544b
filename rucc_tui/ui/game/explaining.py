"""What the play screen shows and says. An answer is shown at once, and what it means a moment later."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import partial

from textual.app import ComposeResult
from textual.content import Content
from textual.timer import Timer

from rucc_tui.library.profile import Profile
from rucc_tui.play.games.game import Question
from rucc_tui.play.scoring.reach import Reach, slip
from rucc_tui.play.setup.settings import Role
from rucc_tui.play.telling import briefing, commentary
from rucc_tui.play.telling.commentary import Prospect
from rucc_tui.play.telling.hints import HintSteps
from rucc_tui.play.turns.match import Match
from rucc_tui.ui.base.bars import Key
from rucc_tui.ui.base.page import think
from rucc_tui.ui.base.prompt import PromptLine
from rucc_tui.ui.base.queued_page import QueuedPage
from rucc_tui.ui.base.remarks import Remarks
from rucc_tui.ui.base.themes import DIFFERENT, GOLD, LIE, SAME
from rucc_tui.ui.boards.kits import entry_for, kit_for, views_for
from rucc_tui.ui.boards.ruler import Ruler
from rucc_tui.ui.boards.snapshot import against_par, glance, understood, with_meaning_of
from rucc_tui.ui.boards.table import Table
from rucc_tui.ui.game.target import Target, before_par, with_par

_SECONDS_OF_A_CHANGE = 1.0


class ExplainingPage(QueuedPage):
    """It makes no move. A subclass does, inside `moving`."""

    def __init__(self, profile: Profile, match: Match) -> None:
        super().__init__(profile)
        self.entry = entry_for(glance(match))
        self.table = Table(min(len(views_for(match)), 3))
        self.opened = self._told_of_loss = False
        self._motion = profile.wants_motion
        self._explained = match  # as it was when its meaning was last told
        self.hints: HintSteps | None = None
        self._target = Target()
        self.said: list[Content] = []
        self.said_is_a_report = False  # of the latest move, which its meaning can then follow
        self._previewed: Question | None = None
        self._prospects: tuple[Prospect, Prospect] | None = None
        self._changed: frozenset[int] = frozenset()
        self.hinted: tuple[tuple[int, ...], ...] = ()  # the clashes that the hint in sight speaks of
        self._calming: Timer | None = None

    @property
    def match(self) -> Match:
        return self.entry.match

    def body(self) -> ComposeResult:
        self._message, self._prompt, self._ruler = Remarks(id="message"), PromptLine(), Ruler()
        self._ruler.over_is_bad = self.match.settings.role is Role.QUESTIONER
        yield from (self.table, self._message, self._prompt, self._ruler)

    async def find_target(self) -> None:
        self._target = await think(partial(before_par, self.match, self.profile))
        self.show()
        self._target = await think(partial(with_par, self.match, self._target))
        self._previewed = None  # a preview can now speak of par
        self.show()
        await self._judge()

    @property
    def _par(self) -> int | None:
        return self._target.par.questions if self._target.par else None

    @contextmanager
    def moving(self) -> Iterator[None]:
        for group in ("meaning", "preview"):  # they must not hold up the answer
            self.workers.cancel_group(self, group)
        try:
            yield
        finally:
            self._previewed = None
            self.begin(self._explain, "meaning")

    async def _explain(self) -> None:
        snapshot, before = self.entry.snapshot, self._explained
        match = snapshot.match
        if match.ending:
            return
        await self.painted()  # or the search would compete with drawing the answer
        meaning = await think(partial(understood, snapshot))
        self.entry.snapshot = with_meaning_of(meaning, self.entry.snapshot)
        if match.asked > before.asked and snapshot.insight:
            if self._motion and not self.entry.pointed().items:
                self._changed = kit_for(match).changed(snapshot.insight, self.entry.snapshot)
                self._calm_after(_SECONDS_OF_A_CHANGE)
            self.show()
            self._tell(await think(partial(commentary.news, before, match)))
        self._explained = match
        self.show()
        await self._judge()
        if self._par is not None and match.asked > before.asked and self.entry.snapshot.reach is Reach.LOST:
            last = replace(match, rounds=match.rounds[:-1])
            if warning := await think(partial(slip, last, match, self._par)):
                offer = f"{Key(self.entry.undo_key).shown} takes it back, which counts as help."
                self.said.append(Content.styled(f"{warning} {offer}", GOLD))
            elif not self._told_of_loss and self._is_par_lost:
                self.said.append(Content.styled("Par is out of reach. The review will say since when.", GOLD))
            self._told_of_loss = True
            self.show()

    @property
    def _is_par_lost(self) -> bool:
        """The coach's par may rest on luck, and so be out of reach from the start. That is not worth saying."""
        par = self._target.par
        return bool(
            par and par.name == "par" and self.match.asked < par.questions and self.entry.snapshot.reach is Reach.LOST
        )

    def _tell(self, news: commentary.News) -> None:
        if news.caught_a_lie:
            self.said = [*self.said[:1], Content.styled(news.text, f"bold {LIE}")]
        elif self.said_is_a_report and not self.hints:
            self.said[0] += f" {news.text}"

    async def _judge(self) -> None:
        judged = await think(partial(against_par, self.entry.snapshot, self._par))
        if judged.match.answers == self.match.answers:
            self.entry.snapshot = replace(self.entry.snapshot, par=judged.par, reach=judged.reach)
            self.show()

    def calm(self) -> None:
        self._changed = frozenset()

    def _calm_after(self, seconds: float) -> None:
        def calm() -> None:
            self.calm()
            self.show()

        if self._calming:
            self._calming.stop()
        self._calming = self.set_timer(seconds, calm)

    async def _preview(self, question: Question) -> None:
        par = self._par if kit_for(self.match).previews_par else None
        found = await think(partial(commentary.prospects, self.match, question, par))
        if question == self._previewed:
            self._prospects = found
            self.show()

    def say(self, text: str, style: str = "", hinted: tuple[tuple[int, ...], ...] = ()) -> None:
        self.said, self.hinted = [Content.styled(text, style)] if text else [], hinted
        self.said_is_a_report = False
        self.show()

    def show(self) -> None:
        if not self.opened:
            return
        match, pointed = self.match, self.entry.pointed()
        settings = match.settings
        if pointed.question != self._previewed:
            self._previewed, self._prospects = pointed.question, None
            if pointed.question and match.shows_meaning and not (match.is_quiz or match.ending):
                self.begin(partial(self._preview, pointed.question), "preview")
        notes = [] if match.is_quiz else [f"vs {settings.story.opponent_name or settings.opponent}"]
        right = " · ".join([*notes, "with help"] if match.assisted else notes)
        facts = " · ".join(settings.described(not match.hides_k))
        self.title_bar.show(settings.story.title, facts, right if self.profile.progress.saving else "not saving")
        prospects = self._prospects if pointed.question else None
        self.table.show(
            self.entry,
            replace(pointed, prospects=prospects, changed=self._changed, hinted=self.hinted if self.hints else ()),
        )
        self._message.show(Content("\n").join(self._lines(prospects)))
        self._prompt.show(self.entry.prompt())
        self.key_bar.show(self.keys())
        self._ruler.display = not match.is_quiz
        lost = self._is_par_lost
        self._ruler.show(
            match.asked + len(match.draft),
            self._target.marks,
            "would now take luck" if lost else self._target.note,
        )

    def _lines(self, prospects: tuple[Prospect, Prospect] | None) -> list[Content]:
        """Under the board: what was last said, or else what the player is pointing at."""
        match = self.match
        lines = list(self.said)
        if caption := self.entry.caption():
            lines = [*(lines if self.hints else []), Content(caption)]
        if prospects and not kit_for(match).previews_par:
            for yes, prospect, colour in zip((True, False), prospects, (SAME, DIFFERENT), strict=True):
                word = f'"{match.notation.word(yes).capitalize()}" '
                if match.settings.role is Role.RESPONDER:
                    word = f"{'y' if yes else 'n'}: {word}"
                lines.append(Content.assemble((word, f"bold {colour}"), f"{prospect.effect}."))
        if match.is_quiz:  # a reply is no use without the task in sight
            lines.insert(0, Content(briefing.task(match)))
        return lines
