"""Comparison strategies that need no search.

The main one weighs the gaps between neighbouring survivors. A gap weighs as much as a chip with the lives of its weaker
end, and a gap across dead numbers weighs nothing. It also tracks the climb: walk along the numbers, starting from zero
lives, and add up every rise in lives. No answer raises the climb.

The strategy cuts through the gap that has half of the weight on each side. An answer against that gap's weaker end at
least halves the weight, and an answer against its stronger end lowers the climb instead. Once the weight is below one,
no gap is left. The climb is then the sum of all lives, and each question takes one of them.

So q + climb - 1 questions are enough if the gaps weigh less than 2^q. From the start of a game that is about one
question more for each lie than the volume bound.
"""

from collections.abc import Iterator

from rucc_tui.engine.interrupt import checkpoint
from rucc_tui.engine.ulam.solver.line import Lives, survivors
from rucc_tui.engine.ulam.solver.weights import balls, swings
from rucc_tui.engine.volume import bits, least_fit

_FEW = 4  # with so few survivors, voting can beat weighing


def plan(line: Lives) -> tuple[int, int]:
    """How many questions suffice, and the first cut."""
    total = survivors(line)
    if total == 1 or _top(line) == 1:
        return bits(total), total // 2
    halvings = least_fit(lambda questions: _weight(line, questions).bit_length())
    weighing = halvings + _climb(line) - 1, _tipping(line, halvings) if halvings else total // 2
    return min(weighing, _voting(_each(line))) if total <= _FEW else weighing


def covers(line: Lives, questions: int) -> bool:
    """Whether `plan` needs no more than this many questions."""
    if survivors(line) <= _FEW or _top(line) == 1:
        return plan(line)[0] <= questions
    halvings = questions - _climb(line) + 1
    return halvings >= 0 and _weight(line, halvings) < 1 << halvings


def _top(line: Lives) -> int:
    """The most lives that any survivor has."""
    return max(lives for _, lives in line)


def _climb(line: Lives) -> int:
    return sum(max(lives - before, 0) for (_, lives), (_, before) in zip(line, ((0, 0), *line), strict=False))


def _gaps(line: Lives) -> Iterator[tuple[int, int, int]]:
    """Each run of gaps with equal lives, as (the cut through its first gap, how many gaps, their lives)."""
    cut = before = 0
    for count, lives in line:
        if before and lives:
            yield cut, 1, min(before, lives)
        if count > 1:
            yield cut + 1, count - 1, lives
        cut, before = cut + count, lives


def _weight(line: Lives, questions: int) -> int:
    checkpoint()
    ball = balls(questions, _top(line))
    return sum(count * ball[-lives] for _, count, lives in _gaps(line))


def _tipping(line: Lives, questions: int) -> int:
    """The cut through the middle gap, when each counts for the weight that it would lose with one life."""
    swing = swings(questions - 1, _top(line))
    half = sum(count * swing[-lives] for _, count, lives in _gaps(line)) // 2
    for cut, count, lives in _gaps(line):
        if half < count * swing[-lives]:
            return cut + half // swing[-lives]
        half -= count * swing[-lives]
    raise AssertionError("A line whose gaps fit in some questions has swing.")


def _each(line: Lives) -> tuple[int, ...]:
    return tuple(lives for count, lives in line for _ in range(count))


def _voting(lives: tuple[int, ...]) -> tuple[int, int]:
    """The questions that are enough, and the first cut, if each cut is repeated until one side is dead.

    `lives` has each survivor's, in order. An answer against the side that survives is not wasted: it saves a later
    question there.
    """
    if len(lives) == 1:
        return lives[0] - 1, 0
    sides = ((lives[:cut], lives[cut:]) for cut in range(1, len(lives)))
    return min((max(max(a) + _voting(b)[0], max(b) + _voting(a)[0]), len(a)) for a, b in sides)
