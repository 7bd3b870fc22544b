"""The textbook questioners of the Ulam game."""

from bisect import bisect_left

from rucc_tui.engine.chips import Chips, character, outcomes, weight
from rucc_tui.engine.script import Script, step, vote
from rucc_tui.engine.ulam.position import UlamPosition
from rucc_tui.engine.ulam.ranges import Ranges
from rucc_tui.engine.volume import ball


def repeat_and_vote(n: int, lies: int) -> Script[Ranges, int]:
    """Binary search, with each question repeated until lies + 1 answers agree."""
    low, high = 1, n
    while low < high:
        middle = (low + high) // 2
        step("halve", low, middle, high)
        lower_half: Ranges = ((1, middle),)
        low, high = (low, middle) if (yield from vote(lower_half, lies)) else (middle + 1, high)
        step("keep", low, high)
    return low


def halving(position: UlamPosition) -> Ranges:
    """A question that shares Berlekamp's weight about evenly between its two answers."""
    step("weigh")
    return halving_cut(position) if position.comparison else position.taking(halving_chips(position.counts()))


def halving_chips(chips: Chips) -> Chips:
    """Row by row, heaviest chips first, take as many as brings the two outcomes closest."""
    left = character(chips) - 1
    taken, lead = [], 0  # lead: how much heavier "yes" is than "no"
    for cost, count in enumerate(chips):
        spare = len(chips) - 1 - cost
        swing = ball(left, spare) - ball(left, spare - 1) if spare else 1
        take = min(max((count * swing - lead + swing) // (2 * swing), 0), count) if swing else count // 2
        lead += (2 * take - count) * swing
        taken.append(take)
    if sum(taken) in (0, sum(chips)):  # that would ask nothing, so set one best chip against the rest
        best = next(cost for cost, count in enumerate(chips) if count)
        return tuple(int(cost == best) for cost in range(len(chips)))
    return tuple(taken)


def halving_cut(position: UlamPosition) -> Ranges:
    chips = position.counts()
    left = character(chips) - 1

    def lead(cut: int) -> int:
        yes, no = outcomes(chips, position.taken(((1, cut),)))
        return weight(yes, left) - weight(no, left)

    cuts = range(position.runs[0].first, position.runs[-1].last)
    tipping = bisect_left(cuts, 0, key=lead)
    return ((1, min(cuts[max(tipping - 1, 0) : tipping + 1], key=lambda cut: abs(lead(cut)))),)
