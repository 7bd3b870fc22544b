"""The Ulam board as the numbers in order, and in one round as their codewords."""

from collections.abc import Sequence
from math import ceil
from typing import cast

from rucc_tui.engine.ulam.position import UlamPosition
from rucc_tui.engine.ulam.ranges import Ranges, contains, merged
from rucc_tui.play.text.sentences import counted, listed, shortened, times
from rucc_tui.play.turns.marks import insisting
from rucc_tui.ui.base.canvas import Canvas
from rucc_tui.ui.base.themes import ACCENT, FAINT, GOLD, LIE, QUIET, SAME, group_colour
from rucc_tui.ui.boards.numbers.chips import draw_doubt
from rucc_tui.ui.boards.snapshot import Snapshot
from rucc_tui.ui.boards.view import Focus, Number

MOST_NUMBERS_SHOWN = 128
_TICKS = ("", "'", '"')  # after a number that needs no lie, one, or more


def draw_numbers(canvas: Canvas, snapshot: Snapshot[UlamPosition, Ranges], pointed: Focus[Ranges]) -> None:
    match, position = snapshot.match, snapshot.position
    if position.n > MOST_NUMBERS_SHOWN:
        canvas.put_centred(canvas.height // 2, f"A number from 1 to {position.n:,}", f"bold {ACCENT}")
        return
    runs = position.runs if match.shows_survivors else ((1, position.n, 0),)
    end = canvas.height if position.lies else draw_doubt(canvas, snapshot)  # with lies, the chips say it
    _draw_grid(canvas, position.n, runs, pointed, end)


def draw_marked_numbers(canvas: Canvas, snapshot: Snapshot[UlamPosition, Ranges], pointed: Focus[Ranges]) -> None:
    """The numbers that agree with the marks. In a puzzle, the unmarked answers are left for the player to count."""
    marks, match = snapshot.marks, snapshot.match
    assert marks
    start = match.position if match.shows_meaning else match.board.start()
    left = cast(UlamPosition, insisting(start, marks))
    count = sum(left.counts())
    if marks.is_impossible:
        end = canvas.footnote(marks.sentence, f"bold {LIE}")
    elif count:
        end = canvas.footnote(marks.sentence, "bold")
    else:
        end = canvas.footnote(f"These marks cannot be right: no {match.notation.noun} fits them.", f"bold {LIE}")
    if left.n <= MOST_NUMBERS_SHOWN:
        _draw_grid(canvas, left.n, left.runs, pointed, end)
    else:
        canvas.put_centred(end // 2 - 1, f"{counted(count, match.notation.noun)} left", f"bold {ACCENT}")
        spans = snapshot.notation.typed(merged((first, last) for first, last, _ in left.runs[:40])) if count else ""
        canvas.put_centred(end // 2 + 1, shortened(spans.replace(",", ", "), canvas.width - 2), QUIET)


def _draw_grid(canvas: Canvas, n: int, runs: Sequence[tuple[int, int, int]], pointed: Focus[Ranges], end: int) -> None:
    """`runs` holds the first number, the last number and the lies needed, for each run of survivors."""
    costs = {number: cost for first, last, cost in runs for number in range(first, last + 1)}
    across = 4 if n <= 16 else 8 if n <= 64 else 10 if n <= 100 else 11
    rows = ceil(n / across)
    step = min(max(canvas.width // across, 1), 12)
    tall = next((tall for tall in (5, 3) if tall * rows <= end and step >= 5), 1)
    down = tall if tall > 1 else max(1, min(2, end // rows))
    left, top = (canvas.width - step * across) // 2, max(end - down * rows, 0) // 2
    for number in range(1, n + 1):
        row, column = divmod(number - 1, across)
        x, y, cost = left + column * step, top + row * down, costs.get(number)
        asked = contains(pointed.question or (), number)
        label = f"{number}{_TICKS[min(cost or 0, 2)]}"
        label = (f"[{label}]" if asked and len(label) + 3 <= step else label).center(step - 1)
        if cost is None:
            canvas.put(x, y + tall // 2, "·".center(step - 1), FAINT, Number(number))
        elif asked or tall > 1:
            canvas.piece(x, y, tall, label, GOLD if asked else group_colour(cost), Number(number))
        else:
            canvas.put(x, y, label, group_colour(cost) if cost else f"bold {group_colour(cost)}", Number(number))


def numbers_legend(snapshot: Snapshot[UlamPosition, Ranges]) -> str:
    if not snapshot.match.shows_survivors:
        return ""
    if snapshot.position.lies > 1:
        return "7' needs a lie   7\" needs more"
    return "· ruled out   7' needs a lie" if snapshot.position.lies else "· ruled out"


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
    weak = snapshot.weak_spot
    confused = [cast(int, weak.first), cast(int, weak.second)] if weak else []
    unconfused = [number for number in range(1, shown + 1) if number not in confused]
    for slot, number in enumerate(sorted([*confused, *unconfused][:shown])):
        column, y = divmod(slot, rows)
        chosen = contains(pointed.question or (), number)
        style = f"bold reverse {GOLD}" if chosen else f"bold {ACCENT}"
        x = canvas.put(left + column * width, top + y, f" {number:>{digits}} ", style, Number(number))
        if number in confused:
            canvas.put(x - digits - 2, top + y, f"!{number:>{digits}}", f"bold reverse {LIE}", Number(number))
        for question in plan:
            yes = contains(question, number)
            x = canvas.put(x, top + y, "01"[yes], SAME if yes else QUIET, Number(number))
        canvas.put(x, top + y, "01"[chosen] if pointed.question else "·", GOLD if pointed.question else FAINT)
    more = f" ({shown} of them)" if shown < match.board.n else ""
    if confused and weak:
        apart = f"differ only {times(weak.distance)}" if weak.distance else "have the same answers"
        canvas.put(1, canvas.height - 1, f"! {listed(confused)} {apart}", f"bold {LIE}")
    else:
        canvas.put(1, canvas.height - 1, f"each number's true answers, 1 for yes{more}", QUIET)


def draw_patterns(canvas: Canvas, snapshot: Snapshot[UlamPosition, Ranges], pointed: Focus[Ranges]) -> None:
    """For one round from a position: each survivor, with the true answers that it gives to the plan."""
    position = snapshot.position
    survivors = [(number, cost) for first, last, cost in position.runs for number in range(first, last + 1)]
    digits, top = len(str(position.n)), max((canvas.height - len(survivors) - 1) // 2, 0)
    canvas.put(digits + 5, top, "its true answers to your plan", QUIET)
    for y, (number, cost) in enumerate(sorted(survivors, key=lambda survivor: survivor[1]), top + 1):
        is_picked = contains(pointed.question or (), number)
        colour = GOLD if is_picked else group_colour(cost)
        x = canvas.put(1, y, f" {number:>{digits}} ", f"bold reverse {colour}", Number(number)) + 2
        for question in snapshot.draft:
            yes = contains(question, number)
            x = canvas.put(x, y, "Y " if yes else "n ", f"bold {SAME}" if yes else QUIET, Number(number))
        if pointed.question:
            x = canvas.put(x, y, "Y " if is_picked else "n ", GOLD)
        if spare := position.lies - cost:
            canvas.put(x + 1, y, f"{counted(spare, 'lie')} to spare", QUIET)
