"""The drawings of the proof: the answers of one step on the player's graph, and the running sum."""

from rucc_tui.engine.rucc.graph import AnswerGraph
from rucc_tui.engine.rucc.partition import groups
from rucc_tui.play.games.items import letter
from rucc_tui.tutor.course.proof import Proof, Terms
from rucc_tui.tutor.course.proof_steps import Part, ProofStep
from rucc_tui.ui.base.canvas import Canvas
from rucc_tui.ui.base.drawing import Drawing
from rucc_tui.ui.base.themes import ACCENT, FAINT, GOLD, QUIET, group_colour
from rucc_tui.ui.boards.pairs.ring import Ring
from rucc_tui.ui.boards.view import Item


class ProofGraph(Drawing):
    """The items of each defended group sit together on the ring, and stay there from step to step."""

    DEFAULT_CLASSES = "panel"

    _showing: tuple[Proof, ProofStep] | None = None

    def show(self, proof: Proof, step: ProofStep) -> None:
        self._showing = proof, step
        word = "same" if proof.defended.answers[-1][1] else "different"
        unswitched = f', with answer {proof.moment} as "{word}"' if proof.rival and not step.as_played else ""
        self.set_title(f"Your graph{unswitched}", "solid: same · dotted: different")
        self.refresh()

    def draw(self, canvas: Canvas) -> None:
        if not self._showing:
            return
        proof, step = self._showing
        seats = [item for group in proof.members for item in group]
        ring = Ring(canvas, [letter(item) for item in range(proof.board.n)], seats)
        answers = (proof.played if step.as_played else proof.defended).answers
        edges = AnswerGraph.of(proof.board.n, [answers[number - 1] for number in step.shown]).edges
        ring.join_answers(edges)
        ring.tag_answers(edges)
        for item, (x, y) in ring.places.items():
            if step.items and item not in step.items:
                canvas.put(x - 1, y, f" {letter(item).lower()} ", QUIET, Item(item))
            else:
                ring.item(item, group_colour(step.grouping[item]), item == step.moved)
        self._grouping(canvas, step)

    def _grouping(self, canvas: Canvas, step: ProofStep) -> None:
        members = groups(step.grouping)
        between = " | " if len(step.grouping) + 3 * len(members) <= canvas.width else " "
        x = (canvas.width - len(step.grouping) - len(between) * (len(members) - 1)) // 2
        for number, group in enumerate(members):
            x = canvas.put(x, canvas.height - 1, between * bool(number), QUIET)
            x = canvas.put(x, canvas.height - 1, "".join(map(letter, group)), f"bold {group_colour(number)}")


class Ledger(Drawing):
    """The questions counted so far, beside the terms of Theorem 1."""

    DEFAULT_CLASSES = "panel"

    _showing: tuple[Proof, ProofStep, Terms] | None = None

    def show(self, proof: Proof, step: ProofStep, counted: Terms) -> None:
        self._showing = proof, step, counted
        self.set_title("Running sum", f"{sum(counted)} of {sum(proof.asked)} counted")
        self.refresh()

    def draw(self, canvas: Canvas) -> None:
        if not self._showing:
            return
        proof, step, counted = self._showing
        yours, theorem = canvas.width - 12, canvas.width - 1
        canvas.put_right(yours, 0, "you", QUIET)
        canvas.put_right(theorem, 0, "Theorem 1", QUIET)
        parts = (Part.TREES, "  trees"), (Part.HOLDS, "+ holds"), (Part.SWITCH, "+ switch"), (Part.SUM, "= total")
        figures = zip(parts, [*counted, sum(counted)], [*proof.theorem, sum(proof.theorem)], strict=True)
        for y, ((part, label), mine, term) in enumerate(figures, 1):
            here = part is step.part
            canvas.put(0, y, f"{'▸' if here else ' '}{label}".ljust(canvas.width), f"bold {GOLD}" if here else "", part)
            canvas.put_right(yours, y, str(mine), f"bold {GOLD}" if here else "bold" if mine else FAINT)
            canvas.put_right(theorem, y, str(term), ACCENT)
