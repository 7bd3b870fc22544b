"""How much doubt is left: survivors by the lies they need, Berlekamp's weight, or a plan's distance."""

from rucc_tui.engine.game import lies_against
from rucc_tui.play.text import counted
from rucc_tui.ui.base.canvas import Canvas
from rucc_tui.ui.base.themes import ACCENT, QUIET, group_colour
from rucc_tui.ui.boards.kits import kit_for
from rucc_tui.ui.boards.snapshot import SomeSnapshot
from rucc_tui.ui.boards.view import MatchView


class Tally(MatchView):
    def retitle(self, snapshot: SomeSnapshot) -> None:
        match = snapshot.match
        rows = 3
        if match.board.rounds == 1:
            title = "As a code" if snapshot.code else "One round"
        elif not match.shows_survivors:
            title = "No count"
        elif snapshot.counts is None:
            title = "Still possible"
        else:
            title = f"Still possible: {sum(snapshot.counts):,}"
            rows = 4 if kit_for(match).meters() else len(snapshot.counts)
        self.styles.height = rows + 2
        self.display = not (match.is_quiz and not match.shows_survivors)
        self.set_title(title)

    def draw_match(self, canvas: Canvas, snapshot: SomeSnapshot) -> None:
        match = snapshot.match
        if snapshot.code:
            for y, fact in enumerate(snapshot.code):
                canvas.put(1, y, fact)
        elif match.board.rounds == 1:
            times = counted(2 * match.board.lies + 1, "time")
            canvas.paragraph(1, 0, f"The plan must tell any two {match.notation.noun}s apart at least {times}.", QUIET)
        elif not match.shows_survivors:
            canvas.paragraph(1, 0, "You decide when you know. Press ! to call it.", QUIET)
        elif meters := kit_for(match).meters():
            meters(canvas, snapshot, self.pointed)
        elif snapshot.counts is not None and not match.board.lies:
            canvas.meter(1, 0, canvas.width - 2, snapshot.counts[0], match.board.candidates(), ACCENT)
        elif snapshot.counts is not None:
            digits = len(f"{match.board.candidates():,}")
            for cost, count in enumerate(snapshot.counts):
                label = counted(cost, "lie") if cost else "no lie"
                x = canvas.put(1, cost, f"{label:<7}{count:>{digits},} ", "" if count else QUIET)
                canvas.meter(x, cost, canvas.width - 1 - x, count, sum(snapshot.counts), group_colour(cost))
        else:
            verdict = snapshot.verdict
            canvas.put(1, 0, "Too many to count." if verdict.rival else "Exactly one.", QUIET)
            for y, (label, survivor) in enumerate((("best fit", verdict.leader), ("next best", verdict.rival)), 1):
                if survivor:
                    canvas.put(1, y, f"{label:<10} needs {counted(len(lies_against(match.position, survivor)), 'lie')}")
