"""How much doubt is left: survivors by the lies they need, Berlekamp's weight, or a plan's distance."""

from rucc_tui.engine.chips import character, outcomes, weight
from rucc_tui.engine.game import lies_against
from rucc_tui.engine.ulam.position import UlamPosition
from rucc_tui.play.text import counted
from rucc_tui.ui.canvas import Canvas
from rucc_tui.ui.snapshot import Snapshot
from rucc_tui.ui.themes import ACCENT, DIFFERENT, FAINT, QUIET, SAME, group_colour
from rucc_tui.ui.widgets.view import MatchView


def meter(canvas: Canvas, x: int, y: int, width: int, part: int, whole: int, style: str) -> None:
    filled = min(-(-part * width // whole), width) if whole else 0
    canvas.put(canvas.put(x, y, "█" * filled, style), y, "·" * (width - filled), FAINT)


class Tally(MatchView):
    def retitle(self, snapshot: Snapshot) -> None:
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
            rows = 4 if isinstance(match.position, UlamPosition) else len(snapshot.counts)
        self.styles.height = rows + 2
        self.display = not (match.is_quiz and not match.shows_survivors)
        self.set_title(title)

    def draw_match(self, canvas: Canvas, snapshot: Snapshot) -> None:
        match = snapshot.match
        if snapshot.code:
            for y, fact in enumerate(snapshot.code):
                canvas.put(1, y, fact)
        elif match.board.rounds == 1:
            times = counted(2 * match.board.lies + 1, "time")
            canvas.paragraph(1, 0, f"The plan must tell any two {match.notation.noun}s apart at least {times}.", QUIET)
        elif not match.shows_survivors:
            canvas.paragraph(1, 0, "You decide when you know. Press ! to call it.", QUIET)
        elif isinstance(match.position, UlamPosition):
            self._weight(canvas, match.position, previews=not match.is_quiz)
        elif snapshot.counts is not None and not match.board.lies:
            meter(canvas, 1, 0, canvas.width - 2, snapshot.counts[0], match.board.candidates(), ACCENT)
        elif snapshot.counts is not None:
            digits = len(f"{match.board.candidates():,}")
            for cost, count in enumerate(snapshot.counts):
                canvas.put(
                    1,
                    cost,
                    f"{counted(cost, 'lie') if cost else 'no lie':<7}{count:>{digits},}",
                    "" if count else QUIET,
                )
                meter(
                    canvas,
                    9 + digits,
                    cost,
                    canvas.width - 10 - digits,
                    count,
                    sum(snapshot.counts),
                    group_colour(cost),
                )
        else:
            verdict = snapshot.verdict
            canvas.put(1, 0, "Too many to count." if verdict.rival else "Exactly one.", QUIET)
            for y, (label, survivor) in enumerate((("best fit", verdict.leader), ("next best", verdict.rival)), 1):
                if survivor:
                    canvas.put(1, y, f"{label:<10} needs {counted(len(lies_against(match.position, survivor)), 'lie')}")

    def _weight(self, canvas: Canvas, position: UlamPosition, previews: bool) -> None:
        """Each meter is full at the most weight that its number of questions can carry."""
        chips = position.counts()
        needed = character(chips)
        width = canvas.width - 14
        rows = [("weight" if position.lies else "now", chips, needed, ACCENT)]
        if self.pointed.question and needed and previews:
            yes, no = outcomes(chips, position.taken(self.pointed.question))
            rows += [("if yes", yes, needed - 1, SAME), ("if no", no, needed - 1, DIFFERENT)]
        for y, (label, row, left, style) in enumerate(rows, 1):
            load = weight(row, left)
            canvas.put(1, y, label, QUIET)
            meter(canvas, 8, y, width, load, 1 << left if position.lies else chips[0], style)
            share = f"{-(-100 * load >> left)}%"
            canvas.put_right(canvas.width - 1, y, share if position.lies else f" {load:,}", style)
        canvas.put(1, 0, f"Worst case: {needed} or more to go" if needed else "Found.")
