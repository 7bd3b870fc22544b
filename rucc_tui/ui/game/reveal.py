"""The pictures of a game that is over."""

from rucc_tui.engine.game import lies_against
from rucc_tui.play.games.insight import Clash
from rucc_tui.play.text.sentences import if_lies
from rucc_tui.ui.base.canvas import Canvas
from rucc_tui.ui.base.themes import QUIET
from rucc_tui.ui.boards.answers import AnswerList
from rucc_tui.ui.boards.kits import kit_for
from rucc_tui.ui.boards.snapshot import SomeSnapshot
from rucc_tui.ui.boards.view import Focus, MatchView


class Reveal(MatchView):
    """The solution, or two survivors that show that there is none yet."""

    def retitle(self, snapshot: SomeSnapshot) -> None:
        ending = snapshot.match.ending
        assert ending
        self.set_title("Both fit" if ending.solution is None else "Solution")

    def draw_match(self, canvas: Canvas, snapshot: SomeSnapshot) -> None:
        match, kit = snapshot.match, kit_for(snapshot.match)
        assert match.ending
        if match.ending.solution is not None:
            kit.draw_candidate(canvas, range(canvas.height), snapshot, match.ending.solution, None)
            return
        each, first = canvas.height // 2, match.ending.witnesses[0]
        for i, witness in enumerate(match.ending.witnesses):
            lies = lies_against(match.position, witness)
            x = canvas.put(1, i * each, f"({'ab'[i]}) ", "bold")
            canvas.put(x, i * each, if_lies(lies) if lies else "fits every answer", QUIET)
            kit.draw_candidate(canvas, range(i * each + 1, (i + 1) * each), snapshot, witness, first)


class Exposure(Reveal):
    """The answers that give the last lie away, once `clash` is set."""

    clash: Clash | None = None

    def retitle(self, snapshot: SomeSnapshot) -> None:
        if self.clash:
            self.set_title(f"What gives answer {snapshot.match.lies[-1]} away")
        else:
            super().retitle(snapshot)

    def draw_match(self, canvas: Canvas, snapshot: SomeSnapshot) -> None:
        if self.clash:
            kit_for(snapshot.match).draw_clash(canvas, snapshot, self.clash, snapshot.match.lies[-1:], Focus())
        else:
            super().draw_match(canvas, snapshot)


def answers_with_lies(snapshot: SomeSnapshot) -> AnswerList:
    """With no one solution, each of the two that fit has lies of its own."""
    match, answers = snapshot.match, AnswerList()
    assert match.ending
    labels = ["lie"] if match.ending.solution is not None else ["(a)", "(b)"]
    marks: dict[int, str] = {}
    for label, witness in zip(labels, match.ending.witnesses, strict=True):
        marks |= {number: marks.get(number, "") + label for number in lies_against(match.position, witness)}
    answers.marks = marks
    return answers
