"""The result, in one glance: the stars, the solution, the lie, and the player's place between the bounds."""

from collections.abc import Collection, Sequence
from functools import partial
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Horizontal, Vertical
from textual.content import Content
from textual.widgets import Static

from rucc_tui.engine.game import Bound
from rucc_tui.library.profile import Profile
from rucc_tui.library.progress import Slot
from rucc_tui.play.scoring.score import Result, closing, result
from rucc_tui.play.setup.settings import Goal
from rucc_tui.play.telling import summary
from rucc_tui.ui.base import routes
from rucc_tui.ui.base.bars import Key
from rucc_tui.ui.base.cards import stars
from rucc_tui.ui.base.page import HELP, think
from rucc_tui.ui.base.themes import GOLD, LIE, QUIET
from rucc_tui.ui.boards.answers import AnswerList
from rucc_tui.ui.boards.board import BoardView
from rucc_tui.ui.boards.snapshot import SomeSnapshot
from rucc_tui.ui.boards.view import Focus, MatchView
from rucc_tui.ui.game.afterwards import AFTERWARDS_KEYS, AfterwardsPage
from rucc_tui.ui.game.details import DetailsScreen
from rucc_tui.ui.game.onward import onward
from rucc_tui.ui.game.reveal import Reveal, answers_with_lies
from rucc_tui.ui.game.standing import YOU, Standing


class ResultScreen(AfterwardsPage):
    BINDINGS: ClassVar[list[BindingType]] = [Binding("enter", "enter"), Binding("d", "details")]

    def __init__(self, profile: Profile, snapshot: SomeSnapshot, slot: Slot | None, stars: int | None = None) -> None:
        super().__init__(profile, snapshot, slot, stars)
        self.result: Result | None = None
        self._milestone = ""

    def body(self) -> ComposeResult:
        match = self.match
        assert match.ending
        yield Static(id="stars")
        with Horizontal(id="table"):
            if match.puzzle and match.puzzle.goal is Goal.LAST_LONGEST:  # it has no solution to reveal
                yield BoardView()
                yield Vertical(AnswerList(), id="side")
            elif match.ending.solution is None:
                yield Reveal()
                yield Vertical(answers_with_lies(self.snapshot), id="side")
            else:
                yield Reveal(classes="bare" if match.ending.won else "")
        yield Static(id="words")
        yield Standing()

    def keys(self) -> Sequence[Key]:
        leads_on = onward(self.match, self.profile) is not None
        keys = [Key("enter", "next" if leads_on else "again")] if self.takes_enter else []
        keys.append(Key("d", "details"))
        if self.match.asked:
            keys.append(Key("r", "review"))
        if self._is_a_daily:
            keys.append(Key("c", "copy"))
        elif leads_on:
            keys.append(Key("ctrl+r", "again"))
        return [*keys, HELP, Key("escape", "menu")]

    def guide(self) -> tuple[str, Sequence[tuple[str, str]]]:
        text = (
            "Three stars mean that you reached par, two that you did as well as a simple method, and one that you "
            "finished.\n\n"
            "Par is what best play on both sides gets. Where that is not known, coach par is what the program's "
            "own player gets in your seat."
        )
        if hint := self.match.settings.story.hint:
            text += f"\n\nThe hint for this level: {hint}"
        return text, [
            ("enter", "go on"),
            ("d", "the details: every answer, and what gave the lie away"),
            *AFTERWARDS_KEYS,
        ]

    @property
    def _is_a_daily(self) -> bool:
        """Outside the campaign, only a daily puzzle has a milestone: its line to share."""
        return bool(self._milestone) and not self.match.settings.story.is_a_level

    @property
    def to_share(self) -> str:
        return self._milestone if self._is_a_daily else super().to_share

    def on_mount(self) -> None:
        for view in self.query(MatchView):
            view.show(self.snapshot, Focus(question=self.snapshot.question))
        self._show(())
        self.begin(self._score)

    async def _score(self) -> None:
        shown = await think(partial(self.profile.bounds_shown, self.match.settings))
        self._show(shown)
        self.result = await think(self._scored)
        if self.stars is None:
            self.stars = self.result.stars
        if self._slot and self.stars:
            self._milestone = await think(partial(self.profile.milestone, self.match.settings.story.key))
        self._show(shown)
        self.key_bar.show(self.keys())

    def _scored(self) -> Result:
        assert self.match.ending
        if self.match.is_quiz or self.match.ending.won:
            self.profile.progress.show_solution(self.match.settings)
        scored = result(self.match)
        if self._slot:
            self.profile.progress.save(self._slot, self.match, scored)
        return scored

    @property
    def _agreeing(self) -> Result | None:
        """An older version may have given other stars. Those stand, and today's par would only contradict them."""
        return self.result if self.result and self.result.stars == self.stars else None

    def _show(self, shown: Collection[str]) -> None:
        """`shown` names the bounds that the player has met. Par and the stars are filled in once they are known."""
        match, scored = self.match, self._agreeing
        self.query_one("#stars", Static).update(
            Content.assemble(
                ("" if self.stars is None else " ".join(stars(self.stars)) + "   ", f"bold {GOLD}"),
                (summary.tally(match, scored), "bold"),
                (" (with help)" if match.assisted else "", QUIET),
                ("" if self.result or match.puzzle else "   Working out par…", QUIET),
            )
        )
        self.query_one("#words", Static).update(Content("\n").join(line for line in self._words(shown) if line.plain))
        rivals, standing = summary.rivals(match, shown), self.query_one(Standing)
        par = [Bound(scored.par.label, scored.par.questions)] if scored else []
        standing.display = bool(rivals)
        standing.show([Bound(YOU, match.asked), *par, *rivals.values()])

    def _words(self, shown: Collection[str]) -> list[Content]:
        match, scored, ending = self.match, self._agreeing, self.match.ending
        assert ending
        lines = []
        if not ending.won:
            lines.append(Content.styled(ending.unspoilt or ending.message, f"bold {LIE}"))
        elif match.puzzle and match.puzzle.goal in (Goal.IS_IT_SETTLED, Goal.LAST_LONGEST):
            lines.append(Content(ending.message))
        lines.append(Content.styled(summary.lies_told(match), LIE if match.lies else QUIET))
        if scored:
            lines.append(Content(summary.surprise(match, scored, shown) or closing(match, scored)))
        return [*lines, Content.styled(self._milestone, f"bold {GOLD}")]

    def lead_on(self) -> None:
        self.go(onward(self.match, self.profile) or routes.Again(self.match.settings))

    def action_details(self) -> None:
        self.app.push_screen(DetailsScreen(self.profile, self.snapshot, None, self.stars))
