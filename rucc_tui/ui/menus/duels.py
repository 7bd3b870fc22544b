"""A small ruler for each duel: the player's best, between the lower and the upper bound."""

from collections.abc import Sequence

from rucc_tui.library.duels import Duel
from rucc_tui.play.setup.settings import Role
from rucc_tui.play.text.sentences import counted, shortened
from rucc_tui.ui.base.canvas import Canvas
from rucc_tui.ui.base.cards import stars
from rucc_tui.ui.base.drawing import Drawing
from rucc_tui.ui.base.themes import ACCENT, FAINT, GOLD, QUIET

_TITLES = 22  # columns
_OUTSIDE = 8  # columns beside each end of a ruler, for its figure and for a best that lies beyond it
_HEADINGS = {Role.QUESTIONER: "You ask: fewer is better", Role.RESPONDER: "You lie: more is better"}


class Duels(Drawing):
    DEFAULT_CLASSES = "panel"

    duels: Sequence[Duel] = ()

    def show(self, duels: Sequence[Duel]) -> None:
        self.duels = duels
        notes = ["+ with help"] if any(duel.best and duel.best.assisted for duel in duels) else []
        notes += ["? claimed, not proven"] if any(not duel.lower_is_proven for duel in duels) else []
        self.set_title("Duels: your best", "   ".join(notes))
        self.refresh()

    def draw(self, canvas: Canvas) -> None:
        left, right = _TITLES + 7 + _OUTSIDE, canvas.width - 1 - _OUTSIDE
        for duel in self.duels:  # every ruler has its ends in the same two columns, so they are named once
            for bound, x in ((duel.lower, left), (duel.upper, right)):
                if bound:
                    canvas.put(x - len(bound.name) // 2, 0, bound.name, "bold")
        rows = len(self.duels) + len(_HEADINGS)
        down = 2 if 2 * rows <= canvas.height else 1
        y = 0
        for role, heading in _HEADINGS.items():
            if listed := [duel for duel in self.duels if duel.role is role]:
                canvas.put(1, y, heading, f"bold {ACCENT}")
                for duel in listed:
                    y += down
                    _name(canvas, y, duel)
                    _ruler(canvas, left, right, y, duel)
                y += 2 if rows < canvas.height else 1


def _name(canvas: Canvas, y: int, duel: Duel) -> None:
    best = duel.best
    x = canvas.put(1, y, stars(best.stars or 0 if best else 0), GOLD if best else FAINT)
    canvas.put(x, y, "+" if best and best.assisted else "", QUIET)
    canvas.put(x + 2, y, shortened(duel.title, _TITLES), "" if best else QUIET)


def _ruler(canvas: Canvas, left: int, right: int, y: int, duel: Duel) -> None:
    lower, upper, best = duel.lower, duel.upper, duel.best
    if not (lower or upper):
        canvas.put(left, y, counted(best.questions, "question") if best else "not played", "" if best else FAINT)
        return
    canvas.put(left, y, "─" * (right - left), FAINT)
    if best:
        _mark_best(canvas, left, right, y, duel, best.questions)
    style = "" if best else QUIET
    if lower:
        canvas.put_right(left + 1, y, f"{lower.questions}{'' if duel.lower_is_proven else '?'} ┃", style)
    if upper:
        canvas.put(right, y, f"┃ {upper.questions}", style)


def _mark_best(canvas: Canvas, left: int, right: int, y: int, duel: Duel, questions: int) -> None:
    """The ruler is filled from its worse end up to the best, so a longer bar is better in either role."""
    # An end whose bound has not been met must not betray it, so it stands for a round figure.
    least = duel.lower.questions if duel.lower else 0
    most = duel.upper.questions if duel.upper else 2 * max(least, questions)
    label, bar = f"● {questions} ", "━" if canvas.unicode else "="
    first, last = left + 1, right - len(label)
    if questions < least:
        x, reach = left - _OUTSIDE, first
    elif questions > most:
        x, reach = right + _OUTSIDE + 1 - len(label), last
    else:
        x = reach = first + (last - first) * (questions - least) // max(most - least, 1)
    if duel.role is Role.QUESTIONER and questions <= most:
        canvas.put(reach, y, bar * (right - reach), GOLD)
    elif duel.role is Role.RESPONDER and questions >= least:
        canvas.put(left, y, bar * (reach + len(label) - left), GOLD)
    canvas.put(x, y, label, f"bold {GOLD}")
