"""The review: step through a game, see what each move cost, and retry from any of them."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Horizontal, Vertical
from textual.content import Content
from textual.widgets import Static

from rucc_tui.play.scoring.review import Review, review
from rucc_tui.play.setup.settings import Role
from rucc_tui.play.turns.match import Match
from rucc_tui.ui.base import routes
from rucc_tui.ui.base.bars import Key
from rucc_tui.ui.base.canvas import Canvas
from rucc_tui.ui.base.drawing import Drawing, Picked
from rucc_tui.ui.base.page import BACK, HELP, Page, think
from rucc_tui.ui.base.themes import ACCENT, GOLD, LIE, QUIET, SAME
from rucc_tui.ui.boards.answers import AnswerList
from rucc_tui.ui.boards.board import BoardView
from rucc_tui.ui.boards.kits import views_for
from rucc_tui.ui.boards.snapshot import snapshot_of
from rucc_tui.ui.boards.view import Focus, Number

_EIGHTHS = " ▁▂▃▄▅▆▇█"


class NeededChart(Drawing):
    """A bar for each move: the questions that best play still needed before it."""

    DEFAULT_CLASSES = "panel"

    review: Review | None = None
    cursor = 0

    def draw(self, canvas: Canvas) -> None:
        if not (self.review and (steps := self.review.steps)) or canvas.width < 8:
            return
        top, rows, room = max(max(step.needed for step in steps), 1), canvas.height - 1, canvas.width - 6
        canvas.put_right(4, 0, str(top), QUIET)
        canvas.put_right(4, rows - 1, "0", QUIET)
        each = max(1, min(room // len(steps), 6))
        # The current move goes last, so that it shows where several moves share a column.
        for index in sorted(range(len(steps)), key=lambda i: (i == self.cursor, steps[i].lost)):
            step, here = steps[index], index == self.cursor
            x, width = 5 + (index * each if len(steps) <= room else index * room // len(steps)), each - (each > 2)
            target, style = Number(step.number, of_answer=True), GOLD if here else LIE if step.lost else ACCENT
            for y in range(rows):
                eighths = min(max(-(-step.needed * 8 * rows // top) - 8 * y, 0), 8)
                canvas.put(x, rows - 1 - y, _EIGHTHS[eighths] * width, style, target)
            canvas.put(x, rows, "▲" if here else "?" if step.lost else " ", style, target)


class ReviewScreen(Page):
    CSS_PATH = "game.tcss"
    DEFAULT_CLASSES = "of-a-match"
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("left,up", "step(-1)"),
        Binding("right,down", "step(1)"),
        Binding("home", "step(-99999)"),
        Binding("end", "step(99999)"),
        Binding("n", "next_mistake"),
        Binding("enter", "retry"),
        Binding("tab", "view"),
    ]

    def __init__(self, match: Match) -> None:
        super().__init__()
        self.match = match
        self.review: Review | None = None
        self.cursor = 0
        self._done = 0
        self._open_settings = replace(match.settings, board=match.game.one_at_a_time(), call_it=False)

    def body(self) -> ComposeResult:
        with Horizontal(id="table"):
            for turn in range(min(len(views_for(self._at(0))), 2)):
                yield BoardView(turn)
            with Vertical(id="side"):
                yield AnswerList()
        yield Static(id="message")
        yield NeededChart()

    def keys(self) -> Sequence[Key]:
        return (
            Key("left", "earlier"),
            Key("right", "later"),
            Key("n", "next mistake"),
            Key("enter", "retry"),
            HELP,
            BACK,
        )

    def guide(self) -> tuple[str, Sequence[tuple[str, str]]]:
        text = (
            "Each position has a value: the questions still needed if both sides play best. A question loses (+) "
            "what it adds to the worst case. An answer gives (-) what it takes off. So the questions asked are the "
            "value at the start, plus those lost, less those given.\n\n"
            "Where the solver cannot reach, figures are labelled estimates. Questions sent in a batch are judged as if "
            "asked one by one. With k hidden, every figure is an estimate."
        )
        return text, [
            ("← →", "step through the game (or click a move or a bar)"),
            ("n", "go to your next mistake"),
            ("enter", "play on from just before this move, which counts as help"),
            ("tab", "change the view"),
        ]

    def on_mount(self) -> None:
        self.title_bar.show(f"Review: {self.match.settings.story.title}")
        self.begin(self._judge)

    async def _judge(self) -> None:
        message = self.query_one("#message", Static)
        counter = self.set_interval(0.1, lambda: message.update(f"Judging move {self._done} of {self.match.asked}…"))
        whole = await think(partial(snapshot_of, self._at(self.match.asked)))
        self.review = found = await think(partial(review, self.match, partial(setattr, self, "_done")))
        counter.stop()
        answers, chart = self.query_one(AnswerList), self.query_one(NeededChart)
        answers.marks = {
            step.number: " ".join(([f"+{step.lost}"] if step.lost else []) + ([f"-{step.given}"] if step.given else []))
            for step in found.steps
        }
        answers.show(whole)
        answers.set_title("Moves", "+ lost  - given")
        chart.review = found
        chart.set_title("Questions still needed", found.summary)
        message.update("No question was asked.")
        self.action_step(0)

    def _at(self, moves: int) -> Match:
        """The game after so many moves, with nothing hidden any more."""
        played = [move for answers in self.match.rounds for move in answers][:moves]
        return Match(self._open_settings, tuple((move,) for move in played))

    def action_step(self, moves: int) -> None:
        if not (self.review and self.review.steps):
            return
        chart, answers, notation = self.query_one(NeededChart), self.query_one(AnswerList), self.match.notation
        self.cursor = chart.cursor = min(max(self.cursor + moves, 0), len(self.review.steps) - 1)
        step = self.review.steps[self.cursor]
        answers.cursor = step.number
        answers.scroll_by(0)
        chart.refresh()
        self.query_one("#message", Static).update(
            Content.assemble(
                (f"{step.number}. {step.question_verdict(notation)}\n", LIE if step.lost else SAME),
                (step.answer_verdict(notation), GOLD if step.given else QUIET),
                (f"\nLost here. {self.review.defeat}" if self._is_defeat(self.cursor) else "", LIE),
            )
        )
        self.begin(self._show_position, "position")

    def _is_defeat(self, index: int) -> bool:
        return self.review is not None and bool(self.review.defeat) and index == len(self.review.steps) - 1

    async def _show_position(self) -> None:
        assert self.review
        snapshot = await think(partial(snapshot_of, self._at(self.cursor)))
        for view in self.query(BoardView):
            view.show(snapshot, Focus(question=self.review.steps[self.cursor].question))

    def on_picked(self, event: Picked) -> None:
        if isinstance(event.target, Number) and event.target.of_answer and self.review and self.review.steps:
            self.action_step(event.target.number - self.review.steps[self.cursor].number)

    def action_next_mistake(self) -> None:
        asking = self.match.settings.role is Role.QUESTIONER
        steps = self.review.steps if self.review else ()
        mistakes = [i for i, step in enumerate(steps) if (step.lost if asking else step.given) or self._is_defeat(i)]
        if mistakes:
            self.action_step(next((i for i in mistakes if i > self.cursor), mistakes[0]) - self.cursor)
        elif self.review:
            self.tell("You made no mistake.")

    def action_retry(self) -> None:
        if self.review and self.review.steps:
            self.go(routes.Play(self.match.before(self.cursor + 1)))

    def action_view(self) -> None:
        for view in self.query(BoardView):
            view.cycle()
