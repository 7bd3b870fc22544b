"""Turning "so many chips from each row" into a question that is short to read and type."""

from collections.abc import Iterable, Iterator
from itertools import groupby

from rucc_tui.engine.chips import Chips
from rucc_tui.engine.ulam.position import UlamPosition
from rucc_tui.engine.ulam.ranges import Ranges

_Piece = tuple[int, int, bool]  # first, last, and whether the question holds these survivors


def laid_out(position: UlamPosition, taken: Chips) -> Ranges:
    """A question with few ranges that takes these chips, or all the others, which asks the same."""
    left = tuple(count - take for count, take in zip(position.counts(), taken, strict=True))
    questions = (
        _bridged(sorted(_sweep(position, (left, taken), side, upwards)), kept)
        for upwards in (True, False)
        for side in (True, False)
        for kept in (True, False)
    )
    return min(questions, key=len)


def _sweep(position: UlamPosition, shares: tuple[Chips, Chips], side: bool, upwards: bool) -> Iterator[_Piece]:
    """Deals the survivors to a question's two sides. shares[side] is how many that side wants of each row.

    It walks along the numbers, and changes sides only when the present side wants no more of the row that it has come
    to.
    """
    wanted = [list(share) for share in shares]
    for first, last, cost in position.runs if upwards else reversed(position.runs):
        while first <= last:
            if not wanted[side][cost]:
                side = not side
            size = min(wanted[side][cost], last - first + 1)
            wanted[side][cost] -= size
            if upwards:
                yield first, first + size - 1, side
                first += size
            else:
                yield last - size + 1, last, side
                last -= size


def _bridged(pieces: Iterable[_Piece], kept: bool) -> Ranges:
    """One side's pieces, joined across the dead numbers between them."""
    groups = (list(group) for side, group in groupby(pieces, key=lambda piece: piece[2]) if side == kept)
    return tuple((group[0][0], group[-1][1]) for group in groups)
