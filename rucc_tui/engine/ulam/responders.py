"""The Ulam responders that have no secret."""

from rucc_tui.engine.chips import character, outcomes, weight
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
    mine, theirs = solve(kept, steps=0), solve(other, steps=0)
    if theirs.upper <= mine.lower:
        return heavier
    # Beyond its reach, the subset search only lowers upper bounds, which is not worth the wait.
    if not position.comparison and quick(position).exact is None:
        return heavier == (mine.lower >= theirs.lower)
    theirs = quick(other)
    if theirs.upper > mine.lower:
        mine = quick(kept)
    return heavier == ((mine.lower, mine.upper) >= (theirs.lower, theirs.upper))
