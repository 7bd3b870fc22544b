"""The ruler: questions asked, against the lower bound, par and the upper bound."""

from collections import defaultdict
from collections.abc import Sequence

from rucc_tui.engine.game import Bound
from rucc_tui.ui.base.canvas import Canvas
from rucc_tui.ui.base.drawing import Drawing
from rucc_tui.ui.base.themes import ACCENT, FAINT, GOLD, QUIET

_LEFT = 11


class Ruler(Drawing):
    asked = 0
    marks: Sequence[Bound] = ()
    note = ""  # in place of the marks

    def show(self, asked: int, marks: Sequence[Bound], note: str = "") -> None:
        self.asked, self.marks, self.note = asked, marks, note
        self.refresh()

    def draw(self, canvas: Canvas) -> None:
        canvas.put(canvas.put(1, 0, "asked ", QUIET), 0, str(self.asked), "bold")
        if not self.marks:
            canvas.put(_LEFT, 0, self.note, QUIET)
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
