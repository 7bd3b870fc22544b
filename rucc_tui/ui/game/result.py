"""The result: the solution, each lie, and the player's place on the ruler."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Horizontal, Vertical
from textual.content import Content
from textual.widgets import Static

from rucc_tui.engine.errors import GameError
from rucc_tui.engine.game import Bound, lies_against
from rucc_tui.library import files
from rucc_tui.library.packs import slug
from rucc_tui.library.profile import Profile
from rucc_tui.library.progress import Slot
from rucc_tui.play import commentary, records
from rucc_tui.play.game_id import game_id
from rucc_tui.play.games.insight import Clash
from rucc_tui.play.par import LONGEST_WAIT
from rucc_tui.play.scoring import Result, closing, result
from rucc_tui.play.settings import Goal, Role
from rucc_tui.play.text import counted
from rucc_tui.tutor.course import proof
from rucc_tui.tutor.course.links import lesson_for
from rucc_tui.ui.base import routes
from rucc_tui.ui.base.bars import Key
from rucc_tui.ui.base.cards import stars
from rucc_tui.ui.base.page import HELP, think
from rucc_tui.ui.base.themes import GOLD, LIE, QUIET
from rucc_tui.ui.boards.answers import AnswerList
from rucc_tui.ui.boards.board import BoardView
from rucc_tui.ui.boards.kits import views_for
from rucc_tui.ui.boards.ruler import Ruler, lower_marks
from rucc_tui.ui.boards.snapshot import SomeSnapshot, understood
from rucc_tui.ui.boards.view import Focus, MatchView
from rucc_tui.ui.game.onward import following
from rucc_tui.ui.game.outcome import OutcomePage
from rucc_tui.ui.game.reveal import Reveal

_SECONDS_OF_A_CLASH = 2.5


class ResultScreen(OutcomePage):
    CSS_PATH = "game.tcss"
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("enter", "enter"),
        Binding("c", "copy"),
        Binding("r", "review"),
        Binding("ctrl+r", "again"),
        Binding("slash", "hint"),
        Binding("l", "lesson"),
        Binding("p", "proof"),
        Binding("x", "export"),
        Binding("pageup,up", "scroll_answers(-4)"),
        Binding("pagedown,down", "scroll_answers(4)"),
    ]

    def __init__(self, profile: Profile, snapshot: SomeSnapshot, slot: Slot | None) -> None:
        super().__init__(profile, snapshot, slot)
        self.result: Result | None = None

    def body(self) -> ComposeResult:
        yield Static(id="verdict")
        with Horizontal(id="table"):
            if self.match.puzzle and self.match.puzzle.goal is Goal.LAST_LONGEST:  # it has no solution to reveal
                yield BoardView()
            else:
                yield Reveal()
                if len(views_for(self.match)) > 1:
                    yield BoardView(1)
            with Vertical(id="side"):
                yield AnswerList()
        yield Static(id="message")
        yield Static(id="closing")
        yield Ruler()
        yield Static(id="standing")
        yield Static(Content.styled(f"To share (c copies): {self._command}", QUIET), id="share")

    @property
    def _command(self) -> str:
        return f"rucc-tui play {game_id(self.match.settings)}"

    def keys(self) -> Sequence[Key]:
        onward = following(self.match, self.profile)
        keys = [Key("enter", "next"), Key("ctrl+r", "again")] if onward else [Key("enter", "again")]
        keys = keys if self.takes_enter else keys[1:]
        keys += [Key("r", "review")] if self.match.asked else []
        keys += [Key("l", "lesson"), *([Key("p", "proof")] if proof.applies(self.match) else [])]
        return [*keys, Key("x", "export"), HELP, Key("escape", "menu")]

    def guide(self) -> tuple[str, Sequence[tuple[str, str]]]:
        text = (
            "The score is the share of the gap between the two bounds that you closed, from 0 to 100. A "
            "questioner earns one star for finishing, two for staying within the upper bound, and three for par. "
            "A responder earns two for lasting to the lower bound, and three for lasting to par.\n\n"
            "Par is what best play on both sides gets, so nobody can be sure of a better score than par "
            "gives. Coach par is what the coach got in your seat. A bound marked as claimed is not proven on this "
            "board, but the score still counts from it."
        )
        if hint := self.match.settings.story.hint:
            text += f"\n\nThe hint for this level: {hint}"
        return text, [
            ("enter", "go on"),
            ("^r", "play this again, with a fresh secret"),
            ("/", "read the level's hint"),
            ("r", "review the game move by move"),
            ("l", "open the lesson that explains this game"),
            ("p", "after a game against the switcher, see Theorem 1 proved on your own graph"),
            ("c", "copy the command that plays this same game; it is also printed when you quit"),
            ("x", "export the game's record to the current folder"),
            ("↑ ↓", "scroll the answers"),
        ]

    def on_mount(self) -> None:
        match, ending = self.match, self.match.ending
        assert ending
        settings = match.settings
        against = "" if match.is_quiz else f"vs {settings.story.opponent_name or settings.opponent}"
        self.title_bar.show(settings.story.title, " · ".join(settings.described(True)), against)
        told = [lies_against(match.position, witness) for witness in ending.witnesses]
        labels = ["lie"] if ending.solution is not None else ["(a)", "(b)"]
        marks: dict[int, str] = {}
        for label, numbers in zip(labels, told, strict=True):
            marks |= {number: marks.get(number, "") + label for number in numbers}
        self.query_one(AnswerList).marks = marks if self.query(Reveal) else {}
        self._show()
        self.query_one(Ruler).display = self.query_one("#standing").display = not match.puzzle
        self.query_one("#verdict", Static).update(Content(f"{ending.message}\nWorking out par…"))
        self.begin(self._score)
        self.begin(self._explain)

    def _show(self, clash: Clash | None = None) -> None:
        for view in self.query(MatchView):
            view.show(self.snapshot, Focus(question=self.snapshot.question))
        for reveal in self.query(Reveal):
            reveal.show(self.snapshot, Focus(clash=clash))

    def on_key(self) -> None:
        self._show()

    async def _explain(self) -> None:
        match, ending = self.match, self.match.ending
        assert ending
        why, lies = await think(lambda: (commentary.why_over(match), commentary.exposures(match)))
        lines = [Content(why or ending.message)] if ending.won else []
        if len(lies) == 1:
            lines.append(Content.styled(lies[0].sentence, LIE))
        elif lies:
            lines.append(Content.styled(commentary.lies_in_brief(match, lies), LIE))
        elif match.board.lies and ending.solution is not None:
            lines.append(Content("No answer was a lie."))
        self.query_one("#message", Static).update(Content("\n").join(lines))
        if len(lies) == 1 and self.query(Reveal):
            answers = self.query_one(AnswerList)
            answers.marks = dict.fromkeys(lies[0].clash.answers, "✗") | {lies[0].number: "lie"}
            answers.legend = "✗ these expose it"
            answers.retitle(self.snapshot)
        for reveal in self.query(Reveal):
            reveal.cover = lies[-1].cover if lies else None
        self.snapshot = await think(partial(understood, self.snapshot))
        if lies and self._slot and self.profile.wants_motion:
            self._show(lies[-1].clash)
            self.set_timer(_SECONDS_OF_A_CLASH, self._show)
        else:
            self._show()

    async def _score(self) -> None:
        match, ending = self.match, self.match.ending
        assert ending
        self.result = scored = await think(self._scored)
        count = counted(match.asked, "question")
        if match.board.rounds:
            count += f" in {counted(len(match.rounds), 'round')}"
        if not match.puzzle:
            count += f" · {scored.par.label} {scored.par.questions}"
        remark = scored.remark if ending.won else ending.message
        if match.assisted and ending.won and match.settings.story.is_a_level and not match.puzzle:
            remark += " Win it without hints or undo to add these stars to your total."
        if match.is_quiz:
            count = "Solved." if ending.won else ""
        self.query_one("#verdict", Static).update(
            Content.assemble(
                (" ".join(stars(scored.stars)) + "  ", f"bold {GOLD}"),
                (count, "bold"),
                (" (assisted)" if match.assisted else "", QUIET),
                (f"\n{remark.strip()} " if remark else "\n", "" if ending.won else f"bold {LIE}"),
                (scored.score_sentence if ending.won and not match.puzzle else "", QUIET),
            )
        )
        ruler = self.query_one(Ruler)
        ruler.over_is_bad = match.settings.role is Role.QUESTIONER
        ruler.label = "in all" if match.given else ruler.label
        whole_par = Bound(scored.par.label, match.given + scored.par.questions)
        ruler.show(len(match.answers), [whole_par, *lower_marks(match.game), scored.upper])
        milestone = (
            await think(partial(self.profile.milestone, match.settings.story.key)) if self._slot and ending.won else ""
        )
        words = [Content.styled(closing(match, scored), "italic"), Content.styled(milestone, f"bold reverse {GOLD}")]
        self.query_one("#closing", Static).update(Content("\n").join(line for line in words if line.plain))
        self.query_one("#closing").display = any(line.plain for line in words)
        self.key_bar.show(self.keys())
        self.query_one("#standing", Static).update(Content.styled(scored.bounds_sentence(match.given), QUIET))

    def _scored(self) -> Result:
        scored = result(self.match, LONGEST_WAIT)
        if self.match.is_quiz or scored.stars:
            self.profile.progress.show_solution(self.match.settings)
        if self._slot:
            self.profile.progress.save(self._slot, self.match, scored)
        return scored

    def lead_on(self) -> None:
        if onward := following(self.match, self.profile):
            self.go(routes.Start(onward))
        else:
            self.action_again()

    def action_again(self) -> None:
        self.go(routes.Again(self.match.settings))

    def action_review(self) -> None:
        from rucc_tui.ui.game.review import ReviewScreen

        if self.match.asked:
            self.profile.progress.show_solution(self.match.settings)
            self.app.push_screen(ReviewScreen(self.match))

    def action_copy(self) -> None:
        self.app.copy_to_clipboard(self._command)
        self.tell("Sent to the clipboard, if your terminal allows that. It is also printed when you quit.")

    def action_hint(self) -> None:
        self.tell(self.match.settings.story.hint or "This game has no hint of its own.")

    def action_lesson(self) -> None:
        self.go(routes.Learn(lesson_for(self.match.settings)))

    def action_proof(self) -> None:
        if proof.applies(self.match):
            self.go(routes.Prove(self.match))

    def action_scroll_answers(self, lines: int) -> None:
        self.query_one(AnswerList).scroll_by(lines)

    def action_export(self) -> None:
        path = files.unused(Path(f"{slug(self.match.settings.story.title) or 'game'}.json"))
        try:
            files.write_text(path, records.dumps(self.match))
            self.tell(f"Saved as {files.shown(path.resolve())}")
        except GameError as error:
            self.tell(str(error), problem=True)
