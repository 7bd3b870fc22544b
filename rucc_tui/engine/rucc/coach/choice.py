"""Choosing the coach's question."""

from collections.abc import Iterator
from itertools import islice

from rucc_tui.engine.errors import IllegalMove
from rucc_tui.engine.rucc import solver
from rucc_tui.engine.rucc.coach import firming, guarantee, placing
from rucc_tui.engine.rucc.coach.margins import Margins
from rucc_tui.engine.rucc.partition import Pair, Partition, together
from rucc_tui.engine.rucc.position import RuccPosition

_TRIES = 2


def question(position: RuccPosition) -> Pair:
    """A question that splits the survivors: the best one where the solver reaches, and a strong one elsewhere."""
    best = solver.best_question(position)
    if best and position.k and solver.is_solved_live(position.n, position.k, position.lies, False):
        return best  # perfect play to the end cannot be worse than the safe strategy
    return guarded(position, best)


def guarded(position: RuccPosition, preferred: Pair | None = None) -> Pair:
    """The first idea that keeps the robust RS guarantee, or else the safe question."""
    verdict = position.verdict()
    if verdict.leader is None or verdict.rival is None:
        raise IllegalMove("There is nothing left to ask: the answers leave no two groupings to tell apart.")
    margins = Margins(position, verdict.leader)
    refused = []
    for idea in _ideas(position, margins, verdict.rival, preferred):
        if guarantee.affordable(position, idea):
            return idea
        refused.append(idea)
    safe = guarantee.safe_question(position, margins, verdict.rival)
    return refused[0] if guarantee.is_forfeit(position, verdict.leader, safe) else safe


def _ideas(position: RuccPosition, margins: Margins, rival: Partition, preferred: Pair | None) -> Iterator[Pair]:
    if preferred:
        yield preferred
    leader = margins.partition
    for pair in islice(placing.open_comparisons(position, leader), 1):
        same = together(leader, pair)
        if together(rival, pair) != same or margins.can_overturn(pair) or position.cheapest(pair, not same):
            yield pair
    yield from firming.ranked(margins, rival)[:_TRIES]
