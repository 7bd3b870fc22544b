"""The lab's drawings: the lengths of the games against the prediction, and how far the run has come."""

from fractions import Fraction
from math import ceil, floor

from rucc_tui.play.text.sentences import counted
from rucc_tui.tutor.tools.lab import Bins, Experiment, binned
from rucc_tui.ui.base.canvas import Canvas
from rucc_tui.ui.base.drawing import Drawing
from rucc_tui.ui.base.themes import ACCENT, DIFFERENT, FAINT, GOLD, QUIET

_EIGHTHS = " ▁▂▃▄▅▆▇█"
_LEFT, _WIDEST_BAR = 9, 9


def decimal(value: Fraction, exact: bool) -> str:
    """Two decimals at most. A bound is rounded up, so that it stays one."""
    hundredths = round(100 * value) if exact else ceil(100 * value)
    digits = f"{hundredths / 100:,.2f}".rstrip("0").rstrip(".")
    return f"{'≤' if not exact else '=' if hundredths == 100 * value else '≈'} {digits}"


class Histogram(Drawing):
    DEFAULT_CLASSES = "panel"

    experiment: Experiment | None = None
    zoomed = False  # on the games alone, though the prediction may then fall off the edge

    def draw(self, canvas: Canvas) -> None:
        summary = self.experiment.summary() if self.experiment else None
        if not (self.experiment and summary):
            waiting = self.experiment and not self.experiment.stopped
            canvas.put_centred(
                canvas.height // 2, "Playing the first game…" if waiting else "Press Enter to run.", QUIET
            )
            return
        if canvas.width < 30 or canvas.height < 6:
            return
        mean, exact, _, worst = self.experiment.prediction
        first, last = summary.least, summary.most
        if not self.zoomed:
            first, last = first if mean is None else min(first, floor(mean)), max(last, worst)
        room = canvas.width - _LEFT - 2
        bins = binned(self.experiment.lengths(), first, last, room, self.experiment.board.lies)
        each = room / len(bins.counts)
        each = min(floor(each), _WIDEST_BAR) if each >= 3 else each  # wide bars are equal, and have a gap
        left, bottom = _LEFT + int(room - each * len(bins.counts)) // 2, canvas.height - 3

        def column(questions: float) -> int:
            return left + floor((questions - bins.first + 0.5) / bins.width * each - 0.25 * (each >= 3))

        label = f"worst case {self.experiment.prediction.worst_shown}"
        self._rule(canvas, 0, column(worst), bottom, label, "┃", DIFFERENT)
        if mean is not None:
            self._rule(canvas, 1, column(float(mean)), bottom, f"predicted mean {decimal(mean, exact)}", "│", GOLD)
        self._bars(canvas, bins, left, each, bottom)
        self._axis(canvas, bins, left, each, bottom)
        if mean is not None and _LEFT <= (x := column(float(mean))) < canvas.width - 1:
            canvas.put(x, bottom + 1, "┴", f"bold {GOLD}")
        canvas.put(column(summary.mean), bottom + 1, "▲", "bold")

    def _rule(self, canvas: Canvas, top: int, x: int, bottom: int, label: str, sign: str, style: str) -> None:
        if x >= canvas.width - 1:
            canvas.put_right(canvas.width - 1, top, f"{label} →", style)
        elif x < _LEFT:
            canvas.put(_LEFT, top, f"← {label}", style)
        else:
            for y in range(top, bottom + 1):
                canvas.put(x, y, sign, style)
            canvas.put(x - len(label) - 1 if x > _LEFT + len(label) else x + 2, top, label, style)

    def _bars(self, canvas: Canvas, bins: Bins, left: int, each: float, bottom: int) -> None:
        tallest, rows = max(bins.counts), bottom - 1
        canvas.put_right(_LEFT - 1, 1, "games", QUIET)
        canvas.put_right(_LEFT - 1, 2, f"{tallest:,}", QUIET)
        canvas.put_right(_LEFT - 1, bottom, "0", QUIET)
        for i, count in enumerate(bins.counts):
            eighths = -(-count * 8 * rows // tallest)  # rounded up, so that a single game shows
            start, end = floor(i * each), floor((i + 1) * each) - (each >= 3)
            for y in range(-(-eighths // 8)):
                canvas.put(left + start, bottom - y, _EIGHTHS[min(eighths - 8 * y, 8)] * (end - start), ACCENT)

    def _axis(self, canvas: Canvas, bins: Bins, left: int, each: float, bottom: int) -> None:
        canvas.put(_LEFT, bottom + 1, "─" * (canvas.width - _LEFT - 1), FAINT)
        canvas.put_right(_LEFT - 1, bottom + 2, "asked", QUIET)
        digits = len(f"{bins.first + bins.width * len(bins.counts):,}")
        for i in range(0, len(bins.counts), ceil((digits + 2) / each)):
            label = f"{bins.first + i * bins.width:,}"
            x = left + floor(i * each) + (int(each) - len(label)) // 2
            if _LEFT <= x <= canvas.width - len(label):
                canvas.put(x, bottom + 2, label, QUIET)


class RunStatus(Drawing):
    experiment: Experiment | None = None

    def draw(self, canvas: Canvas) -> None:
        if not (experiment := self.experiment):
            return
        played = len(experiment.games)
        if summary := experiment.summary():
            error = "" if summary.error is None else f" (standard error {summary.error:,.2f})"
            x = canvas.put(1, 0, f"▲ measured mean {summary.mean:,.2f}", "bold")
            canvas.put(x, 0, f"{error}, from {summary.least:,} to {summary.most:,}", QUIET)
        label = f"{played:,} of {counted(experiment.wanted, 'game')}"
        label += ", stopped" if experiment.stopped and played < experiment.wanted else ""
        width = canvas.width - 2 * len(f"{experiment.wanted:,}") - 23
        canvas.meter(1, 1, width, int(experiment.progress * 1000), experiment.wanted * 1000, ACCENT)
        canvas.put(width + 2, 1, label)
