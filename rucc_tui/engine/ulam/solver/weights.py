"""Berlekamp's weight, tabulated for searching, and the lower bounds that follow from it."""

from functools import lru_cache
from itertools import accumulate, islice
from operator import mul

from rucc_tui.engine.chips import Chips
from rucc_tui.engine.interrupt import checkpoint
from rucc_tui.engine.ulam.bounds import pelc
from rucc_tui.engine.volume import bits


@lru_cache(maxsize=8192)
def swings(questions: int, rows: int) -> tuple[int, ...]:
    """For each row, the weight that a chip loses by moving down: C(questions, its spare lies)."""
    ways = [1]
    for told in range(rows - 1):
        ways.append(ways[-1] * max(questions - told, 0) // (told + 1))
    return tuple(reversed(ways))


@lru_cache(maxsize=8192)
def balls(questions: int, rows: int) -> tuple[int, ...]:
    """For each row, the weight of one chip.

    >>> balls(7, 3)
    (29, 8, 1)
    """
    return tuple(accumulate(reversed(swings(questions, rows))))[::-1]


def room(chips: Chips, questions: int) -> int:
    """The answer strings of this length that no chip needs. Negative where the volume bound is broken."""
    needed: int = sum(map(mul, chips, balls(questions, len(chips))))
    return (1 << questions) - needed


def fitting(chips: Chips, questions: int) -> int:
    """The least number of questions, from this one up, that the volume bound allows."""
    while (free := room(chips, questions)) < 0:
        questions = bits((1 << questions) - free)
    return questions


def trimmed(chips: Chips) -> Chips:
    """The same position without the empty rows on top."""
    top = 0
    while top < len(chips) and not chips[top]:
        top += 1
    return chips[top:]


def lower(chips: Chips) -> int:
    """A lower bound for either kind of question. The top row must not be empty. Some answer lowers it by one at most.

    It combines the volume bound with Berlekamp's translation bound: if the rows above the last hold three chips, the
    position needs three questions more than those rows do as a game of their own. A strategy for the whole plays that
    smaller game too. Whenever two chips are left in the smaller game, a third is alive in the whole, and by `few_chips`
    those three need three questions more.
    """
    total = sum(chips)
    if total <= 1:
        return 0
    best = above = 0
    patience = 4 * bits(total) + 21  # this far down, three questions a row have outgrown the volume bound
    for row, count in enumerate(chips):
        best += 3 * (above >= 3)
        above += count
        if above >= 3 and patience:
            patience -= 1
            best = fitting(chips[: row + 1], max(best, pelc(chips[0]) if row == 1 else 0))
            if row > 32:
                checkpoint()
    return max(best, few_chips(chips))


def few_chips(chips: Chips) -> int:
    """The exact value of the best two or three chips: siding with the majority costs them one life a question."""
    lives = list(islice((len(chips) - row for row, count in enumerate(chips) for _ in range(min(count, 3))), 3))
    return sum(lives) - 1
