"""A subset strategy that needs no search: halve every row for a while, and then copy a position of Berlekamp's table.

The table lists positions that can be won without wasting a single string of answers. One position dominates another if,
with the chips of each ranked from the most lives down, none of its chips has fewer lives than the other's chip of that
rank. The other can then be won by copying its questions. To test it, compare the running totals of the rows.
"""

from bisect import bisect_left
from collections.abc import Iterator
from functools import lru_cache
from itertools import accumulate, count, islice
from operator import le

from rucc_tui.engine.chips import Chips
from rucc_tui.engine.interrupt import checkpoint
from rucc_tui.engine.ulam.solver.weights import few_chips, room
from rucc_tui.engine.volume import bits

_FEW = 3  # with so few chips every question takes a life, and nothing does better


def covers(chips: Chips, questions: int) -> bool:
    """Whether `plan` needs no more than this many questions."""
    if sum(chips) <= _FEW:
        return few_chips(chips) <= questions
    while not _dominated(chips, questions):
        chips, questions = _halved(chips), questions - 1
        if few_chips(chips) > questions or room(chips, questions) < 0:  # more halving cannot mend either
            return False
    return True


def plan(chips: Chips) -> tuple[int, Chips]:
    """The questions that are enough, and the chips of each row to ask about first. The top row must not be empty."""
    if sum(chips) <= _FEW:
        return few_chips(chips), (1,) + (0,) * (len(chips) - 1)
    best = _least_dominated(chips)
    halve_first = False
    worst = chips
    for halvings in count(1):
        checkpoint()
        worst = _halved(worst)
        if halvings + few_chips(worst) >= best:
            break
        while _dominated(worst, best - halvings - 1):
            best, halve_first = best - 1, True
    return best, _halves(chips) if halve_first else _copied(chips, best)


def _dominated(chips: Chips, questions: int) -> bool:
    """Whether the table has a position for so many questions that dominates these chips."""
    return all(map(le, accumulate(chips), _totals(questions, len(chips))))


def _least_dominated(chips: Chips) -> int:
    least = few_chips(chips)
    enough = 3 * len(chips) + 2 * bits(sum(chips))  # the table's totals more than double every two questions
    return least + bisect_left(range(least, enough), True, key=lambda questions: _dominated(chips, questions))


def _halves(chips: Chips) -> Chips:
    """Half of each row, with the odd chips going to each side in turn."""
    totals = [(total + 1) // 2 for total in accumulate(chips)]
    return tuple(total - above for total, above in zip(totals, (0, *totals), strict=False))


def _halved(chips: Chips) -> Chips:
    """A position that dominates both outcomes of halving every row."""
    return tuple((here + 1) // 2 + above // 2 for here, above in zip(chips, (0, *chips), strict=False))


def _copied(chips: Chips, questions: int) -> Chips:
    """The table's question, put to the chips of the same rank."""
    rows = _rows(questions, len(chips))
    model, after_yes = perfect(questions, rows), perfect(questions - 1, rows)
    spans, rank, left = [], 0, 0
    for here, wanted in zip(model, after_yes, strict=True):
        take = wanted - left
        spans.append((rank, rank + take))
        rank, left = rank + here, here - take
    within = [sum(max(min(end, total) - start, 0) for start, end in spans) for total in accumulate(chips)]
    return tuple(total - above for total, above in zip(within, (0, *within), strict=False))


def _rows(questions: int, least: int) -> int:
    """Of the table's positions for this many questions, the one with the fewest rows dominates the most."""
    return max(least, questions // 3 + 1)


@lru_cache(maxsize=1024)
def _totals(questions: int, rows: int) -> tuple[int, ...]:
    """The running totals of the rows of the table's position for so many questions."""
    if questions < rows:  # not even two chips can be told apart
        return (1,) * rows
    return tuple(accumulate(perfect(questions, _rows(questions, rows))))[-rows:]


@lru_cache(maxsize=1024)
def perfect(questions: int, rows: int) -> Chips:
    """The table's position with this many rows, for rows - 1 <= questions < 3 × rows. It wastes no answer string.

    >>> perfect(8, 3), perfect(7, 3), perfect(6, 3), perfect(5, 3), perfect(4, 3)
    ((4, 8, 36), (2, 6, 22), (1, 4, 14), (1, 1, 10), (1, 0, 5))
    """
    return next(islice(_columns(rows), 3 * rows - 1 - questions, None))


def _columns(rows: int) -> Iterator[Chips]:
    """The table's positions with so many rows, each needing one question fewer than the one before.

    Each is what "yes" leaves of the one before. For the first two, "no" leaves the same. For each later one, "no"
    leaves the position two back, moved down a row. The two answers together hold each chip once in its own row and once
    in the next, which determines the next position.
    """
    first = [4, 8, 36]
    while len(first) < rows:
        first.append(4 * first[-1] + first[-2])
    older = tuple(first[:rows])
    old = _halved(older)
    column = _halved(old)
    yield from (older, old)
    while True:
        yield column
        checkpoint()
        outcomes = zip(column, (0, *column), (0, *older), strict=False)
        older, old, column = old, column, tuple(here + above - after_no for here, above, after_no in outcomes)
