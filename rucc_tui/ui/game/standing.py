"""The player's place on the line between the lower bound and the upper."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import pairwise

from rich.cells import cell_len

from rucc_tui.engine.game import Bound
from rucc_tui.ui.base.canvas import Canvas
from rucc_tui.ui.base.drawing import Drawing
from rucc_tui.ui.base.themes import ACCENT, FAINT, GOLD, QUIET

YOU = "you"
_LONGEST = 84


class Standing(Drawing):
    """Two rows: the names, and under them the numbers on a line."""

    marks: Sequence[Bound] = ()

    def show(self, marks: Sequence[Bound]) -> None:
        self.marks = marks
        self.refresh()

    def draw(self, canvas: Canvas) -> None:
        names = defaultdict(list)
        for mark in self.marks:
            names[mark.questions].append(mark.name)
        if not names:
            return
        values = sorted(names)
        labels = [" = ".join(names[value]) for value in values]
        width = min(canvas.width - 6, _LONGEST)
        centres = [(canvas.width - width) // 2 + x for x in _spread(values, list(map(cell_len, labels)), width)]
        canvas.put(centres[0], 1, "━" * (centres[-1] - centres[0]), FAINT)
        for value, label, x in zip(values, labels, centres, strict=True):
            is_you = YOU in names[value]
            style = f"bold {GOLD}" if is_you else QUIET if label.endswith("par") else f"bold {ACCENT}"
            canvas.put(x - cell_len(label) // 2, 0, label, style)
            number = f" {value} "
            canvas.put(x - len(number) // 2, 1, number, f"reverse {style}" if is_you else style)


def _spread(values: Sequence[int], widths: Sequence[int], room: int) -> list[int]:
    """The centre of each label: to scale, and then moved just enough that no two touch."""
    if len(values) == 1:
        return [room // 2]
    first, last = widths[0] // 2, room - (widths[-1] + 1) // 2
    centres = [first + (last - first) * (value - values[0]) // (values[-1] - values[0]) for value in values]
    gaps = [(left + 1) // 2 + right // 2 + 2 for left, right in pairwise(widths)]
    for i, gap in enumerate(gaps[:-1]):
        centres[i + 1] = max(centres[i + 1], centres[i] + gap)
    for i, gap in reversed(list(enumerate(gaps))):
        centres[i] = min(centres[i], centres[i + 1] - gap)
    return centres
