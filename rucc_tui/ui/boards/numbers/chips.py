"""The Ulam board: chips in rows by the lies against them, and on small boards the numbers themselves."""

from itertools import product
from math import ceil
from typing import NamedTuple

from rucc_tui.engine.chips import outcomes
from rucc_tui.engine.ulam.position import UlamPosition
from rucc_tui.engine.ulam.ranges import Ranges, contains, size
from rucc_tui.play.text import counted, shortened
from rucc_tui.ui.base.canvas import Canvas
from rucc_tui.ui.base.themes import ACCENT, DIFFERENT, FAINT, GOLD, QUIET, SAME, group_colour
from rucc_tui.ui.boards.snapshot import Snapshot
from rucc_tui.ui.boards.view import Chip, Focus, Number

MOST_NUMBERS_SHOWN = 128


def short_count(count: int, width: int) -> str:
    return f"{count:,}" if len(f"{count:,}") <= width else f"≈{count:.1e}".replace("e+", "e")


def draw_chips(canvas: Canvas, snapshot: Snapshot[UlamPosition, Ranges], pointed: Focus[Ranges]) -> None:
    position = snapshot.position
    chips = position.counts()
    taken = position.taken(pointed.question) if pointed.question else None
    width = max(6, min(len(f"{position.n:,}"), max((canvas.width - 14) // 4, 7))) + 1
    columns = [canvas.width - 1 - width * i for i in (2, 1, 0)]
    first = next((cost for cost, count in enumerate(chips) if count), 0) if len(chips) >= canvas.height else 0
    costs = range(first, len(chips))
    roomy = 4 + ceil(position.n / max(canvas.width // 2 - 1, 1))  # every chip in one row, with its labels
    height = max(1, min(16, roomy, (canvas.height - 1) // len(costs)))
    top = max(canvas.height - 1 - height * len(costs), 0) // 2
    for end, heading, style in zip(columns, ("now", "if yes", "if no"), (QUIET, SAME, DIFFERENT), strict=True):
        canvas.put_right(end, top, heading, style if taken or style == QUIET else FAINT)
    canvas.put(1, top, "lies needed" if position.lies else "numbers", QUIET)
    for i, cost in enumerate(costs):
        y = top + 1 + i * height
        canvas.put(0, y, "▸" if cost == pointed.row else "", GOLD)
        end = canvas.put(1, y, counted(cost, "lie") if cost else "no lie", f"bold {group_colour(cost)}")
        after = [row[cost] for row in outcomes(chips, taken)] if taken else []
        for column, count, style in zip(columns, [chips[cost], *after], ("bold", SAME, DIFFERENT), strict=False):
            canvas.put_right(column, y, short_count(count, width - 1), style if count else FAINT)
        row = _Row(cost, position.row(cost), pointed.question or (), taken[cost] if taken else 0)
        if height == 1:
            _strip(canvas, end + 1, y, columns[0] - width - end - 1, 1, row)
            continue
        used = _strip(canvas, 1, y + 1, canvas.width - 2, max(height - 3, 1), row)
        if height > 2:
            spans = snapshot.notation.typed(row.numbers[:40]).replace(",", ", ")
            canvas.put(1, y + 1 + used, shortened(spans, max(canvas.width - 2, 1)), QUIET)


class _Row(NamedTuple):
    cost: int
    numbers: Ranges
    question: Ranges
    taken: int


def _strip(canvas: Canvas, x: int, y: int, width: int, rows: int, row: _Row) -> int:
    """One mark a chip if they fit, in the order of their numbers, else a bar. Returns the rows used."""
    cost, count = row.cost, size(row.numbers)
    if not count or width < 2:
        return 0
    if count <= width // 2 * rows:
        for chip, number in enumerate(n for first, last in row.numbers for n in range(first, last + 1)):
            down, across = divmod(chip, width // 2)
            mark, style = ("● ", GOLD) if contains(row.question, number) else ("○ ", group_colour(cost))
            canvas.put(x + 2 * across, y + down, mark, style, Chip(cost, chip + 1))
        return ceil(count / (width // 2))
    width, thickness = min(width, count), ceil(rows / 2)
    for cell, down in product(range(width), range(thickness)):
        mark, style = ("█", GOLD) if cell * count < row.taken * width else ("░", group_colour(cost))
        canvas.put(x + cell, y + down, mark, style, Chip(cost, (cell + 1) * count // width))
    return thickness


def draw_numbers(canvas: Canvas, snapshot: Snapshot[UlamPosition, Ranges], pointed: Focus[Ranges]) -> None:
    match, position = snapshot.match, snapshot.position
    if position.n > MOST_NUMBERS_SHOWN:
        canvas.put_centred(canvas.height // 2, f"A number from 1 to {position.n:,}", f"bold {ACCENT}")
        return
    runs = position.runs if match.shows_survivors else ((1, position.n, 0),)
    costs = {number: cost for first, last, cost in runs for number in range(first, last + 1)}
    across = 4 if position.n <= 16 else 8 if position.n <= 64 else 10 if position.n <= 100 else 11
    rows = ceil(position.n / across)
    step, down = min(max(canvas.width // across, 1), 8), max(1, min(3, (canvas.height - 1) // rows))
    left, top = (canvas.width - step * across) // 2, (canvas.height - 1 - down * (rows - 1)) // 2
    for number in range(1, position.n + 1):
        y, x = divmod(number - 1, across)
        cost = costs.get(number)
        text = "·" if cost is None else str(number) + ("'" if min(cost, 1) else "")
        style = FAINT if cost is None else f"{'' if cost else 'bold '}{group_colour(cost)}"
        if cost is not None and pointed.question and contains(pointed.question, number):
            style = f"bold reverse {GOLD}"
        canvas.put(
            left + x * step,
            top + y * down,
            text.ljust(len(text) + (not cost)).rjust(4).center(step),
            style,
            Number(number),
        )
    if match.shows_survivors:
        canvas.put(1, canvas.height - 1, "· ruled out" + ("   7' needs a lie" if position.lies else ""), QUIET)


def draw_codewords(canvas: Canvas, snapshot: Snapshot[UlamPosition, Ranges], pointed: Focus[Ranges]) -> None:
    """In one round: each number with the true answers that it gives to the plan."""
    match = snapshot.match
    plan = [*(question for question, _ in snapshot.position.answers), *snapshot.draft]
    digits = len(str(match.board.n))
    width = digits + max(len(plan), 7) + 5
    across = max(canvas.width // width, 1)
    rows = max(min(canvas.height - 1, max(ceil(match.board.n / across), 8)), 1)
    shown = min(match.board.n, rows * across)
    left, top = (
        max((canvas.width - width * ceil(shown / rows)) // 2, 0) + 1,
        (canvas.height - 1 - min(rows, shown)) // 2,
    )
    for number in range(1, shown + 1):
        column, y = divmod(number - 1, rows)
        chosen = contains(pointed.question or (), number)
        style = f"bold reverse {GOLD}" if chosen else f"bold {ACCENT}"
        x = canvas.put(left + column * width, top + y, f" {number:>{digits}} ", style, Number(number))
        for question in plan:
            yes = contains(question, number)
            x = canvas.put(x, top + y, "01"[yes], SAME if yes else QUIET, Number(number))
        canvas.put(x, top + y, "01"[chosen] if pointed.question else "·", GOLD if pointed.question else FAINT)
    more = f" (first {shown})" if shown < match.board.n else ""
    canvas.put(1, canvas.height - 1, f"each number's true answers, 1 for yes{more}", QUIET)
