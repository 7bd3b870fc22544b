"""The result: the solution, each lie, and the player's place on the ruler."""

from collections.abc import Sequence
from pathlib import Path
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Horizontal, Vertical
from textual.content import Content
from textual.widgets import Digits, Static

from rucc_tui.engine.errors import GameError
from rucc_tui.engine.game import Bound, lies_against
from rucc_tui.library import files
from rucc_tui.library.packs import Level, slug
from rucc_tui.library.profile import Profile
from rucc_tui.library.progress import Slot
from rucc_tui.play import records
from rucc_tui.play.boards import describe
from rucc_tui.play.game_id import game_id
from rucc_tui.play.puzzles.mining import mine
from rucc_tui.play.scoring import Result, result
from rucc_tui.play.settings import Goal, Role
from rucc_tui.play.text import counted, if_lies
from rucc_tui.tutor.course import proof
from rucc_tui.tutor.course.links import lesson_for
from rucc_tui.ui.base import routes
from rucc_tui.ui.base.bars import Key
from rucc_tui.ui.base.canvas import Canvas
from rucc_tui.ui.base.cards import stars
from rucc_tui.ui.base.page import HELP, ProfilePage, think
from rucc_tui.ui.base.themes import GOLD, LIE, QUIET
from rucc_tui.ui.boards.answers import AnswerList
from rucc_tui.ui.boards.board import BoardView
from rucc_tui.ui.boards.kits import kit_for, views_for
from rucc_tui.ui.boards.ruler import Ruler
from rucc_tui.ui.boards.snapshot import SomeSnapshot
from rucc_tui.ui.boards.view import Focus, MatchView


class Reveal(MatchView):
    """The solution and its lies, or two survivors that show there is none yet."""

    def retitle(self, snapshot: SomeSnapshot) -> None:
        assert snapshot.match.ending
        self.set_title(
            "Solution" if snapshot.match.ending.solution is not None else "Both fit",
            " · ".join(snapshot.code[1:]) if snapshot.match.ending.won else "",
        )

    def draw_match(self, canvas: Canvas, snapshot: SomeSnapshot) -> None:
        match = snapshot.match
        assert match.ending
        if match.ending.solution is None:
            each = canvas.height // 2
            for i, witness in enumerate(match.ending.witnesses):
                x = canvas.put(1, i * each, f"({'ab'[i]}) ", "bold")
                canvas.put(x, i * each, if_lies(lies_against(match.position, witness)), QUIET)
                kit_for(match).draw_candidate(canvas, i * each + 1, each - 1, snapshot, witness)
            return
        teller = "You" if match.settings.role is Role.RESPONDER else "It"
        lines = [f"Lie at {number}: {match.notation.line(*match.answers[number - 1])}" for number in match.lies]
        top = max(canvas.height - max(len(lines), 1), 2)
        kit_for(match).draw_candidate(canvas, 0, top, snapshot, match.ending.solution)
        for y, line in enumerate(lines, top):
            canvas.put(1, y, line, f"bold {LIE}")
        if not lines and match.board.lies:
            canvas.put(1, top, f"{teller} never lied.", QUIET)


