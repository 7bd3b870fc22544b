"""The Ulam board as chips, in rows by the lies that they need. Where they fit, the chips are the numbers themselves."""

from dataclasses import dataclass
from itertools import product
from math import ceil

from rucc_tui.engine.chips import outcomes
from rucc_tui.engine.ulam.position import UlamPosition
from rucc_tui.engine.ulam.ranges import Ranges, contains, merged, size
from rucc_tui.engine.volume import ball
from rucc_tui.play.text.sentences import if_so_many_lies, shortened
from rucc_tui.ui.base.canvas import Canvas
from rucc_tui.ui.base.themes import DIFFERENT, FAINT, GOLD, QUIET, SAME, group_colour
from rucc_tui.ui.boards.numbers.meters import questions_left
from rucc_tui.ui.boards.snapshot import Snapshot
from rucc_tui.ui.boards.view import Chip, Focus, Number


def _short(count: int, width: int) -> str:
    return f"{count:,}" if len(f"{count:,}") <= width else f"≈{count:.1e}".replace("e+", "e")


def draw_doubt(canvas: Canvas, snapshot: Snapshot[UlamPosition, Ranges]) -> int:
    """Returns the rows that are left above it."""
    seen = snapshot.insight
    if seen is None or snapshot.match.is_quiz:
        return canvas.height
    return canvas.footnote(seen.doubt.sentence, QUIET if snapshot.is_behind else "bold", most=2)


def draw_chips(canvas: Canvas, snapshot: Snapshot[UlamPosition, Ranges], pointed: Focus[Ranges]) -> None:
    position = snapshot.position
    chips = position.counts()
    room = min(draw_doubt(canvas, snapshot), canvas.height - 1) - 1
    taken = position.taken(pointed.question) if pointed.question else None
    width = max(6, min(len(f"{position.n:,}"), max((canvas.width - 14) // 4, 7))) + 1
    columns = [canvas.width - 1 - width * i for i in (2, 1, 0)]
    first = next((cost for cost, count in enumerate(chips) if count), 0) if len(chips) > room else 0
    costs = range(first, len(chips))[: max(room, 1)]
    height = max(room // len(costs), 1)
    for end, heading, style in zip(columns, ("now", "if yes", "if no"), (QUIET, SAME, DIFFERENT), strict=True):
        if taken or style == QUIET:
            canvas.put_right(end, 0, heading, style)
    weighs = position.lies and snapshot.shows_weights and not snapshot.match.is_quiz
    left, _ = questions_left(snapshot)
    if taken:  # beside the outcomes of a question, show the weights that the chips will have once it is answered
        left = max(left - 1, 0)
    picked = pointed.question or merged([(number, number) for number in pointed.items])
    for i, cost in enumerate(costs):
        y = 1 + i * height
        label = if_so_many_lies(cost) if position.lies else "left"
        canvas.put(0, y, "▸" if cost == pointed.row else "", GOLD)
        end = canvas.put(1, y, label, f"bold {group_colour(cost)}")
        after = [row[cost] for row in outcomes(chips, taken)] if taken else []
        for column, count, style in zip(columns, [chips[cost], *after], ("bold", SAME, DIFFERENT), strict=False):
            canvas.put_right(column, y, _short(count, width - 1), style if count else FAINT)
        dropped = position.answers[-1] if cost in pointed.changed else None
        row = _ChipRow(cost, position.row(cost), picked, taken[cost] if taken else 0, dropped)
        if height == 1:
            row.draw(canvas, end + 1, y, columns[0] - width - end - 1, 1, max(chips))
            continue
        canvas.put(end + 1, y, "─" * (columns[0] - width - end), FAINT)
        heft = f": weight {ball(left, position.lies - cost):,} {'next' if taken else 'each'} "
        if weighs and end + len(heft) <= columns[0] - width + 1:
            canvas.put(end, y, heft, QUIET)
        used = row.draw(canvas, 1, y + 1, canvas.width - 2, height - 1, max(chips))
        if used and used + 1 < height:
            spans = snapshot.notation.typed(row.numbers[:40]).replace(",", ", ")
            canvas.put(1, y + 1 + used, shortened(spans, max(canvas.width - 2, 1)), QUIET)


@dataclass(frozen=True)
class _ChipRow:
    cost: int
    numbers: Ranges
    question: Ranges
    taken: int
    dropped_by: tuple[Ranges, bool] | None  # the answer that has just dropped chips into this row

    def draw(self, canvas: Canvas, x: int, y: int, width: int, rows: int, fullest: int) -> int:
        """As numbers if they fit, else as a bar. Returns the rows of a bar, or 0."""
        count = size(self.numbers)
        if not count or width < 2:
            return 0
        digits = len(str(self.numbers[-1][1]))
        for tall, step, sized_for in ((5, digits + 7, fullest), (3, digits + 3, fullest), (1, digits + 3, count)):
            if sized_for <= width // step * (rows // tall):  # large chips only if they would do for every row
                self._draw_numbers(canvas, x, y, width // step, step, tall)
                return 0
        width, thickness = min(width, count), ceil((rows - 1) / 2) or 1
        for cell, down in product(range(width), range(thickness)):
            mark, style = ("█", GOLD) if cell * count < self.taken * width else ("░", group_colour(self.cost))
            canvas.put(x + cell, y + down, mark, style, Chip(self.cost, (cell + 1) * count // width))
        return thickness

    def _draw_numbers(self, canvas: Canvas, x: int, y: int, across: int, step: int, tall: int) -> None:
        for index, number in enumerate(one for first, last in self.numbers for one in range(first, last + 1)):
            down, column = divmod(index, across)
            label, colour = str(number), group_colour(self.cost)
            if contains(self.question, number):
                label, colour = f"[{number}]", GOLD
            elif self.dropped_by and contains(self.dropped_by[0], number) != self.dropped_by[1]:
                label, colour = f"↓{number}", DIFFERENT
            canvas.piece(x + column * step, y + down * tall, tall, label.center(step - 1), colour, Number(number))
