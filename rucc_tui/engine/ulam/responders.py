"""The Ulam responder that has no secret."""

from rucc_tui.engine.ulam.chips import character, outcomes, weight
from rucc_tui.engine.ulam.position import UlamPosition
from rucc_tui.engine.ulam.ranges import Ranges


def keep_weight(position: UlamPosition, question: Ranges) -> bool:
    """The answer that keeps the larger share of Berlekamp's weight, which forces the volume bound."""
    chips = position.counts()
    yes, no = outcomes(chips, position.taken(question))
    left = max(character(chips) - 2, 0)  # the weight overflows 2^(left + 1), so the larger share overflows 2^left
    return (weight(yes, left), weight(yes, left + 1)) > (weight(no, left), weight(no, left + 1))