class ResultScreen(ProfilePage):
    CSS_PATH = "game.tcss"
    DEFAULT_CLASSES = "of-a-match"
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("enter", "next"),
        Binding("r", "review"),
        Binding("ctrl+r", "again"),
        Binding("l", "lesson"),
        Binding("p", "proof"),
        Binding("x", "export"),
        Binding("pageup,up", "scroll_answers(-4)"),
        Binding("pagedown,down", "scroll_answers(4)"),
    ]

    def __init__(self, profile: Profile, snapshot: SomeSnapshot, slot: Slot | None) -> None:
        """Without a slot, the game has been scored and saved before."""
        super().__init__(profile)
        self.snapshot, self.match, self._slot = snapshot, snapshot.match, slot
        self.result: Result | None = None

    def body(self) -> ComposeResult:
        with Horizontal(id="headline"):
            with Vertical(id="score"):
                yield Digits("")
                yield Static(Content.styled("score", QUIET))
            yield Static(id="verdict")
        with Horizontal(id="table"):
            if self.match.puzzle and self.match.puzzle.goal is Goal.LAST_LONGEST:  # it has no solution to reveal
                yield BoardView()
            else:
                yield Reveal()
                yield BoardView(id="board-1")
                if len(views_for(self.match)) > 1:
                    yield BoardView(1, id="board-2")
            with Vertical(id="side"):
                yield AnswerList()
        yield Ruler()
        yield Static(id="message")
        yield Static(
            Content.styled(f"Share this game: rucc-tui play {game_id(self.match.settings)}", QUIET), id="share"
        )

    def _following(self) -> Level | None:
        assert self.match.ending
        key = self.match.settings.story.key
        if not (key and self.match.ending.won):
            return None
        return self.profile.shelf.next_level(self.profile.progress.levels_done() | {key}, key)

    def _is_endless(self) -> bool:
        return self.match.puzzle is not None and not self.match.settings.story.key

    def keys(self) -> Sequence[Key]:
        onward = self._following() or self._is_endless()
        keys = [Key("enter", "next"), Key("ctrl+r", "again")] if onward else [Key("enter", "again")]
        keys += [Key("r", "review")] if self.match.asked else []
        keys += [Key("l", "lesson"), *([Key("p", "proof")] if proof.applies(self.match) else [])]
        return [*keys, Key("x", "export"), HELP, Key("escape", "menu")]

    def guide(self) -> tuple[str, Sequence[tuple[str, str]]]:
        text = (
            "The score is the share of the gap between the two bounds that you closed, from 0 to 100. A "
            "questioner earns one star for finishing, two for staying within the upper bound, and three for par. "
            "A responder earns two for lasting to the lower bound, and three for lasting to par.\n\n"
            "Exact par is what best play on both sides gets. Coach par is what the coach got in your seat."
        )
        return text, [
            ("enter", "go on"),
            ("^r", "play this again, with a fresh secret"),
            ("r", "review the game move by move"),
            ("l", "open the lesson that explains this game"),
            ("p", "after a game against the switcher, see Theorem 1 proved on your own graph"),
            ("x", "export the game's record to the current folder"),
            ("↑ ↓", "scroll the answers"),
        ]

    def on_mount(self) -> None:
        match, ending = self.match, self.match.ending
        assert ending
        settings = match.settings
        self.title_bar.show(
            settings.story.title,
            " · ".join(describe(settings.board, True)),
            "" if match.is_quiz else f"vs {settings.opponent}",
        )
        told = [lies_against(match.position, witness) for witness in ending.witnesses]
        labels = ["lie"] if ending.solution is not None else ["(a)", "(b)"]
        marks: dict[int, str] = {}
        for label, numbers in zip(labels, told, strict=True):
            marks |= {number: marks.get(number, "") + label for number in numbers}
        self.query_one(AnswerList).marks = marks if self.query(Reveal) else {}
        for view in self.query(MatchView):
            view.show(self.snapshot, Focus(question=self.snapshot.question))
        self.query_one(Ruler).display = not match.puzzle
        self.query_one("#verdict", Static).update(Content(f"{ending.message}\nWorking out par…"))
        self.query_one("#message", Static).update(Content(settings.story.closing if ending.won else ""))
        self.begin(self._score)

    async def _score(self) -> None:
        match, ending = self.match, self.match.ending
        assert ending
        self.result = scored = await think(self._scored)
        rounds = f" in {counted(len(match.rounds), 'round')}" if match.board.rounds else ""
        count = "" if match.is_quiz else f"{counted(match.asked, 'question')}{rounds}. "
        unbanked = match.assisted and ending.won and bool(match.settings.story.key)
        self.query_one(Digits).update(str(scored.score))
        self.query_one(Digits).display = Canvas.unicode
        self.query_one("#score Static", Static).update(
            Content("score" if Canvas.unicode else f"\nscore {scored.score}")
        )
        self.query_one("#verdict", Static).update(
            Content.assemble(
                (" ".join(stars(scored.stars)) + "  ", f"bold {GOLD}"),
                (count + ending.message, "bold" if ending.won else f"bold {LIE}"),
                (" (assisted)" if match.assisted else "", QUIET),
                "\n" + scored.remark,
                (" Win it without hints or undo to add these stars to your total." if unbanked else "", QUIET),
            )
        )
        self.query_one(Ruler).show(
            match.asked, [scored.lower, Bound(scored.par.label, scored.par.questions), scored.upper]
        )

    def _scored(self) -> Result:
        scored = result(self.match)
        if self._slot:
            self.profile.progress.save(self._slot, self.match, scored)
        return scored

    def action_next(self) -> None:
        if level := self._following():
            self.go(routes.Start(level.settings))
        elif self._is_endless():
            self.go(routes.Start(mine))
        else:
            self.action_again()

    def action_again(self) -> None:
        self.go(routes.Again(self.match.settings))

    def action_review(self) -> None:
        from rucc_tui.ui.game.review import ReviewScreen

        if self.match.asked:
            self.app.push_screen(ReviewScreen(self.match))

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
