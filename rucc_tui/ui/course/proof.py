"""Theorem 1 on your own game: the proof, a step at a time, on the graph that the player built."""

from collections.abc import Sequence
from functools import partial
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Horizontal, Vertical
from textual.content import Content
from textual.widgets import Static

from rucc_tui.engine.errors import GameError
from rucc_tui.play.setup.boards import describe
from rucc_tui.play.turns.match import Match
from rucc_tui.tutor.course.proof import Proof
from rucc_tui.tutor.course.proof_steps import Part, ProofStep, running_sum, steps
from rucc_tui.ui.base.bars import Key
from rucc_tui.ui.base.drawing import Picked
from rucc_tui.ui.base.page import BACK, HELP, Page, think
from rucc_tui.ui.boards.answers import AnswerList
from rucc_tui.ui.boards.snapshot import answered
from rucc_tui.ui.boards.view import Item, Number
from rucc_tui.ui.course.proof_drawings import Ledger, ProofGraph


class ProofScreen(Page):
    CSS_PATH = "course.tcss"
    DEFAULT_CLASSES = "of-a-match"
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("left", "step(-1)"),
        Binding("right,space,enter", "step(1)"),
        Binding("home", "step(-99999)"),
        Binding("end", "step(99999)"),
        Binding("down,tab", "part(1)"),
        Binding("up,shift+tab", "part(-1)"),
    ]

    def __init__(self, match: Match) -> None:
        super().__init__()
        self.match = match
        self.proof: Proof | None = None
        self.steps: list[ProofStep] = []
        self.cursor = 0

    def body(self) -> ComposeResult:
        self.title_bar.show("Theorem 1 on your game", " · ".join(describe(self.match.board, reveal_k=True)))
        with Horizontal(id="table"):
            yield ProofGraph()
            with Vertical(id="side"):
                yield Ledger()
                yield AnswerList()
        yield Static("Replaying your game…", id="argument", classes="panel")

    def keys(self) -> Sequence[Key]:
        return Key("right", "next"), Key("left", "previous"), Key("down", "next term"), Key("end", "sum"), HELP, BACK

    def guide(self) -> tuple[str, Sequence[tuple[str, str]]]:
        text = (
            "Theorem 1 says that n items in k groups, with l lies, take at least\n\n"
            "    n(k−1) − C(k,2)   +   max(((l−1)n + k)/2, 0)   +   l\n\n"
            "questions in the worst case. C(k,2) is the number of ways to choose two groups. Each step shows a few of "
            "your answers and why they had to be there, and the running sum counts each answer once.\n\n"
            "Items go by their letters and sit with their group. Those outside the step are in lower case."
        )
        return text, [
            ("→ ←", "the next or the previous step"),
            ("↓ ↑", "the next or the previous term (or click it in the sum)"),
            ("home end", "the first or the last step"),
            ("click", "an item, for what holds it in place; an answer, for the step that counts it"),
        ]

    def on_mount(self) -> None:
        self.begin(self._prove)

    async def _prove(self) -> None:
        try:
            proof = await think(partial(Proof.of, self.match))
        except GameError as error:
            self.query_one("#argument", Static).update(Content(str(error)))
            return
        snapshot = await think(partial(answered, self.match))
        self.proof, self.steps = proof, await think(partial(steps, proof))
        self.query_one(AnswerList).show(snapshot)
        self._go(0)

    def _go(self, index: int) -> None:
        if not self.proof:
            return
        self.cursor = min(max(index, 0), len(self.steps) - 1)
        step = self.steps[self.cursor]
        self.query_one(ProofGraph).show(self.proof, step)
        self.query_one(Ledger).show(self.proof, step, running_sum(self.steps[: self.cursor + 1]))
        self._mark(self.proof, step)
        argument = self.query_one("#argument", Static)
        argument.update(Content(step.text))
        argument.set_class(step.fails, "fails")
        argument.border_title = Content(("✗ " if step.fails else "") + step.title)
        argument.border_subtitle = Content(f"step {self.cursor + 1} of {len(self.steps)}")

    def _mark(self, proof: Proof, step: ProofStep) -> None:
        answers = self.query_one(AnswerList)
        drawn = () if step.part in (Part.OPENING, Part.SUM) else step.shown
        marks = dict.fromkeys(drawn, "*")
        if proof.rival:
            marks[proof.moment] = marks.get(proof.moment, "") + "!"
        answers.marks, answers.cursor = marks, drawn[-1] if drawn else proof.moment
        answers.set_title("Answers", "* drawn" + ("  ! the switch" if proof.rival else ""))
        answers.scroll_by(0)

    def action_step(self, by: int) -> None:
        self._go(self.cursor + by)

    def action_part(self, by: int) -> None:
        starts = [i for i, step in enumerate(self.steps) if not i or step.part is not self.steps[i - 1].part]
        self._go(next((i for i in starts[::by] if (i - self.cursor) * by > 0), self.cursor))

    def on_picked(self, event: Picked) -> None:
        target = event.target
        for index, step in enumerate(self.steps):
            if (
                target is step.part
                or (isinstance(target, Item) and target.item == step.moved)
                or (isinstance(target, Number) and target.number in step.counts)
            ):
                self._go(index)
                return
