"""The Ulam responders that have no secret."""

from rucc_tui.engine.ulam.chips import character, outcomes, weight
from rucc_tui.engine.ulam.position import UlamPosition
from rucc_tui.engine.ulam.ranges import Ranges
from rucc_tui.engine.ulam.solver import quick, solve


def keep_weight(position: UlamPosition, question: Ranges) -> bool:
    """The answer that keeps the larger share of Berlekamp's weight, which forces the volume bound."""
    chips = position.counts()
    yes, no = outcomes(chips, position.taken(question))
    left = max(character(chips) - 2, 0)  # the weight overflows 2^(left + 1), so the larger share overflows 2^left
    return (weight(yes, left), weight(yes, left + 1)) > (weight(no, left), weight(no, left + 1))


def ruthless(position: UlamPosition, question: Ranges) -> bool:
    """The answer that is proven to leave more questions to ask; between equals, the one that keeps the weight."""
    heavier = keep_weight(position, question)
    kept, other = position.after(question, heavier), position.after(question, not heavier)
    if not other.runs:
        return heavier
    floor = solve(kept, steps=0).lower
    if solve(other, steps=0).upper <= floor or quick(other).upper <= floor:  # usually decided without a search
        return heavier
    mine, theirs = quick(kept), quick(other)
    return heavier == ((mine.lower, mine.upper) >= (theirs.lower, theirs.upper))
