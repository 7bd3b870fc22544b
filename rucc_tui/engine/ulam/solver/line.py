"""The line view of the comparison game, in which only the order and the lives of the survivors matter."""

from collections.abc import Iterable

from rucc_tui.engine.chips import Chips
from rucc_tui.engine.ulam.position import UlamPosition
from rucc_tui.engine.ulam.ranges import Ranges

Lives = tuple[tuple[int, int], ...]
"""(count, lives) for each stretch of equal survivors, in order. A survivor has one life more than it has lies to
spare. Dead numbers between two stretches are a HOLE. A cut is the number of survivors to its left."""

HOLE = (0, 0)


def line_of(position: UlamPosition) -> Lives:
    stretches, end = [], 0
    for first, last, cost in position.runs:
        if first > end + 1:
            stretches.append(HOLE)
        stretches.append((last - first + 1, position.lies + 1 - cost))
        end = last
    return _joined(stretches)


def question_at(position: UlamPosition, cut: int) -> Ranges:
    for first, last, _ in position.runs:
        if first + cut - 1 <= last:
            break
        cut -= last - first + 1
    return ((1, first + cut - 1),)


def survivors(line: Lives) -> int:
    return sum(count for count, _ in line)


def chips_of(line: Lives) -> Chips:
    chips = [0] * max(lives for _, lives in line)
    for count, lives in line:
        chips[-lives] += count
    return tuple(chips)


def after(line: Lives, cut: int, yes: bool) -> Lives:
    """The line once the responder has said whether the number is left of the cut."""
    stretches = []
    for count, lives in line:
        if cut >= count:
            stretches.append((count, lives - (not yes)))
        elif cut <= 0:
            stretches.append((count, lives - yes))
        else:
            stretches += (cut, lives - (not yes)), (count - cut, lives - yes)
        cut -= count
    return _joined(stretches)


def _joined(stretches: Iterable[tuple[int, int]]) -> Lives:
    line: list[tuple[int, int]] = []
    before = 0
    for count, lives in stretches:
        if lives <= 0:
            if before:
                line.append(HOLE)
            before = 0
        elif lives == before:
            line[-1] = (line[-1][0] + count, lives)
        else:
            line.append((count, lives))
            before = lives
    return tuple(line if before else line[:-1])
