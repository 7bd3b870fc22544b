"""The ruler: questions asked against par, and against the bounds for a player who has met them."""

from collections import defaultdict
from collections.abc import Sequence

from rucc_tui.engine.game import Bound
from rucc_tui.play.games.game import SomeGame
from rucc_tui.ui.base.canvas import Canvas
from rucc_tui.ui.base.drawing import Drawing
from rucc_tui.ui.base.themes import ACCENT, FAINT, GOLD, LIE, QUIET

_LEFT, _ROOM_FOR_A_NOTE = 11, 28


def lower_marks(game: SomeGame) -> list[Bound]:
    """The lower bound that is scored against. Where that is only claimed, what is proven stands before it."""
    scored, proven = game.board.lower_bound(), game.proven_lower_bound()
    if proven == scored:
        return [scored]
    return [Bound("proven", proven.questions), Bound(f"{scored.name} (claimed)", scored.questions)]


class Ruler(Drawing):
    asked, label = 0, "asked"
    over_is_bad = True  # for a questioner
    marks: Sequence[Bound] = ()
    note = ""  # beside a single mark, or in place of all

    def show(self, asked: int, marks: Sequence[Bound], note: str = "") -> None:
        if (asked, marks, note) == (self.asked, self.marks, self.note):
            return
        self.asked, self.marks, self.note = asked, marks, note
        self.set_rows(2 if len({mark.questions for mark in marks}) > 1 else 1)
        self.refresh()

    def draw(self, canvas: Canvas) -> None:
        canvas.put(canvas.put(1, 0, f"{self.label} ", QUIET), 0, str(self.asked), "bold")
        if not self.marks:
            canvas.put(_LEFT, 0, self.note, QUIET)
            return
        if canvas.height == 1:
            self._one_target(canvas, self.marks[0])
            return
        names = defaultdict(list)
        for mark in self.marks:
            names[mark.questions].append(mark.name)
        length, top = canvas.width - _LEFT - 2, max(*names, self.asked, 1)
        filled = length * self.asked // top
        canvas.put(canvas.put(_LEFT, 0, "█" * filled, ACCENT), 0, "░" * (length - filled), FAINT)
        labels: list[tuple[int, str, str]] = []
        for questions in sorted(names):
            x = max(_LEFT + length * questions // top, labels[-1][0] + 1 if labels else 0)
            style = GOLD if any(name.endswith("par") for name in names[questions]) else ""
            canvas.put(x, 0, "┃", f"bold {style}")
            labels.append((x, f"{' = '.join(names[questions])}: {questions}", style))
        # Each label ends under its tick, unless it must make room for its neighbours.
        starts, right = [], canvas.width + 1
        for x, label, _ in reversed(labels):
            right = min(x + 1, right - 2) - len(label)
            starts.append(right)
        left = 1
        for start, (_, label, style) in zip(reversed(starts), labels, strict=True):
            left = canvas.put(max(start, left), 1, label, style or QUIET) + 2

    def _one_target(self, canvas: Canvas, target: Bound) -> None:
        """A cell for each question where there is room, so that those left can be counted."""
        label = f" {target.name} {target.questions}"
        room = canvas.width - _LEFT - len(label) - _ROOM_FOR_A_NOTE
        top = max(target.questions, self.asked, 1)
        each = min(room // top, 4)

        def column(questions: int) -> int:
            past_the_tick = 1 if questions >= target.questions and each <= 1 else 0
            return _LEFT + past_the_tick + (questions * each if each else questions * room // top)

        for number in reversed(range(top)):
            mark, style = ("█", ACCENT) if number < self.asked else ("░", QUIET)
            width = each - 1 if each > 1 else 1
            canvas.put(
                column(number), 0, mark * width, LIE if number >= target.questions and self.over_is_bad else style
            )
        canvas.put(column(target.questions) - 1, 0, "┃", f"bold {GOLD}")
        x = canvas.put(column(top), 0, label, f"bold {GOLD}")
        canvas.put(x + 2, 0, self.note, QUIET)
