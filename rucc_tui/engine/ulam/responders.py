"""The Ulam responders that have no secret."""

from rucc_tui.engine.ulam.chips import character, outcomes, weight
from rucc_tui.engine.ulam.position import UlamPosition
from rucc_tui.engine.ulam.ranges import Ranges
from rucc_tui.engine.ulam.solver import quick


def keep_weight(position: UlamPosition, question: Ranges) -> bool:
    """The answer that keeps the larger share of Berlekamp's weight, which forces the volume bound."""
    chips = position.counts()
    yes, no = outcomes(chips, position.taken(question))
    left = max(character(chips) - 2, 0)  # the weight overflows 2^(left + 1), so the larger share overflows 2^left
    return (weight(yes, left), weight(yes, left + 1)) > (weight(no, left), weight(no, left + 1))


def ruthless(position: UlamPosition, question: Ranges) -> bool:
    """The answer that leaves the most questions to ask."""
    yes, no = position.after(question, True), position.after(question, False)
    if not (yes.runs and no.runs):
        return bool(yes.runs)
    a, b = quick(yes), quick(no)
    return (
        keep_weight(position, question)
        if (a.lower, a.upper) == (b.lower, b.upper)
        else (a.lower, a.upper) > (b.lower, b.upper)
    )
